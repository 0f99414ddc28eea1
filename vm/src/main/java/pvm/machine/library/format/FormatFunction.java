package pvm.machine.library.format;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.pcode.Trap;

/** The function Format of the sysutils unit. */
final class FormatFunction {
  private static final Pattern SPECIFIER =
      Pattern.compile("%(?:(\\d{1,4}):)?(-)?(\\d{1,4}|\\*)?(?:\\.(\\*|\\d{0,4}))?([a-zA-Z%]?)");

  private final Memory memory;
  private final long items;
  private final long count;
  private long next;

  FormatFunction(Memory memory, long items, long count) {
    this.memory = memory;
    this.items = items;
    this.count = count;
  }

  String apply(String pattern) {
    return SPECIFIER
        .matcher(pattern)
        .replaceAll(specifier -> Matcher.quoteReplacement(expand(specifier)));
  }

  private String expand(MatchResult specifier) {
    if (specifier.group(5).equals("%")) {
      return "%";
    }
    next = specifier.group(1) == null ? next : Integer.parseInt(specifier.group(1));
    int width = number(specifier.group(3));
    String text =
        convert(
            specifier.group(),
            specifier.group(5).toLowerCase(Locale.ROOT),
            number(specifier.group(4)));
    String blanks = " ".repeat(Math.max(width - text.length(), 0));
    return specifier.group(2) == null ? blanks + text : text + blanks;
  }

  private int number(@Nullable String text) {
    return text == null
        ? -1
        : text.equals("*")
            ? (int) Math.min(Math.abs(take('i', "*")), Short.MAX_VALUE)
            : text.isEmpty() ? 0 : Integer.parseInt(text);
  }

  private String convert(String specifier, String letter, int precision) {
    return switch (letter) {
      case "d" -> {
        long value = take('i', specifier);
        yield (value < 0 ? "-" : "")
            + FloatStyles.zeroFilled(Long.toUnsignedString(Math.abs(value)), precision);
      }
      case "u", "x" -> {
        long value = take('i', specifier);
        long bits = value == (int) value ? value & 0xFFFFFFFFL : value;
        yield FloatStyles.zeroFilled(
            Long.toUnsignedString(bits, letter.equals("u") ? 10 : 16).toUpperCase(Locale.ROOT),
            precision);
      }
      case "s" -> {
        String text = CountedBlocks.text(memory, take('s', specifier));
        yield precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
      }
      case "f" -> FloatStyles.styled(real(specifier), FloatStyles.FIXED, -1, precision);
      case "n", "m" -> FloatStyles.styled(real(specifier), FloatStyles.NUMBER, -1, precision);
      case "g" ->
          FloatStyles.styled(
              real(specifier),
              FloatStyles.GENERAL,
              precision < 0 ? FloatStyles.MAX_PRECISION : precision,
              3);
      case "e" ->
          FloatStyles.styled(
              real(specifier),
              FloatStyles.EXPONENT,
              precision < 0 ? FloatStyles.MAX_PRECISION : precision,
              3);
      default -> throw new Trap("Format does not know the specifier " + Numerals.quote(specifier));
    };
  }

  private double real(String specifier) {
    return Double.longBitsToDouble(take('r', specifier));
  }

  private long take(char kind, String specifier) {
    if (next >= count) {
      throw new Trap("Format has no argument left for " + Numerals.quote(specifier));
    }
    long item = items + 2 * next++;
    if (memory.load(item) != kind) {
      throw new Trap(
          "Format needs "
              + (kind == 'i' ? "an integer" : kind == 'r' ? "a real" : "a string")
              + " for "
              + Numerals.quote(specifier)
              + ", and argument "
              + next
              + " is none");
    }
    return memory.load(item + 1);
  }
}
