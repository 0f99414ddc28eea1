package pvm.machine.library;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** Free Pascal's TDateTime: a real that counts days from 30 December 1899. */
final class DateTimes {
  private static final LocalDateTime EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final double MILLISECONDS_A_DAY = 86_400_000;
  private static final double LAST_DAY = 2_958_466;
  private static final Pattern FIELD =
      Pattern.compile("(?is)\"[^\"]*+\"?|'[^']*+'?|am/pm|ampm|a/p|([ymdhnszt])\\1*+|.");
  private static final String SHORT_DATE = "d/m/yy";
  private static final String LONG_TIME = "hh:nn:ss";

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

  /** FormatDateTime, with the settings that Free Pascal starts with. */
  static String format(String pattern, double days) {
    return format(pattern.isEmpty() ? "c" : pattern, at(days));
  }

  private static String format(String pattern, LocalDateTime time) {
    List<String> fields = FIELD.matcher(pattern).results().map(MatchResult::group).toList();
    boolean halfDays = fields.stream().anyMatch(DateTimes::isHalfOfDay);
    StringBuilder text = new StringBuilder();
    char previous = ' ';
    for (String field : fields) {
      char letter =
          field.charAt(0) < 0x80 ? Character.toLowerCase(field.charAt(0)) : field.charAt(0);
      if (letter == '"' || letter == '\'') {
        text.append(field.replace(String.valueOf(letter), ""));
        previous = letter;
      } else if (isHalfOfDay(field)) {
        text.append(halfOfDay(field, time));
      } else {
        // After the hours, m means minutes.
        text.append(
            field(letter == 'm' && previous == 'h' ? 'n' : letter, field.length(), time, halfDays));
        previous = "ymdhnsztcf".indexOf(letter) >= 0 ? letter : previous;
      }
    }
    return text.toString();
  }

  private static boolean isHalfOfDay(String field) {
    return field.length() > 1 && Character.toLowerCase(field.charAt(0)) == 'a';
  }

  private static String halfOfDay(String field, LocalDateTime time) {
    String[] halves = (field.contains("/") ? field : "AM/PM").split("/", -1);
    return halves[time.getHour() / 12];
  }

  private static String field(char letter, int count, LocalDateTime time, boolean halfDays) {
    return switch (letter) {
      case 'y' -> part(count > 2 ? "uuuu" : "uu", time);
      case 'm' -> part("M".repeat(Math.min(count, 4)), time);
      case 'd' ->
          count > 4
              ? format(count == 5 ? SHORT_DATE : "dd mmmm yyyy", time)
              : part((count > 2 ? "E" : "d").repeat(count), time);
      case 'h' -> part((halfDays ? "h" : "H").repeat(Math.min(count, 2)), time);
      case 'n' -> part(count > 1 ? "mm" : "m", time);
      case 's' -> part(count > 1 ? "ss" : "s", time);
      case 'z' ->
          count > 1 ? part("SSS", time) : Integer.toString(time.get(ChronoField.MILLI_OF_SECOND));
      case 't' -> format(count > 1 ? LONG_TIME : "hh:nn", time);
      case 'c', 'f' ->
          format(
              letter == 'c' && time.toLocalTime().toSecondOfDay() == 0
                  ? SHORT_DATE
                  : SHORT_DATE + " " + LONG_TIME,
              time);
      case '/' -> "-";
      default -> String.valueOf(letter < 0x80 ? Character.toUpperCase(letter) : letter);
    };
  }

  private static String part(String pattern, LocalDateTime time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  private static LocalDateTime at(double days) {
    if (!(Math.abs(days) < LAST_DAY)) {
      throw new Trap(TrapMessage.NO_DATE, days);
    }
    // Even before the epoch, the fraction counts forward from midnight.
    return EPOCH
        .plusDays((long) days)
        .plus(Duration.ofMillis(Math.round(Math.abs(days % 1) * MILLISECONDS_A_DAY)));
  }
}
