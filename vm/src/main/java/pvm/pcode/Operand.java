package pvm.pcode;

import java.util.List;
import pvm.pcode.routine.Routine;
import pvm.pcode.type.Type;

/** What an instruction names, besides the values on the stack. */
public sealed interface Operand {
  Operand NONE = new None();

  /** No operand. */
  record None() implements Operand {}

  /** A cell's worth of bits. The kind only says how to print them. */
  record Constant(Kind kind, long bits) implements Operand {
    /** How a constant is written. */
    public enum Kind {
      INTEGER,
      REAL,
      CHARACTER,
      BOOLEAN
    }

    public static Constant integer(long value) {
      return new Constant(Kind.INTEGER, value);
    }

    public static Constant real(double value) {
      return new Constant(Kind.REAL, Double.doubleToRawLongBits(value));
    }
  }

  /** An offset, a size or a number of bits. */
  record Amount(int value) implements Operand {}

  /** Inclusive bounds. */
  record Range(long low, long high) implements Operand {}

  /** The cells in each element of a counted block, and the index of its first element. */
  record Stride(int size, int first) implements Operand {}

  /** A variable: a global, or one of the procedure that is {@code hops} static links away. */
  record VariableRef(int hops, int index) implements Operand {
    public static final int GLOBAL = -1;

    public boolean isGlobal() {
      return hops == GLOBAL;
    }

    /** The same variable, as seen from the procedure that is some static links further out. */
    public VariableRef outward(int links) {
      return isGlobal() ? this : new VariableRef(hops - links, index);
    }
  }

  /** Constant data in memory. */
  sealed interface Data extends Operand {}

  /** A string of 8-bit characters: in memory its length, the characters, and a zero. */
  record Text(String characters) implements Data {}

  /** Cells, exactly as they lie in memory. */
  record Cells(List<Long> values) implements Data {}

  /** A type. */
  record TypeRef(Type type) implements Operand {}

  /** A label of the same procedure. */
  record Label(int number) implements Operand {}

  /** The labels for the values from {@code low} upwards, and the one for all other values. */
  record Table(long low, int otherwise, List<Integer> labels) implements Operand {}

  /** A label of an enclosing procedure or of the main program. */
  record FarLabel(int procedure, int label) implements Operand {}

  /** A procedure, by its place in the module. */
  record ProcedureRef(int index) implements Operand {}

  /** What an indirect call passes and expects. */
  record Signature(int arguments, int results) implements Operand {}

  /** A routine of the run-time library. */
  record RoutineRef(Routine routine) implements Operand {}
}
