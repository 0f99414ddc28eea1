package pvm.machine.slot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;

/**
 * Which procedures of a module call which. A call through a closure or into another module may lead
 * anywhere, so it counts as a call of one more node, which calls every procedure.
 */
final class CallGraph {
  /** The extent of a procedure that can recurse, or whose callees are unknown or very large. */
  static final int BOUNDLESS = 1 << 20;

  private final List<List<Integer>> callees = new ArrayList<>();
  private final List<List<Integer>> callers = new ArrayList<>();
  private final BitSet recursive = new BitSet();
  private final int[] extents;

  CallGraph(PcodeModule module) {
    int anywhere = module.procedures().size();
    extents = new int[anywhere + 1];
    for (int node = 0; node <= anywhere; node++) {
      callees.add(new ArrayList<>());
      callers.add(new ArrayList<>());
    }
    for (int caller = 0; caller < anywhere; caller++) {
      addCalls(caller, module.procedures().get(caller), anywhere);
    }
    List<Integer> finished = new ArrayList<>();
    int[] next = new int[anywhere + 1];
    for (int node = 0; node <= anywhere; node++) {
      search(node, callees, next, finished);
    }
    findCycles(finished);
    for (int node : finished) {
      extents[node] =
          node == anywhere || recursive.get(node)
              ? BOUNDLESS
              : module.procedures().get(node).code().size();
      for (int callee : callees.get(node)) {
        extents[node] = Math.min(extents[node] + extents[callee], BOUNDLESS);
      }
    }
  }

  /** Whether a procedure may be active more than once at a time. */
  boolean isRecursive(int procedure) {
    return recursive.get(procedure);
  }

  /** How many instructions a procedure would have if each call were replaced by its callee. */
  int extentOf(int procedure) {
    return extents[procedure];
  }

  private void addCalls(int caller, Procedure procedure, int anywhere) {
    if (caller != PcodeModule.MAIN) {
      add(anywhere, caller);
    }
    if (procedure.imported()) {
      add(caller, anywhere);
    }
    for (Instruction instruction : procedure.code()) {
      if (instruction.opcode() == Opcode.CUP) {
        add(caller, ((Operand.ProcedureRef) instruction.operand()).index());
      } else if (instruction.opcode() == Opcode.CIP) {
        add(caller, anywhere);
      }
    }
  }

  private void add(int caller, int callee) {
    callees.get(caller).add(callee);
    callers.get(callee).add(caller);
  }

  /** Kosaraju's method: search backwards from each node, in the reverse order of a first search. */
  private void findCycles(List<Integer> finished) {
    int[] next = new int[finished.size()];
    for (int i = finished.size() - 1; i >= 0; i--) {
      List<Integer> component = new ArrayList<>();
      search(finished.get(i), callers, next, component);
      for (int node : component) {
        recursive.set(node, component.size() > 1 || callees.get(node).contains(node));
      }
    }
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
