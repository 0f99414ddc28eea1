package pvm.pcode.verify;

import pvm.pcode.InvalidModuleException;

/** A module breaks a rule of the verifier. */
public final class VerifyException extends InvalidModuleException {
  private static final long serialVersionUID = 1L;

  /** Stands for the instruction when the fault is in a declaration. */
  public static final int NO_INSTRUCTION = -1;

  private final int procedure;
  private final int instruction;
  private final String reason;

  VerifyException(String procedureName, int procedure, int instruction, String reason) {
    super(
        instruction == NO_INSTRUCTION
            ? reason
            : "in " + procedureName + ", instruction " + instruction + ": " + reason);
    this.procedure = procedure;
    this.instruction = instruction;
    this.reason = reason;
  }

  public int procedure() {
    return procedure;
  }

  public int instruction() {
    return instruction;
  }

  /** The fault without its place. */
  public String reason() {
    return reason;
  }
}
