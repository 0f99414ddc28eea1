package pvm.machine.library.c;

import pvm.machine.io.Console;
import pvm.machine.services.Services;
import pvm.pcode.routine.CRoutine;

/** The routines of {@link CRoutine}. */
public final class CLibrary {
  private final Console console;

  public CLibrary(Services services) {
    this.console = services.console();
  }

  public long call(CRoutine routine, long[] a) {
    return switch (routine) {
      case PUTCHAR -> {
        console.out().write((int) a[0]);
        console.written();
        yield a[0] & 0xFF;
      }
    };
  }
}
