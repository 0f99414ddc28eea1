package pvm.machine;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.SwitchEngine;
import pvm.machine.io.FileAccess;
import pvm.machine.io.Host;
import pvm.machine.io.OutputAllowance;
import pvm.machine.io.Terminal;
import pvm.machine.jit.JitEngine;

/**
 * The streams and limits of a {@link Machine}. By default the input is empty, the output is thrown
 * away, files are forbidden, and there are 2 GB of memory and no limit on time. A machine copies
 * its settings when it is made.
 */
public final class Settings {
  /** The default limit on memory, in bytes. */
  public static final long DEFAULT_MEMORY = 2L << 30;

  Engine engine = Engine.SWITCH;
  long memory = DEFAULT_MEMORY;
  @Nullable Duration timeout;
  Duration timeSpent = Duration.ZERO;
  boolean sanitize;
  int statementsBeforeJit = Integer.getInteger("pvm.jit.after", JitEngine.WHEN_READY);

  private InputStream in = InputStream.nullInputStream();
  private OutputStream out = OutputStream.nullOutputStream();
  private OutputStream err = OutputStream.nullOutputStream();
  private List<String> arguments = List.of("program");
  private FileAccess files = FileAccess.NONE;
  private @Nullable Terminal terminal;
  private long maxOutput = OutputAllowance.UNLIMITED;

  /** Makes the default settings. */
  public Settings() {}

  /** Internal: lets the engine warm up while a program of so many bytes is still being compiled. */
  public void anticipate(int bytes) {
    if (engine != Engine.REFERENCE && !sanitize) {
      SwitchEngine.warmUp(bytes);
    }
  }

  /** Chooses the engine. */
  public Settings engine(Engine choice) {
    engine = choice;
    return this;
  }

  /** Sets the program's standard input. */
  public Settings input(InputStream stream) {
    in = stream;
    return this;
  }

  /** Sets the program's standard output. */
  public Settings output(OutputStream stream) {
    out = stream;
    return this;
  }

  /** Sets the program's standard error. A {@link Fault} is returned, never written there. */
  public Settings errors(OutputStream stream) {
    err = stream;
    return this;
  }

  /** Sets the program's name, followed by its arguments. */
  public Settings arguments(List<String> nameAndArguments) {
    arguments = List.copyOf(nameAndArguments);
    return this;
  }

  /** Limits the bytes of globals, stack, heap and strings together. Each cell takes eight. */
  public Settings memory(long bytes) {
    memory = bytes;
    return this;
  }

  /** Limits the time of each run, waiting included. */
  public Settings timeout(Duration limit) {
    timeout = limit;
    return this;
  }

  /** Lets the program use the files in a folder and below it, and no others. */
  public Settings filesWithin(Path folder) {
    files = FileAccess.within(folder);
    return this;
  }

  /** Lets the program use any file that this process may. */
  public Settings allFiles() {
    files = FileAccess.ALL;
    return this;
  }

  /** Internal: also traps the use of unset variables and of disposed memory. */
  public Settings sanitize(boolean on) {
    sanitize = on;
    return this;
  }

  /**
   * Internal: has the jit engine take over after just so many statements, and not when it is ready.
   */
  public Settings statementsBeforeJit(int count) {
    statementsBeforeJit = count;
    return this;
  }

  /** Internal: says that the output leads to a terminal. */
  public Settings terminal(Terminal screen) {
    terminal = screen;
    return this;
  }

  /** Limits the bytes that a run may write to its output, its errors and its files together. */
  public Settings maxOutput(long bytes) {
    maxOutput = bytes;
    return this;
  }

  /** Internal: says how much of the time limit has gone before the run, as on compiling. */
  public Settings timeSpent(Duration time) {
    timeSpent = time;
    return this;
  }

  Host host() {
    OutputAllowance allowance = new OutputAllowance(maxOutput);
    return new Host(
        in,
        allowance.limiting(out),
        allowance.limiting(err),
        arguments,
        files,
        terminal,
        timeout != null,
        allowance);
  }
}
