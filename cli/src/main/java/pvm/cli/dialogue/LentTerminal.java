package pvm.cli.dialogue;

import java.io.IOException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Streams;

/** Lends the editor's terminal to a program that reads single keys. */
final class LentTerminal implements pvm.machine.io.Terminal {
  private static final int DEFAULT_COLUMNS = 80;
  private static final int DEFAULT_ROWS = 25;

  private final Terminal terminal;
  private final Streams streams;
  private @Nullable Attributes lineMode;
  private String escapesOnExit = "";

  LentTerminal(Terminal terminal, Streams streams) {
    this.terminal = terminal;
    this.streams = streams;
  }

  @Override
  public int columns() {
    return terminal.getWidth() > 0 ? terminal.getWidth() : DEFAULT_COLUMNS;
  }

  @Override
  public int rows() {
    return terminal.getHeight() > 0 ? terminal.getHeight() : DEFAULT_ROWS;
  }

  @Override
  public boolean hasKeyboard() {
    return true;
  }

  /** It polls, because JLine's own timed read waits at least a tenth of a second. */
  @Override
  public int readKey(long milliseconds) {
    if (lineMode == null) {
      lineMode = terminal.enterRawMode();
    }
    try {
      for (long left = milliseconds; left > 0 && streams.in().available() == 0; left--) {
        Thread.sleep(1);
      }
      return streams.in().available() == 0 ? NO_KEY : streams.in().read();
    } catch (IOException | InterruptedException e) {
      return -1;
    }
  }

  @Override
  public void restore() {
    if (lineMode != null) {
      terminal.setAttributes(lineMode);
      lineMode = null;
    }
  }

  @Override
  public void writeOnExit(String escapes) {
    escapesOnExit = escapes;
  }

  void leave() {
    restore();
    terminal.writer().print(escapesOnExit);
    terminal.flush();
  }
}
