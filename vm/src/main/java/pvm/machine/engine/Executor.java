package pvm.machine.engine;

import pvm.machine.link.LinkedModule;

/** An engine at work in one machine. */
public interface Executor {
  /**
   * Runs the main program of a module and returns the operand stack that it leaves.
   *
   * @throws Crash if the program traps
   * @throws pvm.machine.io.Halt if the program halts
   */
  long[] run(LinkedModule module);

  /** Called from another thread after a stop was requested, for an engine that does not poll. */
  default void interrupt() {}
}
