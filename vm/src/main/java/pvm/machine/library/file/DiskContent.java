package pvm.machine.library.file;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;
import pvm.machine.io.OutputAllowance;

/** A file with a name. */
final class DiskContent implements FileContent {
  private final RandomAccessFile file;
  private final boolean writable;
  private final OutputAllowance allowance;

  /** What tells a regular file from all others, under any of its names; null for a device. */
  private final @Nullable Object identity;

  DiskContent(Path path, boolean writable, OutputAllowance allowance) throws IOException {
    this.allowance = allowance;
    this.file = new RandomAccessFile(path.toFile(), writable ? "rw" : "r");
    this.writable = writable;
    try {
      this.identity = identityOf(path);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  private static @Nullable Object identityOf(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      return null;
    }
    return attributes.fileKey() != null ? attributes.fileKey() : path.toRealPath();
  }

  boolean isSameFileAs(DiskContent other) {
    return identity != null && identity.equals(other.identity);
  }

  @Override
  public boolean canDeferWrites() {
    return writable && identity != null;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    return file.read(into, offset, length);
  }

  @Override
  public void write(byte[] from, int offset, int length)
      throws IOException { // A write beyond the end also fills the gap.
    long gap = identity == null || !allowance.isLimited() ? 0 : Math.max(position() - length(), 0);
    long granted = allowance.take(gap + length) - gap;
    if (granted > 0) {
      file.write(from, offset, (int) granted);
    }
    if (granted < length) {
      throw allowance.exceeded();
    }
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
