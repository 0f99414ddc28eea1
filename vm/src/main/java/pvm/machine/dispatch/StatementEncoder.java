package pvm.machine.dispatch;

import static pvm.machine.dispatch.Patterns.ZERO;
import static pvm.machine.dispatch.Patterns.fieldOffset;
import static pvm.machine.dispatch.Patterns.withoutFieldOffset;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Technique;
import pvm.machine.slot.Value;
import pvm.pcode.Operand;

/** Encodes the statements of one procedure. */
final class StatementEncoder {
  static final int SHORT_RUN = 4;

  private final Allocation allocation;
  private final Emitter out;
  private final AvailableValues available;
  private final ValueEncoder values;
  private final BranchEncoder branches;
  private final CallEncoder calls;
  private final UpdateEncoder updates;
  private final boolean fuses;

  /** The statements with registers for their cells, and where each stands in the slot code. */
  private final List<Statement> statements;

  private final int[] positions;

  StatementEncoder(Loader loader, Allocation allocation) {
    List<Statement> slotCode = allocation.code.statements();
    this.allocation = allocation;
    this.statements = allocation.prologue();
    this.positions = new int[statements.size() + 2 * slotCode.size()];
    Arrays.fill(positions, Site.NOWHERE);
    for (int position = 0; position < slotCode.size(); position++) {
      positions[statements.size()] = position;
      allocation.rewrite(slotCode.get(position), loader.scratch, statements);
    }
    this.out = new Emitter(loader, allocation.subroutine, statements.get(0));
    this.available = new AvailableValues(allocation, statements, loader);
    this.values = new ValueEncoder(out, available);
    this.branches = values.branches();
    this.calls = new CallEncoder(out, values);
    this.updates = new UpdateEncoder(out, values);
    this.fuses = loader.omitted != Technique.FUSION;
  }

  /** Returns the linked instructions, the first of which is the procedure's entry. */
  List<Superinstruction> encode() {
    if (allocation.framePointer != 0) {
      out.emit(framing(Op.ENTER), allocation.framePointer, 0, 0);
    }
    for (int index = 0; index < statements.size(); ) {
      out.beginStatement(statements.get(index), positions[index]);
      int fused =
          fuses && index + 2 < statements.size()
              ? fuse(statements.get(index), statements.get(index + 1), statements.get(index + 2))
              : 0;
      if (fused == 0) {
        statement(statements.get(index));
      }
      for (int end = index + Math.max(fused, 1); index < end; index++) {
        available.pass(statements.get(index));
      }
    }
    return out.finish();
  }

  /** Encodes several statements as one instruction if it can, and returns how many. */
  private int fuse(Statement first, Statement second, Statement third) {
    if (first instanceof Statement.Branch exit) {
      if (second instanceof Statement.Assign step
          && third instanceof Statement.Jump again
          && branches.countedLoop(exit, step, again)) {
        return 3;
      }
      return second instanceof Statement.Branch other && branches.range(exit, other, third) ? 2 : 0;
    }
    if (first instanceof Statement.Assign step
        && second instanceof Statement.Branch test
        && branches.stepAndBranch(step, test)) {
      return 2;
    }
    if (first instanceof Statement.Assign one
        && second instanceof Statement.Assign two
        && one.value().parts().isEmpty()
        && two.value().parts().isEmpty()) {
      values.moveTwo(one.target().offset(), one.value(), two.target().offset(), two.value());
      return 2;
    }
    return 0;
  }

  private void statement(Statement statement) {
    switch (statement.kind()) {
      case ASSIGN -> assign((Statement.Assign) statement);
      case STORE -> store((Statement.Store) statement);
      case COPY -> copy((Statement.Copy) statement);
      case CLEAR -> clear((Statement.Clear) statement);
      case LABEL -> out.place(((Statement.Label) statement).label());
      case JUMP -> out.jump(((Statement.Jump) statement).label());
      case BRANCH -> branches.branch((Statement.Branch) statement);
      case SWITCH -> select((Statement.Switch) statement);
      case CALL -> calls.encode((Statement.Call) statement);
      case RETURN ->
          leave(Objects.requireNonNullElse(((Statement.Return) statement).result(), ZERO));
      case FAR_JUMP, STOP -> supervised();
    }
  }

  private void supervised() {
    out.emit(new Superinstruction.Plain(Op.SUPERVISED));
  }

  private void assign(Statement.Assign assign) {
    values.compute(assign.value(), assign.target().offset());
  }

  private void store(Statement.Store store) {
    if (!fuses || !updates.encode(store.address(), store.value())) {
      values.addresses().store(store.address(), store.value());
    }
  }

  private void select(Statement.Switch select) {
    Operand.Table table = select.table();
    out.emit(
        new Superinstruction.Table(table.low(), table.labels().size()),
        0,
        values.cell(select.selector()),
        0);
    out.selectLast(table);
  }

  private void leave(Value result) {
    int cell = values.cell(result);
    if (allocation.framePointer != 0) {
      out.emit(framing(Op.LEAVE), 0, allocation.framePointer, 0);
    }
    out.emit(new Superinstruction.Return(out.loader.calls, allocation.subroutine), 0, cell, 0);
  }

  private Superinstruction framing(int op) {
    return new Superinstruction.Framing(op, out.loader.frames, allocation.code.frameSize());
  }

  private void copy(Statement.Copy copy) {
    if (copy.cells() == 0) {
      supervised();
      return;
    }
    int cells = copy.cells();
    if (cells == 1) {
      values.addresses().store(copy.to(), new Value.Load(copy.from(), copy.origin()));
    } else {
      run(cells <= SHORT_RUN ? Op.COPY_SHORT : Op.COPY, copy.to(), copy.from(), cells);
    }
  }

  private void run(int op, Value to, Value from, int cells) {
    out.emit(
        new Superinstruction.Run(op, cells, fieldOffset(to), fieldOffset(from)),
        0,
        values.cell(withoutFieldOffset(to)),
        values.cell(withoutFieldOffset(from)));
  }

  private void clear(Statement.Clear clear) {
    if (clear.cells() > SHORT_RUN) {
      run(Op.CLEAR, clear.address(), ZERO, clear.cells());
    } else if (clear.cells() > 1) {
      copy(
          new Statement.Copy(
              clear.address(),
              new Value.Constant(out.loader.zeros),
              clear.cells(),
              clear.origin()));
    } else if (clear.address() instanceof Value.Constant address) {
      values.compute(ZERO, (int) address.value());
    } else {
      values.addresses().store(clear.address(), ZERO);
    }
  }
}
