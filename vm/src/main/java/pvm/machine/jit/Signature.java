package pvm.machine.jit;

import pvm.machine.link.LinkedProcedure;

/**
 * How a procedure's static method is called: with {@code calls} (see {@link Support}), the static
 * link if it is nested, and the arguments.
 */
record Signature(LinkedProcedure procedure) {
  /** The JVM local of the static link. */
  static final int LINK = 2;

  /** With more parameters than this, all go through {@link Support#passed}. */
  private static final int MOST_IN_LOCALS = 32;

  boolean isNested() {
    return procedure.parent() != null;
  }

  /** How many of its parameters are parameters of the method: all or none. */
  int inLocals() {
    int parameters = procedure.definition().parameters();
    return parameters <= MOST_IN_LOCALS ? parameters : 0;
  }

  Home.Local parameter(int index) {
    return new Home.Local(
        firstParameter() + 2 * index,
        CellUses.isReal(procedure.definition().variables().get(index).type()));
  }

  /** How many JVM locals the method's parameters take. */
  int slots() {
    return firstParameter() + 2 * inLocals();
  }

  /** What a main program leaves is no result, because it ends with {@code stp}. */
  boolean hasResult() {
    return !procedure.isMain() && procedure.definition().results() > 0;
  }

  boolean hasRealResult() {
    return hasResult() && CellUses.isReal(procedure.definition().result());
  }

  String descriptor() {
    StringBuilder text = new StringBuilder(isNested() ? "(JI" : "(J");
    for (int i = 0; i < inLocals(); i++) {
      text.append(parameter(i).real() ? 'D' : 'J');
    }
    return text.append(hasRealResult() ? ")D" : hasResult() ? ")J" : ")V").toString();
  }

  private int firstParameter() {
    return isNested() ? LINK + 1 : LINK;
  }
}
