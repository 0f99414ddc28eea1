package pvm.machine.library.file;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** A file with a name. */
final class DiskStorage implements Storage {
  private final RandomAccessFile file;

  DiskStorage(Path path, boolean writable) throws IOException {
    file = new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return file.read(into, offset, length);
  }

  @Override
  public void write(byte[] from, int offset, int length) throws IOException {
    file.write(from, offset, length);
  }

  @Override
  public long position() throws IOException {
    return file.getFilePointer();
  }

  @Override
  public void seek(long position) throws IOException {
    file.seek(position);
  }

  @Override
  public long length() throws IOException {
    return file.length();
  }

  @Override
  public void truncate() throws IOException {
    file.setLength(position());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
