package pvm.machine.library.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The function FormatFloat: a real's digits go into the places that a pattern has for them. */
final class FloatPattern {
  private static final Pattern PIECE =
      Pattern.compile("(?s)\"[^\"]*+\"?|'[^']*+'?|[eE][-+]0{0,4}+|.");
  private static final int MOST_WHOLE_DIGITS = 17;

  private final List<String> pieces;

  /** The places for digits before and after the point, as 0 and #. */
  private final StringBuilder whole = new StringBuilder();

  private final StringBuilder fraction = new StringBuilder();
  private boolean groups;
  private String exponent = "";

  private FloatPattern(List<String> pieces) {
    this.pieces = pieces;
    StringBuilder places = whole;
    for (String piece : pieces) {
      if (isPlace(piece) && exponent.isEmpty()) {
        places.append(piece);
      } else if (piece.equals(".")) {
        places = fraction;
      } else if (isExponent(piece)) {
        exponent = piece;
      }
      groups |= piece.equals(",");
    }
  }

  /** Up to three sections between semicolons are for positive numbers, negative ones and zero. */
  static String apply(String pattern, double value) {
    List<List<String>> sections = new ArrayList<>(List.of(new ArrayList<>()));
    PIECE
        .matcher(pattern)
        .results()
        .map(MatchResult::group)
        .forEach(
            piece -> {
              if (piece.equals(";")) {
                sections.add(new ArrayList<>());
              } else {
                sections.get(sections.size() - 1).add(piece);
              }
            });
    int wanted = value < 0 ? 1 : value == 0 ? 2 : 0;
    boolean own = wanted < sections.size() && !sections.get(wanted).isEmpty();
    FloatPattern section = new FloatPattern(sections.get(own ? wanted : 0));
    if (section.pieces.isEmpty()
        || !Double.isFinite(value)
        || (section.exponent.isEmpty()
            && Digits.of(value, FloatStyles.DEFAULT_PRECISION).point() > MOST_WHOLE_DIGITS)) {
      return FloatStyles.styled(value, FloatStyles.GENERAL, FloatStyles.DEFAULT_PRECISION, 0);
    }
    return section.write(value, value < 0 && !own);
  }

  private String write(double value, boolean signed) {
    Digits digits = Digits.of(value, FloatStyles.MAX_PRECISION);
    int power = 0;
    if (!exponent.isEmpty()) {
      int before = Math.max(whole.length(), 1);
      digits = digits.round(before + fraction.length());
      power = digits.isZero() ? 0 : digits.point() - before;
      digits = new Digits(digits.digits(), digits.point() - power);
    }
    digits = digits.round(digits.point() + fraction.length());
    int places =
        Math.max(
            Math.min(fraction.length(), digits.significant() - digits.point()),
            fraction.lastIndexOf("0") + 1);
    String[] parts = (digits.fixed(places) + ".").split("\\.", -1);
    String before = parts[0].equals("0") && exponent.isEmpty() ? "" : parts[0];
    int least = whole.indexOf("0") < 0 ? 0 : whole.length() - whole.indexOf("0");
    return (signed && !digits.isZero() ? "-" : "")
        + fill(FloatStyles.zeroFilled(before, least), parts[1], power);
  }

  /** The first place takes all the digits that the others have no room for. */
  private String fill(String before, String after, int power) {
    StringBuilder text = new StringBuilder();
    int written = 0;
    int placesLeft = whole.length();
    int decimals = 0;
    for (String piece : pieces) {
      if (isPlace(piece) && placesLeft > 0) {
        placesLeft--;
        written = writeWhole(before, written, before.length() - placesLeft, text);
      } else if (isPlace(piece)) {
        text.append(decimals < after.length() ? after.substring(decimals, ++decimals) : "");
      } else if (piece.equals(".")) {
        written = writeWhole(before, written, before.length(), text);
        text.append(after.isEmpty() ? "" : ".");
      } else if (isExponent(piece)) {
        text.append(piece.charAt(0))
            .append(power < 0 ? "-" : piece.charAt(1) == '+' ? "+" : "")
            .append(FloatStyles.zeroFilled(Integer.toString(Math.abs(power)), piece.length() - 2));
      } else if (!piece.equals(",")) {
        text.append(
            piece.startsWith("\"") || piece.startsWith("'")
                ? piece.replace(piece.substring(0, 1), "")
                : piece);
      }
    }
    return text.toString();
  }

  /**
   * Writes the digits from {@code from} up to {@code to}, and returns how many have been written in
   * all.
   */
  private int writeWhole(String digits, int from, int to, StringBuilder text) {
    for (int at = from; at < to; at++) {
      int left = digits.length() - 1 - at;
      text.append(digits.charAt(at)).append(groups && left > 0 && left % 3 == 0 ? "," : "");
    }
    return Math.max(from, to);
  }

  private static boolean isPlace(String piece) {
    return piece.equals("0") || piece.equals("#");
  }

  private static boolean isExponent(String piece) {
    return piece.length() > 1 && Character.toLowerCase(piece.charAt(0)) == 'e';
  }
}
