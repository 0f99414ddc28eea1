package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import pvm.machine.engine.Crash;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.routine.Routine;

/** What the dispatch loop hands off, so that it stays small enough for HotSpot to compile. */
class SlowPaths extends CallStack {
  final MachineState state;
  final Memory memory;
  final FrameStack frames;
  final Loader loader;

  /** The frame pointer to go on with after {@link #transfer}. */
  int newFp;

  SlowPaths(MachineState state, Loader loader) {
    this.state = state;
    this.memory = state.memory;
    this.frames = state.frames;
    this.loader = loader;
  }

  /** Runs a rare instruction that goes on to the next one, and returns where that is. */
  final int rare(int op, int[] code, int pc, int fp) {
    long[] m = memory.cells;
    int first = fp + code[pc + 1];
    switch (op) {
      case Op.CLEAR -> {
        Arrays.fill(m, first, first + code[pc + 2], 0);
        return pc + 3;
      }
      case Op.COPY -> {
        memory.copy(m[first], m[fp + code[pc + 2]], code[pc + 3]);
        return pc + 4;
      }
      case Op.CLOSURE -> {
        m[first] = ((LinkedProcedure) entry(code[pc + 3])).closure(m[fp + code[pc + 2]]);
        return pc + 4;
      }
      case Op.UNARY, Op.BINARY -> {
        return operate(op, code, pc, fp);
      }
      default -> {
        state.interruption.check();
        throw new IllegalStateException("there is no instruction " + op);
      }
    }
  }

  private int operate(int op, int[] code, int pc, int fp) {
    long[] m = memory.cells;
    long a = m[fp + code[pc + 2]];
    try {
      if (op == Op.UNARY) {
        Value.Unary unary = (Value.Unary) entry(code[pc + 3]);
        m[fp + code[pc + 1]] = Operations.unary(unary.opcode(), unary.operand(), a);
        return pc + 4;
      }
      m[fp + code[pc + 1]] =
          Operations.binary((Opcode) entry(code[pc + 4]), a, m[fp + code[pc + 3]]);
      return pc + 5;
    } catch (Trap trap) {
      throw fault(pc, fp);
    }
  }

  final int routine(int[] code, int pc, int fp) {
    long[] arguments = state.library.arguments;
    int count = code[pc + 3];
    for (int i = 0; i < count; i++) {
      arguments[i] = memory.cells[fp + code[pc + 4 + i]];
    }
    long result = state.library.call((Routine) entry(code[pc + 1]));
    if (code[pc + 2] != 0) {
      memory.cells[fp + code[pc + 4 + count]] = result;
    }
    return pc + 5 + count;
  }

  /** Runs a call of a closure or a far jump. Returns where to go on, and sets {@link #newFp}. */
  final int transfer(int op, int[] code, int pc, int fp) {
    long value = memory.cells[fp + code[pc + 1]];
    return op == Op.FAR_JUMP
        ? farJump((Statement.FarJump) entry(code[pc + 2]), value)
        : callClosure(value, code, pc, fp);
  }

  private int callClosure(long closure, int[] code, int pc, int fp) {
    int count = code[pc + 3];
    Layout callee = loader.layoutOf(state.linker.callee(closure, count, code[pc + 2]));
    if (used == returns.length) {
      grow();
    }
    newFp = callee.isFixed() ? 0 : frames.allocate(callee.frameSize);
    int record = newFp + callee.fixedAddress;
    long[] m = memory.cells;
    m[record + LinkedProcedure.STATIC_LINK] = LinkedProcedure.staticLinkIn(closure);
    for (int i = 0; i < count; i++) {
      m[record + LinkedProcedure.FIRST_PARAMETER + i] = m[fp + code[pc + 4 + i]];
    }
    returns[used++] = pc + 5 + count;
    returns[used++] = fp;
    return callee.entry;
  }

  private int farJump(Statement.FarJump jump, long frame) {
    Layout owner = loader.layoutOf(jump.owner());
    for (int at = used - 2; at >= 0; at -= 2) {
      if (returns[at + 1] == frame && loader.code.siteAt(returns[at] - 1).layout() == owner) {
        used = at;
        newFp = (int) frame;
        frames.top = owner.isFixed() ? 0 : newFp + owner.frameSize;
        return requireNonNull(owner.labels.get(jump.label()));
      }
    }
    throw Crash.deadLabel();
  }

  /** Returns a real result that is not finite, unless the operation is one that traps for it. */
  final double notFinite(double result, int pc, int fp) {
    if (new Replay(memory, loader.code.siteAt(pc), fp).run() != null) {
      throw fault(pc, fp);
    }
    return result;
  }

  /** Explains why a check of the instruction at {@code pc} failed. */
  final Crash fault(int pc, int fp) {
    Code.Site site = loader.code.siteAt(pc);
    Replay replay = new Replay(memory, site, fp);
    Trap trap = replay.run();
    // Only a program that has stored over its own record can make the replay succeed.
    return crash(
        trap != null ? trap : new Trap("an address is outside the machine's memory"),
        loader.code,
        site,
        replay.line());
  }

  final Crash crash(Trap trap, int pc) {
    Code.Site site = loader.code.siteAt(pc);
    return crash(trap, loader.code, site, site.statement().line());
  }

  private Object entry(int number) {
    return loader.code.table.get(number);
  }
}
