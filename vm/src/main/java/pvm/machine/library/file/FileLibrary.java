package pvm.machine.library.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.io.ByteOutput;
import pvm.machine.library.data.Strings;
import pvm.machine.memory.Memory;
import pvm.machine.services.Services;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.type.Type;

/** The routines of {@link FileRoutine}. */
public final class FileLibrary {
  private final Services services;
  private final Memory memory;
  private final Strings strings;
  private final FileTable files;
  private final TextReader reader;
  private final TextWriter writer;
  private final TypedFiles typed;
  private final WebFiles web;
  private boolean checked = true;
  private int ioResult;

  /** The failure of a reset without options. It traps unless eof is the next thing asked. */
  private @Nullable IoFailure unnoticed;

  public FileLibrary(Services services, Strings strings) {
    this.services = services;
    this.memory = services.memory();
    this.strings = strings;
    this.files = new FileTable(services);
    this.reader = new TextReader(files);
    this.writer = new TextWriter(files, memory);
    this.typed = new TypedFiles(memory);
    this.web = new WebFiles(files, services.environment().files());
  }

  public long call(FileRoutine routine, long[] a) {
    if (unnoticed != null && routine == FileRoutine.EOF && files.forReading(a[0]).status != 0) {
      unnoticed = null;
    }
    reportUnnoticed();
    try {
      return switch (routine) {
        case STANDARD_FILE,
            ISO_FILES,
            WEB_FILES,
            ERROR_STATUS,
            IO_CHECKS,
            IO_RESULT,
            ASSIGN,
            BIND,
            FILE_EXISTS,
            DELETE_FILE ->
            control(routine, a);
        // Until IOResult is asked for, one failure makes all unchecked operations do nothing.
        default -> ioResult != 0 && !checked ? afterFailure(routine, a) : transfer(routine, a);
      };
    } catch (IOException e) {
      return fail(
          IoFailure.of(
              routine == FileRoutine.PUT ? "write" : routine.mnemonic(),
              String.valueOf(files.find(a[0]).name),
              e),
          routine,
          a);
    } catch (IoFailure failure) {
      return fail(failure, routine, a);
    }
  }

  /** Has console output pass through another stream from now on. */
  public void useScreen(ByteOutput stream) {
    files.useScreen(stream);
  }

  public void flush() {
    checked = true;
    files.flushAll();
    reportUnnoticed();
  }

  private void reportUnnoticed() {
    IoFailure failure = unnoticed;
    if (failure != null) {
      unnoticed = null;
      throw failure.toTrap();
    }
  }

  public void close() {
    files.closeAll();
  }

  private long fail(IoFailure failure, FileRoutine routine, long[] a) {
    if (checked) {
      throw failure.toTrap();
    }
    ioResult = failure.code();
    return afterFailure(routine, a);
  }

  private long afterFailure(FileRoutine routine, long[] a) {
    return switch (routine) {
      case EOF, EOLN, SEEK_EOF, SEEK_EOLN -> 1;
      case BUFFER, FETCH -> memory.writable(a[0] + 1, 1);
      default -> 0;
    };
  }

  private long control(FileRoutine routine, long[] a) {
    switch (routine) {
      case STANDARD_FILE -> {
        return files.standard(a[0]).variable;
      }
      case ISO_FILES -> files.iso = true;
      case WEB_FILES -> {
        files.iso = true;
        files.web = true;
      }
      case ERROR_STATUS -> {
        return files.find(a[0]).status;
      }
      case IO_CHECKS -> checked = a[0] != 0;
      case IO_RESULT -> {
        int code = ioResult;
        ioResult = 0;
        return code;
      }
      case ASSIGN -> files.assign(files.find(a[0]), name(a[1]));
      case BIND -> {
        List<String> arguments = services.environment().arguments();
        if (a[1] >= 1 && a[1] < arguments.size()) {
          files.assign(files.find(a[0]), arguments.get((int) a[1]));
        }
      }
      default -> {
        return truth(onFile(name(a[0]), routine == FileRoutine.DELETE_FILE));
      }
    }
    return 0;
  }

  private boolean onFile(String name, boolean delete) {
    try {
      Path path = resolve(name);
      return Files.isRegularFile(path) && (!delete || Files.deleteIfExists(path));
    } catch (IOException e) {
      return false;
    }
  }

  private long transfer(FileRoutine routine, long[] a) throws IOException {
    switch (routine) {
      case WRITE_INTEGER,
          WRITE_UNSIGNED,
          WRITE_REAL,
          WRITE_CHAR,
          WRITE_STRING,
          WRITE_CHARS,
          WRITE_NAME,
          WRITE_LINE,
          PAGE ->
          write(routine, files.forWriting(a[0]).output(), a);
      case READ_INTEGER -> {
        return reader.integer(files.forReading(a[0]));
      }
      case READ_REAL -> {
        return reader.real(files.forReading(a[0]));
      }
      case READ_CHAR -> {
        return readCharacter(files.forReading(a[0]));
      }
      case READ_NAME -> {
        return reader.name(files.forReading(a[0]), services.linker().type(a[1]));
      }
      case READ_STRING ->
          strings.store(a[1], a[2], reader.restOfLine(files.forReading(a[0]), a[2], memory));
      case READ_LINE -> reader.skipLine(files.forReading(a[0]));
      case EOF -> {
        return truth(atEnd(files.forReading(a[0])));
      }
      case EOLN -> {
        return truth(reader.atEndOfLine(files.forReading(a[0])));
      }
      case SEEK_EOF, SEEK_EOLN -> {
        PascalFile file = files.forReading(a[0]);
        reader.skipSpace(file, routine == FileRoutine.SEEK_EOF);
        return truth(
            routine == FileRoutine.SEEK_EOF ? reader.atEnd(file) : reader.atEndOfLine(file));
      }
      default -> {
        return manage(routine, files.forWriting(a[0]), a);
      }
    }
    return 0;
  }

