package pvm.pcode.verify;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import pvm.pcode.Instruction;

/** The depth of the operand stack throughout a procedure, and the places of its labels. */
public final class Flow {
  /** The depth at an instruction that can never run. */
  public static final int UNREACHABLE = -1;

  /** The code as an array, which is quicker to walk before HotSpot has compiled the walk. */
  final Instruction[] code;

  final int[] depths;
  final Map<Integer, Integer> labels = new HashMap<>();
  final Set<Integer> farLabels = new TreeSet<>();
  int maxDepth;

  Flow(List<Instruction> instructions) {
    code = instructions.toArray(new Instruction[0]);
    depths = new int[code.length + 1];
    Arrays.fill(depths, UNREACHABLE);
  }

  /** The depth before an instruction. One past the last instruction, it is the depth at the end. */
  public int depthAt(int index) {
    return depths[index];
  }

  public int maxDepth() {
    return maxDepth;
  }

  /** The index of the {@code lab} instruction for a label. */
  public int indexOf(int label) {
    return requireNonNull(labels.get(label));
  }

  /** The labels that a {@code gto} in another procedure can reach. */
  public Set<Integer> farLabels() {
    return Collections.unmodifiableSet(farLabels);
  }
}
