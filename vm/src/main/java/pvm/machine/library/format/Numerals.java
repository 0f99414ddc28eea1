package pvm.machine.library.format;

import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.BitField;
import pvm.pcode.type.Type;

/** Reads numbers and names as Free Pascal's {@code val} does. */
public final class Numerals {
  /**
   * What came of reading.
   *
   * @param bits the integer, or the bits of the real; 0 after an error
   * @param error 0, or the position of the first character that does not fit, counted from 1
   */
  public record Parsed(long bits, int error) {}

  private Numerals() {}

  /** Decimal, or with a prefix: $, x and 0x for hexadecimal, % for binary and &amp; for octal. */
  public static Parsed integer(String text) {
    return integer(text, Type.Scalar.INT64);
  }

  /**
   * The same for a variable of a type. With a prefix, a number may have the bits of a negative one.
   */
  public static Parsed integer(String text, Type type) {
    boolean signed = BitField.isSigned(type);
    int at = afterBlanks(text);
    boolean negative = text.startsWith("-", at);

    at = afterSign(text, at);
    at += text.regionMatches(true, at, "0x", 0, 2) ? 1 : 0;
    int prefix = at < text.length() ? "$xX%&".indexOf(text.charAt(at)) : -1;
    int radix = prefix < 0 ? 10 : prefix < 3 ? 16 : prefix == 3 ? 2 : 8;
    at += prefix < 0 ? 0 : 1;
    if (negative && !signed) {
      return new Parsed(0, at + 1);
    }
    long limit = radix != 10 || !signed ? -1 : negative ? Long.MIN_VALUE : Long.MAX_VALUE;
    long value = 0;
    do {
      int digit = at < text.length() ? Character.digit(text.charAt(at), radix) : -1;
      if (digit < 0
          || (value >>> 56 != 0
              && Long.compareUnsigned(value, Long.divideUnsigned(limit - digit, radix)) > 0)) {
        return new Parsed(0, at + 1);
      }
      value = value * radix + digit;
    } while (++at < text.length() && text.charAt(at) != 0);
    int spare = Long.SIZE - (int) type.bytes() * Byte.SIZE;
    boolean isPattern =
        signed && radix != 10 && !negative && Long.numberOfLeadingZeros(value) >= spare;
    return new Parsed(negative ? -value : isPattern ? value << spare >> spare : value, 0);
  }

  public static Parsed real(String text) {
    int start = afterBlanks(text);
    int digits = afterSign(text, start);
    if (text.substring(digits).equalsIgnoreCase("inf")
        || text.substring(digits).equalsIgnoreCase("nan")) {
      return new Parsed(
          Double.doubleToLongBits(
              text.substring(digits).equalsIgnoreCase("nan")
                  ? Double.NaN
                  : text.startsWith("-", start)
                      ? Double.NEGATIVE_INFINITY
                      : Double.POSITIVE_INFINITY),
          0);
    }
    int at = afterDigits(text, digits);
    boolean point = text.startsWith(".", at);
    at = point ? afterDigits(text, at + 1) : at;
    boolean hasDigits = at - digits > (point ? 1 : 0);
    if (!hasDigits && !point) {
      return new Parsed(0, at + 1);
    }
    if (text.regionMatches(true, at, "e", 0, 1)) {
      int exponent = afterSign(text, at + 1);
      at = afterDigits(text, exponent);
      if (at == exponent) {
        return new Parsed(0, at + 1);
      }
    }
    if (at < text.length()) {
      return new Parsed(0, at + 1);
    }
    double value = hasDigits ? Double.parseDouble(text.substring(start)) : 0;
    return Double.isInfinite(value)
        ? new Parsed(0, text.length())
        : new Parsed(Double.doubleToRawLongBits(value), 0);
  }

  /** A boolean or a value of an enumeration, as Free Pascal writes it. */
  public static String name(long value, Type type) {
    if (!(type instanceof Type.Enumeration enumeration)) {
      return value != 0 ? "TRUE" : "FALSE";
    }
    String name = enumeration.nameOf(value);
    if (name == null) {
      throw new Trap(TrapMessage.NAMELESS_VALUE, value);
    }
    return name;
  }

  /** Text from the program's input, as a message quotes it. */
  public static String quote(String text) {
    return "'"
        + Quoting.printable(
            Quoting.fromBytes(text.length() > 40 ? text.substring(0, 40) + "..." : text))
        + "'";
  }

  private static int afterBlanks(String text) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