  private void write(FileRoutine routine, ByteOutput out, long[] a) {
    switch (routine) {
      case WRITE_INTEGER -> writer.integer(out, Long.toString(a[1]), a[2]);
      case WRITE_UNSIGNED -> writer.integer(out, Long.toUnsignedString(a[1]), a[2]);
      case WRITE_REAL -> writer.real(out, Double.longBitsToDouble(a[1]), a[2], a[3], a[4]);
      case WRITE_CHAR -> writer.character(out, a[1], a[2]);
      case WRITE_STRING -> writer.characters(out, a[1] + 1, strings.length(a[1]), a[2]);
      case WRITE_CHARS -> writer.characters(out, a[1], a[2], a[3]);
      case WRITE_NAME -> writer.name(out, a[1], a[2], services.linker().type(a[3]));
      case PAGE -> writer.page(out);
      default -> out.write('\n');
    }
    services.console().written();
  }

  private long manage(FileRoutine routine, PascalFile file, long[] a) throws IOException {
    switch (routine) {
      case RESET -> open(file, FileTable.Mode.RESET, a[1]);
      case REWRITE -> open(file, FileTable.Mode.REWRITE, a[1]);
      case RESET_NAMED -> openNamed(file, FileTable.Mode.RESET, a[1], name(a[2]), name(a[3]));
      case REWRITE_NAMED -> openNamed(file, FileTable.Mode.REWRITE, a[1], name(a[2]), name(a[3]));
      case APPEND_FILE -> files.open(file, FileTable.Mode.APPEND, null);
      case CLOSE -> {
        if (!file.isOpen() && !files.web) {
          throw new IoFailure(
              IoFailure.NOT_OPEN, file.describe() + " cannot be closed: it is not open");
        }
        files.close(file);
      }
      case FLUSH -> {
        if (file.out != null || !files.web) {
          file.output().flush();
        }
        services.console().flush();
      }
      case ERASE -> Files.delete(existing(file));
      case RENAME -> {
        Files.move(existing(file), resolve(name(a[1])), StandardCopyOption.REPLACE_EXISTING);
        file.name = name(a[1]);
      }
      case BUFFER -> {
        return buffer(file);
      }
      case GET, FETCH -> {
        return get(file);
      }
      case PUT -> put(file);
      case SEEK -> typed.seek(file, files.web && a[1] < 0 ? typed.size(file) : a[1]);
      case FILE_POSITION -> {
        return typed.position(file);
      }
      case FILE_SIZE -> {
        return typed.size(file);
      }
      default -> typed.storage(file).truncate();
    }
    return 0;
  }

  private void open(PascalFile file, FileTable.Mode mode, long type) {
    if (files.web) {
      web.open(file, mode, elementType(type));
    } else {
      files.open(file, mode, elementType(type));
    }
  }

  private void openNamed(
      PascalFile file, FileTable.Mode mode, long type, String name, String options) {
    try {
      web.open(file, mode, elementType(type), name, options);
    } catch (IoFailure failure) {
      if (mode != FileTable.Mode.RESET || !options.isEmpty() || !checked) {
        throw failure;
      }
      unnoticed = failure;
    }
  }

  private boolean atEnd(PascalFile file) throws IOException {
    if (files.web && !file.isOpen()) {
      return true;
    }
    return file.element != null
        ? typed.atEnd(file)
        : (files.iso && file.writable) || reader.atEnd(file);
  }

  /** A program may have changed the buffer variable, and read must then give what it holds. */
  private long readCharacter(PascalFile file) {
    boolean buffered = file.buffered;
    long character = reader.character(file);
    file.buffered = false;
    return buffered ? memory.load(file.buffer()) : character;
  }

  /** Input is lazy: nothing is read before the program looks, so that a prompt can come first. */
  private long buffer(PascalFile file) throws IOException {
    if (!file.isOpen() && !files.iso) {
      throw file.wrongMode(true);
    }
    if (!file.readable || file.buffered) {
      return file.buffer();
    }
    if (atEnd(file)) {
      memory.unset(
          file.buffer(), file.writable ? 0 : file.element == null ? 1 : file.element.cells());
    } else if (file.element != null) {
      typed.fill(file);
    } else {
      memory.store(file.buffer(), reader.window(file));
      file.buffered = true;
    }
    return file.buffer();
  }

  private long get(PascalFile file) throws IOException {
    if (file.element != null) {
      typed.fetch(file);
    } else {
      reader.advance(file);
    }
    return file.buffer();
  }

  private void put(PascalFile file) throws IOException {
    if (file.element != null) {
      typed.put(file);
      return;
    }
    file.output().write((int) memory.load(file.buffer()));
    memory.unset(file.buffer(), 1);
    services.console().written();
  }

  private @Nullable Type elementType(long number) {
    Type type = services.linker().type(number);
    return type == Type.Scalar.LONGSTRING ? null : type;
  }

  private Path existing(PascalFile file) throws IOException {
    if (file.name == null || file.isOpen()) {
      throw new IoFailure(
          IoFailure.NOT_ASSIGNED, file.describe() + " must have a name and be closed for this");
    }
    Path path = resolve(file.name);
    if (!Files.isRegularFile(path)) {
      throw new NoSuchFileException(file.name);
    }
    return path;
  }

  private Path resolve(String name) throws IOException {
    return services.environment().files().resolve(name);
  }

  private String name(long string) {
    return services.console().decode(strings.text(string));
  }

  private static long truth(boolean condition) {
    return condition ? 1 : 0;
  }
}
