package pvm.machine.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.Liveness;
import pvm.machine.slot.SlotProcedure;
import pvm.machine.slot.Value;

/** Where the cells of one procedure's record live. A cell without a {@link Home} is in memory. */
final class Homes {
  /** The rest go to memory, so that a Java frame stays small and a call has little to clear. */
  static final int MOST = 400;

  /** A larger record always takes its place in memory, where the limit is checked exactly. */
  private static final int LARGEST_UNPLACED = 4096;

  /** The class that holds the code, and any fields of its own. */
  final String className;

  final LinkedProcedure procedure;
  final Signature signature;

  /** The homes, by the offsets of their cells. */
  final TreeMap<Integer, Home> cells = new TreeMap<>();

  final int frameSize;

  /** Whether a call needs a record in memory at all. */
  final boolean hasFrame;

  /** The first JVM local that is neither a parameter nor a home. */
  final int firstFreeLocal;

  /**
   * Parts cannot share JVM locals, so {@code inParts} puts into fields or memory what would be in
   * those. {@code temporaries} more cells follow the record; no call comes between their uses.
   */
  Homes(
      String className,
      ModulePlan plan,
      LinkedProcedure procedure,
      int temporaries,
      boolean inParts) {
    this.className = className;
    this.procedure = procedure;
    this.signature = new Signature(plan, procedure);
    SlotProcedure code = plan.codeOf(procedure);
    this.frameSize = code.frameSize();
    CellTypes uses = plan.usesOf(procedure);
    cells.putAll(plan.capturedFieldsOf(procedure));
    List<Integer> named = new ArrayList<>(uses.named);
    for (int offset = frameSize; offset < frameSize + temporaries; offset++) {
      named.add(offset);
    }
    Set<Integer> keptInRecord =
        inParts && plan.isRecursive(procedure) ? Liveness.acrossCalls(code) : Set.of();
    int next = signature.slots;
    boolean inMemory = false;
    for (int offset : named) {
      Kind kind = uses.kindOf(offset);
      int parameter = offset - LinkedProcedure.FIRST_PARAMETER;
      if (offset < frameSize
          && (!code.escapes().isPrivate(new Value.Cell(0, offset))
              || cells.size() >= MOST
              || keptInRecord.contains(offset))) {
        inMemory |= !cells.containsKey(offset);
      } else if (inParts) {
        cells.put(offset, new Home.Field(className, "cell" + offset, kind));
      } else if (parameter < signature.parameters.size()) {
        cells.put(offset, signature.parameters.get(parameter));
      } else {
        cells.put(offset, new Home.Local(next, kind));
        next += kind.slots;
      }
    }
    this.firstFreeLocal = next;
    this.hasFrame =
        inParts
            || inMemory
            || code.escapes().isAnyAddressed()
            || plan.isParent(procedure)
            || frameSize > LARGEST_UNPLACED;
  }
}
