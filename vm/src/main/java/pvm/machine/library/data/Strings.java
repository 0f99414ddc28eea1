package pvm.machine.library.data;

import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.pcode.type.Type;

/** Reads strings and stores into string variables, short and long alike. */
public final class Strings {
  /** The room of a variable that refers to a long string. */
  public static final int LONG = 0;

  /** A block is used again for a string of at least half its length, less this. */
  private static final int SLACK = 64;

  /** A string that grows gets twice its old length, and this. */
  private static final int HEADROOM = 6;

  private final Memory memory;
  private final SharedBlocks blocks;

  public Strings(Memory memory, SharedBlocks blocks) {
    this.memory = memory;
    this.blocks = blocks;
  }

  public String text(long string) {
    return CountedBlocks.text(memory, string);
  }

  /** The length of a string, all of whose characters can be read. */
  public int length(long string) {
    long length = CountedBlocks.length(memory, string);
    if (length != 0) {
      memory.readable(string + 1, length);
    }
    return (int) length;
  }

  /** The string in a variable. */
  long of(long variable, long room) {
    return room == LONG ? memory.cells[memory.check(variable, 1)] : variable;
  }

  /** Stores Java text of 8-bit characters, and returns the string. */
  public long store(long variable, long room, String text) {
    int length = (int) fitted(room, text.length());
    boolean inPlace = reuse(variable, room, length);
    long string = inPlace ? of(variable, room) : open(variable, room, length);
    for (int i = 0; i < length; i++) {
      memory.cells[(int) string + 1 + i] = text.charAt(i) & 0xFF;
    }
    return inPlace ? string : close(variable, room, string);
  }

  /** Stores a run of characters that may lie within the variable itself, and returns the string. */
  long store(long variable, long room, long characters, long count) {
    long length = fitted(room, count);
    boolean inPlace = reuse(variable, room, length);
    long string = inPlace ? of(variable, room) : open(variable, room, length);
    memory.copy(string + 1, characters, length);
    return inPlace ? string : close(variable, room, string);
  }

  /** Gives a long string a new length in the block that it has, if that suits the length. */
  private boolean reuse(long variable, long room, long length) {
    long old = of(variable, room);
    if (room != LONG
        || length <= 0
        || !blocks.canChange(old, length)
        || length + SLACK < memory.cells[(int) old] / 2) {
      return false;
    }
    memory.cells[(int) old] = length;
    return true;
  }

  /** A routine of the library, whose result means nothing. */
  long append(long variable, long room, long character) {
    long string = of(variable, room);
    int spare = room == LONG ? blocks.roomIn(string) : 0;
    long[] cells = memory.cells;
    // The heap vouches for all cells of such a block, so they need no further check.
    if (spare > 0 && Long.compareUnsigned(cells[(int) string], spare) < 0) {
      cells[(int) (string + ++cells[(int) string])] = character;
      return 0;
    }
    long length = CountedBlocks.length(memory, string) + 1;
    if (room == LONG || (length > 0 && length <= room)) {
      memory.store(resize(variable, room, length) + length, character);
    }
    return 0;
  }

  /** Gives a long string a block of its own, and returns that. */
  long unshare(long variable) {
    long string = of(variable, LONG);
    return string != 0 && memory.load(string - 1) == 1
        ? string
        : resize(variable, LONG, CountedBlocks.length(memory, string));
  }

  /** Sets the length and keeps the characters. A long string has then no other user. */
  long resize(long variable, long room, long wanted) {
    long length = fitted(room, Math.max(wanted, 0));
    if (room != LONG) {
      memory.store(variable, length);
      return variable;
    }
    long old = of(variable, room);
    if (length > 0 && blocks.canChange(old, length)) {
      memory.store(old, length);
      return old;
    }
    int oldLength = length(old);
    long string =
        length == 0
            ? 0
            : blocks.allocate(
                length,
                length > oldLength ? Math.max(length, oldLength * 2L + HEADROOM) : length,
                1);
    memory.copy(string + 1, old + 1, Math.min(length, oldLength));
    return close(variable, room, string);
  }

  /** Stores a new dynamic array of empty long strings, and returns its block. */
  long newArray(long variable, long length) {
    long block = blocks.allocate(length, length, 1);
    blocks.replace(variable, block, new Type.DynamicArray(Type.Scalar.LONGSTRING));
    return block;
  }

  static long fitted(long room, long length) {
    return room == LONG ? length : Math.max(Math.min(room, length), 0);
  }

  /** Finds the place for a new value of this length. The old value is still there to be read. */
  long open(long variable, long room, long length) {
    if (room == LONG) {
      return length == 0 ? 0 : blocks.allocate(length, length, 1);
    }
    int at = memory.writable(variable, length + 1);
    memory.cells[at] = length;
    return variable;
  }

  long close(long variable, long room, long string) {
    if (room == LONG) {
      blocks.replace(variable, string, Type.Scalar.LONGSTRING);
    }
    return string;
  }
}
