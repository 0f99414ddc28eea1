package pvm.machine.dispatch;

import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/**
 * Some bits of a value: it is shifted right, and masked. If the bit {@code sign} is then set, so
 * are all above it.
 */
record Bits(Value source, int shift, long mask, long sign) {
  /**
   * Takes apart a {@code zxt}, an {@code sxt} or an {@code and} with a constant. Else, it is all
   * bits.
   */
  static Bits cutFrom(Value value) {
    if (value instanceof Value.Unary cut && cut.operand() instanceof Operand.Amount width) {
      long mask = -1L >>> (Long.SIZE - width.value());
      return new Bits(cut.value(), 0, mask, cut.opcode() == Opcode.SXT ? mask ^ (mask >>> 1) : 0);
    }
    if (value instanceof Value.Binary and
        && and.opcode() == Opcode.AND
        && and.right() instanceof Value.Constant mask) {
      return new Bits(and.left(), 0, mask.value(), 0);
    }
    return new Bits(value, 0, -1, 0);
  }

  /** The same, together with a shift to the right by a constant. */
  static Bits fieldOf(Value value) {
    Bits bits = cutFrom(value);
    return bits.source instanceof Value.Binary shift
            && shift.opcode() == Opcode.SHR
            && shift.right() instanceof Value.Constant by
        ? new Bits(shift.left(), (int) by.value(), bits.mask, bits.sign)
        : bits;
  }

  boolean isAll() {
    return shift == 0 && mask == -1;
  }
}
