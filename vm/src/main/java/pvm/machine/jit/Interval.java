package pvm.machine.jit;

/** The values that something can have. Arithmetic that might overflow gives {@link #ALL}. */
record Interval(long low, long high) {
  static final Interval ALL = new Interval(Long.MIN_VALUE, Long.MAX_VALUE);
  static final Interval TRUTH = new Interval(0, 1);

  static Interval of(long value) {
    return new Interval(value, value);
  }

  boolean isWithin(long least, long most) {
    return low >= least && high <= most;
  }

  boolean isAll() {
    return low == Long.MIN_VALUE && high == Long.MAX_VALUE;
  }

  boolean fitsInt() {
    return isWithin(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  Kind kind() {
    return fitsInt() ? Kind.INT : Kind.LONG;
  }

  Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Like {@link #hull}, but a bound that has to move jumps, so that it moves only a few times. */
  Interval widenedBy(Interval other) {
    long least =
        other.low >= 0 ? 0 : other.low >= Integer.MIN_VALUE ? Integer.MIN_VALUE : Long.MIN_VALUE;
    long most = other.high <= Integer.MAX_VALUE ? Integer.MAX_VALUE : Long.MAX_VALUE;
    return new Interval(other.low < low ? least : low, other.high > high ? most : high);
  }

  /**
   * What is left after a check. If nothing can pass, what follows never runs, and any answer will
   * do.
   */
  Interval checked(long least, long most) {
    return least <= high && low <= most && least <= most
        ? new Interval(Math.max(least, low), Math.min(most, high))
        : of(least);
  }

  Interval plus(Interval other) {
    long half = Long.MAX_VALUE / 2;
    return isWithin(-half, half) && other.isWithin(-half, half)
        ? new Interval(low + other.low, high + other.high)
        : ALL;
  }

  Interval minus(Interval other) {
    return other.low == Long.MIN_VALUE ? ALL : plus(new Interval(-other.high, -other.low));
  }

  Interval times(Interval other) {
    if (bits() + other.bits() >= Long.SIZE - 1) {
      return ALL;
    }
    return of(low * other.low)
        .hull(of(low * other.high))
        .hull(of(high * other.low))
        .hull(of(high * other.high));
  }

  /** No member is further from zero than 2 to this power. */
  private int bits() {
    return Long.SIZE
        - Long.numberOfLeadingZeros((low < 0 ? ~low : low) | (high < 0 ? ~high : high));
  }
}
