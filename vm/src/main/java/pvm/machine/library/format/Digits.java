package pvm.machine.library.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The decimal digits of a real's magnitude: {@code 0.d1 d2 d3 ...} times ten to the power {@code
 * point}. Zero has no digits.
 */
record Digits(String digits, int point) {
  private static final int FRACTION_BITS = 52;

  /** The highest power of ten in a long. */
  private static final int MOST_DIGITS = 18;

  /**
   * The first {@code count} digits of a finite real, correctly rounded. Final zeros are dropped
   * only where a carry made them, which {@link #roundEagerly} depends on.
   */
  static Digits of(double value, int count) {
    if (value == 0) {
      return new Digits("", 1);
    }
    Digits quick = ofModerate(Math.abs(value), count);
    if (quick != null) {
      return quick;
    }
    BigDecimal exact = new BigDecimal(Math.abs(value));
    BigDecimal rounded = exact.round(new MathContext(count, RoundingMode.HALF_EVEN));
    rounded = rounded.compareTo(exact) < 0 ? rounded : rounded.stripTrailingZeros();
    return new Digits(rounded.unscaledValue().toString(), rounded.precision() - rounded.scale());
  }

  /**
   * The same, if the real times the power of ten that makes it {@code count} digits long fits in
   * 128 bits, and otherwise null. That power is one of five, and a shift.
   */
  private static @Nullable Digits ofModerate(double magnitude, int count) {
    int point = (int) Math.floor(Math.log10(magnitude)) + 1;
    int scale = count - point;
    int shift = FRACTION_BITS - Math.getExponent(magnitude) - scale;
    if (count >= MOST_DIGITS
        || scale < 0
        || scale > MOST_DIGITS
        || shift < 1
        || shift >= Long.SIZE) {
      return null;
    }
    long significand = (long) Math.scalb(magnitude, shift + scale);
    long fives = Decimals.powerOfTen(scale) >> scale;
    long low = significand * fives;
    long whole = (Math.multiplyHigh(significand, fives) << -shift) | (low >>> shift);
    if (Decimals.digitsOf(whole) != count) {
      // The logarithm was rounded across a power of ten.
      return null;
    }
    long fraction = low << -shift;
    boolean up = fraction < 0 && (fraction != Long.MIN_VALUE || whole % 2 != 0);
    String text = Long.toString(up ? whole + 1 : whole);
    Digits rounded = new Digits(text, text.length() - scale);
    return up || fraction == 0
        ? new Digits(text.substring(0, rounded.significant()), rounded.point)
        : rounded;
  }

  /** The fewest digits, from 15 to 17, that tell this real from all others. */
  static Digits shortest(double value) {
    Digits digits = of(value, 15);
    for (int count = 16;
        count <= 17
            && Double.parseDouble("0." + digits.digits + "0e" + digits.point) != Math.abs(value);
        count++) {
      digits = of(value, count);
    }
    return digits;
  }

  /** Keeps {@code count} digits; a half goes up. */
  Digits round(int count) {
    return round(count, count >= 0 && count < digits.length() && digits.charAt(count) >= '5');
  }

  /** As Free Pascal writes: a tail like 49999x is taken for a half that binary could not hold. */
  Digits roundEagerly(int count) {
    int last = digits.length() - 2;
    if (count < 0
        || count >= last - 1
        || digits.charAt(count) != '4'
        || digits.charAt(last) < '8') {
      return round(count);
    }
    return round(count, digits.substring(count + 1, last).replace("9", "").isEmpty());
  }

  private Digits round(int count, boolean up) {
    if (count >= digits.length()) {
      return this;
    }
    int end = Math.max(count, 0);
    while (end > 0 && digits.charAt(end - 1) == (up ? '9' : '0')) {
      end--;
    }
    if (!up) {
      return new Digits(digits.substring(0, end), end == 0 ? 1 : point);
    }
    return end == 0
        ? new Digits("1", point + 1)
        : new Digits(digits.substring(0, end - 1) + (char) (digits.charAt(end - 1) + 1), point);
  }

  /** How many digits come before the final zeros. */
  int significant() {
    int length = digits.length();
    while (length > 0 && digits.charAt(length - 1) == '0') {
      length--;
    }
    return length;
  }

  boolean isZero() {
    return digits.isEmpty();
  }

  /** Like {@code 123.450}. */
  String fixed(int places) {
    return (point > 0 ? slice(0, point) : "0")
        + (places > 0 ? "." + slice(point, point + places) : "");
  }

  /** Like {@code 1.2345E+002}. */
  String scientific(int places, char letter, int exponentDigits) {
    String exponent = Integer.toString(Math.abs(point - 1));
    return slice(0, 1)
        + (places > 0 ? "." + slice(1, 1 + places) : "")
        + letter
        + (point < 1 ? "-" : "+")
        + "0".repeat(Math.max(exponentDigits - exponent.length(), 0))
        + exponent;
  }

  private String slice(int from, int to) {
    if (from >= 0 && to <= digits.length()) {
      return digits.substring(from, to);
    }
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      text.append(i >= 0 && i < digits.length() ? digits.charAt(i) : '0');
    }
    return text.toString();
  }
}
