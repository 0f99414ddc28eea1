package pvm.compiler.pascal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.frontend.ProbeCompiler;
import pvm.compiler.frontend.SourceKind;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundProgram;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.check.Conversions;
import pvm.compiler.pascal.check.Environment;
import pvm.compiler.pascal.check.ProgramChecker;
import pvm.compiler.pascal.check.Scope;
import pvm.compiler.pascal.lower.RuntimeChecks;
import pvm.compiler.pascal.lower.Storage;
import pvm.compiler.pascal.predeclared.Units;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Parser;
import pvm.compiler.pascal.syntax.PascalLexer;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.source.SourceFile;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.VariableSymbol;

/** Pascal: parses a source whole, checks it, and lowers it. */
public final class PascalFrontEnd implements FrontEnd {
  private final ProgramBuilder builder;
  private final Options options;
  private final Units units = new Units();
  private final Storage storage;
  private Directives directives;

  /** What the kept fragments have declared. It is made once the dialect is known. */
  private @Nullable Scope kept;

  private @Nullable ProgramChecker lastFragment;
  private Directives lastDirectives;
  private @Nullable Bound lastValue;

  /** The last whole program. */
  private @Nullable SourceFile programSource;

  public PascalFrontEnd(ProgramBuilder builder, Options options) {
    this.builder = builder;
    this.options = options;
    this.storage = new Storage(builder);

    this.directives = new Directives(options);
    this.lastDirectives = directives;
  }

  @Override
  public Lexer lexer(Diagnostics diagnostics) {
    return new PascalLexer(diagnostics, new Directives(directives));
  }

  @Override
  public Program program(Diagnostics diagnostics) {
    programSource = diagnostics.source();
    return new PascalProgram(units, options, Environment.Listener.NONE)
        .compile(diagnostics, builder);
  }

  /** Compiles the program again, for its scopes are large and nothing but a debugger wants them. */
  @Override
  public ProbeCompiler probes() {
    return PascalProbes.withSource(requireNonNull(programSource), options);
  }

  @Override
  public Program fragment(Diagnostics diagnostics) {
    return fragment(parseFragment(diagnostics), Environment.Listener.NONE, diagnostics);
  }

  Decl.Unit parseFragment(Diagnostics diagnostics) {
    lastDirectives = new Directives(directives);
    return new Parser(diagnostics, lastDirectives).fragment();
  }

  Program fragment(Decl.Unit unit, Environment.Listener listener, Diagnostics diagnostics) {
    Scope scope = kept != null ? kept : units.base(lastDirectives.dialect());
    // A later fragment could take the address of any field, so a fragment has no bit fields.
    Environment environment =
        new Environment(scope, units, lastDirectives, position -> false, listener);
    lastFragment = new ProgramChecker(environment, diagnostics, unit, SourceKind.FRAGMENT);
    BoundProgram program = lastFragment.check();
    lastValue = program.last();
    return PascalProgram.lower(
        program, diagnostics, new RuntimeChecks(lastDirectives, options.sanitize()), storage);
  }

  @Override
  public void keep() {
    directives = lastDirectives;
    kept = scope();
    if (lastFragment != null) {
      lastFragment.exportTo(kept);
    }
  }

  private Scope scope() {
    return kept != null ? kept : new Scope(units.base(directives.dialect()));
  }

  @Override
  public Collection<String> vocabulary() {
    Set<String> words = PascalLexer.keywords(directives.dialect());
    words.addAll(scope().visibleNames());
    return words;
  }

  @Override
  public List<VariableSymbol> variables() {
    List<VariableSymbol> variables = new ArrayList<>();
    for (Symbol symbol : scope().symbols()) {
      VariableSymbol global =
          symbol instanceof Symbol.Variable variable ? storage.globalOf(variable) : null;
      if (global != null) {
        variables.add(global);
      }
    }
    return variables;
  }

  @Override
  public @Nullable String typeName(VariableSymbol wanted) {
    for (Symbol symbol : scope().symbols()) {
      if (symbol instanceof Symbol.Variable variable && storage.globalOf(variable) == wanted) {
        return variable.type.toString();
      }
    }
    return null;
  }

  @Override
  public @Nullable String resultTypeName() {
    return lastValue == null || lastValue.type() == PascalType.NOTHING
        ? null
        : Conversions.shownType(lastValue).toString();
  }
}
