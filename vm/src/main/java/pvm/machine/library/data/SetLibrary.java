package pvm.machine.library.data;

import pvm.machine.memory.Memory;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.type.Type;

/** The routines on sets. One that makes a set returns its address. */
final class SetLibrary {
  private static final int CELLS = Type.SetOf.CELLS;

  private final Memory memory;

  SetLibrary(Memory memory) {
    this.memory = memory;
  }

  /**
   * Each of the four operations keeps some of: the elements that only the left set has, those that
   * only the right one has, and those of both. Each mask is -1 to keep them, or 0.
   */
  long combine(long target, long left, long right, long onlyLeft, long onlyRight, long both) {
    int from = memory.readable(left, CELLS);
    int other = memory.readable(right, CELLS);
    int to = memory.writable(target, CELLS);
    long[] cells = memory.cells;
    for (int i = 0; i < CELLS; i++) {
      long a = cells[from + i];
      long b = cells[other + i];
      cells[to + i] = (a & ~b & onlyLeft) | (b & ~a & onlyRight) | (a & b & both);
    }
    return target;
  }

  long include(long set, long low, long high) {
    int at = memory.readable(set, CELLS);
    if (low == high) {
      memory.cells[at + cellOf(low)] |= 1L << low;
      return 0;
    }
    for (long value = low; value <= high; value++) {
      memory.cells[at + cellOf(value)] |= 1L << value;
    }
    return 0;
  }

  long exclude(long set, long value) {
    memory.cells[memory.readable(set, CELLS) + cellOf(value)] &= ~(1L << value);
    return 0;
  }

  long isSubset(long part, long whole) {
    int from = memory.readable(part, CELLS);
    int other = memory.readable(whole, CELLS);
    long outside = 0;
    for (int i = 0; i < CELLS; i++) {
      outside |= memory.cells[from + i] & ~memory.cells[other + i];
    }
    return outside == 0 ? 1 : 0;
  }

  long check(long set, long low, long high) {
    int at = memory.readable(set, CELLS);
    for (int i = 0; i < CELLS; i++) {
      long bits = memory.cells[at + i];
      if (bits != 0) {
        checkElement(i * Long.SIZE + Long.numberOfTrailingZeros(bits), low, high);
        checkElement(i * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(bits), low, high);
      }
    }
    return set;
  }

  private static int cellOf(long value) {
    checkElement(value, 0, Type.SetOf.MAX_ELEMENT);
    return (int) value >> 6;
  }

  private static void checkElement(long value, long low, long high) {
    if (value < low || value > high) {
      throw outside(value, low, high);
    }
  }

  private static Trap outside(long value, long low, long high) {
    return new Trap(TrapMessage.SET_ELEMENT, value, low, high);
  }
}
