package pvm.machine.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pvm.machine.engine.Crash;
import pvm.machine.memory.FrameStack;
import pvm.pcode.Trap;

/** The calls in progress, out of the program's reach. */
class CallStack {
  final Code code;

  /**
   * For each call, the caller's frame pointer in the high half and the call's number in the low.
   */
  long[] returns = new long[256];

  /** How many elements of {@link #returns} are in use. */
  int depth;

  CallStack(Code code) {
    this.code = code;
  }

  /** Makes room for one more call. */
  final void makeRoom() {
    int most = FrameStack.MAX_DEPTH - 1;
    if (depth == most) {
      throw FrameStack.tooDeep();
    }
    if (depth == returns.length) {
      returns = Arrays.copyOf(returns, Math.min(depth * 2, most));
    }
  }

  final void push(int call, int fp) {
    returns[depth++] = (long) fp << 32 | call;
  }

  /** Abandons the calls that were made from this record of a procedure. */
  final void unwindTo(Layout owner, long frame) {
    for (int at = depth - 1; at >= 0; at--) {
      if (returns[at] >> 32 == frame && caller(at).layout() == owner) {
        depth = at;
        return;
      }
    }
    throw Crash.deadLabel();
  }

  /** The trap with the calls that led to it, the innermost of which stands at {@code site}. */
  final Crash crash(Trap trap, Code.Site site, int line) {
    List<Crash.Call> calls = new ArrayList<>();
    calls.add(new Crash.Call(site.layout().procedure, line));
    for (int at = depth - 1; at >= 0 && calls.size() < Crash.MAX_CALLS; at--) {
      calls.add(new Crash.Call(caller(at).layout().procedure, caller(at).statement().line()));
    }
    return new Crash(trap, calls, depth + 1);
  }

  private Code.Site caller(int at) {
    return code.siteAt((int) returns[at]);
  }
}
