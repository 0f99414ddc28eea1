package pvm.machine.dispatch;

/**
 * A range in a form that takes one comparison to test: a value is outside it if {@code value + bias
 * > last}. The bias moves the lowest value to the lowest {@code long}, so that smaller ones wrap
 * around to the top. The low 32 bits of the sum are the distance from the lowest value.
 */
record Bounds(long bias, long last) {
  /** From 1 upward, and around to -1. */
  static final Bounds NOT_NIL = of(1, -1);

  /** The range must not be empty. */
  static Bounds of(long low, long high) {
    return new Bounds(Long.MIN_VALUE - low, Long.MIN_VALUE + (high - low));
  }
}
