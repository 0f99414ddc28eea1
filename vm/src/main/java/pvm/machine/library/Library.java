package pvm.machine.library;

import org.jspecify.annotations.Nullable;
import pvm.machine.library.c.CLibrary;
import pvm.machine.services.Services;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.SystemRoutine;

/** Hands each routine to the class for its topic, which is made when it is first needed. */
public final class Library {
  /** Where an engine puts the arguments of the next call. */
  public final long[] arguments = new long[Routine.MAX_ARGUMENTS];

  private final Services services;
  private final SystemLibrary system;
  private @Nullable CLibrary c;

  public Library(Services services) {
    this.services = services;
    this.system = new SystemLibrary(services);
  }

  /** Runs a routine on {@link #arguments}. It may replace the memory's array of cells. */
  public long call(Routine routine) {
    if (routine instanceof SystemRoutine which) {
      return system.call(which, arguments);
    } else if (routine instanceof MathRoutine which) {
      return MathLibrary.call(which, arguments, services.memory());
    } else if (routine instanceof CRoutine which) {
      if (c == null) {
        c = new CLibrary(services);
      }
      return c.call(which, arguments);
    }
    throw new IllegalArgumentException("no library has the routine " + routine.mnemonic());
  }

  /** Writes out whatever is still in a buffer. */
  public void flush() {
    services.console().flush();
  }

  /** Closes the program's files and leaves the terminal as it was found. */
  public void close() {
    flush();
  }
}
