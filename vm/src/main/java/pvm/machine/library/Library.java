package pvm.machine.library;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.library.c.CLibrary;
import pvm.machine.library.data.DataLibrary;
import pvm.machine.library.data.SharedBlocks;
import pvm.machine.library.data.StringLibrary;
import pvm.machine.library.data.Strings;
import pvm.machine.library.file.FileLibrary;
import pvm.machine.library.format.ConversionLibrary;
import pvm.machine.library.screen.ScreenLibrary;
import pvm.machine.services.Primitive;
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
import pvm.pcode.type.Type;

/** Hands each routine to the class for its topic, which is made when it is first needed. */
public final class Library {
  /** Where an engine that keeps no {@link Primitive} puts the arguments of the next call. */
  public final long[] arguments = new long[Routine.MAX_ARGUMENTS];

  private final Map<Routine, Primitive> bound = new HashMap<>();
  private final Services services;
  private final SystemLibrary system;
  private final SharedBlocks blocks;
  private final Strings strings;
  private final StringLibrary stringLibrary;
  private final DataLibrary data;
  private @Nullable FileLibrary files;
  private @Nullable ScreenLibrary screen;
  private @Nullable ProcessLibrary process;
  private @Nullable AuditLibrary audit;
  private @Nullable CLibrary c;

  public Library(Services services) {
    this.blocks = new SharedBlocks(services);
    this.services = services;
    this.system = new SystemLibrary(services);
    this.strings = new Strings(services.memory(), blocks);
    this.stringLibrary = new StringLibrary(services.memory(), strings);
    this.data = new DataLibrary(services, blocks);
  }

  /** The code of a routine, for an engine to keep. Binding one may take memory, as a call may. */
  public Primitive bind(Routine routine) {
    Primitive primitive = bound.get(routine);
    if (primitive == null) {
      primitive = primitiveFor(routine);
      bound.put(routine, primitive);
    }
    return primitive;
  }

  /** Runs a routine on {@link #arguments}. It may replace the memory's array of cells. */
  public long call(Routine routine) {
    long[] a = arguments;
    return bind(routine).call(a[0], a[1], a[2], a[3], a[4], a[5]);
  }

  /** Lets go of the strings and dynamic arrays in a variable, as the routine for that does. */
  public void release(long address, Type type) {
    blocks.release(address, type);
  }

  private Primitive primitiveFor(Routine routine) {
    if (routine instanceof SystemRoutine which) {
      return system.bind(which);
    } else if (routine instanceof StringRoutine which) {
      return stringLibrary.bind(which);
    } else if (routine instanceof FileRoutine which) {
      return files().bind(which);
    } else if (routine instanceof DataRoutine which) {
      return data.bind(which);
    } else if (routine instanceof MathRoutine which) {
      return MathLibrary.bind(which, services.memory());
    } else if (routine instanceof ConversionRoutine which) {
      return new ConversionLibrary(services, strings).bind(which);
    } else if (routine instanceof ProcessRoutine which) {
      process = process != null ? process : new ProcessLibrary(services, strings);
      return process.bind(which);
    } else if (routine instanceof CRoutine which) {
      return Primitive.gathering(a -> c().call(which, a));
    } else if (routine instanceof ScreenRoutine which) {
      // The screen takes over the console only once the program has used it.
      return Primitive.gathering(a -> screen().call(which, a));
    }
    return Primitive.gathering(a -> audit().call((AuditRoutine) routine, a));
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

  private CLibrary c() {
    c = c != null ? c : new CLibrary(services);
    return c;
  }

  private ScreenLibrary screen() {
    screen = screen != null ? screen : new ScreenLibrary(services, files());
    return screen;
  }

  private AuditLibrary audit() {
    audit = audit != null ? audit : new AuditLibrary(services.memory());
    return audit;
  }

  private FileLibrary files() {
    files = files != null ? files : new FileLibrary(services, strings);
    return files;
  }
}
