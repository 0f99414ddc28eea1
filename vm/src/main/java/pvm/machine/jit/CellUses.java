package pvm.machine.jit;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pvm.pcode.type.Type;

/** How slot code uses the cells of one procedure's record, or those of the globals. */
final class CellUses {
  /** The cells that are used by name, in the order of their first use. */
  final Set<Integer> named = new LinkedHashSet<>();

  /** Those that a nested procedure uses by name. */
  final Set<Integer> captured = new LinkedHashSet<>();

  /** The start and end of each variable whose address is computed with. */
  private final TreeMap<Integer, Integer> addressed = new TreeMap<>();

  private final Set<Integer> reals = new HashSet<>();

  static boolean isReal(@Nullable Type type) {
    return type instanceof Type.Scalar scalar && scalar.isReal();
  }

  void declare(int offset, Type type) {
    if (isReal(type)) {
      reals.add(offset);
    }
  }

  void address(int start, int cells) {
    addressed.put(start, Math.max(start + cells, addressed.getOrDefault(start, 0)));
  }

  boolean holdsReal(int offset) {
    return reals.contains(offset);
  }

  boolean isAddressed(int offset) {
    Map.Entry<Integer, Integer> variable = addressed.floorEntry(offset);
    return variable != null && offset < variable.getValue();
  }

  boolean isAnyAddressed() {
    return !addressed.isEmpty();
  }
}
