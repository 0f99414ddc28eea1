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
    Excerpt at =
        Excerpt.ofUnits(
            line, text, start - source.startOfLine(line) + 1, Math.max(span.end() - start, 0));
    return new Diagnostic(
        isError,
        source.name(),
        line,
        at.column(),
        at.length(),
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
    String place = Quoting.printable(file) + ":" + line + ":" + column + ": ";
    String label = on + (isError ? "error:" : "warning:") + off + " ";
    return place
        + label
        + Quoting.printable(message)
        + "\n"
        + new Excerpt(line, sourceLine, column, length).describe(on, off, hint);
  }
}
