package pvm.machine.jit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.Crash;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;
import pvm.machine.memory.StackAllowance;
import pvm.machine.services.Primitive;
import pvm.pcode.Opcode;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.routine.Topic;
import pvm.pcode.verify.Verifier;

/**
 * What generated code calls on.
 *
 * <p>Every generated method has a parameter {@code calls}. Its high bits are the depth of the call,
 * and its low bits count the cells of the activation records that exist only on the Java stack. One
 * addition and one comparison thus serve the limits on depth, memory and time.
 */
public final class Support {
  static final int DEPTH_SHIFT = 40;

  /** How many calls deeper a program may go before the limits are looked at again. */
  private static final int STRIDE = 256;

  /** Lets the many calls of {@link #failed} go without a receiver, which keeps methods small. */
  private static final ThreadLocal<Support> CURRENT = new ThreadLocal<>();

  public final Memory memory;
  public final FrameStack frames;

  /** The arguments of a call through a closure, or of one that has too many for the JVM. */
  public final long[] passed = new long[Verifier.MAX_PARAMETERS];

  /** A call whose {@code calls} is at least this must ask {@link #deepen} first. */
  public long threshold = (long) STRIDE << DEPTH_SHIFT;

  /** The result of a procedure that is in parts. */
  public long result;

  /** The record of the call that a {@link Continuation} is about to finish. */
  public int resumed;

  final CodeLoader loader;

  /** The innermost call that a {@code gto} can lead to. */
  Driver.@Nullable Landing landing;

  private final MachineState state;
  private final Execution execution;

  Support(MachineState state, CodeLoader loader, Execution execution) {
    this.state = state;
    this.loader = loader;
    this.execution = execution;
    this.memory = state.memory;
    this.frames = state.frames;
  }

  /** The instance for a generated class. */
  public static Support of(Class<?> generated) {
    return ((CodeLoader) generated.getClassLoader()).support();
  }

  /** Makes this the instance that serves the current thread. */
  void attach() {
    CURRENT.set(this);
  }

  /** Ends the run because a check of two operands failed. The caller throws the result. */
  public static RuntimeException failed(long a, long b, long calls) {
    Support support = CURRENT.get();
    Site site = support.loader.sitesIn(new Throwable()).get(0);
    return support.crash(site.explain(support.memory, a, b), calls);
  }

  /** Ends the run because a check of one operand failed. The caller throws the result. */
  public static RuntimeException failed(long a, long calls) {
    return failed(a, 0, calls);
  }

  /** Ends the run if the instruction with this number traps for these unusual operands. */
  public static void examine(int opcode, long a, long b, long calls) {
    try {
      Operations.binary(requireNonNull(Opcode.withNumber(opcode)), a, b);
    } catch (Trap trap) {
      throw CURRENT.get().crash(trap, calls);
    }
  }

  /** Ends the run if a stop has been requested. */
  public void poll(long calls) {
    try {
      state.interruption.check();
    } catch (Trap trap) {
      throw crash(trap, calls);
    }
  }

  /** Lets a call begin that has reached the {@link #threshold}, unless a limit forbids it. */
  public synchronized void deepen(long calls) {
    int depth = depthOf(calls);
    try {
      state.interruption.check();
      if (depth > FrameStack.MAX_DEPTH) {
        throw FrameStack.tooDeep();
      }
      StackAllowance.require(memory, calls & ((1L << DEPTH_SHIFT) - 1));
    } catch (Trap trap) {
      throw execution.crash(trap, depth - 1);
    }
    threshold = Math.min(depth + STRIDE, FrameStack.MAX_DEPTH + 1L) << DEPTH_SHIFT;
  }

  synchronized void stopCalls() {
    threshold = 0;
  }

  /** About the greatest depth that the run has reached. */
  int greatestDepth() {
    return depthOf(threshold);
  }

  /** Returns the address of the record for a call that is about to begin. */
  public int allocate(int size, long calls) {
    try {
      return frames.allocate(size);
    } catch (Trap trap) {
      throw execution.crash(trap, depthOf(calls) - 1);
    }
  }

  /** The address of the record that is {@code hops} static links away from another. */
  public int enclosing(int frame, int hops) {
    int record = frame;
    for (int hop = 0; hop < hops; hop++) {
      record = (int) memory.cells[record + LinkedProcedure.STATIC_LINK];
    }
    return record;
  }

  /** Zeroes cells of a record. */
  public void clear(int address, int cells) {
    Arrays.fill(memory.cells, address, address + cells, 0);
  }

  /** The instruction {@code mov}. */
  public void copy(long to, long from, int cells, long calls) {
    try {
      memory.copy(to, from, cells);
    } catch (Trap trap) {
      throw crash(trap, calls);
    }
  }

  /** The routine with this number. */
  public Primitive primitive(int routine) {
    return state.library.bind(requireNonNull(Topic.routineNumbered(routine)));
  }

  /** Ends the run because a routine has thrown this. The caller throws the result. */
  public static RuntimeException thrown(RuntimeException reason, long calls) {
    Support support = CURRENT.get();
    return reason instanceof Trap trap
        ? support.crash(trap, calls)
        : support.execution.abort(reason);
  }

  /** The procedure that {@code cip} is to call. */
  public Compiled callee(long closure, int count, int results, long calls) {
    try {
      return loader.compiled(state.linker.callee(closure, count, results));
    } catch (Trap trap) {
      throw crash(trap, calls);
    }
  }

  /** The driver with this number. */
  public Driver driver(int number) {
    return loader.driver(number);
  }

  /** The instruction {@code gto}, to the procedure with this id. The caller throws the result. */
  public RuntimeException leap(long frame, int procedure, int label, long calls) {
    for (Driver.Landing at = landing; at != null; at = at.outer) {
      if (at.procedure.id() == procedure && (at.procedure.isMain() || at.frame == frame)) {
        return new Driver.Leap(at, label);
      }
    }
    return crash(Crash.deadLabel(), calls);
  }

  /** Ends the run, which leaves these cells as its operand stack. The caller throws the result. */
  public RuntimeException stop(int address, int cells) {
    return execution.finish(Arrays.copyOfRange(memory.cells, address, address + cells));
  }

  private RuntimeException crash(Trap trap, long calls) {
    return execution.crash(trap, depthOf(calls));
  }

  private static int depthOf(long calls) {
    return (int) (calls >>> DEPTH_SHIFT);
  }
}
