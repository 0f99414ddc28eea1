package pvm.pcode.container;

import java.io.ByteArrayOutputStream;

/** A growing sequence of big-endian numbers. */
final class Bytes {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  void u1(int value) {
    out.write(value);
  }

  void u2(int value) {
    u1(value >> 8);
    u1(value);
  }

  void u4(int value) {
    u2(value >> 16);
    u2(value);
  }

  void u8(long value) {
    u4((int) (value >> 32));
    u4((int) value);
  }

  void append(Bytes more) {
    out.writeBytes(more.toArray());
  }

  /** Writes bytes after their count. */
  void counted(byte[] bytes) {
    u4(bytes.length);
    out.writeBytes(bytes);
  }

  byte[] toArray() {
    return out.toByteArray();
  }
}
