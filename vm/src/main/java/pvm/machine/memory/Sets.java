package pvm.machine.memory;

import pvm.pcode.type.Type;

/** The layout of a set: four cells, with a bit for each of the values 0..255. */
public final class Sets {
  private Sets() {}

  /** The instruction {@code inn}: 1 if the value is in the set at that address, and else 0. */
  public static long contains(Memory memory, long value, long set) {
    return value < 0 || value > Type.SetOf.MAX_ELEMENT
        ? 0
        : (memory.load(set + (value >> 6)) >>> value) & 1;
  }
}
