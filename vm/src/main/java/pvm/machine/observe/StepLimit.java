package pvm.machine.observe;

import pvm.machine.reference.ActivationRecord;
import pvm.machine.reference.Observer;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** Lets a number of instructions run, and stops the program before the next. */
public final class StepLimit implements Observer {
  private final long limit;
  private long steps;

  public StepLimit(long limit) {
    this.limit = limit;
  }

  @Override
  public void beforeStep(ActivationRecord frame) {
    if (steps++ == limit) {
      throw new Trap(TrapMessage.STEP_LIMIT, limit);
    }
  }
}
