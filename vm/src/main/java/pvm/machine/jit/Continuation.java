package pvm.machine.jit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.ControlFlow;
import pvm.machine.slot.SlotProcedure;
import pvm.machine.slot.Statement;
import pvm.machine.slot.SuspendedCall;
import pvm.machine.slot.Value;

/**
 * The rest of a call that the interpreter has begun, as a procedure of its own: a jump into a copy
 * of the code.
 *
 * @param position the statement at which it goes on
 * @param result what puts the result of the call that it has waited for in its place, if anything
 */
record Continuation(SlotProcedure code, int position, Statement.@Nullable Assign result) {
  /** For the innermost call. */
  static Continuation before(SuspendedCall call) {
    return new Continuation(call.code(), call.position(), null);
  }

  /** For a call whose callee has left any result in the cell {@code mailbox}. */
  static Continuation after(SuspendedCall call, int mailbox) {
    Statement made = call.code().statements().get(call.position());
    Value.Cell target = made.target();
    return new Continuation(
        call.code(),
        call.position() + 1,
        target == null
            ? null
            : new Statement.Assign(target, new Value.Cell(Value.GLOBAL, mailbox), made.origin()));
  }

  /** For a call that a {@code gto} has led to. */
  static Continuation atLabel(SuspendedCall call, int label) {
    return new Continuation(
        call.code(), new ControlFlow(call.code().statements()).positionOf(label), null);
  }

  /** The label that it adds to a procedure. */
  static int labelIn(SlotProcedure code) {
    return code.lowestLabel() - 1;
  }

  LinkedProcedure procedure() {
    return code.procedure();
  }

  /** Tells its class from those of the procedure and of its other continuations. */
  String suffix() {
    return (result == null ? "At" : "After") + position;
  }

  List<Statement> statements() {
    int origin = code.statements().get(position).origin();
    List<Statement> statements = new ArrayList<>();
    if (result != null) {
      statements.add(result);
    }
    statements.add(new Statement.Jump(labelIn(code), origin));
    statements.addAll(code.statements().subList(0, position));
    statements.add(new Statement.Label(labelIn(code), origin));
    statements.addAll(code.statements().subList(position, code.statements().size()));
    return statements;
  }
}
