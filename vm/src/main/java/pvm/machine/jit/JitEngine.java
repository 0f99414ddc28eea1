package pvm.machine.jit;

import pvm.machine.dispatch.SwitchEngine;
import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;

/** Translation to JVM bytecode is not implemented yet: this runs the switch engine. */
public final class JitEngine implements Executor {
  private final Executor fallback;

  public JitEngine(MachineState state, boolean timed) {
    this.fallback = new SwitchEngine(state);
  }

  @Override
  public long[] run(LinkedModule module) {
    return fallback.run(module);
  }

  @Override
  public void interrupt() {
    fallback.interrupt();
  }
}
