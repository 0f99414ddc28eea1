package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import pvm.machine.dispatch.Superinstruction.Call;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;
import pvm.machine.memory.StackAllowance;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/**
 * What recursion has displaced, out of the program's reach. Each {@link Subroutine} knows its
 * latest caller, so only a call of one that is active pushes anything: the earlier caller's number,
 * and then the saved registers.
 */
final class CallStack {
  private static final int FIRST_SIZE = 1024;
  private static final int SMALLEST_ENTRY = 3;

  final LoadedCode code;

  /** The calls of all loaded code, by their numbers. */
  Call[] sites = new Call[64];

  private int siteCount;

  long[] stack = new long[FIRST_SIZE];

  /** How many elements are in use, and how many may be before {@link #makeRoom} must be asked. */
  int top;

  int limit = stack.length;

  CallStack(LoadedCode code) {
    this.code = code;
  }

  void number(Call call) {
    if (siteCount == sites.length) {
      sites = Arrays.copyOf(sites, siteCount * 2);
    }
    call.number = siteCount;
    sites[siteCount++] = call;
  }

  /** Forgets what an earlier run has left. */
  void reset() {
    stack = stack.length > FIRST_SIZE ? new long[FIRST_SIZE] : stack;
    top = 0;
    limit = FIRST_SIZE;
  }

  /** Makes room for a call of an active procedure, unless that would exceed a limit. */
  void makeRoom(Subroutine callee, Memory memory) {
    int depth = 1 + code.activeCalls();
    if (depth >= FrameStack.MAX_DEPTH) {
      throw FrameStack.tooDeep();
    }
    long needed = (long) top + callee.entrySize;
    StackAllowance.require(memory, needed);
    if (needed > stack.length) {
      grow(needed + Math.min(needed, memory.available() - needed));
    }
    long deepest = needed + (long) SMALLEST_ENTRY * (FrameStack.MAX_DEPTH - depth - 1);
    limit = (int) Math.min(stack.length, deepest);
  }

  private void grow(long size) {
    try {
      stack = Arrays.copyOf(stack, (int) Math.min(size, Integer.MAX_VALUE - Memory.PAGE));
    } catch (OutOfMemoryError e) {
      throw new Trap(TrapMessage.CALLS_FILL_JAVA_HEAP);
    }
  }

  /**
   * Abandons the latest call of a procedure, and returns the site of the instruction that made it.
   */
  Site unwind(Subroutine from, long[] m) {
    Call call = sites[from.caller];
    from.active -= from.counted;
    if (from.active > 0) {
      top -= from.entrySize;
      from.caller = (int) stack[top];
      m[from.firstSaved] = stack[top + 1];
      m[from.secondSaved] = stack[top + 2];
      for (Move save = from.moreSaved; save != null; save = save.next) {
        m[save.cell] = stack[top + save.offset];
      }
    }
    return requireNonNull(call.site);
  }
}
