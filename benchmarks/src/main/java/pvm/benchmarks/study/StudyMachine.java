package pvm.benchmarks.study;

import java.util.Arrays;
import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.library.Library;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;
import pvm.machine.memory.Sets;
import pvm.machine.slot.Value;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.Operations;
import pvm.pcode.routine.Routine;

/** What the study variants have in common: memory, calls and the run-time library. */
abstract class StudyMachine implements Executor {
  final Memory memory;

  final Library library;

  private final FrameStack frames;

  /** For each call in progress: where to go on, the frame pointer, and one more word. */
  private int[] returns = new int[3 * 64];

  private int used;

  StudyMachine(MachineState state) {
    this.frames = state.frames;
    this.library = state.library;
    this.memory = state.memory;
  }

  /** Makes a record with its static link and cleared locals. It may replace the memory's array. */
  final int enter(Target callee, int callerFrame) {
    int frame = frames.allocate(callee.frameSize);
    long[] m = memory.cells;
    if (callee.hops >= 0) {
      m[frame + LinkedProcedure.STATIC_LINK] = enclosing(m, callerFrame, callee.hops);
    }
    for (int i = 0; i < callee.cleared.length; i += 2) {
      Arrays.fill(m, frame + callee.cleared[i], frame + callee.cleared[i + 1], 0);
    }
    return frame;
  }

  /** The same, with the arguments at an address. */
  final int enter(Target callee, int callerFrame, int arguments) {
    int frame = enter(callee, callerFrame);
    long[] m = memory.cells;
    for (int i = 0; i < callee.parameters; i++) {
      m[frame + LinkedProcedure.FIRST_PARAMETER + i] = m[arguments + i];
    }
    return frame;
  }

  final void save(int pc, int frame, int more) {
    if (used == returns.length) {
      returns = Arrays.copyOf(returns, used * 2);
    }
    returns[used] = pc;
    returns[used + 1] = frame;
    returns[used + 2] = more;
    used += 3;
  }

  /** Gives a record back. The three methods that follow then tell what its caller saved. */
  final void leave(int frame) {
    frames.top = frame;
    used -= 3;
  }

  final int savedPc() {
    return returns[used];
  }

  final int savedFrame() {
    return returns[used + 1];
  }

  final int savedMore() {
    return returns[used + 2];
  }

  static int enclosing(long[] m, int frame, long hops) {
    int record = frame;
    for (int hop = 0; hop < hops; hop++) {
      record = (int) m[record + LinkedProcedure.STATIC_LINK];
    }
    return record;
  }

  /** Runs a routine on the arguments at an address. It may replace the memory's array. */
  final long call(Routine routine, int arguments) {
    System.arraycopy(memory.cells, arguments, library.arguments, 0, routine.spec().arguments());
    return library.call(routine);
  }

  /** The same for an operand stack whose top is at {@code sp}. Returns where its top is then. */
  final int callOnStack(Routine routine, int sp) {
    int below = sp - routine.spec().arguments();
    long result = call(routine, below + 1);
    if (routine.spec().results() > 0) {
      memory.cells[++below] = result;
    }
    return below;
  }

  /** The operations on one value that have no arm of their own. */
  final long unary(Instruction instruction, long a) {
    return instruction.opcode() == Opcode.LEN
        ? CountedBlocks.length(memory, a)
        : Operations.unary(instruction.opcode(), instruction.operand(), a);
  }

  /** The operations on two values that have no arm of their own. */
  final long binary(Instruction instruction, long a, long b) {
    if (instruction.operand() instanceof Operand.Stride stride) {
      return CountedBlocks.element(memory, a, b, stride.size(), stride.first());
    }
    return instruction.opcode() == Opcode.INN
        ? Sets.contains(memory, a, b)
        : Operations.binary(instruction.opcode(), a, b);
  }

  /** The instruction that an operation of slot code came from. */
  static Instruction instructionFor(Value operation) {
    if (operation instanceof Value.Element element) {
      return new Instruction(Opcode.IXD, new Operand.Stride(element.size(), element.first()), 0);
    } else if (operation instanceof Value.Unary unary) {
      return new Instruction(unary.opcode(), unary.operand(), 0);
    }
    return new Instruction(((Value.Binary) operation).opcode(), Operand.NONE, 0);
  }
}
