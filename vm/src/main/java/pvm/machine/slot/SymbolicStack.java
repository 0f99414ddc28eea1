package pvm.machine.slot;

import java.util.ArrayList;
import java.util.List;

/**
 * The operand stack at translation time. It holds computations that have not been made yet. Before
 * any effect, those that the effect could change or overtake are made, each into its own slot.
 */
final class SymbolicStack {
  /** A stable value cannot trap, and stays the same whatever happens while it is on the stack. */
  private record Entry(Value value, int height, boolean stable) {}

  private final List<Entry> entries = new ArrayList<>();
  private final List<Statement> out;
  private final int base;

  /** The entries below this depth are all stable. */
  private int settled;

  /** The tallest of the values that were popped since the last push. */
  private int poppedHeight;

  SymbolicStack(int base, List<Statement> out) {
    this.base = base;
    this.out = out;
  }

  int depth() {
    return entries.size();
  }

  Value.Cell slot(int depth) {
    return new Value.Cell(0, base + depth);
  }

  private void pushStable(Value value) {
    entries.add(new Entry(value, 0, true));
    poppedHeight = 0;
  }

  /** Pushes a computation on the values that have just been popped. */
  void push(Value value, int origin) {
    boolean stable =
        value instanceof Value.Constant
            || value instanceof Value.Address
            || slot(depth()).isSameAs(value);
    int height = stable ? 0 : poppedHeight + 1;
    entries.add(new Entry(value, height, stable));
    poppedHeight = 0;
    if (height >= SlotProcedure.MAX_HEIGHT / 2) {
      settle(origin);
    }
  }

  Value pop() {
    Entry top = entries.remove(entries.size() - 1);
    poppedHeight = Math.max(poppedHeight, top.height());
    settled = Math.min(settled, depth());
    return top.value();
  }

  List<Value> pop(int count) {
    Value[] values = new Value[count];
    for (int i = count - 1; i >= 0; i--) {
      values[i] = pop();
    }
    return List.of(values);
  }

  Value peek(int depth) {
    return entries.get(depth).value();
  }

  /** Makes every computation that is not stable. */
  void settle(int origin) {
    poppedHeight = 0;
    for (; settled < depth(); settled++) {
      if (!entries.get(settled).stable()) {
        spill(settled, origin);
      }
    }
  }

  /** Puts every value into its own slot, except, if asked, the addresses of variables. */
  void spillAll(boolean keepAddresses, int origin) {
    settle(origin);
    for (int depth = 0; depth < depth(); depth++) {
      if (!(keepAddresses && peek(depth) instanceof Value.Address)
          && !slot(depth).isSameAs(peek(depth))) {
        spill(depth, origin);
      }
    }
  }

  List<Value> snapshot() {
    List<Value> values = new ArrayList<>();
    for (Entry entry : entries) {
      values.add(entry.value());
    }
    return values;
  }

  void restore(List<Value> values) {
    entries.clear();
    settled = 0;
    for (Value value : values) {
      pushStable(value);
    }
  }

  private void spill(int depth, int origin) {
    out.add(new Statement.Assign(slot(depth), peek(depth), origin));
    entries.set(depth, new Entry(slot(depth), 0, true));
  }
}
