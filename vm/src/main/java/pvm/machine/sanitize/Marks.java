package pvm.machine.sanitize;

import java.util.Arrays;

/**
 * A bit for each address. Unlike a {@link java.util.BitSet}, it looks no further than it is asked
 * to.
 */
final class Marks {
  private long[] words = new long[0];

  /** The first marked address of a run, or -1. */
  int firstIn(int address, int cells) {
    int end = (int) Math.min((long) address + cells, (long) words.length * Long.SIZE);
    for (int at = address; at < end; at = (at | (Long.SIZE - 1)) + 1) {
      long rest = words[at >> 6] >>> at;
      if (rest != 0) {
        int first = at + Long.numberOfTrailingZeros(rest);
        return first < end ? first : -1;
      }
    }
    return -1;
  }

  void set(int address, int cells, boolean marked) {
    int end = address + cells;
    if (marked && end >> 6 >= words.length) {
      words = Arrays.copyOf(words, Math.max((end >> 6) + 1, words.length * 2));
    }
    for (int at = address; at < end && at >> 6 < words.length; at = (at | (Long.SIZE - 1)) + 1) {
      long mask = (end - at >= Long.SIZE ? -1 : (1L << (end - at)) - 1) << at;
      words[at >> 6] = marked ? words[at >> 6] | mask : words[at >> 6] & ~mask;
    }
  }

  /** The runs may overlap. */
  void copy(int to, int from, int cells) {
    if (firstIn(from, cells) < 0) {
      set(to, cells, false);
      return;
    }
    for (int step = 0; step < cells; step++) {
      int i = to < from ? step : cells - 1 - step;
      set(to + i, 1, firstIn(from + i, 1) >= 0);
    }
  }
}
