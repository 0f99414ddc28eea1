package pvm.machine.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.SwitchEngine;
import pvm.machine.engine.Crash;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.SuspendedCall;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/**
 * The compiled part of a run: it finishes the calls that the interpreter has begun, the innermost
 * first. The end of the run is announced from where it happens, so nobody waits while millions of
 * Java frames unwind.
 */
final class Execution {
  /** Java keeps so many frames of a stack trace. */
  private static final int LONGEST_TRACE = 1024;

  /** Unwinds the thread of a run that has ended. */
  private static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Ended() {
      super(null, null, false, false);
    }
  }

  private final MachineState state;

  private final Support support;
  private final CodeLoader loader;
  private final CountDownLatch ended = new CountDownLatch(1);

  /** The calls that wait for the one that is being finished, the innermost first. */
  private List<SuspendedCall> waiting = List.of();

  private long[] stack = new long[0];
  private @Nullable Throwable failure;

  /** Analyses the module. It touches nothing of the machine, which may be running meanwhile. */
  Execution(MachineState state, LinkedModule module, SwitchEngine interpreter, boolean timed) {
    this.state = state;
    this.loader = new CodeLoader(module, interpreter, timed);
    this.support = new Support(state, loader, this);
    loader.share(support);
  }

  /** Makes the class of a procedure now, which saves time later if it is called. */
  void prepare(LinkedProcedure procedure) {
    if (loader.shared().plan.isReachable(procedure)) {
      loader.compiled(procedure);
    }
  }

  /** Waits for {@link #run} to end on its thread, and returns the operand stack that it leaves. */
  long[] await() {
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

  /** Finishes the calls, of which the innermost is first. */
  void run(List<SuspendedCall> calls, int mailbox) {
    try {
      support.attach();
      loader.shared().load(loader.shared().globals, state.memory, 0);
      for (SuspendedCall call : calls) {
        LinkedProcedure procedure = call.code().procedure();
        loader
            .shared()
            .load(
                loader.planOf(procedure.module()).capturedFieldsOf(procedure),
                state.memory,
                call.record());
      }
      resume(calls, mailbox);
    } catch (Ended expected) {
      // The outcome has been announced.
    } catch (StackOverflowError e) {
      announce(unforeseen(new Trap(TrapMessage.CALLS_FILL_JAVA_STACK), e));
    } catch (ArrayIndexOutOfBoundsException | ArithmeticException e) {
      // Static links, and what is known of named cells, are trusted. A program can break that trust
      // by forging a closure, or by storing through an address that has strayed.
      announce(unforeseen(new Trap(TrapMessage.STRAY_ADDRESS), e));
    } catch (RuntimeException | Error e) {
      announce(e);
    } finally {
      ended.countDown();
    }
  }

  /** Each result goes through the cell {@code mailbox}. The main program ends with an exception. */
  private void resume(List<SuspendedCall> calls, int mailbox) {
    // For each call, the innermost one from there outwards that a gto can lead to.
    Driver.@Nullable Landing[] landings = new Driver.Landing[calls.size() + 1];
    for (int at = calls.size() - 1; at >= 0; at--) {
      LinkedProcedure procedure = calls.get(at).code().procedure();
      landings[at] =
          procedure.flow().farLabels().isEmpty()
              ? landings[at + 1]
              : new Driver.Landing(procedure, calls.get(at).record(), landings[at + 1]);
    }
    int top = state.frames.top;
    Continuation next = Continuation.before(calls.get(0));
    for (int at = 0; ; ) {
      int record = calls.get(at).record();
      waiting = calls.subList(at + 1, calls.size());
      support.landing = landings[at + 1];
      support.resumed = record;
      state.frames.top = top;
      try {
        int link = (int) state.memory.cells[record + LinkedProcedure.STATIC_LINK];
        long result =
            loader.compiled(next).invoke(link, (long) waiting.size() << Support.DEPTH_SHIFT);
        state.memory.cells[mailbox] = result;
        next = Continuation.after(calls.get(++at), mailbox);
      } catch (Driver.Leap leap) {
        do {
          at++;
        } while (leap.landing.equals(landings[at + 1]) || !leap.landing.equals(landings[at]));
        next = Continuation.atLabel(calls.get(at), leap.label);
      }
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
    boolean whole = cause.getStackTrace().length < LONGEST_TRACE;
    int depth = sites.size() + waiting.size();
    return crashAt(trap, sites, whole ? depth : Math.max(depth, support.greatestDepth()));
  }

  private Crash crashAt(Trap trap, List<Site> sites, int depth) {
    List<Crash.Call> calls = new ArrayList<>();
    int inlined = 0;
    for (Site site : sites) {
      List<Crash.Call> here =
          loader.planOf(site.procedure().module()).codeOf(site.procedure()).callsAt(site.origin());
      calls.addAll(here);
      inlined += here.size() - 1;
    }
    for (SuspendedCall call : waiting) {
      calls.addAll(call.code().callsAt(call.code().statements().get(call.position()).origin()));
    }
    return new Crash(
        trap, calls.subList(0, Math.min(calls.size(), Crash.MAX_CALLS)), depth + inlined);
  }
}
