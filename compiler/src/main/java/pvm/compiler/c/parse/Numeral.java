package pvm.compiler.c.parse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.type.Basic;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Token;

/** The type and value of a number or character as it is written. */
public record Numeral(Basic type, long bits) {
  private static final Set<String> LONG_SUFFIXES = Set.of("l", "L", "ll", "LL");

  /** Reads a token. One that is no number is reported, and gives null. */
  public static @Nullable Numeral of(Token token, Diagnostics diagnostics) {
    try {
      return switch (token.kind()) {
        case CHARACTER -> new Numeral(Basic.INT, Integer.parseInt(token.text()));
        case REAL -> real(token, diagnostics);
        default -> integer(token, diagnostics);
      };
    } catch (NumberFormatException e) {
      diagnostics.error(
          token.span(),
          token.text().matches("0[0-9]+") ? CMessage.INVALID_OCTAL : CMessage.INVALID_NUMBER);
      return null;
    }
  }

  private static @Nullable Numeral real(Token token, Diagnostics diagnostics) {
    char last = Character.toLowerCase(token.text().charAt(token.text().length() - 1));
    if (last == 'l') {
      diagnostics.error(token.span(), CMessage.UNSUPPORTED_LONG_DOUBLE_NUMBER);
      return null;
    }
    // Java spells reals as C does, but for its suffix d.
    if (last == 'd') {
      throw new NumberFormatException();
    }
    return new Numeral(
        last == 'f' ? Basic.FLOAT : Basic.DOUBLE,
        Double.doubleToRawLongBits(Double.parseDouble(token.text())));
  }

  private static @Nullable Numeral integer(Token token, Diagnostics diagnostics) {
    String text = token.text();
    char mark =
        text.length() > 1 && text.charAt(0) == '0' ? Character.toLowerCase(text.charAt(1)) : ' ';
    int radix = mark == ' ' ? 10 : mark == 'x' ? 16 : mark == 'b' ? 2 : 8;
    int first = radix == 16 || radix == 2 ? 2 : 0;
    int end = first;
    long value = 0;
    boolean tooLarge = false;
    for (; end < text.length() && Character.digit(text.charAt(end), radix) >= 0; end++) {
      int digit = Character.digit(text.charAt(end), radix);
      tooLarge |=
          radix == 10
              ? value > (Long.MAX_VALUE - digit) / radix
              : Long.numberOfLeadingZeros(value) < Integer.numberOfTrailingZeros(radix);
      value = value * radix + digit;
    }
    String suffix = text.substring(end);
    boolean isLong = LONG_SUFFIXES.contains(suffix);
    if (end == first || !(isLong || suffix.isEmpty())) {
      if (!suffix.matches("(?i)ul{0,2}|l{1,2}u")) {
        throw new NumberFormatException();
      }
      diagnostics.error(token.span(), CMessage.UNSUPPORTED_UNSIGNED_NUMBER);
      return null;
    }
    if (tooLarge) {
      diagnostics.error(token.span(), CMessage.NUMBER_TOO_LARGE);
      return null;
    }
    if (value < 0 || isLong || value >>> Integer.SIZE != 0) {
      return new Numeral(value < 0 ? Basic.SIZE : Basic.LONG, value);
    }
    return new Numeral(
        value <= Integer.MAX_VALUE ? Basic.INT : radix == 10 ? Basic.LONG : Basic.UNSIGNED, value);
  }
}
