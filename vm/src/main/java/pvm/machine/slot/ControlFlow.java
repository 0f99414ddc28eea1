package pvm.machine.slot;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The jumps among the statements of a procedure. */
public final class ControlFlow {
  public final List<Statement> statements;

  private final Map<Integer, Integer> positions = new HashMap<>();

  /** For the label at the head of each loop, the position of the last jump back to it. */
  private final Map<Integer, Integer> loopEnds = new HashMap<>();

  public ControlFlow(List<Statement> statements) {
    this.statements = statements;
    for (int at = 0; at < statements.size(); at++) {
      if (statements.get(at) instanceof Statement.Label label) {
        positions.put(label.label(), at);
      }
      for (int target : statements.get(at).labels()) {
        if (positions.containsKey(target)) {
          loopEnds.put(target, at);
        }
      }
    }
  }

  public boolean has(int label) {
    return positions.containsKey(label);
  }

  public int positionOf(int label) {
    return requireNonNull(positions.get(label));
  }

  public boolean isLoopHead(int label) {
    return loopEnds.containsKey(label);
  }

  /** The origin of the last jump back to the head of a loop. */
  public int loopOrigin(int label) {
    return statements.get(requireNonNull(loopEnds.get(label))).origin();
  }

  boolean hasLoops() {
    return !loopEnds.isEmpty();
  }

  /** For each position, how many loops a cut just before it would go through. */
  public int[] loopsCut() {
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
