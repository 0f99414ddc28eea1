package pvm.machine.library.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.io.ByteInput;
import pvm.machine.io.ByteOutput;
import pvm.machine.io.Utf16Input;
import pvm.machine.memory.Memory;
import pvm.machine.services.Services;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.type.Type;

/** Finds the file of a file variable, and opens and closes files. */
final class FileTable {
  static final int INPUT = 0;
  static final int OUTPUT = 1;
  static final int ERRORS = 2;

  private static final int MAX_OPEN = 500;
  private static final int CELLS_OF_TEXT = 2;

  /** What an entry is taken to cost, against the memory limit. */
  private static final int BYTES_EACH = 1024;

  enum Mode {
    RESET,
    REWRITE,
    APPEND
  }

  /** Whether the rules of ISO 7185 hold. */
  boolean iso;

  /** Whether they are relaxed as WEB programs need. */
  boolean web;

  private final Services services;
  private final Memory memory;
  private final List<PascalFile> files = new ArrayList<>();
  private final Map<Integer, Integer> numberAt = new HashMap<>();
  private ByteOutput screen;
  private int openOnDisk;

  FileTable(Services services) {
    this.services = services;
    this.memory = services.memory();
    this.screen = services.console().out();
    int variables = memory.reservePermanent(3 * CELLS_OF_TEXT);
    for (int number = INPUT; number <= ERRORS; number++) {
      PascalFile file = find(variables + (long) number * CELLS_OF_TEXT);
      file.name = "";
      openConsole(file, number == INPUT);
    }
    files.get(ERRORS).out = services.console().err();
  }

  PascalFile standard(long number) {
    return files.get((int) Math.min(Math.max(number, INPUT), ERRORS));
  }

  /** Has console output pass through another stream from now on. */
  void useScreen(ByteOutput stream) {
    for (PascalFile file : files) {
      file.out = file.out == screen ? stream : file.out;
    }
    screen = stream;
  }

  PascalFile forReading(long variable) {
    return variable == 0 ? files.get(INPUT) : find(variable);
  }

  PascalFile forWriting(long variable) {
    return variable == 0 ? files.get(OUTPUT) : find(variable);
  }

  /**
   * A variable whose number is not its own is new. It takes over from a dead one at its address.
   */
  PascalFile find(long variable) {
    int at = memory.writable(variable, 1);
    long number = memory.cells[at] - 1;
    if (number >= 0 && number < files.size()) {
      PascalFile file = files.get((int) number);
      if (file.variable == at) {
        return file;
      }
    }
    return enter(at);
  }

  private PascalFile enter(int at) {
    PascalFile fresh = new PascalFile(at);
    Integer dead = numberAt.putIfAbsent(at, files.size());
    if (dead == null) {
      memory.charge(BYTES_EACH);
      files.add(fresh);
    } else {
      discard(files.set(dead, fresh));
    }
    memory.cells[at] = dead == null ? files.size() : dead + 1L;
    return fresh;
  }

  void assign(PascalFile file, String name) {
    discard(file);
    file.name = name;
  }

  /** Opens a file; a null {@code element} means text. */
  void open(PascalFile file, Mode mode, @Nullable Type element) {
    if (iso
        && file.out != null
        && file.storage != null
        && mode == Mode.RESET
        && !file.out.isAtLineStart()) {
      file.out.write('\n');
    }
    close(file);
    if ("".equals(file.name) && element == null) {
      openConsole(file, mode == Mode.RESET);
      return;
    }
    try {
      FileContent storage =
          file.name == null ? temporary(file, mode) : onDisk(file.name, mode, element != null);
      file.storage = storage;
      file.typed = element == null ? null : new TypedFile(file, storage, element, memory);
      if (storage instanceof DiskContent disk) {
        noteSharing(file, disk);
      }
      boolean both = element != null && !iso;
      file.readable = both || mode == Mode.RESET;
      file.writable = both || mode != Mode.RESET;
      file.in =
          element == null && file.readable
              ? new ByteInput(new Utf16Input(storage.asInput()))
              : null;
      file.out =
          element == null && file.writable
              ? new ByteOutput(storage.asOutput(), services.interruption())
              : null;
      memory.unset(file.buffer(), element == null ? 1 : element.cells());
    } catch (IOException e) {
      throw IoFailure.of(mode == Mode.REWRITE ? "create" : "open", String.valueOf(file.name), e);
    }
  }

  /** Two variables that have one file open must each see at once what the other writes. */
  private void noteSharing(PascalFile file, DiskContent disk) {
    for (PascalFile other : files) {
      if (other != file
          && other.storage instanceof DiskContent theirs
          && disk.isSameFileAs(theirs)) {
        share(file);
        share(other);
      }
    }
  }

  private static void share(PascalFile file) {
    if (file.typed != null) {
      file.typed.window.share();
    }
  }

  private void openConsole(PascalFile file, boolean reading) {
    file.readable = reading;
    file.writable = !reading;
    file.in = reading ? services.console().in() : null;
    file.out = reading ? null : screen;
  }

  private FileContent temporary(PascalFile file, Mode mode) throws IOException {
    if (file.storage == null && mode != Mode.REWRITE) {
      throw new IoFailure(
          IoFailure.NOT_ASSIGNED, iso ? TrapMessage.FILE_UNDEFINED : TrapMessage.FILE_UNNAMED);
    }
    FileContent storage = file.storage == null ? new MemoryContent(memory) : file.storage;
    storage.seek(mode == Mode.APPEND ? storage.length() : 0);
    if (mode == Mode.REWRITE) {
      storage.truncate();
    }
    return storage;
  }

  private FileContent onDisk(String name, Mode mode, boolean typed) throws IOException {
    if (openOnDisk == MAX_OPEN) {
      throw new IoFailure(IoFailure.TOO_MANY_OPEN, TrapMessage.TOO_MANY_FILES, MAX_OPEN);
    }
    Path path = services.host().files().resolve(name);
    if (mode != Mode.REWRITE && !Files.exists(path)) {
      throw new NoSuchFileException(name);
    }
    if (Files.isRegularFile(path)) {
      flushAll();
    }
    FileContent storage =
        new DiskContent(
            path,
            mode != Mode.RESET || (typed && !iso && Files.isWritable(path)),
            services.host().allowance());
    openOnDisk++;
    if (mode != Mode.RESET && Files.isRegularFile(path)) {
      storage.seek(mode == Mode.APPEND ? storage.length() : 0);
      storage.truncate();
    }
    return storage;
  }

  /** A temporary file keeps its content, to be reset later. */
  void close(PascalFile file) {
    try {
      file.flush();
    } finally {
      file.markClosed();
      if (file.storage instanceof DiskContent) {
        openOnDisk--;
        release(file);
      }
    }
  }

  private void discard(PascalFile file) {
    close(file);
    release(file);
  }

  private static void release(PascalFile file) {
    FileContent storage = file.storage;
    file.storage = null;
    try {
      if (storage != null) {
        storage.close();
      }
    } catch (IOException e) {
      throw IoFailure.of("write", String.valueOf(file.name), e);
    }
  }

  void flushAll() {
    for (PascalFile file : files) {
      if (!(file.storage instanceof MemoryContent)) {
        file.flush();
      }
    }
  }

  void closeAll() {
    for (PascalFile file : files) {
      try {
        if (file.storage != null) {
          discard(file);
        }
      } catch (IoFailure | Trap e) {
        // Each run ends with a flush, which has reported it.
      }
    }
  }
}
