package pvm.cli.command;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * Reads the value of an option. This class reads the types that picocli knows too, and leaves their
 * messages to it. A subclass has a syntax and a message of its own. None uses a regular expression,
 * because the first one in a process takes a fifth of a short run.
 */
class Converter<T> {
  final Class<T> type;

  Converter(Class<T> type) {
    this.type = type;
  }

  final boolean isStandard() {
    return getClass() == Converter.class;
  }

  /**
   * Returns the value that a word stands for.
   *
   * @throws IllegalArgumentException if there is none
   */
  T convert(String text) {
    if (type == String.class) {
      return type.cast(text);
    } else if (type == Integer.class) {
      return type.cast(Integer.valueOf(text));
    } else if (type == Long.class) {
      return type.cast(Long.valueOf(text));
    } else if (type == Path.class) {
      return type.cast(Path.of(text));
    } else if (type.isEnum()) {
      for (T constant : type.getEnumConstants()) {
        if (constant.toString().equalsIgnoreCase(text)) {
          return constant;
        }
      }
    }
    throw new IllegalArgumentException(text);
  }

  private static int endOfDigits(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  static final class Seconds extends Converter<Duration> {
    private static final int MOST_DIGITS = 9;

    Seconds() {
      super(Duration.class);
    }

    @Override
    Duration convert(String text) {
      int whole = endOfDigits(text, 0);
      int end = text.startsWith(".", whole) ? endOfDigits(text, whole + 1) : whole;
      if (end < text.length()
          || whole > MOST_DIGITS
          || (whole == 0 && end <= 1)
          || new BigDecimal(text).signum() == 0) {
        throw new IllegalArgumentException("'" + text + "' is no positive number of seconds");
      }
      return Duration.ofNanos(new BigDecimal(text).movePointRight(9).longValue());
    }
  }

  static final class Size extends Converter<Long> {
    private static final int MOST_DIGITS = 18;

    private static final long LARGEST = 16L << 30;

    private final int leastMegabytes;

    Size(int leastMegabytes) {
      super(Long.class);
      this.leastMegabytes = leastMegabytes;
    }

    @Override
    Long convert(String text) {
      int digits = endOfDigits(text, 0);
      String unit = text.substring(digits).toUpperCase(Locale.ROOT);
      int power = unit.isEmpty() ? 0 : 1 + "KMG".indexOf(unit.charAt(0));
      if (digits > 0
          && digits <= MOST_DIGITS
          && List.of("", "B", "IB").contains(unit.substring(power > 0 ? 1 : 0))) {
        int shift = 10 * power;
        long number = Long.parseLong(text.substring(0, digits));
        if (number <= LARGEST >> shift && number << shift >= (long) leastMegabytes << 20) {
          return number << shift;
        }
      }
      throw new IllegalArgumentException(
          "'" + text + "' is no size from " + leastMegabytes + "M to 16G");
    }
  }

  static final class Encoding extends Converter<Charset> {
    Encoding() {
      super(Charset.class);
    }

    @Override
    Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "'" + name + "' is no known encoding; try cp1252, cp437, cp1251 or utf-8", e);
      }
    }
  }
}
