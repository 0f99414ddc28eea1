package pvm.machine.library.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The bytes of a file, on disk or in memory, with a position in them. */
interface FileContent {
  /** Reads up to {@code length} bytes, and returns how many, or -1 at the end. */
  int read(byte[] into, int offset, int length) throws IOException;

  void write(byte[] from, int offset, int length) throws IOException;

  long position() throws IOException;

  void seek(long position) throws IOException;

  long length() throws IOException;

  /** Drops all from the position on. */
  void truncate() throws IOException;

  void close() throws IOException;

  /** Whether writes may wait in a buffer: nobody waits for them, and they are unlikely to fail. */
  boolean canDeferWrites();

  default InputStream asInput() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return FileContent.this.read(into, offset, length);
      }
    };
  }

  default OutputStream asOutput() {
    return new OutputStream() {
      @Override
      public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
      }

      @Override
      public void write(byte[] from, int offset, int length) throws IOException {
        FileContent.this.write(from, offset, length);
      }
    };
  }
}
