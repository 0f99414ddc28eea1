package pvm.machine.slot;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;

/**
 * Which private cells of a procedure hold a value that may yet be read. A set of them has a bit for
 * the number of each, and is carried backwards over the statements.
 */
public final class Liveness {
  /** A cell without a number counts as always live. This bounds the size of the sets. */
  private static final int MOST_CELLS = 2048;

  /** Only a long chain of jumps backwards needs more. Then all cells count as live. */
  private static final int MOST_PASSES = 16;

  private static final int UNTRACKED = -1;

  private final Escapes escapes;
  private final Set<Integer> farLabels;
  private final Map<Integer, Integer> numbers = new HashMap<>();

  private final Map<Integer, BitSet> atLabel = new HashMap<>();
  private int tracked;

  /** Whether more is live at the label that was left last than the time before. */
  private boolean changed;

  /**
   * Settles what is live at the heads of loops. One more pass backwards then gives all the rest.
   */
  Liveness(LinkedProcedure procedure, List<Statement> statements, Escapes escapes) {
    this.escapes = escapes;
    this.farLabels = procedure.flow().farLabels();
    ControlFlow flow = new ControlFlow(statements);
    boolean unsettled = flow.hasLoops() || !farLabels.isEmpty();
    for (int pass = 0; unsettled && pass < MOST_PASSES; pass++) {
      unsettled = false;
      BitSet live = new BitSet();
      for (int at = statements.size() - 1; at >= 0; at--) {
        Statement statement = statements.get(at);
        leave(statement, live);
        addReads(statement, live);
        unsettled |=
            statement instanceof Statement.Label label
                && changed
                && (flow.isLoopHead(label.label()) || farLabels.contains(label.label()));
      }
    }
    for (BitSet live : unsettled ? atLabel.values() : List.<BitSet>of()) {
      live.set(0, tracked);
    }
  }

  /**
   * The offsets of the private cells whose values a procedure needs again after one of its calls.
   */
  public static Set<Integer> acrossCalls(SlotProcedure code) {
    Liveness liveness = new Liveness(code.procedure(), code.statements(), code.escapes());
    BitSet across = new BitSet();
    BitSet live = new BitSet();
    for (int at = code.statements().size() - 1; at >= 0; at--) {
      Statement statement = code.statements().get(at);
      liveness.leave(statement, live);
      if (statement instanceof Statement.Call call && call.callsProcedure()) {
        across.or(live);
      }
      liveness.addReads(statement, live);
    }
    Set<Integer> needed = new TreeSet<>();
    for (Map.Entry<Integer, Integer> cell : liveness.numbers.entrySet()) {
      if (cell.getValue() == UNTRACKED
          ? code.escapes().isPrivate(new Value.Cell(0, cell.getKey()))
          : across.get(cell.getValue())) {
        needed.add(cell.getKey());
      }
    }
    return needed;
  }

  /** The number of a private cell, or a negative one for any other. */
  int numberOf(Value.@Nullable Cell cell) {
    if (cell == null || cell.hops() != 0) {
      return UNTRACKED;
    }
    Integer number = numbers.get(cell.offset());
    if (number == null) {
      number = escapes.isPrivate(cell) && tracked < MOST_CELLS ? tracked++ : UNTRACKED;
      numbers.put(cell.offset(), number);
    }
    return number;
  }

  /**
   * Turns what is live at the statement below this one into what is live once this one has
   * evaluated its values.
   */
  void leave(Statement statement, BitSet live) {
    if (!statement.fallsThrough()) {
      live.clear();
    }
    int set = numberOf(statement.target());
    if (set >= 0) {
      live.clear(set);
    }
    if (statement instanceof Statement.Label label) {
      changed = !live.equals(atLabel.put(label.label(), (BitSet) live.clone()));
    }
    // A gto from within a call arrives at one of the far labels.
    for (int label :
        statement instanceof Statement.Call call && call.callsProcedure()
            ? farLabels
            : statement.labels()) {
      BitSet there = atLabel.get(label);
      if (there != null) {
        live.or(there);
      }
    }
  }

  void addReads(Statement statement, BitSet live) {
    for (Value value : statement.values()) {
      addReads(value, live);
    }
  }

  private void addReads(Value value, BitSet live) {
    if (value instanceof Value.Cell cell) {
      int number = numberOf(cell);
      if (number >= 0) {
        live.set(number);
      }
      return;
    }
    for (Value part : value.parts()) {
      addReads(part, live);
    }
  }
}
