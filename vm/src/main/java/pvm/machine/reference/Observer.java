package pvm.machine.reference;

import pvm.pcode.Trap;

/** Watches the reference engine. It may throw a trap to stop the program. */
public interface Observer {
  /** The instruction at the frame's program counter is about to run. A {@code lab} is no step. */
  void beforeStep(ActivationRecord frame);

  /** The instruction that {@link #beforeStep} announced has run; {@code frame} is current now. */
  default void afterStep(ActivationRecord frame) {}

  /** The program is stopping at a trap. Its frames are still as they were. */
  default void trapped(ActivationRecord frame, Trap trap) {}
}
