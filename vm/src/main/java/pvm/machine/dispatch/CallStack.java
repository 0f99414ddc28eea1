package pvm.machine.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pvm.machine.engine.Crash;
import pvm.machine.memory.FrameStack;
import pvm.pcode.Trap;

/** The return address and frame pointer of each call in progress, out of the program's reach. */
class CallStack {
  /** A pair for each call: where to go on, and the caller's frame pointer. */
  int[] returns = new int[512];

  /** How many elements of {@link #returns} are in use. */
  int used;

  /** Makes room for one more call. */
  final void grow() {
    int most = 2 * (FrameStack.MAX_DEPTH - 1);
    if (returns.length == most) {
      throw FrameStack.tooDeep();
    }
    returns = Arrays.copyOf(returns, Math.min(returns.length * 2, most));
  }

  /** The trap with the calls that led to it, the innermost of which stands at {@code site}. */
  final Crash crash(Trap trap, Code code, Code.Site site, int line) {
    List<Crash.Call> calls = new ArrayList<>();
    calls.add(new Crash.Call(site.layout().procedure, line));
    for (int at = used - 2; at >= 0 && calls.size() < Crash.MAX_CALLS; at -= 2) {
      Code.Site caller = code.siteAt(returns[at] - 1);
      calls.add(new Crash.Call(caller.layout().procedure, caller.statement().line()));
    }
    return new Crash(trap, calls, used / 2 + 1);
  }
}
