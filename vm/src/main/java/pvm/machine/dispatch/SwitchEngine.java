package pvm.machine.dispatch;

import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;

/** The default engine. */
public final class SwitchEngine implements Executor {
  private final MachineState state;
  private final Loader loader;
  private final Primer primer = new Primer();

  public SwitchEngine(MachineState state) {
    this.state = state;
    this.loader = new Loader(state.memory);
  }

  /** Has HotSpot start on the dispatch loop now, while the caller still compiles its program. */
  public static void warmUp() {
    new Primer().prime(new Code());
  }

  @Override
  public long[] run(LinkedModule module) {
    Layout main;
    synchronized (this) {
      loader.code.resume();
      main = loader.layoutOf(module.main());
      primer.prime(loader.code);
      state.interruption.check();
    }
    return new Supervisor(state, loader, loader.code.instructions[main.entry]).run();
  }

  @Override
  public synchronized void interrupt() {
    loader.code.interrupt();
  }
}
