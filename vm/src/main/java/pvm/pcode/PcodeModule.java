package pvm.pcode;

import java.util.ArrayList;
import java.util.List;
import pvm.pcode.type.Type;

/**
 * A compiled program: what a container holds. Embedders pass it from the compiler or a container to
 * a machine; its components are internal.
 *
 * @param sourceFile the name that messages give for its line numbers
 * @param language the name of its source language, which messages use for advice
 * @param procedures the main program, and then its procedures, each after the one it is nested in
 */
public record PcodeModule(
    String sourceFile, String language, List<Variable> globals, List<Procedure> procedures) {
  /** The index of the main program among the procedures. */
  public static final int MAIN = 0;

  public PcodeModule {
    globals = List.copyOf(globals);
    procedures = List.copyOf(procedures);
  }

  public Procedure main() {
    return procedures.get(MAIN);
  }

  /** The variable that an instruction of procedure number {@code owner} names. */
  public Variable variable(int owner, Operand.VariableRef reference) {
    if (reference.isGlobal()) {
      return globals.get(reference.index());
    }
    Procedure procedure = procedures.get(owner);
    for (int hop = 0; hop < reference.hops(); hop++) {
      procedure = procedures.get(procedure.parent());
    }
    return procedure.variables().get(reference.index());
  }

  /** The type of every variable, result and {@code ldt} operand, in a fixed order. */
  public List<Type> types() {
    List<Type> types = new ArrayList<>();
    for (Variable global : globals) {
      types.add(global.type());
    }
    for (Procedure procedure : procedures) {
      for (Variable variable : procedure.variables()) {
        types.add(variable.type());
      }
      if (procedure.result() != null) {
        types.add(procedure.result());
      }
      for (Instruction instruction : procedure.code()) {
        if (instruction.operand() instanceof Operand.TypeRef reference) {
          types.add(reference.type());
        }
      }
    }
    return types;
  }
}
