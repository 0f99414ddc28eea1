package pvm.compiler.pascal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.pascal.check.Environment;
import pvm.compiler.pascal.check.ProgramChecker;
import pvm.compiler.pascal.check.Scope;
import pvm.compiler.pascal.check.Symbol;
import pvm.compiler.pascal.predeclared.Units;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Parser;
import pvm.compiler.pascal.syntax.PascalLexer;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.VariableSymbol;

/** Pascal: parses a source whole, and then checks it. */
public final class PascalFrontEnd implements FrontEnd {
  private final ProgramBuilder builder;
  private final Options options;
  private final Units units = new Units();
  private Directives directives;

  /** What the kept fragments have declared. It is made once the dialect is known. */
  private @Nullable Scope kept;

  private @Nullable ProgramChecker last;
  private Directives lastDirectives;

  public PascalFrontEnd(ProgramBuilder builder, Options options) {
    this.builder = builder;
    this.options = options;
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
    Set<Integer> addressed = new HashSet<>();
    // Small variants become bit fields, which have no address. If the program turns out to need
    // one, it is checked afresh, with a cell for each field of those variants.
    for (ProgramBuilder names = builder; ; names = new ProgramBuilder()) {
      Environment environment =
          new Environment(
              units.base(own.dialect()),
              units,
              own,
              names,
              options.sanitize(),
              addressed,
              Environment.Listener.NONE);
      last = new ProgramChecker(environment, diagnostics, unit, false);
      Program program = last.check();
      if (diagnostics.hasErrors() || !addressed.addAll(last.addressedVariants())) {
        return program;
      }
    }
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
    Environment environment =
        new Environment(
            scope, units, lastDirectives, builder, options.sanitize(), Set.of(), listener);
    last = new ProgramChecker(environment, diagnostics, unit, true);
    return last.check();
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
      if (symbol instanceof Symbol.Variable variable
          && variable.place() instanceof Expression.Name name) {
        variables.add(name.variable());
      }
    }
    return variables;
  }

  @Override
  public @Nullable String typeName(VariableSymbol wanted) {
    for (Symbol symbol : scope().symbols()) {
      if (symbol instanceof Symbol.Variable variable
          && variable.place() instanceof Expression.Name name
          && name.variable() == wanted) {
        return variable.type().toString();
      }
    }
    return null;
  }

  @Override
  public @Nullable String resultTypeName() {
    return last == null ? null : last.resultTypeName();
  }
}
