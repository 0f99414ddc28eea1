package pvm.machine.jit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.SwitchEngine;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.SuspendedCall;

/**
 * The thread that gets ready to run a module as JVM code while the interpreter runs it, and then
 * takes over. Its stack can hold the deepest recursion.
 */
final class Handover implements Runnable, SwitchEngine.Successor {
  private static final long LARGEST_STACK = 4L << 30;
  private static final long SMALLEST_STACK = 16L << 20;

  /**
   * Compiled code is slower than the interpreter until HotSpot has compiled it in turn, and that
   * takes a core. So a module first has to run for this long for each of its instructions.
   */
  private static final long NANOSECONDS_PER_INSTRUCTION = 4000;

  private static final long NANOSECONDS_BETWEEN_REQUESTS = 2_000_000;

  private final MachineState state;
  private final LinkedModule module;
  private final SwitchEngine interpreter;
  private final boolean timed;
  private final int mailbox;
  private final boolean counts;
  private int statementsLeft;

  private volatile @Nullable Execution execution;
  private @Nullable List<SuspendedCall> calls;
  private boolean prepared;
  private boolean cancelled;

  Handover(
      MachineState state,
      LinkedModule module,
      SwitchEngine interpreter,
      boolean timed,
      int statementsBefore,
      int mailbox) {
    this.state = state;
    this.module = module;
    this.interpreter = interpreter;
    this.timed = timed;
    this.mailbox = mailbox;
    this.counts = statementsBefore != JitEngine.WHEN_READY;
    this.statementsLeft = statementsBefore;
  }

  /** A stack takes memory only as far as it is used, but a system may refuse the addresses. */
  void start() {
    if (counts) {
      execution = new Execution(state, module, interpreter, timed);
      prepared = true;
    }
    long bytes =
        Math.min(LARGEST_STACK, Math.max(Runtime.getRuntime().maxMemory(), LARGEST_STACK / 4));
    while (true) {
      try {
        Thread thread = new Thread(null, this, "pvm program", bytes);
        thread.setDaemon(true);
        thread.start();
        return;
      } catch (OutOfMemoryError e) {
        bytes /= 2;
        if (bytes < SMALLEST_STACK) {
          throw e;
        }
      }
    }
  }

  @Override
  public void run() {
    if (!counts && !prepare()) {
      return;
    }
    while (pause(0)) {
      if (!counts) {
        interpreter.interrupt();
      }
      pause(NANOSECONDS_BETWEEN_REQUESTS);
    }
    List<SuspendedCall> suspended = calls;
    if (suspended != null) {
      requireNonNull(execution).run(suspended, mailbox);
    }
  }

  /** Returns whether the run still goes on. */
  private boolean prepare() {
    if (!pause(NANOSECONDS_PER_INSTRUCTION * module.instructionCount())) {
      return false;
    }
    try {
      Execution made = new Execution(state, module, interpreter, timed);
      execution = made;
      for (LinkedProcedure procedure : interpreter.calledProcedures()) {
        if (pause(0)) {
          made.prepare(procedure);
        }
      }
    } catch (OutOfMemoryError e) {
      // The interpreter can finish the run.
      return false;
    }
    synchronized (this) {
      prepared = true;
    }
    return true;
  }

  /** Waits while the interpreter runs, but no longer than this. Returns whether it still runs. */
  private synchronized boolean pause(long nanoseconds) {
    long end = System.nanoTime() + nanoseconds;
    try {
      for (long left = nanoseconds;
          left > 0 && !cancelled && calls == null;
          left = end - System.nanoTime()) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !cancelled && calls == null;
  }

  @Override
  public synchronized boolean isReady() {
    return prepared && (!counts || statementsLeft-- <= 0);
  }

  @Override
  public boolean countsStatements() {
    return counts;
  }

  @Override
  public long[] resume(List<SuspendedCall> suspended) {
    synchronized (this) {
      calls = suspended;
      notifyAll();
    }
    return requireNonNull(execution).await();
  }

  /** Says that the run has ended. */
  synchronized void cancel() {
    cancelled = true;
    notifyAll();
  }

  void interrupt() {
    Execution made = execution;
    if (made != null) {
      made.interrupt();
    }
  }
}
