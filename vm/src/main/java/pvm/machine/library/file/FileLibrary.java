package pvm.machine.library.file;

import pvm.machine.io.ByteOutput;
import pvm.machine.io.Console;
import pvm.machine.library.data.Strings;
import pvm.machine.memory.Memory;
import pvm.machine.services.Primitive;
import pvm.machine.services.Services;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.type.Type;

/**
 * The routines of {@link FileRoutine}. Each frequent one is also a small method of its own, which
 * takes the routine's arguments and deals with its failures, so that an engine can call it
 * directly.
 */
public final class FileLibrary {
  private final Services services;
  private final Memory memory;
  private final Console console;
  private final Strings strings;
  private final FileTable files;
  private final IoStatus status = new IoStatus();
  private final FileCommands commands;
  private final TextReader reader;
  private final TextWriter writer;

  public FileLibrary(Services services, Strings strings) {
    this.services = services;
    this.memory = services.memory();
    this.console = services.console();
    this.strings = strings;
    this.files = new FileTable(services);
    this.commands = new FileCommands(services, strings, files, status);
    this.reader = new TextReader(files, memory, strings);
    this.writer = new TextWriter(files, memory);
  }

  public Primitive bind(FileRoutine routine) {
    return switch (routine) {
      case WRITE_INTEGER -> (a, b, c, d, e, f) -> writeInteger(a, b, c);
      case WRITE_REAL -> (a, b, c, d, e, f) -> writeReal(a, b, c, d, e);
      case WRITE_CHAR -> (a, b, c, d, e, f) -> writeChar(a, b, c);
      case WRITE_STRING -> (a, b, c, d, e, f) -> writeString(a, b, c);
      case WRITE_CHARS -> (a, b, c, d, e, f) -> writeChars(a, b, c, d);
      case WRITE_LINE -> (a, b, c, d, e, f) -> writeLine(a);
      case READ_INTEGER -> (a, b, c, d, e, f) -> readInteger(a);
      case READ_UNSIGNED -> (a, b, c, d, e, f) -> readUnsigned(a);
      case READ_REAL -> (a, b, c, d, e, f) -> readReal(a);
      case READ_CHAR -> (a, b, c, d, e, f) -> readChar(a);
      case READ_STRING -> (a, b, c, d, e, f) -> readString(a, b, c);
      case READ_LINE -> (a, b, c, d, e, f) -> readLine(a);
      case EOF -> (a, b, c, d, e, f) -> eof(a);
      case EOLN -> (a, b, c, d, e, f) -> eoln(a);
      case BUFFER -> (a, b, c, d, e, f) -> buffer(a);
      case GET, FETCH -> (a, b, c, d, e, f) -> get(a);
      case PUT -> (a, b, c, d, e, f) -> put(a);
      default -> Primitive.gathering(arguments -> rare(routine, arguments));
    };
  }

