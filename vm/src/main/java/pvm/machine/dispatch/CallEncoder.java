package pvm.machine.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.Superinstruction.Call;
import pvm.machine.services.Primitive;
import pvm.machine.slot.Callee;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;

/** Encodes calls of procedures, closures and routines. */
final class CallEncoder {
  /** How many arguments a call passes without a loop. */
  private static final int PASSED = 2;

  private final Emitter out;
  private final ValueEncoder values;

  CallEncoder(Emitter out, ValueEncoder values) {
    this.out = out;
    this.values = values;
  }

  void encode(Statement.Call call) {
    int result = call.target() == null ? out.loader.scratch : call.target().offset();
    if (call.callee() instanceof Callee.Builtin builtin) {
      routine(out.loader.library.bind(builtin.routine()), call.arguments(), result);
    } else if (call.callee() instanceof Callee.Indirect indirect) {
      saving(call, out.owner, indirect.closure(), result);
    } else {
      Subroutine callee = out.loader.subroutineOf(((Callee.Direct) call.callee()).procedure());
      if (callee.isRecursive()) {
        saving(call, callee, null, result);
      } else {
        plain(call.arguments(), callee, result);
      }
    }
  }

  /** The first argument is often the address of a field, or of a variable in a record. */
  private void routine(Primitive primitive, List<Value> arguments, int result) {
    List<Value> operands = new ArrayList<>(arguments);
    int offset = arguments.isEmpty() ? 0 : Patterns.fieldOffset(arguments.get(0));
    if (offset != 0) {
      operands.set(0, Patterns.withoutFieldOffset(arguments.get(0)));
    }
    out.emit(new Superinstruction.RoutineCall(primitive, cells(operands), offset)).d = result;
  }

  /** The callee is not active, so further arguments can be computed straight into its registers. */
  private void plain(List<Value> arguments, Subroutine callee, int result) {
    for (int i = PASSED; i < arguments.size(); i++) {
      if (i + 1 < arguments.size()
          && arguments.get(i).parts().isEmpty()
          && arguments.get(i + 1).parts().isEmpty()) {
        values.moveTwo(
            callee.parameters + i, arguments.get(i), callee.parameters + i + 1, arguments.get(++i));
      } else {
        values.compute(arguments.get(i), callee.parameters + i);
      }
    }
    int[] passed =
        Arrays.copyOf(cells(arguments.subList(0, Math.min(arguments.size(), PASSED))), PASSED);
    out.emit(
        new Call(Op.CALL, out.loader.calls, callee, arguments.size(), 0),
        result,
        passed[0],
        passed[1]);
  }

  private void saving(
      Statement.Call statement, Subroutine callee, @Nullable Value closure, int result) {
    List<Value> arguments = statement.arguments();
    Call call =
        new Call(
            Op.CALL_SAVING,
            out.loader.calls,
            callee,
            arguments.size(),
            statement.target() == null ? 0 : 1);
    // Two spare registers follow the parameters, for a call that has fewer than two to set.
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      if (call.step == 0 && takeStep(argument, call)) {
        moves.add(0, new Move(values.cell(Patterns.first(Patterns.first(argument))), i, null));
      } else if (closure != null
          || !argument.isSameAs(new Value.Cell(Value.GLOBAL, callee.parameters + i))) {
        moves.add(new Move(values.cell(argument), i, null));
      }
    }
    while (moves.size() < PASSED) {
      moves.add(new Move(0, arguments.size() + moves.size(), null));
    }
    for (int i = moves.size() - 1; i >= PASSED; i--) {
      call.moreArguments =
          new Move(unharmed(moves.get(i)), moves.get(i).offset, call.moreArguments);
    }
    call.firstOffset = moves.get(0).offset;
    call.secondOffset = moves.get(1).offset;
    call.closure = closure == null ? 0 : values.cell(closure);
    out.emit(call, result, moves.get(0).cell, moves.get(1).cell);
  }

  /** The call itself computes one argument like {@code n - 1}. */
  private static boolean takeStep(Value argument, Call call) {
    Bounds bounds = Bounds.checkedBy(argument);
    if (bounds == null || !bounds.isSmall() || Patterns.addend(Patterns.first(argument)) == 0) {
      return false;
    }
    call.step = Patterns.addend(Patterns.first(argument));
    call.bias = bounds.bias();
    call.last = bounds.last();
    return true;
  }

  /** Arguments are passed in order, so one that an earlier one could overwrite is copied first. */
  private int unharmed(Move argument) {
    if (!out.owner.allocation().isEarlierParameter(argument.cell, argument.offset)) {
      return argument.cell;
    }
    int copy = out.scratch();
    values.compute(new Value.Cell(Value.GLOBAL, argument.cell), copy);
    return copy;
  }

  private int[] cells(List<Value> arguments) {
    int[] cells = new int[arguments.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = values.cell(arguments.get(i));
    }
    return cells;
  }
}
