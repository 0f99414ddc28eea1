package pvm.machine.jit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;

/**
 * Finds the procedures that may be active more than once at a time. It errs on the safe side: all
 * that lie between two cycles of calls count too.
 */
final class Reentrancy {
  private final List<List<Integer>> callees = new ArrayList<>();
  private final List<List<Integer>> callers = new ArrayList<>();

  private Reentrancy(int nodes) {
    while (callees.size() < nodes) {
      callees.add(new ArrayList<>());
      callers.add(new ArrayList<>());
    }
  }

  /** Returns their indexes. */
  static BitSet in(PcodeModule module) {
    // One more node stands for the unknown code behind a closure or in another module.
    int unknown = module.procedures().size();
    Reentrancy graph = new Reentrancy(unknown + 1);
    for (int index = 0; index < unknown; index++) {
      if (index != PcodeModule.MAIN) {
        graph.add(unknown, index);
      }
      for (Instruction instruction : module.procedures().get(index).code()) {
        if (instruction.opcode() == Opcode.CIP) {
          graph.add(index, unknown);
        } else if (instruction.opcode() == Opcode.CUP) {
          int callee = ((Operand.ProcedureRef) instruction.operand()).index();
          graph.add(index, module.procedures().get(callee).imported() ? unknown : callee);
        }
      }
    }
    BitSet reentrant = leadingToCycles(graph.callees, graph.callers);
    reentrant.and(leadingToCycles(graph.callers, graph.callees));
    return reentrant;
  }

  private void add(int caller, int callee) {
    callees.get(caller).add(callee);
    callers.get(callee).add(caller);
  }

  /** What is left when nodes without a way out are removed for as long as there are any. */
  private static BitSet leadingToCycles(List<List<Integer>> out, List<List<Integer>> in) {
    BitSet left = new BitSet();
    left.set(0, out.size());
    int[] ways = new int[out.size()];
    Deque<Integer> deadEnds = new ArrayDeque<>();
    for (int node = 0; node < ways.length; node++) {
      ways[node] = out.get(node).size();
      if (ways[node] == 0) {
        deadEnds.add(node);
      }
    }
    while (!deadEnds.isEmpty()) {
      int node = deadEnds.remove();
      left.clear(node);
      for (int before : in.get(node)) {
        if (--ways[before] == 0) {
          deadEnds.add(before);
        }
      }
    }
    return left;
  }
}
