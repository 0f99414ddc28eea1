package pvm.machine.library.format;

/** The ways in which the sysutils unit writes a real. */
final class FloatStyles {
  /** The values of TFloatFormat. */
  static final int GENERAL = 0;

  static final int EXPONENT = 1;
  static final int FIXED = 2;
  static final int NUMBER = 3;
  static final int CURRENCY = 4;

  static final int DEFAULT_PRECISION = 15;
  static final int MAX_PRECISION = 17;
  private static final int LONGEST = 255;
  private static final int MAX_PLACES = 18;
  private static final int EXTENDED_DIGITS = 21;

  private FloatStyles() {}

  /** FloatToStrF. */
  static String styled(double value, long style, long precision, long places) {
    return styled(value, style, precision, places, MAX_PRECISION);
  }

  /**
   * The same within Format, which makes an extended of the real, and so rounds from more digits.
   */
  static String extended(double value, long style, long precision, long places) {
    return styled(value, style, precision, places, EXTENDED_DIGITS);
  }

  private static String styled(double value, long style, long precision, long places, int known) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "Nan" : value > 0 ? "+Inf" : "-Inf";
    }
    int significant =
        precision < 0
            ? (style == GENERAL ? DEFAULT_PRECISION : MAX_PRECISION)
            : (int) Math.min(precision, MAX_PRECISION);
    int shown = places < 0 ? 2 : (int) Math.min(places, MAX_PLACES);
    Digits exact = Digits.of(value, known);
    Digits digits =
        exact.roundEagerly(
            style == GENERAL || style == EXPONENT
                ? Math.max(significant, 2)
                : exact.point() + shown);
    String text =
        style == GENERAL
            ? general(digits, Math.max(significant, 2))
            : style == EXPONENT
                ? exponential(digits, significant, shown)
                : fixed(digits, shown, style);
    return value < 0 && !digits.isZero() ? "-" + text : text;
  }

  private static String exponential(Digits digits, int significant, int exponentDigits) {
    String text = digits.scientific(Math.max(significant - 1, 1), 'E', Math.min(exponentDigits, 4));
    return exponentDigits == 0 && digits.point() == 1 ? text.substring(0, text.indexOf('E')) : text;
  }

  private static String fixed(Digits digits, int places, long style) {
    String plain = digits.fixed(places);
    String text =
        plain.length() > LONGEST
            ? digits.roundEagerly(2).scientific(1, 'E', 3)
            : style == FIXED ? plain : grouped(plain);
    return style == CURRENCY ? text + "$" : text;
  }

  private static String general(Digits digits, int significant) {
    int length = digits.significant();
    boolean fixed = digits.point() <= significant && digits.point() > -5;
    return fixed
        ? digits.fixed(length - digits.point())
        : digits.scientific(length - 1, 'E', 1).replace("+", "");
  }

  /** Puts a comma before each three digits of the whole part. */
  private static String grouped(String number) {
    StringBuilder text = new StringBuilder(number);
    for (int at = (number.contains(".") ? number.indexOf('.') : number.length()) - 3;
        at > 0;
        at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  static String zeroFilled(String digits, int length) {
    return "0".repeat(Math.max(length - digits.length(), 0)) + digits;
  }
}
