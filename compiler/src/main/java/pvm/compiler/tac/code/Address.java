package pvm.compiler.tac.code;

import org.jspecify.annotations.Nullable;
import pvm.pcode.Operand;

/** What the textbooks call an address: an operand of an instruction, or the place of its result. */
public sealed interface Address {
  /** A constant, a string, a block of cells, a type or a procedure. */
  record Literal(Operand value) implements Address {}

  /** A variable of one cell. Its owner is the number of a procedure, or {@link #GLOBAL}. */
  record Name(int owner, int index) implements Address {
    public static final int GLOBAL = -1;
  }

  /** {@code &x}. Arrays and records appear only in this way. */
  record Location(Name name) implements Address {}

  /** A cell of the procedure that uses it. Nothing can point to it. */
  record Temporary(int number) implements Address {
    /** The number in a name such as {@code t12}, or -1 for any other name. */
    public static int numberIn(String name) {
      if (name.length() < 2
          || name.length() > 9
          || name.charAt(0) != 't'
          || (name.charAt(1) == '0' && name.length() > 2)) {
        return -1;
      }
      return name.chars().skip(1).allMatch(c -> c >= '0' && c <= '9')
          ? Integer.parseInt(name.substring(1))
          : -1;
    }

    public String name() {
      return "t" + number;
    }
  }

  static Address integer(long value) {
    return new Literal(Operand.Constant.integer(value));
  }

  /** The number, character or truth value that it is, if it is one. */
  default Operand.@Nullable Constant constant() {
    return this instanceof Literal literal && literal.value() instanceof Operand.Constant constant
        ? constant
        : null;
  }

  /** Whether it is the constant with these bits. */
  default boolean is(long bits) {
    Operand.Constant constant = constant();
    return constant != null && constant.bits() == bits;
  }
}
