package pvm.pcode;

/**
 * Where an expression stands in the source, or the part of it that is on its first line.
 *
 * @param line counted from 1
 * @param column counted from 1; this and the length count UTF-16 units
 */
public record SourceRange(int line, int column, int length) {
  /** The greatest column, and the greatest length, that a container holds. */
  public static final int WIDEST = 0xFFFF;

  /** The greatest line, of the nine digits that a listing gives it. */
  public static final int LAST_LINE = 999_999_999;
}
