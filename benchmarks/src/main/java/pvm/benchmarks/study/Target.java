package pvm.benchmarks.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;

/** What one call instruction needs to know of its procedure. */
final class Target {
  final int index;
  final int parameters;
  final int stackBase;

  /** How many static links from the caller its parent is, or -1 if it has none. */
  final int hops;

  /** The start and end of each run of cells that must be zero. */
  final int[] cleared;

  final int frameSize;

  /** The record gets {@code extra} cells more than the procedure needs on the reference engine. */
  Target(LinkedProcedure callee, @Nullable LinkedProcedure caller, int extra, boolean clearLocals) {
    this.index = callee.index();
    this.parameters = callee.definition().parameters();
    this.stackBase = callee.stackBase();
    this.frameSize = callee.frameSize() + extra;
    this.hops = callee.parent() == null ? -1 : requireNonNull(caller).hopsTo(callee.parent());
    List<Integer> runs = new ArrayList<>();
    for (int local = parameters;
        clearLocals && local < callee.definition().variables().size();
        local++) {
      int start = callee.offsetOf(local);
      if (!runs.isEmpty() && runs.get(runs.size() - 1) == start) {
        runs.remove(runs.size() - 1);
      } else {
        runs.add(start);
      }
      runs.add(start + callee.clearedCells(local));
    }
    this.cleared = runs.stream().mapToInt(Integer::intValue).toArray();
  }
}
