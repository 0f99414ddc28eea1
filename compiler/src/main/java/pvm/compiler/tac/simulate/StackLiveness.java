package pvm.compiler.tac.simulate;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import pvm.pcode.Instruction;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.syntax.StackEffect;
import pvm.pcode.verify.Flow;

/**
 * Finds the values that stay on the stack while control branches. Most are enclosed: between the
 * instruction that pushes one and the instruction that takes it, no jump enters or leaves, so it is
 * the same value on every path. The others need a temporary that each path sets.
 */
final class StackLiveness {
  /** A value on the stack, and the span of the jumps that have passed over it. */
  private static final class Extent {
    final int pushedAt;
    int first = Integer.MAX_VALUE;
    int last = -1;

    Extent(int pushedAt) {
      this.pushedAt = pushedAt;
    }

    void cover(int from, int to) {
      first = Math.min(first, from);
      last = Math.max(last, to);
    }
  }

  private final BitSet open = new BitSet();
  private final Deque<Extent> stack = new ArrayDeque<>();

  /** For a jump or a label, the first and the last instruction at the other end. */
  private final int[] firstPartner;

  private final int[] lastPartner;

  StackLiveness(PcodeModule module, Procedure procedure, Flow flow) {
    List<Instruction> code = procedure.code();
    firstPartner = new int[code.size()];
    lastPartner = new int[code.size()];
    Arrays.setAll(firstPartner, index -> index);
    Arrays.setAll(lastPartner, index -> index);
    for (int index = 0; index < code.size(); index++) {
      for (int label :
          flow.depthAt(index) == Flow.UNREACHABLE
              ? List.<Integer>of()
              : code.get(index).targets()) {
        link(index, flow.indexOf(label));
        link(flow.indexOf(label), index);
      }
    }
    for (int index = 0; index < code.size(); index++) {
      if (flow.depthAt(index) != Flow.UNREACHABLE) {
        step(index, flow.depthAt(index), code.get(index).effect(procedure, module.procedures()));
      }
    }
    shrink(0, code.size());
  }

  /** Whether the values that an instruction pushes are enclosed. */
  boolean isEnclosed(int index) {
    return !open.get(index);
  }

  int lastPartner(int index) {
    return lastPartner[index];
  }

  private void link(int index, int partner) {
    firstPartner[index] = Math.min(firstPartner[index], partner);
    lastPartner[index] = Math.max(lastPartner[index], partner);
  }

  private void step(int index, int depth, StackEffect effect) {
    shrink(depth, index - 1);
    while (stack.size() < depth) {
      stack.push(new Extent(index));
    }
    shrink(depth - effect.pops(), index - 1);
    if (!stack.isEmpty()) {
      stack.element().cover(firstPartner[index], lastPartner[index]);
    }
    for (int i = 0; i < effect.pushes(); i++) {
      stack.push(new Extent(index));
    }
  }

  /** Ends the values above a depth, which were last on the stack at the instruction {@code end}. */
  private void shrink(int depth, int end) {
    while (stack.size() > depth) {
      Extent value = stack.pop();
      if (value.first <= value.pushedAt || value.last > end) {
        open.set(value.pushedAt);
      }
      if (!stack.isEmpty()) {
        stack.element().cover(value.first, value.last);
      }
    }
  }
}
