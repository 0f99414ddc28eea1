package pvm.machine.jit;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;

/** Runs each procedure as a JVM method. */
public final class JitEngine implements Executor {
  private final MachineState state;
  private final boolean timed;
  private final Map<LinkedModule, ModulePlan> plans = new HashMap<>();
  private volatile @Nullable Execution running;

  /** {@code timed} says that runs have a time limit, and so are likely to be stopped. */
  public JitEngine(MachineState state, boolean timed) {
    this.state = state;
    this.timed = timed;
  }

  @Override
  public long[] run(LinkedModule module) {
    Execution execution = new Execution(state, module, plans, timed);
    running = execution;
    try {
      state.interruption.check();
      return execution.await();
    } finally {
      running = null;
    }
  }

  @Override
  public void interrupt() {
    Execution execution = running;
    if (execution != null) {
      execution.interrupt();
    }
  }
}
