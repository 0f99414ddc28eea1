package pvm.machine.dispatch;

import java.util.BitSet;
import pvm.machine.dispatch.Instruction.Access;
import pvm.machine.dispatch.Instruction.Call;
import pvm.machine.dispatch.Instruction.Check;
import pvm.machine.dispatch.Instruction.Jump;
import pvm.machine.dispatch.Instruction.Slots;
import pvm.machine.dispatch.Instruction.Table;
import pvm.machine.dispatch.Instruction.WithConstant;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;

/**
 * Tells HotSpot which arms of the dispatch loop a program needs, by running each on made-up
 * operands before the program starts.
 *
 * <p>HotSpot compiles only the arms and branches that it has seen run. When a program later reaches
 * another arm, it throws that code away and compiles all the arms, which takes ten times as long as
 * the few dozen that one program has. Meanwhile the program crawls. Nothing here affects a result.
 */
final class Primer {
  /** HotSpot starts to record what a method does after about 400 calls. */
  private static final int CALLS_UNTIL_PROFILED = 520;

  private static final int ROUNDS = 9;
  private static final int BEYOND_SETS = 256;

  // The slots of the made-up record.
  private static final int ZERO = 0;
  private static final int VARYING = 1;
  private static final int TWO = 2;
  private static final int POINTER = 3;
  private static final int RESULT = 4;

  private final long[] cells = new long[2 * Memory.FIRST_ADDRESS + 1];

  /** Every sample leads here, and the loop stops. It is a call because a return looks at one. */
  private final Instruction end = new Call(Op.SUPERVISED, new int[0], 0, RESULT);

  private final FrameStack frames;
  private final Interpreter loop;
  private final BitSet primed = new BitSet();
  private int seen;

  Primer() {
    Code code = new Code();
    code.instructions[0] = end;
    frames = new FrameStack(new Memory(0));
    frames.limit = cells.length;
    loop = new Interpreter(code, frames);
    for (int i = 0; i < CALLS_UNTIL_PROFILED; i++) {
      loop.run(cells, 0, end);
    }
  }

  /** Runs each operation of the code that it has not run before. */
  void prime(Code code) {
    for (; seen < code.size(); seen++) {
      Instruction instruction = code.instructions[seen];
      if (!primed.get(instruction.op)) {
        primed.set(instruction.op);
        // These rounds take each branch both ways, and give a call each number of arguments.
        for (int round = 0; round < ROUNDS; round++) {
          run(sample(instruction, round), round);
        }
      }
    }
  }

  private void run(Instruction sample, int round) {
    int fp = round % 2;
    cells[fp + ZERO] = 0;
    cells[fp + VARYING] = round == ROUNDS - 1 ? BEYOND_SETS : round;
    cells[fp + TWO] = 2;
    cells[fp + POINTER] = Memory.FIRST_ADDRESS;
    // A sample finds one of these as an element, a set or the length of a block.
    cells[Memory.FIRST_ADDRESS] = ROUNDS / 2;
    cells[2 * Memory.FIRST_ADDRESS] = ROUNDS / 2;
    frames.top = Memory.FIRST_ADDRESS + 1;
    loop.depth = 0;
    loop.push(0, 0);
    sample.next = end;
    sample.target = end;
    loop.run(cells, fp, sample);
  }

  private Instruction sample(Instruction model, int round) {
    if (model instanceof WithConstant) {
      return new WithConstant(model.op, RESULT, VARYING, 2);
    } else if (model instanceof Check) {
      return new Check(RESULT, VARYING, Bounds.of(0, BEYOND_SETS));
    } else if (model instanceof Jump) {
      boolean isStep = model.op == Op.STEP || model.op == Op.STEP_K;
      long k = model.op == Op.IF_MEMBER ? Memory.FIRST_ADDRESS : isStep ? 0 : 2;
      return new Jump(model.op, VARYING, TWO, k);
    } else if (model instanceof Table) {
      Table table = new Table(VARYING, 1, 1);
      table.cases[0] = end;
      return table;
    } else if (model instanceof Call) {
      int count = Math.min(round, Call.MOST_ARGUMENTS);
      Call call = new Call(model.op, new int[count], RESULT, RESULT);
      call.frameSize = round % 2;
      call.step = round % 2;
      return call;
    } else if (model instanceof Access) {
      return access(model.op, round);
    } else if (model.op == Op.LENGTH) {
      return new Slots(model.op, RESULT, round == 0 ? ZERO : POINTER, 0, 0);
    }
    return new Slots(model.op, RESULT, VARYING, model.op == Op.IS_MEMBER ? POINTER : TWO, RESULT);
  }

  /** As a test, it meets each order with a smaller, an equal and a greater value. */
  private static Access access(int op, int round) {
    Access access = new Access(op);
    access.slot = VARYING;
    access.relative = -1;
    access.order = round % 3 - 1;
    access.pointer = POINTER;
    access.size = round % 2;
    access.offset = Memory.FIRST_ADDRESS;
    return access;
  }
}
