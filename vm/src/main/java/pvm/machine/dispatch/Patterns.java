package pvm.machine.dispatch;

import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/** Questions about the shape of a value, for choosing instructions. */
final class Patterns {
  private Patterns() {}

  /** Whether it is a constant that fits in an operand, even when negated or moved by one. */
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

  /** Whether it checks that a result fits in 32 bits. */
  static boolean isIntCheck(Value value) {
    return value instanceof Value.Unary check
        && check.operand() instanceof Operand.Range range
        && range.low() == Integer.MIN_VALUE
        && range.high() == Integer.MAX_VALUE;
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

  /**
   * For {@code x + k} or {@code x - k} with a check that it fits in 32 bits, what is added; else 0.
   */
  static int intStep(Value value) {
    return isIntCheck(value) ? addend(first(value)) : 0;
  }

  static Value addressOf(Value.Cell cell) {
    return new Value.Address(cell.hops(), cell.offset(), cell.offset(), 1);
  }

  static Value first(Value value) {
    return value.parts().get(0);
  }
}
