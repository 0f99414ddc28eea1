package pvm.compiler.pascal.lower;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.frontend.Surroundings;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.VariableSymbol;

/** What each symbol has become in the typed tree. It lasts from one fragment to the next. */
public final class Storage {
  /** Where a variable is, and for an open array, where its highest index is. */
  record Home(Expression.Place place, @Nullable Expression highIndex) {}

  /** The parameters that hold the bounds of a conformant array. */
  record Bounds(Symbol.Variable low, Symbol.Variable high) {}

  public final ProgramBuilder program;
  final Map<ConformantType, Bounds> bounds = new HashMap<>();
  final Map<Symbol.Variable, Home> variables = new HashMap<>();
  final Map<Symbol.Subprogram, ProcedureSymbol> routines = new HashMap<>();
  final Map<Symbol.GotoLabel, Label> labels = new HashMap<>();

  /**
   * Whether the program has a goto that leaves procedures, and what one to each label unwinds to.
   */
  boolean unwinds;

  final Map<Symbol.GotoLabel, Expression> unwindingMarks = new HashMap<>();

  /** The positions of the variant parts that have one cell, though their fields need addresses. */
  public final Set<Integer> addressed = new HashSet<>();

  public Storage(ProgramBuilder program) {
    this.program = program;
  }

  /** The global that a variable is, if it is one. */
  public @Nullable VariableSymbol globalOf(Symbol.Variable variable) {
    Home home = variables.get(variable);
    return home != null && home.place() instanceof Expression.Name name ? name.variable() : null;
  }

  /** Gives a variable of a probe its place in the stopped program. */
  public void put(Symbol.Variable variable, Surroundings.Visible visible) {
    variables.put(variable, new Home(visible.place(), visible.highIndex()));
  }

  /** Each variable, by its key among the {@link Surroundings} of a probe. */
  public Map<String, Symbol.Variable> variablesByKey() {
    Map<String, Symbol.Variable> all = new HashMap<>();
    variables.forEach((variable, home) -> all.put(Surroundings.keyOf(home.place()), variable));
    return all;
  }

  /** The routines, each with the name of its procedure in the module. */
  public Map<Symbol.Subprogram, String> procedureNames() {
    Map<Symbol.Subprogram, String> names = new HashMap<>();
    routines.forEach((routine, procedure) -> names.put(routine, procedure.name()));
    return names;
  }

  Home homeOf(Symbol.Variable variable) {
    return requireNonNull(variables.get(variable));
  }

  ProcedureSymbol procedureOf(Symbol.Subprogram routine) {
    return requireNonNull(routines.get(routine));
  }

  Label labelOf(Symbol.GotoLabel label) {
    return requireNonNull(labels.get(label));
  }
}
