package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import pvm.machine.jit.Emitter.Held;
import pvm.machine.slot.ControlFlow;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Operand;

/** Emits statements. A subclass says how a whole procedure, or a part of one, begins and ends. */
abstract class StatementCompiler {
  /** Up to this many cells are cleared or copied one by one. */
  private static final int MOST_UNROLLED = 4;

  final Emitter out;
  final CellCompiler cells;
  final ValueCompiler values;
  final Map<Integer, Label> labels = new LinkedHashMap<>();

  private final CallCompiler calls;
  private final ControlFlow flow;

  StatementCompiler(Emitter out, CodeLoader loader, CellCompiler cells, ControlFlow flow) {
    this.out = out;
    this.cells = cells;
    this.flow = flow;
    this.values = new ValueCompiler(out, cells);
    this.calls = new CallCompiler(out, loader, cells, values);
  }

  /** Emits {@code ret}. */
  abstract void leave(@Nullable Value result);

  final Label label(int number) {
    Label label = labels.get(number);
    if (label == null) {
      label = new Label();
      labels.put(number, label);
    }
    return label;
  }

  final void compile(List<Statement> statements) {
    for (Statement statement : statements) {
      out.releaseTemporaries();
      compile(statement);
    }
  }

  private void compile(Statement statement) {
    switch (statement.kind()) {
      case ASSIGN ->
          assign(((Statement.Assign) statement).target(), ((Statement.Assign) statement).value());
      case STORE -> store((Statement.Store) statement);
      case COPY -> copy((Statement.Copy) statement);
      case CLEAR ->
          clear(((Statement.Clear) statement).address(), ((Statement.Clear) statement).cells());
      case LABEL -> mark((Statement.Label) statement);
      case JUMP -> out.jump(GOTO, label(((Statement.Jump) statement).label()));
      case BRANCH -> branch((Statement.Branch) statement);
      case SWITCH ->
          select(((Statement.Switch) statement).selector(), ((Statement.Switch) statement).table());
      case FAR_JUMP -> farJump((Statement.FarJump) statement);
      case CALL -> calls.compile((Statement.Call) statement);
      case RETURN -> leave(((Statement.Return) statement).result());
      case STOP -> stop(((Statement.Stop) statement).depth());
    }
  }

  private void branch(Statement.Branch branch) {
    values.jump(branch.condition(), branch.when(), label(branch.label()));
  }

  private void assign(Value.Cell target, Value value) {
    cells.beginStore(target);
    values.push(value, cells.kindOf(target));
    cells.endStore(target);
  }

  /**
   * The value is often made from what the cell held, and then the address is computed only once.
   */
  private void store(Statement.Store store) {
    Held address = values.hold(store.address());
    values.remember(store.address(), address);
    if (values.ranges.isSafe(store.address(), 1)) {
      pushCell(address, 0);
      values.push(store.value());
      out.op(LASTORE);
    } else {
      cells.storeChecked(address, values.hold(store.value()), store.origin());
    }
    values.forget();
  }

  private void copy(Statement.Copy copy) {
    if (copy.cells() > 0
        && copy.cells() <= MOST_UNROLLED
        && values.ranges.isSafe(copy.to(), copy.cells())
        && values.ranges.isSafe(copy.from(), copy.cells())) {
      copyCells(values.hold(copy.to()), values.hold(copy.from()), copy.cells());
      return;
    }
    out.push(SharedClass.Constant.SUPPORT);
    values.push(copy.to());
    values.push(copy.from());
    out.pushInt(copy.cells());
    out.pushCalls();
    out.at(copy.origin());
    out.callSupport("copy", "(JJIJ)V");
  }

  /** All loads come before all stores, because the two runs may overlap. */
  private void copyCells(Held to, Held from, int count) {
    for (int i = 0; i < count; i++) {
      pushCell(to, i);
      pushCell(from, i);
      out.op(LALOAD);
    }
    for (int i = 0; i < count; i++) {
      out.op(LASTORE);
    }
  }

  private void pushCell(Held address, int offset) {
    cells.pushMemory();
    out.push(address, Kind.INT);
    out.addInt(offset);
  }

  private void clear(Value address, int count) {
    if (count <= MOST_UNROLLED) {
      Held first = values.hold(address);
      for (int i = 0; i < count; i++) {
        pushCell(first, i);
        out.ops(LCONST_0, LASTORE);
      }
    } else {
      out.push(SharedClass.Constant.SUPPORT);
      values.push(address, Kind.INT);
      out.pushInt(count);
      out.callSupport("clear", "(II)V");
    }
  }

  private void mark(Statement.Label label) {
    out.place(label(label.label()));
    if (flow.isLoopHead(label.label())) {
      Label running = new Label();
      SharedClass.pushStopped(out.code);
      out.jump(IFEQ, running);
      // A label is no code, so it may have no line.
      out.at(flow.loopOrigin(label.label()));
      out.push(SharedClass.Constant.SUPPORT);
      out.pushCalls();
      out.callSupport("poll", "(J)V");
      out.place(running);
    }
  }

  private void select(Value value, Operand.Table table) {
    Held selector = values.hold(value);
    Label otherwise = label(table.otherwise());
    Label[] targets = new Label[table.labels().size()];
    if (targets.length == 0) {
      out.jump(GOTO, otherwise);
      return;
    }
    for (int i = 0; i < targets.length; i++) {
      targets[i] = label(table.labels().get(i));
    }
    out.jumpIf(selector, IFLT, table.low(), otherwise);
    out.jumpIf(selector, IFGE, table.low() + targets.length, otherwise);
    out.push(selector, Kind.INT);
    out.addInt((int) -table.low());
    out.code.visitTableSwitchInsn(0, targets.length - 1, otherwise, targets);
  }

  private void farJump(Statement.FarJump jump) {
    out.at(jump.origin());
    out.push(SharedClass.Constant.SUPPORT);
    values.push(jump.frame());
    out.pushInt(jump.owner().id());
    out.pushInt(jump.label());
    out.pushCalls();
    out.callSupport("leap", "(JIIJ)" + Emitter.THROWN);
    out.op(ATHROW);
  }

  private void stop(int depth) {
    out.push(SharedClass.Constant.SUPPORT);
    cells.pushAddress(
        depth == 0 ? Value.GLOBAL : 0, depth == 0 ? 0 : cells.homes.procedure.stackBase());
    out.pushInt(depth);
    out.callSupport("stop", "(II)" + Emitter.THROWN);
    out.op(ATHROW);
  }
}
