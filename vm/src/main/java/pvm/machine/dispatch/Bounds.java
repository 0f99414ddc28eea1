package pvm.machine.dispatch;

import org.jspecify.annotations.Nullable;
import pvm.machine.slot.Value;
import pvm.pcode.Operand;

/**
 * A range in a form that takes one comparison to test: a value is outside it if {@code value + bias
 * > last}. The bias moves the lowest value to the lowest {@code long}, so that smaller ones wrap
 * around to the top.
 */
record Bounds(long bias, long last) {
  static final Bounds ALL = of(Long.MIN_VALUE, Long.MAX_VALUE);
  static final Bounds INT = of(Integer.MIN_VALUE, Integer.MAX_VALUE);

  /** From 1 upward, and around to -1. */
  static final Bounds NOT_NIL = of(1, -1);

  /** The range must not be empty. */
  static Bounds of(long low, long high) {
    return new Bounds(Long.MIN_VALUE - low, Long.MIN_VALUE + (high - low));
  }

  /** The bounds that a value is checked against, if it is such a check and anything can pass it. */
  static @Nullable Bounds checkedBy(Value value) {
    return value instanceof Value.Unary check
            && check.operand() instanceof Operand.Range range
            && range.low() <= range.high()
        ? of(range.low(), range.high())
        : null;
  }

  boolean isAll() {
    return last == ALL.last;
  }

  /**
   * Whether they are within 32 bits, so that a small sum that has wrapped around is outside them.
   */
  boolean isSmall() {
    long low = Long.MIN_VALUE - bias;
    long high = last - bias;
    return low >= Integer.MIN_VALUE && high <= Integer.MAX_VALUE;
  }

  boolean isInt() {
    return bias == INT.bias && last == INT.last;
  }
}
