package pvm.machine.dispatch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.locks.LockSupport;
import pvm.machine.dispatch.Superinstruction.Access;
import pvm.machine.dispatch.Superinstruction.Call;
import pvm.machine.dispatch.Superinstruction.Cutting;
import pvm.machine.dispatch.Superinstruction.Division;
import pvm.machine.dispatch.Superinstruction.Framing;
import pvm.machine.dispatch.Superinstruction.Immediate;
import pvm.machine.dispatch.Superinstruction.Plain;
import pvm.machine.dispatch.Superinstruction.Return;
import pvm.machine.dispatch.Superinstruction.Run;
import pvm.machine.dispatch.Superinstruction.Table;
import pvm.machine.dispatch.Superinstruction.Wide;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;
import pvm.pcode.type.Type;

/**
 * Tells HotSpot which arms of the dispatch loop a program needs, by running each on made-up
 * operands before the program starts. HotSpot's profile belongs to the JVM, and so does this.
 *
 * <p>HotSpot compiles only the arms and branches that it has seen run. When a program later reaches
 * another, it throws that code away, and the program crawls until the loop has been compiled again.
 * Nothing here affects a result.
 */
final class Primer {
  /** HotSpot starts to record what a method does after about 400 calls. */
  private static final int CALLS_UNTIL_PROFILED = 520;

  /** These rounds take each branch both ways. */
  private static final int ROUNDS = 12;

  /** Together these are well over the 5,000 calls after which HotSpot optimises a method. */
  private static final int BATCHES = 12;

  private static final long NANOSECONDS_BETWEEN_BATCHES = 3_000_000;

  // The made-up registers.
  private static final int ZERO = 0;
  private static final int VARYING = 1;
  private static final int TWO = 2;
  private static final int POINTER = 3;
  private static final int EIGHT = 4;
  private static final int RESULT = 5;
  private static final int PARAMETERS = 8;

  private static final Primer INSTANCE = new Primer();

  private final long[] m = new long[2 * Memory.FIRST_ADDRESS + PARAMETERS];
  private final FrameStack frames = new FrameStack(new Memory(0));
  private final CallStack calls = new CallStack(new LoadedCode());
  private final BitSet primed = new BitSet();

  /** Every sample leads here, and the loop stops. */
  private final Superinstruction end = new Plain(Op.SUPERVISED);

  private Primer() {
    // A class that is loaded only after the loop has first been compiled would slow that code down.
    for (int op = 0; op < Op.ROUTINE; op++) {
      sample(op, 0);
    }
    for (int i = 0; i < CALLS_UNTIL_PROFILED; i++) {
      Interpreter.run(end, m);
    }
  }

  static BitSet all() {
    BitSet all = new BitSet();
    all.set(0, Op.SUPERVISED + 1);
    return all;
  }

  /**
   * Runs all operations so often, on a thread of its own, that HotSpot compiles the whole loop
   * without waiting for a program. That takes as long as loading a large one.
   */
  static void primeAllInBackground() {
    Thread thread = new Thread(Primer::insist, "pvm primer");
    thread.setDaemon(true);
    thread.start();
  }

  private static void insist() {
    prime(all());
    for (int batch = 0; batch < BATCHES; batch++) {
      // The calls count for the second compiler only once the first has done its work.
      LockSupport.parkNanos(NANOSECONDS_BETWEEN_BATCHES);
      synchronized (Primer.class) {
        INSTANCE.primed.clear();
        prime(all());
      }
    }
  }

  /** Runs each of these operations that has not been run before. */
  static synchronized void prime(BitSet operations) {
    for (int op = operations.nextSetBit(0); op >= 0; op = operations.nextSetBit(op + 1)) {
      for (int round = 0; round < ROUNDS && !INSTANCE.primed.get(op); round++) {
        INSTANCE.run(op, round);
      }
      INSTANCE.primed.set(op);
    }
  }

