package pvm.machine.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.machine.slot.Statement;

/** The jumps among the statements of a procedure. */
final class ControlFlow {
  final List<Statement> statements;

  private final Map<Integer, Integer> positions = new HashMap<>();

  /** For the label at the head of each loop, the position of the last jump back to it. */
  private final Map<Integer, Integer> loopEnds = new HashMap<>();

  ControlFlow(List<Statement> statements) {
    this.statements = statements;
    for (int at = 0; at < statements.size(); at++) {
      if (statements.get(at) instanceof Statement.Label label) {
        positions.put(label.label(), at);
      }
      for (int target : targetsOf(statements.get(at))) {
        if (positions.containsKey(target)) {
          loopEnds.put(target, at);
        }
      }
    }
  }

  static List<Integer> targetsOf(Statement statement) {
    if (statement instanceof Statement.Jump jump) {
      return List.of(jump.label());
    } else if (statement instanceof Statement.Branch branch) {
      return List.of(branch.label());
    } else if (statement instanceof Statement.Switch select) {
      List<Integer> targets = new ArrayList<>(select.table().labels());
      targets.add(select.table().otherwise());
      return targets;
    }
    return List.of();
  }

  boolean has(int label) {
    return positions.containsKey(label);
  }

  int positionOf(int label) {
    return requireNonNull(positions.get(label));
  }

  boolean isLoopHead(int label) {
    return loopEnds.containsKey(label);
  }

  /** For each position, how many loops a cut just before it would go through. */
  int[] loopsCut() {
    int[] loops = new int[statements.size() + 1];
    for (Map.Entry<Integer, Integer> loop : loopEnds.entrySet()) {
      loops[positionOf(loop.getKey()) + 1]++;
      loops[loop.getValue() + 1]--;
    }
    for (int at = 1; at < loops.length; at++) {
      loops[at] += loops[at - 1];
    }
    return loops;
  }
}
