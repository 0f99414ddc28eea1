package pvm.compiler.pascal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
import pvm.compiler.pascal.lower.ProgramLowering;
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

  private @Nullable ProgramChecker last;
  private Directives lastDirectives;
  private @Nullable Bound lastValue;

  /** What the probes of the last program need: its scopes, and where its symbols have gone. */
  private final Map<Symbol.Subprogram, Scope> routineScopes = new HashMap<>();

  private Storage lastPlaces;
  private String lastMain = "";

  public PascalFrontEnd(ProgramBuilder builder, Options options) {
    this.builder = builder;
    this.options = options;
    this.storage = new Storage(builder);
    this.lastPlaces = storage;
    this.directives = new Directives(options);
    this.lastDirectives = directives;
  }

  @Override
  public Lexer lexer(Diagnostics diagnostics) {
    return new PascalLexer(diagnostics, new Directives(directives));
  }

  @Override
  public Program program(Diagnostics diagnostics) {
    Directives own = new Directives(options);
    Decl.Unit unit = new Parser(diagnostics, own).program();
    lastDirectives = own;
    // Small variants become bit fields, which have no address. If the program turns out to need
    // one, it is compiled afresh, with a cell for each field of those variants. The sanitizer must
    // know the active variant, so it has no bit fields at all.
    Set<Integer> addressed = new HashSet<>();
    Environment environment =
        new Environment(
            units.base(own.dialect()),
            units,
            own,
            position -> !options.sanitize() && !addressed.contains(position),
            new Environment.Listener() {
              @Override
              public void opened(Symbol.Subprogram routine, Scope scope) {
                routineScopes.put(routine, scope);
              }
            });
    Storage places = storage;
    Program program = compile(unit, environment, places, diagnostics, SourceKind.PROGRAM);
    while (addressed.addAll(places.addressed)) {
      places = new Storage(new ProgramBuilder());
      routineScopes.clear();
      program =
          compile(
              unit, environment, places, new Diagnostics(diagnostics.source()), SourceKind.PROGRAM);
    }
    lastPlaces = places;
    lastMain = program.main().name();
    return program;
  }

  @Override
  public ProbeCompiler probes() {
    Map<String, Scope> scopes = new HashMap<>();
    routineScopes.forEach((routine, scope) -> scopes.put(lastPlaces.nameOf(routine), scope));
    scopes.put(lastMain, requireNonNull(last).scope());
    return new PascalProbes(units, lastDirectives, lastPlaces, scopes);
  }

  private Program compile(
      Decl.Unit unit,
      Environment environment,
      Storage places,
      Diagnostics diagnostics,
      SourceKind kind) {
    last = new ProgramChecker(environment, diagnostics, unit, kind);
    BoundProgram program = last.check();
    lastValue = program.last();
    SourceFile source = diagnostics.source();
    if (diagnostics.hasErrors()) {
      return builder.finish(source, "pascal", builder.begin(program.name()));
    }
    return ProgramLowering.lower(
        program, source, new RuntimeChecks(environment.directives(), options.sanitize()), places);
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
    return compile(unit, environment, storage, diagnostics, SourceKind.FRAGMENT);
  }

  @Override
  public void keep() {
    directives = lastDirectives;
    kept = scope();
    if (last != null) {
      last.exportTo(kept);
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
