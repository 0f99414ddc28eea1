package pvm.machine.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pvm.machine.slot.ControlFlow;
import pvm.machine.slot.Statement;

/** A procedure cut into runs of statements, each small enough for HotSpot to compile. */
final class Partition {
  private static final int LARGEST_PART = CodeSize.LARGEST_COMPILED - 200;

  final ControlFlow flow;

  /** The position of each part's first statement, and then the end of the last. */
  private final List<Integer> starts = new ArrayList<>(List.of(0));

  /** For each part, the labels that are reached from outside it. Entry 0 is its first statement. */
  private final List<List<Integer>> entries = new ArrayList<>();

  private final Map<Integer, Integer> places = new HashMap<>();

  Partition(ControlFlow flow, Set<Integer> farLabels, CodeSize size) {
    this.flow = flow;
    int[] loops = flow.loopsCut();
    while (startOf(size()) < flow.statements.size()) {
      starts.add(cutAfter(startOf(size()), loops, size));
      entries.add(new ArrayList<>());
    }
    for (int part = 0; part < size(); part++) {
      for (Statement statement : statementsOf(part)) {
        for (int target : statement.labels()) {
          if (partOf(target) != part) {
            addEntry(target);
          }
        }
      }
    }
    for (int label : farLabels) {
      if (flow.has(label)) {
        addEntry(label);
      }
    }
  }

  int size() {
    return starts.size() - 1;
  }

  List<Statement> statementsOf(int part) {
    return flow.statements.subList(startOf(part), startOf(part + 1));
  }

  /** The labels of a part's entries from 1 on. */
  List<Integer> entriesOf(int part) {
    return entries.get(part);
  }

  /** The place (see {@link Part}) of a label that is reached from outside its part. */
  int placeOf(int label) {
    return requireNonNull(places.get(label));
  }

  int partOf(int label) {
    int found = Collections.binarySearch(starts, flow.positionOf(label));
    return found >= 0 ? found : -found - 2;
  }

  private int startOf(int part) {
    return starts.get(part);
  }

  /**
   * Crossing from part to part is slow, so the cut goes through as few loops as it can. Among
   * equals, it prefers a place that nothing runs into, such as the gap between two arms of a case.
   */
  private int cutAfter(int start, int[] loops, CodeSize size) {
    List<Statement> statements = flow.statements;
    int best = start + 1;
    int lowestCost = Integer.MAX_VALUE;
    int bytes = size.of(statements.get(start));
    for (int at = start + 1; at < statements.size(); at++) {
      Statement before = statements.get(at - 1);
      boolean gap = before instanceof Statement.Jump || before instanceof Statement.Return;
      int cost = 2 * loops[at] + (gap && bytes > LARGEST_PART / 2 ? 0 : 1);
      if (cost <= lowestCost) {
        lowestCost = cost;
        best = at;
      }
      bytes += size.of(statements.get(at));
      if (bytes > LARGEST_PART) {
        return best;
      }
    }
    return statements.size();
  }

  private void addEntry(int label) {
    if (!places.containsKey(label)) {
      int part = partOf(label);
      entries.get(part).add(label);
      places.put(label, (part << Part.ENTRY_BITS) + entries.get(part).size());
    }
  }
}
