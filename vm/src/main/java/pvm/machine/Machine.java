package pvm.machine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.SwitchEngine;
import pvm.machine.engine.Crash;
import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.io.Halt;
import pvm.machine.io.Host;
import pvm.machine.io.OutputAllowance;
import pvm.machine.jit.JitEngine;
import pvm.machine.link.LinkedModule;
import pvm.machine.reference.Observer;
import pvm.machine.reference.ReferenceEngine;
import pvm.machine.sanitize.Sanitizer;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.verify.VerifiedModule;
import pvm.pcode.verify.Verifier;

/**
 * A P-code machine. It verifies, links and runs modules, one at a time; the globals, heap and open
 * files of each stay for the next. Two machines share nothing.
 */
public final class Machine implements AutoCloseable {
  private final MachineState state;
  private final Engine engine;
  private final @Nullable Duration timeout;
  private final Duration timeSpent;
  private final OutputAllowance allowance;
  private final int statementsBeforeJit;
  private final @Nullable Sanitizer sanitizer;
  private @Nullable Executor executor;
  private volatile @Nullable Executor running;

  /** Makes a machine with empty memory. */
  public Machine(Settings settings) {
    Host host = settings.host();
    this.state = new MachineState(host, settings.memory);
    this.allowance = host.allowance();
    this.timeSpent = settings.timeSpent;
    this.engine = settings.engine;
    this.timeout = settings.timeout;
    this.statementsBeforeJit = settings.statementsBeforeJit;
    this.sanitizer = settings.sanitize ? new Sanitizer(state) : null;
    if (sanitizer != null) {
      state.memory.watchWith(sanitizer);
    }
  }

  /**
   * Runs the main program of a module until it ends, traps or reaches a limit. Its output has been
   * flushed when this returns.
   *
   * @throws InvalidModuleException if the module does not pass the verifier; nothing has run then
   */
  public Outcome run(PcodeModule module) throws InvalidModuleException {
    return run(module, List.of());
  }

  /** Internal: runs a module, on the reference engine if there are observers. */
  public Outcome run(PcodeModule module, List<Observer> observers) throws InvalidModuleException {
    VerifiedModule verified = Verifier.verify(module);
    state.interruption.clear();
    state.frames.clear();
    allowance.renew();
    Watchdog watchdog = timeout == null ? null : Watchdog.start(timeout, timeSpent, this);
    Outcome outcome;
    try {
      LinkedModule linked = state.linker.link(verified);
      List<Observer> all = new ArrayList<>(observers);
      if (sanitizer != null) {
        all.add(sanitizer);
      }
      Executor chosen = all.isEmpty() ? executor() : new ReferenceEngine(state, all);
      running = chosen;
      outcome = new Outcome(0, null, boxed(chosen.run(linked)));
    } catch (Halt halt) {
      outcome = new Outcome(halt.status(), null, List.of());
    } catch (Crash crash) {
      outcome = failure(crash.trap(), Fault.of(crash));
    } catch (Trap trap) {
      outcome = failure(trap, module);
    } catch (OutOfMemoryError e) {
      outcome = failure(new Trap(TrapMessage.JAVA_HEAP_FULL), module);
    } finally {
      if (watchdog != null) {
        watchdog.cancel();
      }
      running = null;
    }
    return flushed(outcome, module);
  }

  /** Stops the program that is running, from any thread. The machine can be used again. */
  public void interrupt() {
    stop(new Trap(TrapMessage.INTERRUPTED));
  }

  /** Closes the files that programs have left open. The standard streams stay open. */
  @Override
  public void close() {
    state.library.close();
  }

  /** Internal: the memory and all else that engines share, for tools that look into a machine. */
  public MachineState state() {
    return state;
  }

  void stop(Trap reason) {
    state.interruption.request(reason);
    Executor current = running;
    if (current != null) {
      current.interrupt();
    }
  }

  private Executor executor() {
    if (executor == null) {
      executor =
          switch (engine) {
            case REFERENCE -> new ReferenceEngine(state, List.of());
            case SWITCH -> new SwitchEngine(state);
            case JIT -> new JitEngine(state, timeout != null, statementsBeforeJit);
          };
    }
    return executor;
  }

  private Outcome flushed(Outcome outcome, PcodeModule module) {
    try {
      state.library.flush();
      return outcome;
    } catch (Halt closedPipe) {
      return outcome;
    } catch (Trap trap) {
      return outcome.fault() == null ? failure(trap, module) : outcome;
    }
  }

  /** A failure before the first instruction or after the last, which has no line. */
  private static Outcome failure(Trap trap, PcodeModule module) {
    Fault.Call main =
        new Fault.Call(
            Names.display(module.main().name()), Quoting.printable(module.sourceFile()), 0);
    return failure(trap, Fault.of(trap, module.language(), List.of(main), 1));
  }

  private static Outcome failure(Trap trap, Fault fault) {
    return new Outcome(
        trap.code().isLimit() ? Outcome.LIMIT_REACHED : Outcome.RUN_TIME_ERROR, fault, List.of());
  }

  private static List<Long> boxed(long[] values) {
    List<Long> list = new ArrayList<>();
    for (long value : values) {
      list.add(value);
    }
    return List.copyOf(list);
  }
}
