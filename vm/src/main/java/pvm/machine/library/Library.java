package pvm.machine.library;

import org.jspecify.annotations.Nullable;
import pvm.machine.library.c.CLibrary;
import pvm.machine.library.data.DataLibrary;
import pvm.machine.library.data.SharedBlocks;
import pvm.machine.library.data.StringLibrary;
import pvm.machine.library.data.Strings;
import pvm.machine.library.file.FileLibrary;
import pvm.machine.library.format.ConversionLibrary;
import pvm.machine.library.screen.ScreenLibrary;
import pvm.machine.services.Services;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.ConversionRoutine;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.ProcessRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.ScreenRoutine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.routine.SystemRoutine;

/** Hands each routine to the class for its topic, which is made when it is first needed. */
public final class Library {
  /** Where an engine puts the arguments of the next call. */
  public final long[] arguments = new long[Routine.MAX_ARGUMENTS];

  private final Services services;
  private final SystemLibrary system;
  private final Strings strings;
  private final StringLibrary stringLibrary;
  private final DataLibrary data;
  private @Nullable FileLibrary files;
  private @Nullable ScreenLibrary screen;
  private @Nullable ConversionLibrary conversions;
  private @Nullable ProcessLibrary process;
  private @Nullable AuditLibrary audit;
  private @Nullable CLibrary c;

  public Library(Services services) {
    SharedBlocks blocks = new SharedBlocks(services);
    this.services = services;
    this.system = new SystemLibrary(services);
    this.strings = new Strings(services.memory(), blocks);
    this.stringLibrary = new StringLibrary(services.memory(), strings);
    this.data = new DataLibrary(services, blocks);
  }

  /** Runs a routine on {@link #arguments}. It may replace the memory's array of cells. */
  public long call(Routine routine) {
    if (routine instanceof SystemRoutine which) {
      return system.call(which, arguments);
    } else if (routine instanceof StringRoutine which) {
      return stringLibrary.call(which, arguments);
    } else if (routine instanceof FileRoutine which) {
      return files().call(which, arguments);
    } else if (routine instanceof DataRoutine which) {
      return data.call(which, arguments);
    } else if (routine instanceof MathRoutine which) {
      return MathLibrary.call(which, arguments, services.memory());
    } else if (routine instanceof CRoutine which) {
      c = c != null ? c : new CLibrary(services);
      return c.call(which, arguments);
    } else if (routine instanceof ConversionRoutine which) {
      conversions = conversions != null ? conversions : new ConversionLibrary(services, strings);
      return conversions.call(which, arguments);
    } else if (routine instanceof ProcessRoutine which) {
      process = process != null ? process : new ProcessLibrary(services, strings);
      return process.call(which, arguments);
    } else if (routine instanceof ScreenRoutine which) {
      screen = screen != null ? screen : new ScreenLibrary(services, files());
      return screen.call(which, arguments);
    }
    audit = audit != null ? audit : new AuditLibrary(services.memory());
    return audit.call((AuditRoutine) routine, arguments);
  }

  /** Ends a run: writes out whatever is still in a buffer, and leaves the terminal as it was. */
  public void flush() {
    try {
      if (screen != null) {
        screen.tidyUp();
      }
      if (files != null) {
        files.flush();
      }
    } finally {
      services.console().flush();
    }
  }

  /** Closes the program's files. */
  public void close() {
    if (files != null) {
      files.close();
    }
  }

  private FileLibrary files() {
    files = files != null ? files : new FileLibrary(services, strings);
    return files;
  }
}
