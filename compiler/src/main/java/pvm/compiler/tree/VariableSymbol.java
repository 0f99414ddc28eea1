package pvm.compiler.tree;

import org.jspecify.annotations.Nullable;
import pvm.pcode.type.Type;

/** A global, a parameter, a local or a temporary. Its name is unique in its scope. */
public final class VariableSymbol {
  private final String name;
  private final Type type;
  private final @Nullable ProcedureSymbol owner;
  private final int index;

  VariableSymbol(String name, Type type, @Nullable ProcedureSymbol owner, int index) {
    this.name = name;
    this.type = type;
    this.owner = owner;
    this.index = index;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** The procedure in whose activation record it lies; null for a global. */
  public @Nullable ProcedureSymbol owner() {
    return owner;
  }

  /** Its place among its owner's variables. */
  public int index() {
    return index;
  }

  @Override
  public String toString() {
    return name;
  }
}
