package pvm.machine.library.screen;

import pvm.machine.io.ByteOutput;
import pvm.machine.io.Terminal;
import pvm.machine.library.file.FileLibrary;
import pvm.machine.services.Services;
import pvm.pcode.routine.ScreenRoutine;

/** The routines of {@link ScreenRoutine}. */
public final class ScreenLibrary {
  private final Services services;
  private final Screen screen;
  private final Keys keys;

  public ScreenLibrary(Services services, FileLibrary files) {
    this.services = services;
    this.screen = new Screen(services);
    this.keys = new Keys(services);
    files.useScreen(ByteOutput.unbuffered(screen, services.interruption()));
  }

  public long call(ScreenRoutine routine, long[] a) {
    long[] cells = services.memory().cells;
    switch (routine) {
      case SCREEN_START -> {}
      case CLEAR_SCREEN -> screen.clear();
      case CLEAR_LINE -> screen.clearLine();
      case GO_TO -> screen.goTo(a[0], a[1]);
      case WHERE_X -> {
        return screen.whereX();
      }
      case WHERE_Y -> {
        if (!screen.isLocated()) {
          keys.locate(screen);
        }
        return screen.whereY();
      }
      case WINDOW -> screen.window(a[0], a[1], a[2], a[3]);
      case ATTRIBUTE -> {
        return screen.attribute();
      }
      case SCREEN_VARIABLE -> {
        return screen.variable(a[0]);
      }
      case SET_COLOUR ->
          cells[screen.attribute()] = (cells[screen.attribute()] & ~a[1]) | (a[0] & a[1]);
      case INSERT_LINE -> screen.scroll(screen.row(), 'L');
      case DELETE_LINE -> screen.scroll(screen.row(), 'M');
      case SHOW_CURSOR -> screen.showCursor(a[0] != 0);
      case READ_KEY -> {
        return keys.read();
      }
      case KEY_PRESSED -> {
        return keys.isPressed() ? 1 : 0;
      }
    }
    services.console().written();
    return 0;
  }

  /** Leaves the terminal as it was found. */
  public void tidyUp() {
    screen.tidyUp();
    Terminal terminal = services.host().terminal();
    if (terminal != null) {
      terminal.restore();
    }
  }
}