  private long writeInteger(long f, long value, long width) {
    try {
      if (status.proceeds()) {
        writer.integer(output(f), value, width);
        console.written();
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long writeReal(long f, long bits, long width, long places, long bytes) {
    try {
      if (status.proceeds()) {
        writer.real(output(f), Double.longBitsToDouble(bits), width, places, bytes);
        console.written();
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long writeChar(long f, long c, long width) {
    try {
      if (status.proceeds()) {
        writer.character(output(f), c, width);
        console.written();
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long writeString(long f, long string, long width) {
    try {
      if (status.proceeds()) {
        writer.characters(output(f), string + 1, strings.length(string), width);
        console.written();
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long writeChars(long f, long address, long count, long width) {
    try {
      if (status.proceeds()) {
        writer.characters(output(f), address, count, width);
        console.written();
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long writeLine(long f) {
    try {
      if (status.proceeds()) {
        output(f).write('\n');
        console.written();
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long readInteger(long f) {
    try {
      if (status.proceeds()) {
        return reader.integer(files.forReading(f));
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long readUnsigned(long f) {
    try {
      if (status.proceeds()) {
        return reader.anyInteger(files.forReading(f), Type.Scalar.UINT64);
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long readReal(long f) {
    try {
      if (status.proceeds()) {
        return reader.real(files.forReading(f));
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long readChar(long f) {
    try {
      if (status.proceeds()) {
        return reader.character(files.forReading(f));
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long readString(long f, long to, long room) {
    try {
      if (status.proceeds()) {
        reader.restOfLine(files.forReading(f), to, room);
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long readLine(long f) {
    try {
      if (status.proceeds()) {
        reader.skipLine(files.forReading(f));
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  private long eof(long f) {
    try {
      PascalFile file = files.forReading(f);
      status.excuse(file);
      if (status.proceeds()) {
        return truth(atEnd(file));
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 1;
  }

  private long eoln(long f) {
    try {
      if (status.proceeds()) {
        return truth(reader.atEndOfLine(files.forReading(f)));
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 1;
  }

  private long buffer(long f) {
    try {
      if (status.proceeds()) {
        return buffer(files.forWriting(f));
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return memory.writable(f + 1, 1);
  }

  /** Both {@code get} and {@code fetch}: it returns the address of the buffer. */
  private long get(long f) {
    try {
      if (status.proceeds()) {
        return get(files.forWriting(f));
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return memory.writable(f + 1, 1);
  }

  private long put(long f) {
    try {
      if (status.proceeds()) {
        put(files.forWriting(f));
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return 0;
  }

  /** Has console output pass through another stream from now on. */
  public void useScreen(ByteOutput stream) {
    files.useScreen(stream);
  }

  public void flush() {
    status.check(true);
    try {
      files.flushAll();
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    status.reportDeferred();
  }

  public void close() {
    files.closeAll();
  }

  private long rare(FileRoutine routine, long[] a) {
    try {
      if (FileCommands.isControl(routine)) {
        return commands.control(routine, a);
      } else if (status.proceeds()) {
        return transfer(routine, a);
      }
    } catch (IoFailure failure) {
      status.fail(failure);
    }
    return truth(routine == FileRoutine.SEEK_EOF || routine == FileRoutine.SEEK_EOLN);
  }

  private long transfer(FileRoutine routine, long[] a) {
    switch (routine) {
      case WRITE_UNSIGNED -> writer.unsigned(output(a[0]), a[1], a[2]);
      case WRITE_NAME -> writer.name(output(a[0]), a[1], a[2], services.linker().type(a[3]));
      case PAGE -> writer.page(output(a[0]));
      case READ_NAME -> {
        return reader.name(files.forReading(a[0]), services.linker().type(a[1]));
      }
      case SEEK_EOF, SEEK_EOLN -> {
        PascalFile file = files.forReading(a[0]);
        reader.skipSpace(file, routine == FileRoutine.SEEK_EOF);
        return truth(
            routine == FileRoutine.SEEK_EOF ? reader.atEnd(file) : reader.atEndOfLine(file));
      }
      default -> {
        return commands.manage(routine, a);
      }
    }
    console.written();
    return 0;
  }

  private ByteOutput output(long f) {
    return files.forWriting(f).output();
  }

  private boolean atEnd(PascalFile file) {
    if (file.typed != null) {
      return file.typed.atEnd();
    }
    return (files.web && !file.readable) || (files.iso && file.writable) || reader.atEnd(file);
  }

  /** Input is lazy: nothing is read before the program looks, so that a prompt can come first. */
  private long buffer(PascalFile file) {
    if (!file.readable) {
      if (!file.writable && !files.iso) {
        throw file.wrongMode(true);
      }
    } else if (!file.buffered) {
      if (file.typed != null) {
        file.typed.fill();
      } else {
        reader.fill(file);
      }
    }
    return file.buffer();
  }

  private long get(PascalFile file) {
    if (file.typed != null) {
      file.typed.advance();
    } else {
      reader.advance(file);
    }
    return file.buffer();
  }

  private void put(PascalFile file) {
    if (file.typed != null) {
      file.typed.put();
      return;
    }
    file.output().write((int) memory.load(file.buffer()));
    memory.unset(file.buffer(), 1);
    console.written();
  }

  private static long truth(boolean condition) {
    return condition ? 1 : 0;
  }
}
