package pvm.pcode.container;

import java.util.Arrays;
import pvm.pcode.InvalidModuleException;

/**
 * Reads big-endian numbers from a part of a container. A {@code ByteBuffer} would do, but takes ten
 * calls for each, and a container is read before HotSpot has compiled them.
 */
final class ByteReader {
  private final byte[] bytes;
  private final int end;
  private int position;

  ByteReader(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.position = start;
    this.end = end;
  }

  int remaining() {
    return end - position;
  }

  int u1() throws InvalidModuleException {
    return bytes[take(1)] & 0xFF;
  }

  int u2() throws InvalidModuleException {
    return u1() << 8 | u1();
  }

  int u4() throws InvalidModuleException {
    int at = take(4);
    return bytes[at] << 24
        | (bytes[at + 1] & 0xFF) << 16
        | (bytes[at + 2] & 0xFF) << 8
        | (bytes[at + 3] & 0xFF);
  }

  long u8() throws InvalidModuleException {
    return (long) u4() << 32 | Integer.toUnsignedLong(u4());
  }

  /** Reads the count of a list whose items take at least {@code itemSize} bytes each. */
  int count(int itemSize) throws InvalidModuleException {
    int count = u4();
    if (count < 0 || count > remaining() / itemSize) {
      throw ContainerReader.damaged(
          "a count of " + Integer.toUnsignedString(count) + " is more than the file holds");
    }
    return count;
  }

  /** Reads bytes after their count. */
  byte[] counted() throws InvalidModuleException {
    int start = take(count(1));
    return Arrays.copyOfRange(bytes, start, position);
  }

  /** Passes over bytes after their count, and returns a reader for them. */
  ByteReader part() throws InvalidModuleException {
    int start = take(count(1));
    return new ByteReader(bytes, start, position);
  }

  private int take(int length) throws InvalidModuleException {
    if (length > end - position) {
      throw ContainerReader.damaged("it ends too early");
    }
    position += length;
    return position - length;
  }
}
