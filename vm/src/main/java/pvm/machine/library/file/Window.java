package pvm.machine.library.file;

import java.io.IOException;
import java.util.Arrays;

/**
 * The bytes of a typed file around its position. They are read ahead, changed in place and written
 * back later, so that an element costs no system call. It is small after a seek, and doubles while
 * the file is used in order.
 */
final class Window {
  static final int END = -1;

  private static final int SMALLEST = 1 << 9;
  private static final int LARGEST = 1 << 15;

  /** Read this field after the call that gives an offset into it. */
  byte[] bytes = new byte[0];

  private final FileContent storage;
  private final String name;

  /** The position in the file of {@code bytes[0]}. */
  private long start;

  private int at;
  private int limit;
  private int changedFrom = Integer.MAX_VALUE;
  private int changedTo;
  private int size = SMALLEST;

  /** Where the storage stands. A pipe cannot seek, so it is moved only if it must be. */
  private long storagePosition;

  private boolean writesThrough;
  private boolean shared;

  Window(FileContent storage, String name) {
    this.storage = storage;
    this.name = name;
    this.writesThrough = !storage.canDeferWrites();
  }

  /** From now on it keeps nothing, because another file variable has the same file open. */
  void share() {
    shared = true;
    writesThrough = true;
    flush();
  }

  /** The offset of the next {@code count} bytes, or {@link #END} if the file has fewer. */
  int readable(int count) {
    return (limit - at >= count && !shared) || fill(count) ? at : END;
  }

  /** Moves past bytes that {@link #readable} was asked for, or past as many as there were. */
  void skip(int count) {
    at += Math.min(count, limit - at);
  }

  /** The offset of {@code count} zeros at the position, to be set before {@link #written}. */
  int writable(int count) {
    if (bytes.length - at < count) {
      moveTo(position());
      enlarge(count);
    }
    Arrays.fill(bytes, at, at + count, (byte) 0);
    return at;
  }

  void written(int count) {
    changedFrom = Math.min(changedFrom, at);
    at += count;
    changedTo = Math.max(changedTo, at);
    limit = Math.max(limit, at);
    if (writesThrough) {
      flush();
    }
  }

  long position() {
    return start + at;
  }

  void seek(long position) {
    if (position >= start && position - start <= limit) {
      at = (int) (position - start);
    } else {
      moveTo(position);
      size = SMALLEST;
    }
  }

  long length() throws IOException {
    return Math.max(storage.length(), changedTo == 0 ? 0 : start + changedTo);
  }

  void truncate() throws IOException {
    moveTo(position());
    positionStorage(start);
    storage.truncate();
  }

  void flush() {
    int from = changedFrom;
    int count = changedTo - from;
    changedFrom = Integer.MAX_VALUE;
    changedTo = 0;
    if (count > 0) {
      try {
        positionStorage(start + from);
        storage.write(bytes, from, count);
        storagePosition += count;
      } catch (IOException e) {
        throw failure("write", e);
      }
    }
  }

  private boolean fill(int count) {
    int kept = shared ? 0 : limit - at;
    int from = at;
    moveTo(position());
    System.arraycopy(bytes, from, bytes, 0, kept);
    limit = kept;
    int wanted = enlarge(count);
    try {
      while (limit < count) {
        positionStorage(start + limit);
        int read = storage.read(bytes, limit, wanted - limit);
        if (read < 0) {
          return false;
        }
        limit += read;
        storagePosition += read;
      }
      return true;
    } catch (IOException e) {
      throw failure("read", e);
    }
  }

  /** Writes back what has changed, and starts again empty. */
  private void moveTo(long position) {
    flush();
    start = position;
    at = 0;
    limit = 0;
  }

  /** Makes room for at least so many bytes, and returns how many it is worth reading. */
  private int enlarge(int count) {
    int wanted = shared ? count : Math.max(size, count);
    size = Math.min(2 * size, LARGEST);
    if (bytes.length < wanted) {
      bytes = Arrays.copyOf(bytes, wanted);
    }
    return wanted;
  }

  private void positionStorage(long position) throws IOException {
    if (position != storagePosition) {
      storage.seek(position);
      storagePosition = position;
    }
  }

  private IoFailure failure(String action, IOException cause) {
    storagePosition = -1;
    return IoFailure.of(action, name, cause);
  }
}
