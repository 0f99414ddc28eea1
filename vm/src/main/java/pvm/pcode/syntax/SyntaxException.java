package pvm.pcode.syntax;

import pvm.pcode.message.Report;

/** A fault in one line of P-code text. */
public final class SyntaxException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Report report;
  private final int line;
  private final int column;
  private final int length;

  /** Lines count from 1 and columns from 0. */
  public SyntaxException(Report report, int line, int column, int length) {
    super(report.text(), null, false, false);
    this.report = report;
    this.line = line;
    this.column = column;
    this.length = length;
  }

  public Report report() {
    return report;
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }

  public int length() {
    return length;
  }

  @Override
  public String getMessage() {
    return report.text();
  }
}
