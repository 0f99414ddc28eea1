package pvm.machine.memory;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** Runs of pages that were given back. Neighbours merge, and the best fit is used first. */
final class FreePages {
  private final TreeMap<Integer, Integer> sizeByAddress = new TreeMap<>();

  /** Each run as its size in the high half and its address in the low half. */
  private final TreeSet<Long> bySize = new TreeSet<>();

  void add(int address, int size) {
    int start = address;
    int end = address + size;
    Map.Entry<Integer, Integer> before = sizeByAddress.lowerEntry(address);
    if (before != null && before.getKey() + before.getValue() == address) {
      start = before.getKey();
      remove(start);
    }
    if (sizeByAddress.containsKey(end)) {
      end += remove(end);
    }
    sizeByAddress.put(start, end - start);
    bySize.add(key(end - start, start));
  }

  /** The address of {@code size} cells, or 0 if no run is large enough. */
  int take(int size) {
    Long fit = bySize.ceiling(key(size, 0));
    if (fit == null) {
      return 0;
    }
    int address = fit.intValue();
    int rest = remove(address) - size;
    if (rest > 0) {
      add(address + size, rest);
    }
    return address;
  }

  private int remove(int address) {
    int size = requireNonNull(sizeByAddress.remove(address));
    bySize.remove(key(size, address));
    return size;
  }

  private static long key(int size, int address) {
    return ((long) size << Integer.SIZE) | address;
  }
}
