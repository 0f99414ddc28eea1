package pvm.machine.library.data;

import pvm.machine.link.Linker;
import pvm.machine.memory.Memory;
import pvm.machine.services.Services;
import pvm.pcode.Trap;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.type.BitField;
import pvm.pcode.type.Type;

/** The routines of {@link DataRoutine}. */
public final class DataLibrary {
  private static final int CELLS = Type.SetOf.CELLS;

  private final Memory memory;
  private final Linker linker;
  private final SharedBlocks blocks;

  public DataLibrary(Services services, SharedBlocks blocks) {
    this.memory = services.memory();
    this.linker = services.linker();
    this.blocks = blocks;
  }

  public long call(DataRoutine routine, long[] a) {
    switch (routine) {
      case SET_UNION, SET_INTERSECTION, SET_DIFFERENCE, SET_SYMMETRIC_DIFFERENCE -> {
        return combine(routine, a[0], memory.readable(a[1], CELLS), memory.readable(a[2], CELLS));
      }
      case SET_INCLUDE -> include(memory.readable(a[0], CELLS), a[1], a[2]);
      case SET_EXCLUDE ->
          memory.cells[memory.readable(a[0], CELLS) + (int) (element(a[1]) >> 6)] &= ~(1L << a[1]);
      case SET_SUBSET -> {
        return isSubset(memory.readable(a[0], CELLS), memory.readable(a[1], CELLS)) ? 1 : 0;
      }
      case SET_CHECK -> {
        return check(memory.readable(a[0], CELLS), a[1], a[2]);
      }
      case RETAIN -> blocks.retain(a[0], linker.type(a[1]));
      case RELEASE -> blocks.release(a[0], linker.type(a[1]));
      case SHARE -> blocks.share(a[0], a[1], linker.type(a[2]));
      case COPY_MANAGED -> blocks.copy(a[0], a[1], linker.type(a[2]));
      case RESIZE_ARRAY -> blocks.resize(a[0], a[1], arrayType(a[2]));
      case NEW_ARRAY -> {
        return blocks.newArray(a[0], a[1], a[2], arrayType(a[3]));
      }
      case SLICE_ARRAY -> {
        return blocks.slice(a[0], a[1], a[2], a[3], arrayType(a[4]));
      }
      case SPLICE_ARRAY -> blocks.splice(a[0], a[1], a[2], a[3], a[4], arrayType(a[5]));
      case CHANGE_VARIANT ->
          new NativeBytes(memory).changeVariant(a[0], linker.type(a[3]), a[1], a[2]);
      case STORE_BITS -> {
        int at = memory.writable(a[0], 1);
        memory.cells[at] = BitField.insert(memory.cells[at], a[1], a[2], a[3]);
      }
      case FILL_BYTES -> new NativeBytes(memory).fill(a[0], linker.type(a[3]), a[1], (byte) a[2]);
      case MOVE_BYTES ->
          new NativeBytes(memory).move(a[0], linker.type(a[3]), a[1], linker.type(a[4]), a[2]);
    }
    return 0;
  }

  private Type.DynamicArray arrayType(long number) {
    if (linker.type(number) instanceof Type.DynamicArray array) {
      return array;
    }
    throw new Trap("this routine needs the type of a dynamic array");
  }

  private long combine(DataRoutine operation, long target, int left, int right) {
    int to = memory.writable(target, CELLS);
    long[] cells = memory.cells;
    for (int i = 0; i < CELLS; i++) {
      long a = cells[left + i];
      long b = cells[right + i];
      cells[to + i] =
          switch (operation) {
            case SET_UNION -> a | b;
            case SET_INTERSECTION -> a & b;
            case SET_DIFFERENCE -> a & ~b;
            default -> a ^ b;
          };
    }
    return target;
  }

  private void include(int set, long low, long high) {
    for (long value = low; value <= high; value++) {
      memory.cells[set + (int) (element(value) >> 6)] |= 1L << value;
    }
  }

  private boolean isSubset(int part, int whole) {
    long outside = 0;
    for (int i = 0; i < CELLS; i++) {
      outside |= memory.cells[part + i] & ~memory.cells[whole + i];
    }
    return outside == 0;
  }

  private long check(int set, long low, long high) {
    for (int i = 0; i < CELLS; i++) {
      long bits = memory.cells[set + i];
      if (bits != 0) {
        checkElement(i * Long.SIZE + Long.numberOfTrailingZeros(bits), low, high);
        checkElement(i * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(bits), low, high);
      }
    }
    return set;
  }

  private static long element(long value) {
    return checkElement(value, 0, Type.SetOf.MAX_ELEMENT);
  }

  private static long checkElement(long value, long low, long high) {
    if (value < low || value > high) {
      throw new Trap("the set element " + value + " is outside " + low + ".." + high);
    }
    return value;
  }
}
