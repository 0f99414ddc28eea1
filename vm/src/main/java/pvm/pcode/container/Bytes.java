package pvm.pcode.container;

import java.util.Arrays;

/** A growing sequence of big-endian numbers. */
final class Bytes {
  private byte[] bytes = new byte[64];
  private int size;

  void u1(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
  }

  void u2(int value) {
    u1(value >> 8);
    u1(value);
  }

  void u4(int value) {
    reserve(4);
    bytes[size++] = (byte) (value >> 24);
    bytes[size++] = (byte) (value >> 16);
    bytes[size++] = (byte) (value >> 8);
    bytes[size++] = (byte) value;
  }

  void u8(long value) {
    u4((int) (value >> 32));
    u4((int) value);
  }

  void append(Bytes more) {
    append(more.bytes, more.size);
  }

  private void append(byte[] more, int length) {
    reserve(length);
    System.arraycopy(more, 0, bytes, size, length);
    size += length;
  }

  /** Writes bytes after their count. */
  void counted(byte[] more) {
    u4(more.length);
    append(more, more.length);
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }
}
