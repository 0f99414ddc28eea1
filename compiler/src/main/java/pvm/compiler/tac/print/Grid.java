package pvm.compiler.tac.print;

import java.util.ArrayList;
import java.util.List;

/** Rows of text whose columns line up. */
public final class Grid {
  /** A wider cell, such as a long string, does not push the other rows aside. */
  private static final int WIDEST = 48;

  private final List<List<String>> rows = new ArrayList<>();

  public void add(String... cells) {
    add(List.of(cells));
  }

  public void add(List<String> cells) {
    rows.add(cells);
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        int width = row.get(column).length();
        widths[column] = Math.max(widths[column], width > WIDEST ? 0 : width);
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        line.append(row.get(column))
            .append(" ".repeat(Math.max(widths[column] - row.get(column).length(), 0) + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
