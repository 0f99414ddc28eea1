package pvm.machine.library;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** Free Pascal's TDateTime: a real that counts days from 30 December 1899. */
final class DateTimes {
  private static final LocalDateTime EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final double MILLISECONDS_A_DAY = 86_400_000;
  private static final double LAST_DAY = 2_958_466;
  private static final Pattern FIELD =
      Pattern.compile("(?i)\"[^\"]*\"|y++|m++|d++|h++|n++|s++|z++|/");

  private DateTimes() {}

  static double now() {
    return (double) Duration.between(EPOCH, LocalDateTime.now(ZoneId.systemDefault())).toMillis()
        / MILLISECONDS_A_DAY;
  }

  static long part(double days, long which) {
    LocalDateTime time = at(days);
    return switch ((int) which) {
      case 0 -> time.getYear();
      case 1 -> time.getMonthValue();
      case 2 -> time.getDayOfMonth();
      case 3 -> time.getDayOfWeek().getValue() % 7;
      case 4 -> time.getHour();
      case 5 -> time.getMinute();
      case 6 -> time.getSecond();
      default -> time.get(ChronoField.MILLI_OF_SECOND);
    };
  }

  static String format(String pattern, double days) {
    StringBuilder text = new StringBuilder();
    Matcher field = FIELD.matcher(pattern);
    char previous = ' ';
    while (field.find()) {
      String letters = field.group().toLowerCase(Locale.ROOT);
      // After the hours, m means minutes.
      String meant = previous == 'h' ? letters.replace('m', 'n') : letters;
      field.appendReplacement(
          text,
          Matcher.quoteReplacement(
              letters.startsWith("\"") ? field.group().replace("\"", "") : field(meant, at(days))));
      previous = letters.charAt(0);
    }
    return field.appendTail(text).toString();
  }

  private static String field(String letters, LocalDateTime time) {
    int count = Math.min(letters.length(), 4);
    String pattern =
        switch (letters.charAt(0)) {
          case 'y' -> count > 2 ? "uuuu" : "uu";
          case 'm' -> "M".repeat(count);
          case 'd' -> (count > 2 ? "E" : "d").repeat(count);
          case 'h' -> count > 1 ? "HH" : "H";
          case 'n' -> count > 1 ? "mm" : "m";
          case 's' -> count > 1 ? "ss" : "s";
          case 'z' -> "SSS";
          default -> "-";
        };
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  private static LocalDateTime at(double days) {
    if (!(Math.abs(days) < LAST_DAY)) {
      throw new Trap(TrapMessage.NO_DATE, days);
    }
    return EPOCH.plus(Duration.ofMillis(Math.round(days * MILLISECONDS_A_DAY)));
  }
}
