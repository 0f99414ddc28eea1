package pvm.compiler.tac.print;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.pcode.Operand;

/** Numbers the rows of a listing, running on from one procedure to the next. */
final class Numbering {
  private final Map<Integer, int[]> rows = new HashMap<>();
  private final Map<Operand.FarLabel, Integer> labels = new HashMap<>();
  private final BitSet jumpsToEnd = new BitSet();

  /** Numbers from {@code first}, where an instruction takes {@code height} rows. */
  Numbering(TacProgram program, int first, Height height) {
    int next = first;
    for (int procedure : program.listingOrder()) {
      List<Quad> body = program.body(procedure);
      int[] numbers = new int[body.size() + 1];
      int lastTarget = -1;
      for (int index = 0; index < body.size(); index++) {
        Quad quad = body.get(index);
        numbers[index] = next;
        if (quad.kind() == Quad.Kind.LABEL) {
          labels.put(new Operand.FarLabel(procedure, quad.label()), next);
          lastTarget = next;
        } else {
          next += height.of(procedure, index);
        }
      }
      numbers[body.size()] = next;
      if (lastTarget == next) {
        jumpsToEnd.set(procedure);
        next++;
      }
      rows.put(procedure, numbers);
    }
  }

  /** Says how many rows an instruction takes. */
  interface Height {
    int of(int procedure, int index);
  }

  /** The first row of an instruction. One past the last instruction, it is the row after them. */
  int at(int procedure, int index) {
    return requireNonNull(rows.get(procedure))[index];
  }

  /** How a jump names a label. */
  String target(int procedure, int label) {
    return "(" + labels.get(new Operand.FarLabel(procedure, label)) + ")";
  }

  /** Whether a jump leads past the last instruction, where an empty row must then stand. */
  boolean needsEndRow(int procedure) {
    return jumpsToEnd.get(procedure);
  }
}
