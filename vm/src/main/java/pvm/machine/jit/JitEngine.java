package pvm.machine.jit;

import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.SwitchEngine;
import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;

/**
 * Runs each procedure as a JVM method. A run begins on the switch engine, and moves here once its
 * module has been analysed, so a short one never waits for that.
 */
public final class JitEngine implements Executor {
  /** In the place of a number of statements: hand over as soon as that is worth it. */
  public static final int WHEN_READY = -1;

  private final MachineState state;
  private final SwitchEngine interpreter;
  private final boolean timed;
  private final int statementsBefore;
  private final int mailbox;
  private volatile @Nullable Handover running;

  /**
   * @param timed says that runs have a time limit, and so are likely to be stopped
   * @param statementsBefore how many statements the interpreter is to run, or {@link #WHEN_READY}
   */
  public JitEngine(MachineState state, boolean timed, int statementsBefore) {
    this.state = state;
    this.interpreter = new SwitchEngine(state);
    this.timed = timed;
    this.statementsBefore = statementsBefore;
    this.mailbox = state.memory.reservePermanent(1);
  }

  @Override
  public long[] run(LinkedModule module) {
    Handover handover = new Handover(state, module, interpreter, timed, statementsBefore, mailbox);
    running = handover;
    try {
      handover.start();
      return interpreter.run(module, handover);
    } finally {
      handover.cancel();
      running = null;
    }
  }

  @Override
  public void interrupt() {
    interpreter.interrupt();
    Handover handover = running;
    if (handover != null) {
      handover.interrupt();
    }
  }
}
