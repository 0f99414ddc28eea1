package pvm.pcode.syntax;

/** A fault in one line of P-code text. */
public final class SyntaxException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;
  private final int length;

  /** Lines count from 1 and columns from 0. */
  public SyntaxException(String message, int line, int column, int length) {
    super(message, null, false, false);
    this.line = line;
    this.column = column;
    this.length = length;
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
    return String.valueOf(super.getMessage());
  }
}
