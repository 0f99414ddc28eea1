package pvm.cli.command;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
final class Converters {
  private Converters() {}

  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      if (!text.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+") || Double.parseDouble(text) == 0) {
        throw new TypeConversionException("'" + text + "' is no positive number of seconds");
      }
      return Duration.ofNanos(new BigDecimal(text).movePointRight(9).longValue());
    }
  }

  static final class Size implements ITypeConverter<Long> {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,18})([KMG]?)(I?B)?");
    private static final long SMALLEST = 1L << 20;
    private static final long LARGEST = 16L << 30;

    @Override
    public Long convert(String text) {
      Matcher size = SIZE.matcher(text.toUpperCase(Locale.ROOT));
      if (size.matches()) {
        int shift = size.group(2).isEmpty() ? 0 : 10 * (1 + "KMG".indexOf(size.group(2)));
        long number = Long.parseLong(size.group(1));
        if (number <= LARGEST >> shift && number << shift >= SMALLEST) {
          return number << shift;
        }
      }
      throw new TypeConversionException("'" + text + "' is no size from 1M to 16G");
    }
  }

  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(
            "'" + name + "' is no known encoding; try cp1252, cp437, cp1251 or utf-8");
      }
    }
  }
}
