package pvm.pcode.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pvm.pcode.SourceRange;

/**
 * The comment that gives an instruction its range in the source, such as {@code ; at 11:19+22}. As
 * a comment it stays out of the way of people, and of other programs, that read a listing.
 */
final class RangeComment {
  private static final String OPENING = "; at ";
  private static final int COLUMN = 36;
  private static final Pattern FORM =
      Pattern.compile(OPENING + "(\\d{1,9}):(\\d{1,5})\\+(\\d{1,5})\\s*");

  private RangeComment() {}

  static String after(String instruction, SourceRange range) {
    return instruction
        + " ".repeat(Math.max(COLUMN - instruction.length(), 1))
        + OPENING
        + range.line()
        + ":"
        + range.column()
        + "+"
        + range.length();
  }

  /** The range in a comment, if it is such a comment. */
  static @Nullable SourceRange parse(String comment) {
    Matcher parts = FORM.matcher(comment);
    if (!parts.matches()) {
      return null;
    }
    int column = Integer.parseInt(parts.group(2));
    int length = Integer.parseInt(parts.group(3));
    return Math.max(column, length) > SourceRange.WIDEST
        ? null
        : new SourceRange(Integer.parseInt(parts.group(1)), column, length);
  }
}
