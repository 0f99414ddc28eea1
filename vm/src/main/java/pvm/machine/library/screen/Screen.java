package pvm.machine.library.screen;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import pvm.machine.io.ByteOutput;
import pvm.machine.io.Terminal;
import pvm.machine.memory.Memory;
import pvm.machine.services.Services;
import pvm.pcode.Operations;

/** A cursor in a window. All console output passes through it. Rows and columns count from 1. */
final class Screen extends OutputStream {
  static final int NORMAL = 7;

  private static final String CSI = "\033[";
  private static final String TIDY_UP = CSI + "0m" + CSI + "?25h";
  private static final int TAB_WIDTH = 8;
  private static final int VARIABLES = 10;

  /** The PC numbers its colours blue first, the terminal red first. */
  private static final String ANSI_COLOUR = "04261537";

  private final ByteOutput out;
  private final @Nullable Terminal terminal;
  private final Memory memory;
  private final int attribute;
  private long shownAttribute = NORMAL;
  private boolean dirty;
  private boolean windowed;
  private int left = 1;
  private int top = 1;
  private int right = 80;
  private int bottom = 25;
  private int columns = right;
  private int rows = bottom;
  private int x = 1;
  private int y = 1;

  /** Whether the row is known. It is not until the program has put the cursor somewhere. */
  private boolean located;

  private boolean measured;

  Screen(Services services) {
    this.out = services.console().out();
    this.terminal = services.host().terminal();
    this.memory = services.memory();
    this.attribute = memory.reservePermanent(1 + VARIABLES);
    memory.cells[attribute] = NORMAL;
  }

  int attribute() {
    return attribute;
  }

  /** The corners are brought up to date for each look, so setting them does not move the window. */
  long variable(long number) {
    measure();
    long[] corners = {
      (top - 1L) << Byte.SIZE | (left - 1),
      (bottom - 1L) << Byte.SIZE | (right - 1),
      left,
      top,
      right,
      bottom
    };
    for (int i = 0; i < corners.length; i++) {
      memory.store(attribute + 1L + i, corners[i]);
    }
    return attribute + 1 + Operations.checkIndex(number, 0, VARIABLES - 1);
  }

  @Override
  public void write(int character) {
    int c = character & 0xFF;
    showColours();
    if (c == '\n') {
      newLine();
      return;
    }
    out.write(c);
    boolean continuesCharacter = (c & 0xC0) == 0x80;
    if (c == '\r') {
      moveTo(left, y, windowed);
    } else if (c == '\b') {
      x = Math.max(x - 1, left);
    } else if (c == '\t') {
      x += TAB_WIDTH - (x - 1) % TAB_WIDTH;
    } else if (c >= ' ' && !continuesCharacter && ++x > right && measured && terminal != null) {
      newLine();
    }
  }

  private void newLine() {
    if (!windowed || terminal == null) {
      out.write('\n');
      moveTo(left, Math.min(y + 1, bottom), false);
      return;
    }
    if (y == bottom) {
      scroll(top, 'M');
    }
    moveTo(left, Math.min(y + 1, bottom), true);
  }

  int whereX() {
    return x - left + 1;
  }

  int whereY() {
    return y - top + 1;
  }

  boolean isLocated() {
    return located;
  }

  void locate(int column, int row) {
    measure();
    moveTo(column, row, false);
    located = true;
  }

  void goTo(long column, long row) {
    measure();
    if (column >= 1 && column <= right - left + 1 && row >= 1 && row <= bottom - top + 1) {
      moveTo(left + (int) column - 1, top + (int) row - 1, true);
    }
  }

  void window(long x1, long y1, long x2, long y2) {
    measure();
    if (x1 < 1 || y1 < 1 || x1 > Math.min(x2, columns) || y1 > Math.min(y2, rows)) {
      return;
    }
    left = (int) x1;
    top = (int) y1;
    right = (int) Math.min(x2, columns);
    bottom = (int) Math.min(y2, rows);
    windowed = left > 1 || top > 1 || right < columns || bottom < rows;
    moveTo(left, top, true);
  }

  void clear() {
    measure();
    showColours();
    for (int row = top; windowed && row <= bottom; row++) {
      moveTo(left, row, true);
      clearLine();
    }
    moveTo(left, top, true);
    if (!windowed) {
      escape("2J");
    }
  }

  void clearLine() {
    showColours();
    escape(windowed ? (right - x + 1) + "X" : "K");
  }

  /** Inserts (L) or deletes (M) a line. A terminal can only scroll its whole width. */
  void scroll(int row, char how) {
    measure();
    showColours();
    escape(
        located
            ? top + ";" + bottom + "r" + CSI + row + "H" + CSI + how + CSI + "r"
            : String.valueOf(how));
    moveTo(x, y, located);
  }

  int row() {
    return y;
  }

  void showCursor(boolean on) {
    changedState();
    escape(on ? "?25h" : "?25l");
  }

  void tidyUp() {
    if (dirty && terminal != null) {
      out.write(TIDY_UP);
      terminal.writeOnExit("");
    }
    dirty = false;
    shownAttribute = NORMAL;
  }

  void escape(String code) {
    if (terminal != null) {
      out.write(CSI + code);
    }
  }

  private void moveTo(int column, int row, boolean tell) {
    x = column;
    y = row;
    located |= tell;
    if (tell) {
      escape(row + ";" + column + "H");
    }
  }

  private void measure() {
    if (!measured && terminal != null) {
      columns = terminal.columns();
      rows = terminal.rows();
      right = columns;
      bottom = rows;
    }
    measured = true;
  }

  private void showColours() {
    int wanted = (int) memory.cells[attribute] & 0xFF;
    if (wanted != shownAttribute) {
      shownAttribute = wanted;
      changedState();
      String foreground =
          (wanted & 15) == NORMAL
              ? ""
              : ((wanted & 8) != 0 ? ";9" : ";3") + ANSI_COLOUR.charAt(wanted & 7);
      String background = (wanted & 0x70) == 0 ? "" : ";4" + ANSI_COLOUR.charAt((wanted >> 4) & 7);
      escape("0" + foreground + background + ((wanted & 0x80) != 0 ? ";5m" : "m"));
    }
  }

  private void changedState() {
    if (!dirty && terminal != null) {
      terminal.writeOnExit(TIDY_UP);
    }
    dirty = true;
  }
}
