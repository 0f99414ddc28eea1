package pvm.machine.library.format;

/** Short cuts to the decimal digits of the usual numbers, which need no {@link Digits}. */
public final class Decimals {
  /** What {@link #units} gives where only exact arithmetic can tell. */
  public static final long UNSURE = -1;

  private static final long[] POWERS = new long[19];

  /** Below these, neither a multiplication nor the digits that a type shows are off by 0.001. */
  private static final double MOST_UNITS = 1e12;

  private static final double MOST_UNITS_OF_SINGLE = 1e7;

  /** The ways of rounding differ only closer to a half than this. */
  private static final double MARGIN = 0.01;

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private Decimals() {}

  public static long powerOfTen(int exponent) {
    return POWERS[exponent];
  }

  /** How many digits a number has that is not negative. */
  public static int digitsOf(long number) {
    int digits = 1;
    while (digits < POWERS.length && number >= POWERS[digits]) {
      digits++;
    }
    return digits;
  }

  /** The magnitude of a real of so many native bytes, rounded to units of its last place. */
  public static long units(double value, long places, long bytes) {
    if (places < 0 || places >= POWERS.length) {
      return UNSURE;
    }
    boolean single = bytes == Float.BYTES;
    double scaled = Math.abs(single ? (double) (float) value : value) * POWERS[(int) places];
    long whole = (long) scaled;
    double rest = scaled - whole;
    if (scaled < (single ? MOST_UNITS_OF_SINGLE : MOST_UNITS) && Math.abs(rest - 0.5) > MARGIN) {
      return rest > 0.5 ? whole + 1 : whole;
    }
    return UNSURE;
  }
}
