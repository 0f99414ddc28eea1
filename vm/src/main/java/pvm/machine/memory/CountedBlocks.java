package pvm.machine.memory;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import pvm.pcode.Operations;

/**
 * The layout that strings and dynamic arrays share: a length, and then the elements. A reference
 * points at the length, and nil counts as empty.
 */
public final class CountedBlocks {
  private CountedBlocks() {}

  /** The instruction {@code len}. */
  public static long length(Memory memory, long block) {
    return block == 0 ? 0 : memory.load(block);
  }

  /** The instruction {@code ixd}. */
  public static long element(Memory memory, long block, long index, int size, int first) {
    Operations.checkIndex(index, first, first + length(memory, block) - 1);
    return block + 1 + (index - first) * size;
  }

  /** A string as Java text, with one 8-bit character in each char. */
  public static String text(Memory memory, long string) {
    long length = length(memory, string);
    if (length == 0) {
      return "";
    }
    int start = memory.readable(string + 1, length);
    byte[] bytes = new byte[(int) length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) memory.cells[start + i];
    }
    return new String(bytes, ISO_8859_1);
  }
}
