package pvm.machine.dispatch;

import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/** Questions about the shape of a value, for choosing instructions. */
final class Patterns {
  static final Value ZERO = new Value.Constant(0);
  static final Value ONE = new Value.Constant(1);

  private Patterns() {}

  /** Whether it is a constant that fits in an int, even when negated or moved by one. */
  static boolean isSmall(Value value) {
    return value instanceof Value.Constant constant && isSmall(constant.value());
  }

  static boolean isSmall(long value) {
    return value > Integer.MIN_VALUE + 1 && value < Integer.MAX_VALUE;
  }

  static int small(Value value) {
    return (int) ((Value.Constant) value).value();
  }

  static boolean is(Value value, Opcode opcode) {
    return (value instanceof Value.Binary binary && binary.opcode() == opcode)
        || (value instanceof Value.Unary unary && unary.opcode() == opcode);
  }

  /** For {@code x + k} or {@code x - k}, the small constant that is added; otherwise 0. */
  static int addend(Value value) {
    if (value instanceof Value.Binary binary && isSmall(binary.right())) {
      return switch (binary.opcode()) {
        case ADI, ADW -> small(binary.right());
        case SBI, SBW -> -small(binary.right());
        default -> 0;
      };
    }
    return 0;
  }

  /** What is left of a value without its {@link #addend}. */
  static Value withoutAddend(Value value) {
    return addend(value) == 0 ? value : first(value);
  }

  /** For the address of a field, how far that is from the start of its record; otherwise 0. */
  static int fieldOffset(Value value) {
    return value instanceof Value.Index field && field.size() == 1 && isSmall(field.index())
        ? small(field.index())
        : 0;
  }

  /** What is left of a value without its {@link #fieldOffset}. */
  static Value withoutFieldOffset(Value value) {
    return fieldOffset(value) == 0 ? value : ((Value.Index) value).base();
  }

  /**
   * {@code x - k} as {@code x + -k}, which overflows just when that does. Any other value as it is.
   */
  static Value asSum(Value value) {
    return value instanceof Value.Binary difference
            && difference.opcode() == Opcode.SBI
            && isSmall(difference.right())
        ? new Value.Binary(
            Opcode.ADI,
            difference.left(),
            new Value.Constant(-small(difference.right())),
            difference.origin())
        : value;
  }

  static Value first(Value value) {
    return value instanceof Value.Binary binary ? binary.left() : ((Value.Unary) value).value();
  }

  static Value second(Value value) {
    return ((Value.Binary) value).right();
  }

  /** Both kinds of operation on reals take one instruction: they differ only where it stops. */
  static boolean isRealProduct(Value value) {
    return is(value, Opcode.MPR) || is(value, Opcode.MPF);
  }

  static boolean isRealSum(Value value) {
    return is(value, Opcode.ADR) || is(value, Opcode.ADF);
  }

  static boolean isRealDifference(Value value) {
    return is(value, Opcode.SBR) || is(value, Opcode.SBF);
  }
}
