package pvm.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** Switches the terminal between whole lines and single keys. JLine only sets the mode. */
final class Keyboard {
  private static final int DEFAULT_COLUMNS = 80;
  private static final int DEFAULT_ROWS = 25;
  private static final long POLL_MILLISECONDS = 5;

  private final Terminal terminal;
  private @Nullable Attributes lineMode;

  Keyboard() {
    try {
      terminal = TerminalBuilder.builder().system(true).dumb(true).nativeSignals(false).build();
    } catch (IOException e) {
      throw new Trap(TrapMessage.TERMINAL_FAILED, String.valueOf(e.getMessage()));
    }
  }

  int columns() {
    return terminal.getWidth() > 0 ? terminal.getWidth() : DEFAULT_COLUMNS;
  }

  int rows() {
    return terminal.getHeight() > 0 ? terminal.getHeight() : DEFAULT_ROWS;
  }

  int read(InputStream in, long milliseconds) {
    singleKeys();
    try {
      for (long waited = 0; in.available() == 0; waited += POLL_MILLISECONDS) {
        if (waited >= milliseconds) {
          return pvm.machine.io.Terminal.NO_KEY;
        }
        Thread.sleep(POLL_MILLISECONDS);
      }
      return in.read();
    } catch (IOException | InterruptedException e) {
      return -1;
    }
  }

  private synchronized void singleKeys() {
    if (lineMode == null) {
      lineMode = terminal.enterRawMode();
    }
  }

  synchronized void restore() {
    if (lineMode != null) {
      terminal.setAttributes(lineMode);
    }
    lineMode = null;
  }
}
