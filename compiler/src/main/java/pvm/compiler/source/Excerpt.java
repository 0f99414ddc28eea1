package pvm.compiler.source;

import pvm.pcode.syntax.Quoting;

/**
 * A line of the source, with carets under a part of it.
 *
 * @param column counted from 1, in characters; 0 for no carets
 */
public record Excerpt(int line, String text, int column, int length) {
  private static final int WIDEST = 160;
  private static final int TAB_WIDTH = 8;

  /** The same for a column and a length that count UTF-16 units, and may lie beyond the text. */
  public static Excerpt ofUnits(int line, String text, int column, int length) {
    int from = Math.min(Math.max(column - 1, 0), text.length());
    int to = Math.min(from + length, text.length());
    return new Excerpt(
        line,
        text,
        column == 0 ? 0 : text.codePointCount(0, from) + 1,
        Math.max(text.codePointCount(from, to), 1));
  }

  /** Draws it, with the carets between two escape sequences, and any remark after them. */
  public String describe(String on, String off, String remark) {
    int[] characters = text.codePoints().toArray();
    int first = column > WIDEST ? column - WIDEST / 2 : 0;
    int last = Math.min(characters.length, first + WIDEST + WIDEST / 4);
    StringBuilder shown = new StringBuilder(first > 0 ? "..." : "");
    StringBuilder carets = new StringBuilder(" ".repeat(shown.length()));
    for (int i = first; i < Math.max(last, column); i++) {
      int c = i < characters.length ? characters[i] : ' ';
      int width = c == '\t' ? TAB_WIDTH - carets.length() % TAB_WIDTH : widthOf(c);
      shown.append(c == '\t' ? " ".repeat(width) : Character.toString(c));
      carets.append((i + 1 >= column && i + 1 < column + length ? "^" : " ").repeat(width));
    }
    String number = " " + line;
    String quoted =
        number
            + " | "
            + Quoting.printable(shown.toString().stripTrailing())
            + (last < characters.length ? "...\n" : "\n");
    if (column == 0) {
      return quoted;
    }
    String margin = " ".repeat(number.length()) + " | ";
    String after = remark.isEmpty() ? "" : " " + Quoting.printable(remark);
    return quoted + margin + on + carets.toString().stripTrailing() + off + after + "\n";
  }

  /** The columns that a character takes on a terminal, near enough to place a caret. */
  private static int widthOf(int c) {
    boolean wide = (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
    return wide ? 2 : c >= 0x300 && c <= 0x36F ? 0 : 1;
  }
}
