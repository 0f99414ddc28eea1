package pvm.machine.library.file;

import java.io.IOException;
import java.util.Arrays;
import pvm.machine.memory.Memory;
import pvm.pcode.type.Type;

/** A file without a name. It lives on the Java heap, and counts against the machine's memory. */
final class MemoryContent implements FileContent {
  private final Memory memory;
  private byte[] bytes = new byte[0];
  private int length;
  private int position;

  MemoryContent(Memory memory) {
    this.memory = memory;
  }

  @Override
  public int read(byte[] into, int offset, int wanted) {
    int count = Math.min(wanted, length - position);
    if (count <= 0) {
      return -1;
    }
    System.arraycopy(bytes, position, into, offset, count);
    position += count;
    return count;
  }

  @Override
  public void write(byte[] from, int offset, int count) throws IOException {
    long end = (long) position + count;
    if (end > Type.MAX_CELLS) {
      throw new IOException("a temporary file holds at most 1 GB");
    }
    if (end > bytes.length) {
      int size = (int) Math.min(Math.max(end, bytes.length * 2L), Type.MAX_CELLS);
      memory.charge((long) size - bytes.length);
      bytes = Arrays.copyOf(bytes, size);
    }
    System.arraycopy(from, offset, bytes, position, count);
    position += count;
    length = Math.max(length, position);
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public void seek(long to) {
    position = (int) Math.min(to, Type.MAX_CELLS);
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void truncate() {
    length = Math.min(position, length);
  }

  @Override
  public boolean canDeferWrites() {
    return true;
  }

  @Override
  public void close() {
    memory.charge(-bytes.length);
    bytes = new byte[0];
    length = 0;
  }
}
