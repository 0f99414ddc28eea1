package pvm.machine.library.format;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which the sysutils unit writes a real. */
final class FloatStyles {
  /** The values of TFloatFormat. */
  static final int GENERAL = 0;

  static final int EXPONENT = 1;
  static final int FIXED = 2;
  static final int NUMBER = 3;

  static final int DEFAULT_PRECISION = 15;
  static final int MAX_PRECISION = 17;
  private static final int MAX_PLACES = 18;
  private static final int EXTENDED_DIGITS = 21;

  private FloatStyles() {}

  /** FloatToStrF. */
  static String styled(double value, long style, long precision, long places) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "Nan" : value > 0 ? "+Inf" : "-Inf";
    }
    int significant = precision < 1 ? DEFAULT_PRECISION : (int) Math.min(precision, MAX_PRECISION);
    int shown = places < 0 ? 2 : (int) Math.min(places, MAX_PLACES);
    Digits exact =
        Digits.of(value, style == GENERAL || style == EXPONENT ? MAX_PRECISION : EXTENDED_DIGITS);
    Digits digits =
        exact.roundEagerly(
            style == GENERAL || style == EXPONENT
                ? Math.max(significant, 2)
                : exact.point() + shown);
    String text =
        style == GENERAL
            ? general(digits, significant)
            : style == EXPONENT
                ? digits.scientific(Math.max(significant - 1, 1), 'E', Math.min(shown, 4))
                : style == FIXED ? digits.fixed(shown) : grouped(digits.fixed(shown));
    return value < 0 && !digits.isZero() ? "-" + text : text;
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

  /** FormatFloat: one run of 0, #, comma and point, perhaps with an exponent, amid other text. */
  static String patterned(String patterns, double value) {
    String[] sections = patterns.split(";", -1);
    int section = value < 0 ? 1 : value == 0 ? 2 : 0;
    boolean own = section < sections.length && !sections[section].isEmpty();
    String pattern = sections[own ? section : 0];
    if (pattern.isEmpty() || !Double.isFinite(value)) {
      return styled(value, GENERAL, DEFAULT_PRECISION, 0);
    }
    Matcher run =
        Pattern.compile("(?=[.,]*[0#])([0#,]*+)(?:\\.([0#]*+))?(?:([eE])([+-])(0++))?")
            .matcher(pattern);
    if (!run.find()) {
      return unquoted(pattern);
    }
    String whole = run.group(1).replace(",", "");
    String fraction = Objects.requireNonNullElse(run.group(2), "");
    Digits digits = Digits.of(value, DEFAULT_PRECISION);
    String exponent = "";
    if (run.group(3) != null) {
      digits = digits.round(Math.max(whole.length(), 1) + fraction.length());
      int power = digits.isZero() ? 0 : digits.point() - Math.max(whole.length(), 1);
      digits = new Digits(digits.digits(), digits.point() - power);
      exponent =
          run.group(3)
              + (power < 0 ? "-" : run.group(4).replace("-", ""))
              + zeroFilled(Integer.toString(Math.abs(power)), run.group(5).length());
    }
    digits = digits.round(digits.point() + fraction.length());
    int places =
        Math.max(
            Math.min(fraction.length(), digits.significant() - digits.point()),
            fraction.lastIndexOf('0') + 1);
    String number = digits.fixed(places).replaceFirst("^0", "");
    number =
        zeroFilled(
            number,
            (whole.contains("0") ? whole.length() - whole.indexOf('0') : 0)
                + (places > 0 ? places + 1 : 0));
    return (value < 0 && !own && !digits.isZero() ? "-" : "")
        + unquoted(pattern.substring(0, run.start()))
        + (run.group(1).contains(",") ? grouped(number) : number)
        + exponent
        + unquoted(pattern.substring(run.end()));
  }

  static String zeroFilled(String digits, int length) {
    return "0".repeat(Math.max(length - digits.length(), 0)) + digits;
  }

  private static String unquoted(String text) {
    return text.replace("\"", "").replace("'", "");
  }
}
