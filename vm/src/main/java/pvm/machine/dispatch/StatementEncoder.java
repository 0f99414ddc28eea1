package pvm.machine.dispatch;

import java.util.List;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Operand;

/** Encodes the statements of one procedure. */
final class StatementEncoder {
  /** A run of more cells is cleared by the JDK, whose start-up cost then pays. */
  private static final int SHORT_RUN = 2;

  private final List<Statement> statements;
  private final Layout layout;
  private final Emitter out;
  private final ValueEncoder values;
  private final BranchEncoder branches;
  private final CallEncoder calls;

  StatementEncoder(Loader loader, Layout layout, List<Statement> statements) {
    this.statements = JumpCopying.apply(statements);
    this.layout = layout;
    this.out = new Emitter(loader, layout, statements.get(0));
    this.values = new ValueEncoder(out);
    this.branches = new BranchEncoder(out, values);
    this.calls = new CallEncoder(out, values);
  }

  void encode() {
    layout.entry = out.code.size();
    for (int index = 0; index < statements.size(); ) {
      out.beginStatement(statements.get(index));
      int fused = fuse(index);
      if (fused == 0) {
        statement(statements.get(index));
      }
      index += Math.max(fused, 1);
    }
    out.finish();
  }

  /** Encodes several statements as one instruction if it can, and returns how many. */
  private int fuse(int index) {
    Statement first = statements.get(index);
    Statement second = statements.get(Math.min(index + 1, statements.size() - 1));
    if (first instanceof Statement.Branch exit
        && second instanceof Statement.Assign step
        && statements.get(index + 2) instanceof Statement.Jump again
        && branches.countedLoop(exit, step, again)) {
      out.jump(exit.label());
      return 3;
    }
    if (first instanceof Statement.Assign step
        && second instanceof Statement.Branch test
        && branches.stepAndBranch(step, test)) {
      return 2;
    }
    if (first instanceof Statement.Assign last
        && last.target().hops() == 0
        && second instanceof Statement.Return exit
        && exit.result() != null
        && last.target().isSameAs(exit.result())) {
      statement(new Statement.Return(last.value(), exit.line()));
      return 2;
    }
    if (first instanceof Statement.Assign one
        && second instanceof Statement.Assign two
        && isMove(one)
        && isMove(two)) {
      out.emit(
          new Instruction.Slots(
              Op.MOVE_TWO,
              out.slotOf(one.target()),
              values.slot(one.value()),
              values.slot(two.value()),
              out.slotOf(two.target())));
      return 2;
    }
    return 0;
  }

  private boolean isMove(Statement.Assign assign) {
    return out.slotOf(assign.target()) >= 0
        && (assign.value() instanceof Value.Cell cell
            ? out.slotOf(cell) >= 0
            : assign.value() instanceof Value.Constant && layout.isFixed());
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      assign(assign.target(), assign.value());
    } else if (statement instanceof Statement.Store store) {
      values.addresses().store(store.address(), store.value());
    } else if (statement instanceof Statement.Label label) {
      layout.labels.put(label.label(), out.code.size());
    } else if (statement instanceof Statement.Jump jump) {
      out.jump(jump.label());
    } else if (statement instanceof Statement.Branch branch) {
      branches.branch(branch.condition(), branch.when(), branch.label());
    } else if (statement instanceof Statement.Switch select) {
      select(select);
    } else if (statement instanceof Statement.Call call) {
      calls.encode(call);
    } else if (statement instanceof Statement.Return exit) {
      if (exit.result() == null) {
        out.slots(Op.RETURN, 0, 0);
      } else {
        out.slots(Op.RETURN_VALUE, 0, values.slot(exit.result()));
      }
    } else if (statement instanceof Statement.Copy copy) {
      out.supervised(copy, 0, values.slot(copy.to()), values.slot(copy.from()));
    } else if (statement instanceof Statement.Clear clear) {
      clear(clear);
    } else if (statement instanceof Statement.FarJump jump) {
      out.supervised(jump, 0, values.slot(jump.frame()));
    } else if (statement instanceof Statement.Stop stop) {
      out.supervised(stop, layout.fixedAddress + layout.procedure.stackBase());
    }
  }

  private void assign(Value.Cell target, Value value) {
    if (out.slotOf(target) >= 0) {
      values.compute(value, out.slotOf(target));
    } else {
      values.addresses().store(Patterns.addressOf(target), value);
    }
  }

  private void clear(Statement.Clear clear) {
    int first = layout.fixedAddress + clear.offset();
    if (clear.cells() > SHORT_RUN) {
      out.supervised(clear, first);
      return;
    }
    for (int i = 0; i < clear.cells(); i++) {
      out.withConstant(Op.CONSTANT, first + i, 0, 0);
    }
  }

  private void select(Statement.Switch select) {
    Operand.Table table = select.table();
    int selector = values.slot(select.selector());
    out.table(new Instruction.Table(selector, table.low(), table.labels().size()), table);
  }
}
