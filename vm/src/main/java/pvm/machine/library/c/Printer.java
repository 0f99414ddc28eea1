package pvm.machine.library.c;

import java.util.List;
import java.util.Locale;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.c.ArgumentKind;
import pvm.pcode.c.Conversion;
import pvm.pcode.c.StrictAliasing;
import pvm.pcode.message.TrapMessage;

/** One call of printf. */
final class Printer {
  private static final int MAX_OUTPUT = 4 * Conversion.MAX_WIDTH;

  private final CStrings strings;
  private final FormatArguments arguments;
  private final StringBuilder out = new StringBuilder();

  /** The width of the current conversion; negative if its text stands on the left. */
  private int width;

  Printer(CStrings strings, FormatArguments arguments) {
    this.strings = strings;
    this.arguments = arguments;
  }

  String print(List<Conversion> format) {
    for (Conversion piece : format) {
      ArgumentKind kind = piece.argument(false);
      if (kind == null) {
        out.append(piece.letter() == '%' ? "%" : piece.text());
      } else if (piece.text().equals("%d")) {
        out.append(arguments.next(piece, kind));
      } else {
        convert(piece, kind);
      }
      if (out.length() > MAX_OUTPUT) {
        throw new Trap(TrapMessage.PRINTF_TOO_LONG, MAX_OUTPUT);
      }
    }
    return out.toString();
  }

  private void convert(Conversion conversion, ArgumentKind kind) {
    width =
        conversion.width() == Conversion.STAR ? star(conversion) : Math.max(conversion.width(), 0);
    width = conversion.has('-') ? -Math.abs(width) : width;
    int precision =
        conversion.precision() == Conversion.STAR ? star(conversion) : conversion.precision();
    long value = arguments.next(conversion, kind);
    if (conversion.isInteger()) {
      integer(conversion, value, precision);
    } else if (conversion.isReal()) {
      real(conversion, value, precision);
    } else if (conversion.letter() == 'n') {
      arguments.storeInteger(conversion, value, out.length());
    } else if (conversion.letter() == 'c') {
      pad("", String.valueOf((char) (value & 0xFF)), false);
    } else if (conversion.letter() == 's') {
      pad("", strings.text(value, precision < 0 ? Long.MAX_VALUE : precision), false);
    } else {
      pad(
          "",
          value == 0 ? "(nil)" : "0x" + Long.toHexString(value & StrictAliasing.ADDRESS_MASK),
          false);
    }
  }

  private int star(Conversion conversion) {
    return (int)
        Operations.checkValue(
            arguments.next(conversion, ArgumentKind.INT),
            -Conversion.MAX_WIDTH,
            Conversion.MAX_WIDTH);
  }

  private void integer(Conversion conversion, long cell, int precision) {
    char letter = conversion.letter();
    boolean signed = letter == 'd' || letter == 'i';
    int unused = Long.SIZE - conversion.bits();
    long value = signed ? cell << unused >> unused : cell << unused >>> unused;
    int base = letter == 'o' ? 8 : letter == 'x' || letter == 'X' ? 16 : 10;
    String digits =
        precision == 0 && value == 0
            ? ""
            : Long.toUnsignedString(signed && value < 0 ? -value : value, base);
    digits =
        precision > digits.length() ? "0".repeat(precision - digits.length()) + digits : digits;
    String prefix = signed ? sign(conversion, value < 0) : "";
    if (conversion.has('#') && base == 8 && !digits.startsWith("0")) {
      digits = "0" + digits;
    } else if (conversion.has('#') && base == 16 && value != 0) {
      prefix = "0" + letter;
    }
    pad(
        prefix,
        letter == 'X' ? digits.toUpperCase(Locale.ROOT) : digits,
        conversion.has('0') && precision < 0);
  }

  private void real(Conversion conversion, long bits, int precision) {
    double magnitude = Math.abs(Double.longBitsToDouble(bits));
    char style = Character.toLowerCase(conversion.letter());
    boolean finite = Double.isFinite(magnitude);
    String prefix = sign(conversion, bits < 0) + (finite && style == 'a' ? "0x" : "");
    String digits =
        finite
            ? RealText.of(magnitude, style, precision, conversion.has('#'))
            : Double.isNaN(magnitude) ? "nan" : "inf";
    boolean capitals = style != conversion.letter();
    pad(
        capitals ? prefix.toUpperCase(Locale.ROOT) : prefix,
        capitals ? digits.toUpperCase(Locale.ROOT) : digits,
        finite && conversion.has('0'));
  }

  private static String sign(Conversion conversion, boolean negative) {
    return negative ? "-" : conversion.has('+') ? "+" : conversion.has(' ') ? " " : "";
  }

  private void pad(String prefix, String body, boolean withZeros) {
    int missing = Math.max(Math.abs(width) - prefix.length() - body.length(), 0);
    if (width < 0) {
      out.append(prefix).append(body).append(" ".repeat(missing));
    } else if (withZeros) {
      out.append(prefix).append("0".repeat(missing)).append(body);
    } else {
      out.append(" ".repeat(missing)).append(prefix).append(body);
    }
  }
}
