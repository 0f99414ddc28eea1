package pvm.pcode;

import pvm.pcode.message.Code;
import pvm.pcode.message.Report;
import pvm.pcode.message.TrapMessage;

/** Stops a running program. The engine that catches it adds the position and the call chain. */
public final class Trap extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final TrapMessage reason;
  private final transient Object[] arguments;

  public Trap(TrapMessage reason, Object... arguments) {
    super(null, null, false, false);
    this.reason = reason;
    this.arguments = arguments;
  }

  public Code code() {
    return reason.wording().code();
  }

  /** What it says to a program in a language, which is named as a module names it. */
  public Report report(String language) {
    return reason.wordingFor(language).with(arguments);
  }

  /** The same lack of memory, where it was a call that needed more. */
  public Trap asStackOverflow() {
    Report cause = reason.with(arguments);
    return new Trap(TrapMessage.STACK_BEYOND_MEMORY, cause.text(), cause.hint());
  }

  @Override
  public String getMessage() {
    return reason.with(arguments).text();
  }
}
