package pvm.compiler.c.lower;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.c.type.VariableLength;
import pvm.compiler.frontend.Surroundings;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.type.Type;

/** Where variables, lengths and functions live. It lasts from one fragment to the next. */
public final class Storage {
  private final ProgramBuilder program;
  private final Map<Symbol.Variable, Expression.Place> places = new HashMap<>();
  private final Map<VariableLength, Expression.Place> lengths = new HashMap<>();
  private final Map<Symbol.Function, ProcedureSymbol> procedures = new HashMap<>();

  public Storage(ProgramBuilder program) {
    this.program = program;
  }

  /** The global that holds a variable. An array of variable length is there as a pointer. */
  public @Nullable VariableSymbol globalOf(Symbol.Variable variable) {
    Expression.Place place = places.get(variable);
    Expression held =
        place != null && variable.type.isVariable() ? Expressions.addressOf(place) : place;
    return held instanceof Expression.Name name ? name.variable() : null;
  }

  /**
   * The place of a variable. One that has none yet gets it now, in {@code owner} unless it is
   * static.
   */
  Expression.Place of(Symbol.Variable variable, ProcedureSymbol owner) {
    Expression.Place place = places.get(variable);
    if (place == null) {
      place = allocate(variable, variable.isStatic ? null : owner);
      places.put(variable, place);
    }
    return place;
  }

  /** Gives its place to a parameter, or to a variable of a probe. */
  public void put(Symbol.Variable variable, Expression.Place place) {
    places.put(variable, place);
  }

  /** The declared type of each variable, by its key among the {@link Surroundings} of a probe. */
  public Map<String, CType> declaredTypes() {
    Map<String, CType> types = new HashMap<>();
    places.forEach((variable, place) -> types.put(Surroundings.keyOf(place), variable.type));
    return types;
  }

  /** What has no size yet, or none that is constant, is reached through a pointer. */
  private Expression.Place allocate(Symbol.Variable variable, @Nullable ProcedureSymbol owner) {
    Type layout = variable.type.layout();
    if (variable.isForward) {
      return new Expression.Dereference(
          add("$" + variable.name, Type.Scalar.ADDRESS, owner), layout);
    }
    if (variable.type.isVariable()) {
      Type pointer = CType.Pointer.to(variable.type.fixedPart()).layout();
      return new Expression.Dereference(add(variable.name, pointer, owner), layout);
    }
    return add(variable.name, layout, owner);
  }

  /** The hidden variable that holds a length. A new one is global if there is no owner. */
  Expression.Place of(VariableLength length, @Nullable ProcedureSymbol owner) {
    return lengths.computeIfAbsent(length, unused -> add("$length", Type.Scalar.INT64, owner));
  }

  private Expression.Place add(String name, Type type, @Nullable ProcedureSymbol owner) {
    return new Expression.Name(
        owner == null ? program.addGlobal(name, type) : owner.addLocal(name, type));
  }

  /** A function's procedure, which is made at the first call or at the definition. */
  ProcedureSymbol of(Symbol.Function function) {
    ProcedureSymbol procedure = procedures.get(function);
    if (procedure == null) {
      CType result = function.type().result();
      procedure = program.addProcedure(function.name, null);
      procedure.setResult(result == Basic.VOID ? null : passed(result));
      procedures.put(function, procedure);
    }
    return procedure;
  }

  /** The type of the one cell in which a value is passed or returned. */
  static Type passed(CType type) {
    return type instanceof StructType ? new Type.Reference(type.layout()) : type.layout();
  }
}
