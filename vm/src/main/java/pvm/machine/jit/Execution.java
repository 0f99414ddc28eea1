package pvm.machine.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.Crash;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.pcode.Trap;

/**
 * One run of a module, on a thread whose stack can hold the deepest recursion. The end of the run
 * is announced from where it happens, so nobody waits while millions of Java frames unwind.
 */
final class Execution implements Runnable {
  private static final long LARGEST_STACK = 4L << 30;
  private static final long SMALLEST_STACK = 16L << 20;

  /** Unwinds the thread of a run that has ended. */
  private static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Ended() {
      super(null, null, false, false);
    }
  }

  private final MachineState state;
  private final LinkedModule module;
  private final Support support;
  private final CodeLoader loader;
  private final CountDownLatch ended = new CountDownLatch(1);
  private long[] stack = new long[0];
  private @Nullable Throwable failure;

  Execution(
      MachineState state, LinkedModule module, Map<LinkedModule, ModulePlan> plans, boolean timed) {
    this.state = state;
    this.module = module;
    this.loader = new CodeLoader(module, plans, timed);
    this.support = new Support(state, loader, this);
    loader.share(support);
  }

  /** Runs the module, and returns the operand stack that it leaves. */
  long[] await() {
    start();
    boolean interrupted = false;
    while (ended.getCount() > 0) {
      try {
        ended.await();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    loader.shared().storeGlobals(state.memory);
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return stack;
  }

  /** A stack takes memory only as far as it is used, but a system may refuse the addresses. */
  private void start() {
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
    try {
      support.attach();
      loader.compiled(module.main()).invoke(0, 0);
    } catch (Ended expected) {
      // The outcome has been announced.
    } catch (StackOverflowError e) {
      announce(
          unforeseen(
              new Trap(Trap.Kind.LIMIT, "stack overflow: out of memory: the Java stack is full"),
              e));
    } catch (ArrayIndexOutOfBoundsException | ArithmeticException e) {
      // Static links, and what is known of named cells, are trusted. A program can break that trust
      // by forging a closure, or by storing through an address that has strayed.
      announce(unforeseen(new Trap("an address is outside the machine's memory"), e));
    } catch (RuntimeException | Error e) {
      announce(e);
    } finally {
      ended.countDown();
    }
  }

  /** Makes the program notice a request to stop, at its next call or turn of a loop. */
  void interrupt() {
    support.stopCalls();
    loader.shared().stopLoops();
  }

  /** Ends the run normally. The caller throws what this returns. */
  RuntimeException finish(long[] operands) {
    stack = operands;
    ended.countDown();
    return new Ended();
  }

  /** Ends the run with a trap, {@code depth} calls deep. The caller throws what this returns. */
  RuntimeException crash(Trap trap, int depth) {
    List<Site> sites = loader.sitesIn(new Throwable());
    return abort(sites.isEmpty() ? trap : crashAt(trap, sites, depth));
  }

  /** Ends the run with an exception for the machine. The caller throws what this returns. */
  RuntimeException abort(RuntimeException reason) {
    announce(reason);
    return new Ended();
  }

  private void announce(Throwable reason) {
    if (ended.getCount() > 0) {
      failure = reason;
      ended.countDown();
    }
  }

  /**
   * A fault that the JVM found comes without a depth, and a Java trace holds only the last calls.
   */
  private RuntimeException unforeseen(Trap trap, Throwable cause) {
    List<Site> sites = loader.sitesIn(cause);
    if (sites.isEmpty()) {
      return trap;
    }
    boolean whole = sites.get(sites.size() - 1).procedure().isMain();
    return crashAt(
        trap, sites, whole ? sites.size() : Math.max(sites.size(), support.greatestDepth()));
  }

  private static Crash crashAt(Trap trap, List<Site> sites, int depth) {
    List<Crash.Call> calls = new ArrayList<>();
    for (Site site : sites.subList(0, Math.min(sites.size(), Crash.MAX_CALLS))) {
      calls.add(new Crash.Call(site.procedure(), site.line()));
    }
    return new Crash(trap, calls, depth);
  }
}
