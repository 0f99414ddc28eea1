package pvm.machine.engine;

import java.util.List;
import pvm.machine.link.LinkedProcedure;
import pvm.pcode.Instruction;
import pvm.pcode.SourceRange;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/** A trap, together with the calls that were in progress. */
public final class Crash extends RuntimeException {
  /** How many of the innermost calls are kept. */
  public static final int MAX_CALLS = 20;

  private static final long serialVersionUID = 1L;

  /** A procedure, and the index of the instruction that it had reached. */
  public record Call(LinkedProcedure procedure, int pc) {

    /** Where that is in the source. Only the line may be known, and not even that: it is then 0. */
    public SourceRange position() {
      List<Instruction> code = procedure.definition().code();
      if (pc >= code.size()) {
        return new SourceRange(0, 0, 0);
      }
      SourceRange range = code.get(pc).range();
      return range != null ? range : new SourceRange(code.get(pc).line(), 0, 0);
    }
  }

  private final Trap trap;
  private final transient List<Call> calls;
  private final int depth;

  /** Of {@code depth} calls, the main program included, {@code calls} has the innermost first. */
  public Crash(Trap trap, List<Call> calls, int depth) {
    super(trap.getMessage(), null, false, false);
    this.trap = trap;
    this.calls = List.copyOf(calls);
    this.depth = depth;
  }

  /** The trap for a {@code gto} through a closure that has outlived its procedure. */
  public static Trap deadLabel() {
    return new Trap(TrapMessage.DEAD_LABEL);
  }

  public Trap trap() {
    return trap;
  }

  public List<Call> calls() {
    return calls;
  }

  public int depth() {
    return depth;
  }
}
