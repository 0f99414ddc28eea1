package pvm.pcode.c;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.syntax.Quoting;

/**
 * A piece of a format of printf or scanf: plain text, or a conversion such as {@code %-8.2f}.
 *
 * @param text the piece as it is written
 * @param size a modifier such as {@code l}, or the empty string
 * @param letter the conversion's last character, {@code [} for a set, or {@link #PLAIN}
 */
public record Conversion(
    String text, String flags, int width, int precision, String size, char letter) {
  /** The letter of plain text. */
  public static final char PLAIN = 0;

  /** A width or precision that is not given. */
  public static final int NONE = -1;

  /** A width or precision that an argument gives. */
  public static final int STAR = -2;

  /** The greatest width and precision. */
  public static final int MAX_WIDTH = 10_000_000;

  /**
   * Splits a format into its pieces.
   *
   * @throws Trap if it is not valid
   */
  public static List<Conversion> parse(String format, boolean scanning) {
    List<Conversion> pieces = new ArrayList<>();
    Reader reader = new Reader(format, scanning);
    while (reader.at < format.length()) {
      pieces.add(reader.piece());
    }
    return pieces;
  }

  public boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }

  public boolean isReal() {
    return "aAeEfFgG".indexOf(letter) >= 0;
  }

  public boolean isInteger() {
    return "diouxX".indexOf(letter) >= 0;
  }

  /** How many bits an integer of its size has. */
  public int bits() {
    return switch (size) {
      case "" -> Integer.SIZE;
      case "h" -> Short.SIZE;
      case "hh" -> Byte.SIZE;
      default -> Long.SIZE;
    };
  }

  /** The argument that it converts, or null if it takes none. */
  public @Nullable ArgumentKind argument(boolean scanning) {
    if (letter == PLAIN || letter == '%' || has('*')) {
      return null;
    } else if (isReal()) {
      return !scanning
          ? ArgumentKind.DOUBLE
          : size.isEmpty() ? ArgumentKind.FLOAT_POINTER : ArgumentKind.DOUBLE_POINTER;
    } else if (letter == 'n' || (scanning && isInteger())) {
      return switch (bits()) {
        case Byte.SIZE -> ArgumentKind.STRING;
        case Short.SIZE -> ArgumentKind.SHORT_POINTER;
        case Integer.SIZE -> ArgumentKind.INT_POINTER;
        default -> ArgumentKind.LONG_POINTER;
      };
    } else if (scanning || letter == 's') {
      return ArgumentKind.STRING;
    }
    return letter == 'p'
        ? ArgumentKind.POINTER
        : bits() == Long.SIZE ? ArgumentKind.LONG : ArgumentKind.INT;
  }

  /** How a message names it. */
  public String describe() {
    return quote(text);
  }

  private static String quote(String piece) {
    return Quoting.quote(piece.substring(0, Math.min(piece.length(), 40)), '\'');
  }

  private static final class Reader {
    private static final List<String> SIZES = List.of("", "hh", "h", "l", "ll", "j", "z", "t");

    private final String format;
    private final boolean scanning;
    private int at;

    Reader(String format, boolean scanning) {
      this.format = format;
      this.scanning = scanning;
    }

    Conversion piece() {
      int start = at;
      if (!accept('%')) {
        int percent = format.indexOf('%', at);
        at = percent < 0 ? format.length() : percent;
        return new Conversion(format.substring(start, at), "", NONE, NONE, "", PLAIN);
      }
      String flags = run(scanning ? "*" : "-+ #0'");
      int width = number();
      int precision = !scanning && accept('.') ? precision() : NONE;
      String size = run("hljztL");
      if (at == format.length()) {
        throw new Trap(TrapMessage.UNFINISHED_CONVERSION, quote(format.substring(start)));
      }
      char letter = format.charAt(at++);
      if (letter == '[' && scanning) {
        closeSet();
      }
      Conversion conversion =
          new Conversion(format.substring(start, at), flags, width, precision, size, letter);
      if (!isValid(conversion)) {
        throw size.equals("L")
            ? new Trap(TrapMessage.LONG_DOUBLE_CONVERSION, conversion.describe())
            : new Trap(
                TrapMessage.UNKNOWN_CONVERSION,
                conversion.describe(),
                scanning ? "scanf" : "printf");
      }
      return conversion;
    }

    private boolean isValid(Conversion conversion) {
      if (conversion.isInteger() || conversion.letter == 'n') {
        return SIZES.contains(conversion.size);
      }
      return conversion.isReal()
          ? conversion.size.isEmpty() || conversion.size.equals("l")
          : conversion.size.isEmpty()
              && (scanning ? "cs[%" : "csp%").indexOf(conversion.letter) >= 0;
    }

    /** A bracket that comes first in a set is one of its members. */
    private void closeSet() {
      accept('^');
      at = format.indexOf(']', at + 1) + 1;
      if (at == 0) {
        throw new Trap(TrapMessage.UNCLOSED_SCAN_SET);
      }
    }

    private int precision() {
      int precision = number();
      return precision == NONE ? 0 : precision;
    }

    private int number() {
      if (!scanning && accept('*')) {
        return STAR;
      }
      int value = NONE;
      while (at < format.length() && format.charAt(at) >= '0' && format.charAt(at) <= '9') {
        value = Math.max(value, 0) * 10 + format.charAt(at++) - '0';
        if (value > MAX_WIDTH) {
          throw new Trap(TrapMessage.WIDTH_TOO_LARGE, MAX_WIDTH);
        }
      }
      return value;
    }

    private String run(String characters) {
      int start = at;
      while (at < format.length() && characters.indexOf(format.charAt(at)) >= 0) {
        at++;
      }
      return format.substring(start, at);
    }

    private boolean accept(char c) {
      boolean found = at < format.length() && format.charAt(at) == c;
      at += found ? 1 : 0;
      return found;
    }
  }
}
