package pvm.machine.dispatch;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.SlotModule;
import pvm.machine.slot.SuspendedCall;
import pvm.machine.slot.Technique;

/** The default engine. */
public final class SwitchEngine implements Executor {
  /** A module with more instructions is loaded a procedure at a time, as each is first called. */
  private static final int LARGEST_LOADED_AT_ONCE = 8000;

  /** About as much source, or as large a container, as gives so many instructions. */
  private static final int BYTES_OF_LARGE_PROGRAM = 45_000;

  /** What takes over a run that has begun here. */
  public interface Successor {
    /** Whether it wants to now. Once it does, it should call {@link #interrupt} to be asked. */
    boolean isReady();

    /** Whether it wants to be asked before every statement. That is slow, but repeatable. */
    boolean countsStatements();

    /** Finishes the calls, of which the innermost is first, as {@link Executor#run} would. */
    long[] resume(List<SuspendedCall> calls);
  }

  private final MachineState state;
  private final Loader loader;

  public SwitchEngine(MachineState state) {
    this(state, null);
  }

  /** An engine for the benchmarks, which may do without one technique. */
  public SwitchEngine(MachineState state, @Nullable Technique omitted) {
    this.state = state;
    this.loader = new Loader(state, omitted);
  }

  /**
   * Has HotSpot start on the dispatch loop now, while the caller still reads a program of this
   * size.
   */
  public static void warmUp(int bytes) {
    if (bytes > BYTES_OF_LARGE_PROGRAM) {
      Primer.primeAllInBackground();
    } else {
      Primer.prime(new BitSet());
    }
  }

  /** The slot code that it runs for a module. Any thread may ask. */
  public SlotModule slotCodeOf(LinkedModule module) {
    return loader.slotCodeOf(module);
  }

  /** The procedures that it has had to load for a call so far. Any thread may ask. */
  public List<LinkedProcedure> calledProcedures() {
    return loader.calledProcedures();
  }

  @Override
  public long[] run(LinkedModule module) {
    return run(module, null);
  }

  /** Runs a module until it ends, or until the successor is ready. */
  public long[] run(LinkedModule module, @Nullable Successor successor) {
    Supervisor supervisor = new Supervisor(state, loader, load(module));
    state.interruption.check();
    while (successor == null || !supervisor.canSuspend() || !successor.isReady()) {
      if (successor != null && successor.countsStatements()) {
        supervisor.singleStep();
      }
      supervisor.step();
      long[] result = supervisor.result();
      if (result != null) {
        return result;
      }
    }
    return successor.resume(supervisor.suspend());
  }

  /** Returns the first instruction. HotSpot compiles fewer arms sooner, if it can be told which. */
  private Superinstruction load(LinkedModule module) {
    loader.code.reset();
    loader.calls.reset();
    boolean atOnce = module.instructionCount() <= LARGEST_LOADED_AT_ONCE;
    for (LinkedProcedure procedure : atOnce ? module.ownProcedures() : List.of(module.main())) {
      loader.load(loader.subroutineOf(procedure));
    }
    Primer.prime(atOnce ? loader.operations : Primer.all());
    return loader.subroutineOf(module.main()).entry;
  }

  @Override
  public void interrupt() {
    loader.code.stop();
  }
}
