package pvm.machine.library.file;

import java.io.IOException;
import pvm.machine.library.data.NativeBytes;
import pvm.machine.memory.Memory;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.type.Codec;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * Moves elements between an open typed file and its buffer variable. On disk they have Free
 * Pascal's layout. A temporary file holds the cells themselves, so that it loses nothing of any
 * value.
 */
final class TypedFile {
  final Window window;

  private final PascalFile file;
  private final Memory memory;
  private final Codec codec;
  private final int cells;
  private final int size;

  /** Whether an element may be written while parts of it have no value. */
  private final boolean hasParts;

  TypedFile(PascalFile file, FileContent storage, Type element, Memory memory) {
    memory.check(file.buffer(), element.cells());
    Type layout =
        storage instanceof MemoryContent
            ? new Type.Array(1, element.cells(), Type.Scalar.INT64)
            : element;
    this.window = new Window(storage, String.valueOf(file.name));
    this.file = file;
    this.memory = memory;
    this.cells = (int) element.cells();
    // Even an element without fields takes a byte, so that it can be counted.
    this.size = Math.max(NativeBytes.size(layout, 1), 1);
    this.codec = Codec.of(layout);
    this.hasParts =
        element instanceof Type.Array
            || element instanceof RecordType
            || element instanceof Type.ShortString;
  }

  boolean atEnd() {
    return window.readable(1) == Window.END;
  }

  /** Has the buffer show the next element, and stays before it. */
  void fill() {
    int at = window.readable(size);
    if (at != Window.END) {
      decode(at);
      file.buffered = true;
    } else if (!atEnd() && !file.forgiving) {
      throw file.pastEnd();
    } else if (!file.writable) {
      memory.unset(file.buffer(), cells);
    }
  }

  /** Moves past an element. The buffer then holds it. */
  void advance() {
    if (!file.readable) {
      throw file.wrongMode(true);
    }
    int at = window.readable(size);
    window.skip(size);
    if (at == Window.END && !file.forgiving) {
      throw file.pastEnd();
    }
    if (at != Window.END && !file.buffered) {
      decode(at);
    }
    file.buffered = false;
  }

  private void decode(int at) {
    codec.decode(
        window.bytes, at, memory.cells, memory.writable(file.buffer(), cells), Codec.Source.FILE);
  }

  void put() {
    if (!file.writable) {
      throw file.wrongMode(false);
    }
    if (!hasParts) {
      memory.readable(file.buffer(), cells);
    }
    int at = window.writable(size);
    codec.encode(memory.cells, file.buffer(), window.bytes, at);
    window.written(size);
    memory.unset(file.buffer(), cells);
    file.buffered = false;
  }

  void seek(long index) {
    if (index < 0 || index > Long.MAX_VALUE / size) {
      throw new IoFailure(IoFailure.READ_ERROR, TrapMessage.SEEK_FAILED, index);
    }
    window.seek(index * size);
    file.buffered = false;
  }

  long position() {
    return window.position() / size;
  }

  long size() throws IOException {
    return window.length() / size;
  }
}
