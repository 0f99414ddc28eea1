package pvm.machine.dispatch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pvm.machine.slot.ControlFlow;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Technique;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/**
 * Elimination of common subexpressions. An operand has to be computed into some cell anyway, so the
 * cells take turns, and a later instruction finds the value there if nothing can have changed it.
 * Such a value has been computed without a trap, so leaving out the second time hides none.
 */
final class AvailableValues {
  /** How many cells take turns. */
  static final int CELLS = 24;

  /**
   * A cell holds a value.
   *
   * @param named a bit for each cell that it depends on by name, which far-apart cells may share
   * @param isExposed whether a store through a pointer could change it
   */
  private record Entry(Value value, int cell, long named, boolean isExposed) {}

  private final Allocation allocation;
  private final ControlFlow flow;
  private final Set<Integer> farLabels;
  private final int firstCell;
  private final boolean reuses;

  /** For each label ahead, what is available at all jumps to it so far. */
  private final Map<Integer, List<Entry>> atLabels = new HashMap<>();

  private List<Entry> entries = new ArrayList<>();
  private boolean fallsThrough = true;
  private int turn;

  /** A bit for each of the cells that the current statement needs. */
  private int inUse;

  AvailableValues(Allocation allocation, List<Statement> statements, Loader loader) {
    this.allocation = allocation;
    this.flow = new ControlFlow(statements);
    this.farLabels = allocation.code.procedure().flow().farLabels();
    this.firstCell = loader.available;
    this.reuses = loader.omitted != Technique.REUSE;
  }

  /** The cell that holds a value until the statement ends, or 0 if none does. */
  int find(Value value) {
    for (Entry entry : entries) {
      if (reuses && entry.value().isSameAs(value)) {
        int number = entry.cell() - firstCell;
        inUse |= number >= 0 && number < CELLS ? 1 << number : 0;
        return entry.cell();
      }
    }
    return 0;
  }

  /** A cell for a new value, or 0 if the statement needs them all. */
  int take() {
    if (Integer.bitCount(inUse) == CELLS) {
      return 0;
    }
    do {
      turn = (turn + 1) % CELLS;
    } while ((inUse & (1 << turn)) != 0);
    inUse |= 1 << turn;
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i).cell() == firstCell + turn) {
        entries.remove(i);
      }
    }
    return firstCell + turn;
  }

  /** Notes that a value has just been computed into a cell from {@link #take}. */
  void add(Value value, int cell) {
    entries.add(new Entry(value, cell, namedIn(value), isExposed(value)));
  }

  /** Takes account of a statement that has been encoded. */
  void pass(Statement statement) {
    inUse = 0;
    if (statement instanceof Statement.Label label) {
      arrive(label.label());
    } else if (statement instanceof Statement.Call call && call.callsProcedure()) {
      entries.clear();
    } else {
      forget(statement);
    }
    if (statement instanceof Statement.Assign assign) {
      learn(assign.target(), assign.value());
    }
    for (int label : statement.labels()) {
      List<Entry> before = atLabels.get(label);
      atLabels.put(label, before == null ? new ArrayList<>(entries) : common(before, entries));
    }
    fallsThrough = statement.fallsThrough();
  }

  private void forget(Statement statement) {
    Value.Cell target = statement.target();
    long set = target == null ? 0 : namedIn(target);
    boolean stores = statement.changesMemory() || (target != null && isExposed(target));
    for (int i = entries.size() - 1; i >= 0; i--) {
      if ((entries.get(i).named() & set) != 0 || (stores && entries.get(i).isExposed())) {
        entries.remove(i);
      }
    }
  }

  private void learn(Value.Cell target, Value value) {
    long named = namedIn(value);
    if (!value.parts().isEmpty()
        && !isExposed(target)
        && (named & namedIn(target)) == 0
        && entries.size() < 2 * CELLS) {
      entries.add(new Entry(value, target.offset(), named | namedIn(target), isExposed(value)));
    }
  }

  private void arrive(int label) {
    List<Entry> arriving = atLabels.remove(label);
    if (flow.isLoopHead(label) || farLabels.contains(label)) {
      entries.clear();
    } else if (arriving != null) {
      entries = fallsThrough ? common(arriving, entries) : arriving;
    }
  }

  /** Keeps in the first list only what is in the second too. */
  private static List<Entry> common(List<Entry> kept, List<Entry> others) {
    for (int i = kept.size() - 1; i >= 0; i--) {
      boolean shared = false;
      for (Entry other : others) {
        shared |= other.cell() == kept.get(i).cell() && other.value().isSameAs(kept.get(i).value());
      }
      if (!shared) {
        kept.remove(i);
      }
    }
    return kept;
  }

  private static long namedIn(Value value) {
    long named = value instanceof Value.Cell cell ? 1L << cell.offset() : 0;
    for (Value part : value.parts()) {
      named |= namedIn(part);
    }
    return named;
  }

  private boolean isExposed(Value value) {
    if (value instanceof Value.Cell cell) {
      return !allocation.isRegister(cell.offset());
    }
    boolean exposed =
        value instanceof Value.Load
            || value instanceof Value.Element
            || Patterns.is(value, Opcode.LEN)
            || Patterns.is(value, Opcode.INN);
    for (Value part : value.parts()) {
      exposed = exposed || isExposed(part);
    }
    return exposed;
  }
}
