package pvm.machine.library.file;

import java.io.IOException;
import java.util.Arrays;
import pvm.machine.library.data.NativeBytes;
import pvm.machine.memory.Memory;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * Moves elements between a typed file and its buffer variable. On disk they have Free Pascal's
 * layout. A temporary file holds the cells themselves, so that it loses nothing of any value.
 */
final class TypedFiles {
  private final Memory memory;
  private final NativeBytes codec;

  TypedFiles(Memory memory) {
    this.memory = memory;
    this.codec = new NativeBytes(memory);
  }

  boolean atEnd(PascalFile file) throws IOException {
    return storage(file).position() >= storage(file).length();
  }

  /** Reads the next element into the buffer, and stays before it. */
  void fill(PascalFile file) throws IOException {
    long position = storage(file).position();
    file.buffered = false;
    fetch(file);
    storage(file).seek(position);
    file.buffered = true;
  }

  void fetch(PascalFile file) throws IOException {
    if (!file.readable) {
      throw file.wrongMode(true);
    }
    byte[] bytes = new byte[elementSize(file)];
    if (storage(file).read(bytes, 0, bytes.length) < bytes.length) {
      if (file.forgiving) {
        return;
      }
      throw file.pastEnd();
    }
    if (!file.buffered) {
      codec.decode(file.buffer(), layout(file), bytes);
    }
    file.buffered = false;
  }

  void put(PascalFile file) throws IOException {
    if (!file.writable) {
      throw file.wrongMode(false);
    }
    Type element = element(file);
    if (!(element instanceof Type.Array
        || element instanceof RecordType
        || element instanceof Type.ShortString)) {
      memory.readable(file.buffer(), element.cells());
    }
    byte[] bytes = Arrays.copyOf(codec.encode(file.buffer(), layout(file), 1), elementSize(file));
    storage(file).write(bytes, 0, bytes.length);
    memory.unset(file.buffer(), element.cells());
    file.buffered = false;
  }

  void seek(PascalFile file, long index) throws IOException {
    if (index < 0 || index > Long.MAX_VALUE / elementSize(file)) {
      throw new IoFailure(IoFailure.READ_ERROR, "cannot seek to element " + index);
    }
    storage(file).seek(index * elementSize(file));
    file.buffered = false;
  }

  long position(PascalFile file) throws IOException {
    return storage(file).position() / elementSize(file);
  }

  long size(PascalFile file) throws IOException {
    return storage(file).length() / elementSize(file);
  }

  Storage storage(PascalFile file) {
    if (file.storage == null || file.element == null) {
      throw file.wrongMode(true);
    }
    return file.storage;
  }

  private static Type element(PascalFile file) {
    if (file.element == null) {
      throw file.wrongMode(true);
    }
    return file.element;
  }

  private static Type layout(PascalFile file) {
    return file.storage instanceof MemoryStorage
        ? new Type.Array(1, element(file).cells(), Type.Scalar.INT64)
        : element(file);
  }

  /** Even an element without fields takes a byte, so that it can be counted. */
  private int elementSize(PascalFile file) {
    memory.check(file.buffer(), element(file).cells());
    return Math.max(NativeBytes.size(layout(file), 1), 1);
  }
}
