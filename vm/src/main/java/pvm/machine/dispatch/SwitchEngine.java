package pvm.machine.dispatch;

import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;

/** The default engine. */
public final class SwitchEngine implements Executor {
  private final MachineState state;
  private final Loader loader;

  public SwitchEngine(MachineState state) {
    this.state = state;
    this.loader = new Loader(state.memory);
  }

  @Override
  public long[] run(LinkedModule module) {
    Layout main;
    synchronized (this) {
      loader.code.resume();
      main = loader.layoutOf(module.main());
      state.interruption.check();
    }
    return new Interpreter(state, loader).run(main.entry);
  }

  @Override
  public synchronized void interrupt() {
    loader.code.interrupt();
  }
}
