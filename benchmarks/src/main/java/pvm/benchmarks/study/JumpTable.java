package pvm.benchmarks.study;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import pvm.pcode.Operand;

/** The table of an {@code xjp}, with places for labels. */
final class JumpTable {
  private final long low;
  private final int otherwise;
  private final int[] targets;

  JumpTable(Operand.Table table, Map<Integer, Integer> places) {
    this.low = table.low();
    this.otherwise = requireNonNull(places.get(table.otherwise()));
    this.targets =
        table.labels().stream().mapToInt(label -> requireNonNull(places.get(label))).toArray();
  }

  int select(long value) {
    return value >= low && value < low + targets.length ? targets[(int) (value - low)] : otherwise;
  }
}
