package pvm.machine.library.format;

import java.util.Locale;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** The function Format of the sysutils unit. */
final class FormatFunction {
  private static final int MOST_DIGITS = 4;
  private static final int NONE = -1;

  private final Memory memory;
  private final long items;
  private final long count;
  private final String pattern;

  /** The number of the next argument, and the place in the pattern. */
  private long next;

  private int at;

  FormatFunction(Memory memory, String pattern, long items, long count) {
    this.memory = memory;
    this.pattern = pattern;
    this.items = items;
    this.count = count;
  }

  String apply() {
    StringBuilder text = new StringBuilder();
    for (int start = pattern.indexOf('%'); start >= 0; start = pattern.indexOf('%', at)) {
      text.append(pattern, at, start).append(expand(start));
    }
    return text.append(pattern, at, pattern.length()).toString();
  }

  /** Reads {@code %[index:][-][width][.precision]letter}. */
  private String expand(int start) {
    at = start + 1;
    int index = digits();
    if (index == NONE || !skip(':')) {
      index = NONE;
      at = start + 1;
    }
    boolean leftAligned = skip('-');
    boolean widthGiven = skip('*');
    int width = widthGiven ? NONE : digits();
    boolean point = skip('.');
    boolean precisionGiven = point && skip('*');
    int precision = point && !precisionGiven ? Math.max(digits(), 0) : NONE;
    if (at == pattern.length() || skip('%')) {
      return pattern.charAt(at - 1) == '%' && at > start + 1 ? "%" : "";
    }
    char letter = at < pattern.length() ? (char) (pattern.charAt(at) | ('a' ^ 'A')) : ' ';
    at += letter >= 'a' && letter <= 'z' ? 1 : 0;
    next = index == NONE ? next : index;
    width = widthGiven ? given() : width;
    String text =
        convert(pattern.substring(start, at), letter, precisionGiven ? given() : precision);
    String blanks = " ".repeat(Math.max(width - text.length(), 0));
    return leftAligned ? text + blanks : blanks + text;
  }

  private boolean skip(char wanted) {
    boolean found = at < pattern.length() && pattern.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private int digits() {
    int start = at;
    at = Math.min(Numerals.afterDigits(pattern, at), at + MOST_DIGITS);
    return at == start ? NONE : Integer.parseInt(pattern, start, at, 10);
  }

  /** The number that a {@code *} stands for. */
  private int given() {
    return (int) Math.min(Math.abs(take('i', "*")), Short.MAX_VALUE);
  }

  private String convert(String specifier, char letter, int precision) {
    return switch (letter) {
      case 'd' -> {
        long value = take('i', specifier);
        yield (value < 0 ? "-" : "")
            + FloatStyles.zeroFilled(Long.toUnsignedString(Math.abs(value)), precision);
      }
      case 'u', 'x' -> {
        long value = take('i', specifier);
        long bits =
            memory.load(items + 2 * (next - 1)) != 'l' && value == (int) value
                ? value & 0xFFFFFFFFL
                : value;
        yield FloatStyles.zeroFilled(
            Long.toUnsignedString(bits, letter == 'u' ? 10 : 16).toUpperCase(Locale.ROOT),
            precision);
      }
      case 's' -> {
        String text = CountedBlocks.text(memory, take('s', specifier));
        yield precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
      }
      case 'f' -> FloatStyles.extended(real(specifier), FloatStyles.FIXED, -1, precision);
      case 'm' -> FloatStyles.extended(real(specifier), FloatStyles.CURRENCY, -1, precision);
      case 'n' -> FloatStyles.extended(real(specifier), FloatStyles.NUMBER, -1, precision);
      case 'g' ->
          FloatStyles.extended(
              real(specifier),
              FloatStyles.GENERAL,
              precision < 0 ? FloatStyles.MAX_PRECISION : precision,
              3);
      case 'e' ->
          FloatStyles.extended(
              real(specifier),
              FloatStyles.EXPONENT,
              precision < 0 ? FloatStyles.MAX_PRECISION : precision,
              3);
      default -> throw new Trap(TrapMessage.UNKNOWN_SPECIFIER, Numerals.quote(specifier));
    };
  }

  private double real(String specifier) {
    return Double.longBitsToDouble(take('r', specifier));
  }

  private long take(char kind, String specifier) {
    if (next >= count) {
      throw new Trap(TrapMessage.SPECIFIER_WITHOUT_ARGUMENT, Numerals.quote(specifier));
    }
    long item = items + 2 * next++;
    long given = memory.load(item);
    if ((given == 'l' ? 'i' : given) != kind) {
      throw new Trap(
          TrapMessage.SPECIFIER_TYPE,
          kind == 'i' ? "an integer" : kind == 'r' ? "a real" : "a string",
          Numerals.quote(specifier),
          next);
    }
    return memory.load(item + 1);
  }
}