  private void run(int op, int round) {
    boolean last = round == ROUNDS - 1;
    m[ZERO] = 0;
    m[VARYING] = last && op < Op.LOAD_ELEMENT ? Type.SetOf.MAX_ELEMENT + 1 : round % 4;
    m[TWO] = last && op == Op.DIVIDE ? -1 : 2;
    m[POINTER] = Memory.FIRST_ADDRESS;
    m[EIGHT] = 8;
    m[RESULT] = round % 4;
    // A sample finds the first as a set or as the length of a block, and the others as elements.
    m[Memory.FIRST_ADDRESS] = 5;
    m[Memory.FIRST_ADDRESS + 1] = 2;
    m[2 * Memory.FIRST_ADDRESS + 1] = 2;
    frames.top = round % 4;
    frames.base = 1;
    frames.limit = 4;
    calls.top = PARAMETERS;
    calls.limit = last ? 0 : calls.stack.length;
    Arrays.fill(calls.stack, 0, PARAMETERS, 0);
    Interpreter.run(sample(op, round), m);
  }

  private Superinstruction sample(int op, int round) {
    Superinstruction sample = blank(op, round);
    boolean hasPointer =
        sample instanceof Access || sample instanceof Run || (op == Op.LENGTH && round > 0);
    sample.a = hasPointer ? POINTER : VARYING;
    sample.b = op == Op.IF_MEMBER || op == Op.COPY_SHORT ? POINTER : hasPointer ? VARYING : TWO;
    sample.d = RESULT;
    sample.next = end;
    sample.target = end;
    return sample;
  }

  private Superinstruction blank(int op, int round) {
    if (op < Op.HALVE || op >= Op.ROUTINE) {
      return new Plain(op);
    } else if (op < Op.MOVE_TWO) {
      return new Immediate(op, op == Op.IF_MEMBER_K ? Memory.FIRST_ADDRESS : 2);
    } else if (op < Op.ADD_WRAPPING) {
      Wide wide = new Wide(op, op == Op.IF_WITHIN ? Bounds.of(1, 2) : Bounds.ALL);
      wide.c = round < ROUNDS / 2 ? EIGHT : ZERO;
      wide.e = TWO;
      return wide;
    } else if (op < Op.DIVIDE_K) {
      return new Cutting(op, Bits.cutFrom(Patterns.ZERO));
    } else if (op < Op.LOAD_ELEMENT) {
      return new Division(op, 2, false);
    } else if (op < Op.COPY_SHORT) {
      return access(op, round);
    } else if (op == Op.COPY_SHORT) {
      return new Run(op, 2, 0, 0);
    } else if (op == Op.SWITCH) {
      Table table = new Table(1, 1);
      table.cases[0] = end;
      return table;
    }
    return op < Op.CALL ? new Framing(op, frames, 2) : callOrReturn(op, round);
  }

  /** As a test, it meets each order with a smaller, an equal and a greater value. */
  private static Access access(int op, int round) {
    Access access = new Access(op);
    access.c = EIGHT;
    access.offset = Memory.FIRST_ADDRESS + 1;
    access.last = Long.MAX_VALUE;
    access.secondLast = Long.MAX_VALUE;
    access.order = round / 4 - 1;
    return access;
  }

  private Superinstruction callOrReturn(int op, int round) {
    int count = round % 2;
    Subroutine callee = new Subroutine(PARAMETERS, Subroutine.signature(count, 0), op != Op.RETURN);
    callee.entry = end;
    callee.active = round % 3;
    callee.saveOnRecursion(new int[round % 5]);
    calls.code.subroutines[2] = round == 0 ? null : callee;
    calls.sites[0] = new Call(Op.SUPERVISED, calls, callee, 0, 0);
    calls.sites[0].next = end;
    if (op == Op.RETURN || op == Op.RETURN_RESTORING) {
      return new Return(calls, callee);
    }
    Call call = new Call(op, calls, callee, count, 0);
    call.closure = round % 4 == 0 ? TWO : 0;
    call.moreArguments = round % 3 == 0 ? new Move(ZERO, 2, new Move(ZERO, 3, null)) : null;
    return call;
  }
}
