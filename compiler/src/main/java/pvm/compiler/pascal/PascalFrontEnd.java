package pvm.compiler.pascal;

import java.util.ArrayList;
import java.util.Collection;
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
    return check(
        unit, own, units.base(own.dialect()), false, Environment.Listener.NONE, diagnostics);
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
    return check(
        unit,
        lastDirectives,
        kept != null ? kept : units.base(lastDirectives.dialect()),
        true,
        listener,
        diagnostics);
  }

  private Program check(
      Decl.Unit unit,
      Directives own,
      Scope scope,
      boolean fragment,
      Environment.Listener listener,
      Diagnostics diagnostics) {
    lastDirectives = own;
    last =
        new ProgramChecker(
            new Environment(scope, units, own, builder, options.sanitize(), listener),
            diagnostics,
            unit,
            fragment);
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
