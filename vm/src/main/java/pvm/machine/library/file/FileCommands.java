package pvm.machine.library.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.library.data.Strings;
import pvm.machine.services.Services;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.type.Type;

/** The routines that move no data: they name, open, position and close files, and set the rules. */
final class FileCommands {
  private final Services services;
  private final Strings strings;
  private final FileTable files;
  private final IoStatus status;

  FileCommands(Services services, Strings strings, FileTable files, IoStatus status) {
    this.services = services;
    this.strings = strings;
    this.files = files;
    this.status = status;
  }

  /** Whether a routine works whatever has failed before. */
  static boolean isControl(FileRoutine routine) {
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
          true;
      default -> false;
    };
  }

  long control(FileRoutine routine, long[] a) {
    status.reportDeferred();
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
      case IO_CHECKS -> status.check(a[0] != 0);
      case IO_RESULT -> {
        return status.takeResult();
      }
      case ASSIGN -> files.assign(files.find(a[0]), name(a[1]));
      case BIND -> {
        List<String> arguments = services.host().arguments();
        if (a[1] >= 1 && a[1] < arguments.size()) {
          files.assign(files.find(a[0]), arguments.get((int) a[1]));
        }
      }
      default -> {
        return onFile(name(a[0]), routine == FileRoutine.DELETE_FILE) ? 1 : 0;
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

  /** Those that an earlier failure may hold back. */
  long manage(FileRoutine routine, long[] a) {
    PascalFile file = files.forWriting(a[0]);
    try {
      return manage(routine, file, a);
    } catch (IOException e) {
      throw IoFailure.of(routine.mnemonic(), String.valueOf(file.name), e);
    }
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
          throw new IoFailure(IoFailure.NOT_OPEN, TrapMessage.CLOSED_TWICE, file.describe());
        }
        files.close(file);
      }
      case FLUSH -> {
        if (file.out == null && !files.web) {
          throw file.wrongMode(false);
        }
        file.flush();
        services.console().flush();
      }
      case ERASE -> Files.delete(existing(file));
      case RENAME -> {
        Files.move(existing(file), resolve(name(a[1])), StandardCopyOption.REPLACE_EXISTING);
        file.name = name(a[1]);
      }
      case SEEK -> file.elements().seek(files.web && a[1] < 0 ? file.elements().size() : a[1]);
      case FILE_POSITION -> {
        return file.elements().position();
      }
      case FILE_SIZE -> {
        return file.elements().size();
      }
      default -> file.elements().window.truncate();
    }
    return 0;
  }

  private void open(PascalFile file, FileTable.Mode mode, long type) {
    if (files.web) {
      web().open(file, mode, elementType(type));
    } else {
      files.open(file, mode, elementType(type));
    }
  }

  /** Without options, a program learns from eof that it could not reset a file. */
  private void openNamed(
      PascalFile file, FileTable.Mode mode, long type, String name, String options) {
    try {
      web().open(file, mode, elementType(type), name, options);
    } catch (IoFailure failure) {
      if (mode != FileTable.Mode.RESET || !options.isEmpty()) {
        throw failure;
      }
      status.defer(failure);
    }
  }

  private WebFiles web() {
    return new WebFiles(files, services.host().files());
  }

  private @Nullable Type elementType(long number) {
    Type type = services.linker().type(number);
    return type == Type.Scalar.LONGSTRING ? null : type;
  }

  private Path existing(PascalFile file) throws IOException {
    if (file.name == null || file.isOpen()) {
      throw new IoFailure(IoFailure.NOT_ASSIGNED, TrapMessage.NAME_NEEDED, file.describe());
    }
    Path path = resolve(file.name);
    if (!Files.isRegularFile(path)) {
      throw new NoSuchFileException(file.name);
    }
    return path;
  }

  private Path resolve(String name) throws IOException {
    return services.host().files().resolve(name);
  }

  private String name(long string) {
    return services.console().decode(strings.text(string));
  }
}
