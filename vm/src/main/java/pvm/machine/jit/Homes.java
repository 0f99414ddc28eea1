package pvm.machine.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import pvm.machine.link.LinkedProcedure;

/** Where the cells of one procedure's record live. A cell without a {@link Home} is in memory. */
final class Homes {
  /** The rest go to memory, so that a Java frame stays small and a call has little to clear. */
  static final int MOST = 400;

  /** A larger record always takes its place in memory, where the limit is checked exactly. */
  private static final int LARGEST_UNPLACED = 4096;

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
   * those. {@code temporaries} more cells follow the operand stack.
   */
  Homes(ModulePlan plan, LinkedProcedure procedure, int temporaries, boolean inParts) {
    this.procedure = procedure;
    this.signature = new Signature(plan, procedure);
    this.frameSize = procedure.frameSize() + temporaries;
    CellUses uses = plan.usesOf(procedure);
    cells.putAll(plan.capturedFieldsOf(procedure));
    List<Integer> named = new ArrayList<>(uses.named);
    for (int offset = procedure.frameSize(); offset < frameSize; offset++) {
      named.add(offset);
    }
    int next = signature.slots;
    for (int offset : named) {
      if (uses.isAddressed(offset) || uses.captured.contains(offset) || cells.size() >= MOST) {
        continue;
      }
      Kind kind = uses.kindOf(offset);
      if (inParts) {
        if (!plan.isReentrant(procedure)) {
          cells.put(offset, new Home.Field(procedure, "cell" + offset, kind));
        }
      } else if (offset - LinkedProcedure.FIRST_PARAMETER < signature.parameters.size()) {
        cells.put(offset, signature.parameters.get(offset - LinkedProcedure.FIRST_PARAMETER));
      } else {
        cells.put(offset, new Home.Local(next, kind));
        next += kind.slots;
      }
    }
    this.firstFreeLocal = next;
    this.hasFrame =
        inParts
            || cells.size() < named.size()
            || uses.isAnyAddressed()
            || plan.isParent(procedure)
            || frameSize > LARGEST_UNPLACED;
  }
}
