package pvm.machine.library.c;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The digits of a real. They are rounded from its exact value, which Java's own formatter does not
 * do.
 */
final class RealText {
  private static final int DEFAULT_PRECISION = 6;
  private static final int FRACTION_BITS = 52;
  private static final int FRACTION_DIGITS = FRACTION_BITS / 4;

  /** No double has more decimals than this. Further ones are zeros, and need no arithmetic. */
  private static final int EXACT_DIGITS = 1100;

  private RealText() {}

  /**
   * Writes a finite real that is not negative.
   *
   * @param style {@code f}, {@code e}, {@code g} or {@code a}
   * @param precision negative if the format gives none
   * @param keepsPoint the flag {@code #}
   */
  static String of(double x, char style, int precision, boolean keepsPoint) {
    int digits = precision < 0 ? DEFAULT_PRECISION : precision;
    return switch (style) {
      case 'f' -> point(fixed(x, digits), keepsPoint);
      case 'e' -> point(mantissa(x, digits), keepsPoint) + exponentText(exponent(x, digits));
      case 'g' -> general(x, Math.max(digits, 1) - 1, keepsPoint);
      default -> hexadecimal(x, precision, keepsPoint);
    };
  }

  private static String general(double x, int decimals, boolean keepsPoint) {
    int exponent = exponent(x, decimals);
    boolean plain = exponent >= -4 && exponent <= decimals;
    String digits = plain ? fixed(x, decimals - exponent) : mantissa(x, decimals);
    return (keepsPoint ? point(digits, true) : trim(digits))
        + (plain ? "" : exponentText(exponent));
  }

  private static String fixed(double x, int decimals) {
    return withDecimals(new BigDecimal(x), decimals);
  }

  private static String mantissa(double x, int decimals) {
    return withDecimals(new BigDecimal(x).scaleByPowerOfTen(-exponent(x, decimals)), decimals);
  }

  private static String withDecimals(BigDecimal value, int decimals) {
    int computed = Math.min(decimals, EXACT_DIGITS);
    return value.setScale(computed, RoundingMode.HALF_EVEN).toPlainString()
        + "0".repeat(decimals - computed);
  }

  /** The power of ten of the first digit, once the real is rounded to so many further ones. */
  private static int exponent(double x, int decimals) {
    BigDecimal rounded =
        new BigDecimal(x).round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
    return rounded.precision() - rounded.scale() - 1;
  }

  private static String exponentText(int exponent) {
    return (exponent < 0 ? "e-" : "e+") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
  }

  private static String hexadecimal(double x, int precision, boolean keepsPoint) {
    int exponent = x == 0 ? 0 : Math.max(Math.getExponent(x), Double.MIN_EXPONENT);
    int kept = precision < 0 ? FRACTION_DIGITS : Math.min(precision, FRACTION_DIGITS);
    String all = Long.toHexString((long) Math.rint(Math.scalb(x, 4 * kept - exponent)));
    all = "0".repeat(kept + 1 - all.length()) + all;
    String digits = kept == 0 ? all : all.charAt(0) + "." + all.substring(1);
    digits = precision < 0 ? trim(digits) : digits + "0".repeat(precision - kept);
    return point(digits, keepsPoint) + (exponent < 0 ? "p" : "p+") + exponent;
  }

  private static String point(String digits, boolean wanted) {
    return wanted && digits.indexOf('.') < 0 ? digits + "." : digits;
  }

  /** Drops the zeros that end a fraction, and the point if nothing is left after it. */
  private static String trim(String digits) {
    int point = digits.indexOf('.');
    int end = digits.length();
    while (point >= 0 && end > point && (end == point + 1 || digits.charAt(end - 1) == '0')) {
      end--;
    }
    return digits.substring(0, end);
  }
}
