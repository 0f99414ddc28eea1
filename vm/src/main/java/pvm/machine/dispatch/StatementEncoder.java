package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.Callee;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Operand;
import pvm.pcode.routine.Routine;

/** Encodes the statements of one procedure. */
final class StatementEncoder {
  /** A run of more cells is cleared by the JDK, whose start-up cost then pays. */
  private static final int SHORT_RUN = 2;

  private final List<Statement> statements;
  private final Layout layout;
  private final Emitter out;
  private final ValueEncoder values;
  private final BranchEncoder branches;

  StatementEncoder(Loader loader, Layout layout, List<Statement> statements) {
    this.statements = JumpThreading.apply(statements);
    this.layout = layout;
    this.out = new Emitter(loader, layout, statements.get(0));
    this.values = new ValueEncoder(out);
    this.branches = new BranchEncoder(out, values);
  }

  void encode() {
    // The word before the entry holds the size of the record, which is known only at the end.
    out.add(0);
    layout.entry = out.code.size;
    for (int index = 0; index < statements.size(); ) {
      out.beginStatement(statements.get(index));
      int fused = fuse(index);
      if (fused == 0) {
        statement(statements.get(index));
      }
      index += Math.max(fused, 1);
    }
    out.finish();
    out.code.words[layout.entry - 1] = layout.frameSize;
  }

  /** Encodes several statements as one instruction if it can, and returns how many. */
  private int fuse(int index) {
    Statement first = statements.get(index);
    Statement second = statements.get(Math.min(index + 1, statements.size() - 1));
    if (first instanceof Statement.Branch exit
        && second instanceof Statement.Assign step
        && statements.get(index + 2) instanceof Statement.Jump again
        && branches.countedLoop(exit, step, again)) {
      if (!(index + 3 < statements.size()
          && statements.get(index + 3) instanceof Statement.Label next
          && next.label() == exit.label())) {
        statement(new Statement.Jump(exit.label(), exit.line()));
      }
      return 3;
    }
    if (first instanceof Statement.Assign step
        && second instanceof Statement.Branch test
        && branches.stepAndBranch(step, test.condition(), test.when(), test.label())) {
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
    return 0;
  }

  private void statement(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      assign(assign.target(), assign.value());
    } else if (statement instanceof Statement.Store store) {
      values.addresses().store(store.address(), store.value());
    } else if (statement instanceof Statement.Label label) {
      layout.labels.put(label.label(), out.code.size);
    } else if (statement instanceof Statement.Jump jump) {
      out.emit(Op.JUMP);
      out.addTarget(jump.label());
    } else if (statement instanceof Statement.Branch branch) {
      branches.branch(branch.condition(), branch.when(), branch.label());
    } else if (statement instanceof Statement.Switch select) {
      select(select);
    } else if (statement instanceof Statement.Call call) {
      call(call);
    } else if (statement instanceof Statement.Return exit) {
      if (exit.result() == null) {
        out.emit(Op.RETURN);
      } else {
        out.emit(Op.RETURN_VALUE, values.slot(exit.result()));
      }
    } else if (statement instanceof Statement.Copy copy) {
      out.emit(Op.COPY, values.slot(copy.to()), values.slot(copy.from()), copy.cells());
    } else if (statement instanceof Statement.Clear clear) {
      clear(layout.fixedAddress + clear.offset(), clear.cells());
    } else if (statement instanceof Statement.FarJump jump) {
      out.emit(Op.FAR_JUMP, values.slot(jump.frame()), out.code.intern(jump));
    } else if (statement instanceof Statement.Stop stop) {
      out.emit(Op.STOP, layout.fixedAddress + layout.procedure.stackBase(), stop.depth());
    }
  }

  private void assign(Value.Cell target, Value value) {
    if (out.slotOf(target) >= 0) {
      values.compute(value, out.slotOf(target));
    } else {
      values.addresses().store(addressOf(target), value);
    }
  }

  private static Value addressOf(Value.Cell cell) {
    return new Value.Address(cell.hops(), cell.offset(), cell.offset(), 1);
  }

  private void clear(int slot, int cells) {
    if (cells > SHORT_RUN) {
      out.emit(Op.CLEAR, slot, cells);
      return;
    }
    for (int i = 0; i < cells; i++) {
      out.emit(Op.CONSTANT, slot + i, 0);
    }
  }

  private void select(Statement.Switch select) {
    Operand.Table table = select.table();
    out.emit(
        Op.SWITCH,
        values.slot(select.selector()),
        out.loader.constantCell(table.low()),
        table.labels().size());
    out.addTarget(table.otherwise());
    for (int label : table.labels()) {
      out.addTarget(label);
    }
  }

  /** A call ends with its count of arguments, their slots, and the slot for the result. */
  private void call(Statement.Call call) {
    List<Value> arguments = new ArrayList<>(call.arguments());
    Layout callee =
        call.callee() instanceof Callee.Direct direct
            ? out.loader.layoutOf(direct.procedure())
            : null;
    boolean linked = callee != null && callee.needsStaticLink();
    if (callee != null && linked) {
      arguments.add(
          0, new Value.Frame(layout.procedure.hopsTo(requireNonNull(callee.procedure.parent()))));
    }
    int[] slots = new int[arguments.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = values.slot(arguments.get(i));
    }
    if (callee != null) {
      int first =
          callee.fixedAddress
              + (linked ? LinkedProcedure.STATIC_LINK : LinkedProcedure.FIRST_PARAMETER);
      out.emit(callee.isFixed() ? Op.CALL_FIXED : Op.CALL);
      out.loader.addEntryOf(callee);
      out.add(first);
    } else if (call.callee() instanceof Callee.Indirect indirect) {
      out.emit(Op.CALL_CLOSURE, values.slot(indirect.closure()), call.result() == null ? 0 : 1);
    } else {
      Routine routine = ((Callee.Builtin) call.callee()).routine();
      out.emit(Op.ROUTINE, out.code.intern(routine), routine.spec().results());
    }
    out.add(slots.length);
    out.add(slots);
    Value.Cell result = call.result();
    int resultSlot =
        result == null ? 0 : out.slotOf(result) >= 0 ? out.slotOf(result) : out.scratch();
    out.add(resultSlot);
    if (result != null && out.slotOf(result) < 0) {
      values.addresses().storeSlot(addressOf(result), resultSlot);
    }
  }
}
