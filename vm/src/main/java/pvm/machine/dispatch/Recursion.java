package pvm.machine.dispatch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;

/** Finds the procedures of a module that may be active more than once at a time. */
final class Recursion {
  private Recursion() {}

  /**
   * Returns their indexes. A call through a closure or into another module may lead anywhere, so it
   * counts as a call of one more node, which calls every procedure.
   */
  static BitSet in(PcodeModule module) {
    int anywhere = module.procedures().size();
    List<List<Integer>> callees = new ArrayList<>();
    List<List<Integer>> callers = new ArrayList<>();
    for (int node = 0; node <= anywhere; node++) {
      callees.add(new ArrayList<>());
      callers.add(new ArrayList<>());
    }
    for (int caller = 0; caller < anywhere; caller++) {
      Procedure procedure = module.procedures().get(caller);
      if (caller != PcodeModule.MAIN) {
        callees.get(anywhere).add(caller);
      }
      if (procedure.imported()) {
        callees.get(caller).add(anywhere);
      }
      for (Instruction instruction : procedure.code()) {
        if (instruction.opcode() == Opcode.CUP) {
          callees.get(caller).add(((Operand.ProcedureRef) instruction.operand()).index());
        } else if (instruction.opcode() == Opcode.CIP) {
          callees.get(caller).add(anywhere);
        }
      }
    }
    for (int caller = 0; caller <= anywhere; caller++) {
      for (int callee : callees.get(caller)) {
        callers.get(callee).add(caller);
      }
    }
    return onCycles(callees, callers);
  }

  /** Kosaraju's method: search backwards from each node, in the reverse order of a first search. */
  private static BitSet onCycles(List<List<Integer>> callees, List<List<Integer>> callers) {
    List<Integer> finished = new ArrayList<>();
    int[] next = new int[callees.size()];
    for (int node = 0; node < next.length; node++) {
      search(node, callees, next, finished);
    }
    Arrays.fill(next, 0);
    BitSet recursive = new BitSet();
    for (int i = finished.size() - 1; i >= 0; i--) {
      List<Integer> component = new ArrayList<>();
      search(finished.get(i), callers, next, component);
      for (int node : component) {
        recursive.set(node, component.size() > 1 || callees.get(node).contains(node));
      }
    }
    return recursive;
  }

  /** Depth first, without recursion. {@code next} is 0 for a new node, else 1 + its edges done. */
  private static void search(
      int root, List<List<Integer>> edges, int[] next, List<Integer> finished) {
    Deque<Integer> path = new ArrayDeque<>();
    if (next[root] == 0) {
      next[root] = 1;
      path.push(root);
    }
    while (!path.isEmpty()) {
      int node = path.element();
      if (next[node] > edges.get(node).size()) {
        finished.add(path.pop());
        continue;
      }
      int target = edges.get(node).get(next[node]++ - 1);
      if (next[target] == 0) {
        next[target] = 1;
        path.push(target);
      }
    }
  }
}
