package pvm.machine.jit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pvm.machine.slot.Escapes;
import pvm.pcode.type.Type;

/** How slot code uses the cells of one procedure's record, or those of the globals. */
final class CellTypes {
  /** Stands in the place of an offset for the procedure's result. */
  static final int RESULT = -1;

  /** The cells that are used by name. */
  final TreeSet<Integer> named = new TreeSet<>();

  final Escapes escapes;

  private final Set<Integer> reals = new HashSet<>();
  private final Map<Integer, Interval> ranges = new HashMap<>();

  CellTypes(Escapes escapes) {
    this.escapes = escapes;
  }

  static boolean isReal(@Nullable Type type) {
    return type instanceof Type.Scalar scalar && scalar.isReal();
  }

  void declare(int offset, @Nullable Type type) {
    if (isReal(type)) {
      reals.add(offset);
    }
  }

  /** Notes that a cell gets a real. It may still hold any bits. */
  void holdReal(int offset) {
    reals.add(offset);
  }

  boolean holdsReal(int offset) {
    return reals.contains(offset);
  }

  /** Notes that a cell may get these values, and returns whether that is news. */
  boolean include(int offset, Interval values, boolean widen) {
    Interval known = ranges.get(offset);
    if (known != null && values.isWithin(known.low(), known.high())) {
      return false;
    }
    ranges.put(
        offset, known == null ? values : widen ? known.widenedBy(values) : known.hull(values));
    return true;
  }

  /** Notes that a run of cells starts at zero. */
  void zero(int start, int cells) {
    for (int offset : named.subSet(start, start + cells)) {
      include(offset, Interval.of(0), false);
    }
  }

  /** Notes that a cell with an address may hold anything. Call it once all addresses are known. */
  void openAddressed() {
    for (int offset : named) {
      if (escapes.isAddressed(offset)) {
        include(offset, Interval.ALL, false);
      }
    }
  }

  boolean isSet(int offset) {
    return ranges.containsKey(offset);
  }

  Interval rangeOf(int offset) {
    return ranges.getOrDefault(offset, Interval.ALL);
  }

  Kind kindOf(int offset) {
    return reals.contains(offset) ? Kind.REAL : rangeOf(offset).kind();
  }
}
