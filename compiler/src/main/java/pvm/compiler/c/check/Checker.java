package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.library.Headers;
import pvm.compiler.c.library.LibraryFunction;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.VariableSymbol;

/** Checks one source after another, each in the scope that the kept ones have left. */
public final class Checker {
  private final ProgramBuilder builder;
  private final Options options;
  private final Scope kept = new Scope(new Scope(null));
  private @Nullable Unit fresh;

  public Checker(ProgramBuilder builder, Options options) {
    this.builder = builder;
    this.options = options;
    Scope library = requireNonNull(kept.parent());

    for (Map.Entry<String, LibraryFunction> entry : LibraryFunction.all().entrySet()) {
      library.put(entry.getKey(), new Symbol.Library(entry.getValue()));
    }
    for (Map.Entry<String, Headers.Constant> entry : Headers.constants().entrySet()) {
      library.put(
          entry.getKey(), new Symbol.Constant(entry.getValue().type(), entry.getValue().bits()));
    }
    for (Map.Entry<String, CType> entry : Headers.types().entrySet()) {
      library.put(entry.getKey(), new Symbol.Alias(new Qualified(entry.getValue(), false)));
    }
  }

  /**
   * Checks a source, and gives {@code start} the body that runs it.
   *
   * @param asserting whether {@code assert} does anything
   */
  public void check(
      List<Stmt> source,
      ProcedureSymbol start,
      Diagnostics diagnostics,
      boolean fragment,
      boolean asserting) {
    Unit unit =
        new Unit(builder, options, diagnostics, new Scope(kept), start, fragment, asserting);
    fresh = unit;
    new SourceChecker(unit).check(source);
  }

  /** Keeps what the last source declared. */
  public void keep() {
    if (fresh != null) {
      kept.adopt(fresh.file);
    }
    fresh = null;
  }

  /** Undoes what the last source did to kept declarations, unless it was kept itself. */
  public void forget() {
    if (fresh != null) {
      for (StructType struct : fresh.definedStructs) {
        struct.undefine();
      }
    }
    fresh = null;
  }

  /** The names that the next source could use. */
  public Set<String> names() {
    return kept.visibleNames();
  }

  /** Those of them that are types. */
  public Set<String> typeNames() {
    Set<String> types = new HashSet<>();
    for (String name : names()) {
      if (kept.find(name) instanceof Symbol.Alias) {
        types.add(name);
      }
    }
    return types;
  }

  /** The kept variables, in the order of their declaration. */
  public List<VariableSymbol> variables() {
    List<VariableSymbol> variables = new ArrayList<>();
    for (Symbol symbol : kept.symbols()) {
      // An array of variable length is there as the pointer to its elements.
      Expression place =
          !(symbol instanceof Symbol.Variable variable)
              ? null
              : variable.type.isVariable() ? Expressions.addressOf(variable.place) : variable.place;
      if (place instanceof Expression.Name name) {
        variables.add(name.variable());
      }
    }
    return variables;
  }
}
