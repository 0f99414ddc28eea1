package pvm.compiler.source;

import pvm.pcode.message.Report;
import pvm.pcode.syntax.Quoting;

/**
 * An error or a warning, with its place in the source.
 *
 * @param line counted from 1
 * @param column counted from 1, in characters
 * @param length how many characters of the line it concerns
 * @param hint what to do about it, or the empty string
 * @param sourceLine the text of the line
 * @param code the kind of message, such as {@code unknown-name}; it is the same in every release
 */
public record Diagnostic(
    boolean isError,
    String file,
    int line,
    int column,
    int length,
    String message,
    String hint,
    String sourceLine,
    String code) {
  private static final int WIDEST_EXCERPT = 160;
  private static final int TAB_WIDTH = 8;

  /** Makes a message whose code is the empty string. */
  public Diagnostic(
      boolean isError,
      String file,
      int line,
      int column,
      int length,
      String message,
      String hint,
      String sourceLine) {
    this(isError, file, line, column, length, message, hint, sourceLine, "");
  }

  static Diagnostic at(boolean isError, SourceFile source, Span span, Report report) {
    int start = Math.min(span.start(), source.text().length());
    int line = source.lineOf(start);
    String text = source.line(line);
    int from = Math.min(start - source.startOfLine(line), text.length());
    int to = Math.min(from + Math.max(span.end() - start, 0), text.length());
    return new Diagnostic(
        isError,
        source.name(),
        line,
        text.codePointCount(0, from) + 1,
        Math.max(text.codePointCount(from, to), 1),
        report.text(),
        report.hint(),
        text,
        report.code().toString());
  }

  /** Returns the message as the command line prints it, with the source line and a caret. */
  public String describe() {
    return describe(false);
  }

  /** Returns the same, in colour if asked. */
  public String describe(boolean colour) {
    String on = !colour ? "" : isError ? "\033[1;31m" : "\033[1;35m";
    String off = colour ? "\033[0m" : "";
    int[] characters = sourceLine.codePoints().toArray();
    int first = column > WIDEST_EXCERPT ? column - WIDEST_EXCERPT / 2 : 0;
    int last = Math.min(characters.length, first + WIDEST_EXCERPT + WIDEST_EXCERPT / 4);
    StringBuilder excerpt = new StringBuilder(first > 0 ? "..." : "");
    StringBuilder carets = new StringBuilder(" ".repeat(excerpt.length()));
    for (int i = first; i < Math.max(last, column); i++) {
      int c = i < characters.length ? characters[i] : ' ';
      int width = c == '\t' ? TAB_WIDTH - carets.length() % TAB_WIDTH : widthOf(c);
      excerpt.append(c == '\t' ? " ".repeat(width) : Character.toString(c));
      carets.append((i + 1 >= column && i + 1 < column + length ? "^" : " ").repeat(width));
    }
    String number = Integer.toString(line);
    return Quoting.printable(file)
        + ":"
        + line
        + ":"
        + column
        + ": "
        + on
        + (isError ? "error" : "warning")
        + ":"
        + off
        + " "
        + Quoting.printable(message)
        + "\n"
        + " "
        + number
        + " | "
        + Quoting.printable(excerpt.toString().stripTrailing())
        + (last < characters.length ? "..." : "")
        + "\n"
        + " ".repeat(number.length() + 1)
        + " | "
        + on
        + carets.toString().stripTrailing()
        + off
        + (hint.isEmpty() ? "" : " " + Quoting.printable(hint))
        + "\n";
  }

  /** The columns that a character takes on a terminal, near enough to place a caret. */
  private static int widthOf(int c) {
    boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
    return wide ? 2 : c >= 0x300 && c <= 0x36F ? 0 : 1;
  }
}
