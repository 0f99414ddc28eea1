package pvm.machine.library.file;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pvm.machine.io.FileAccess;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.type.Type;

/** Opens files by the names and options that WEB programs give, which are those of the PDP-10. */
final class WebFiles {
  private final FileTable files;
  private final FileAccess access;

  WebFiles(FileTable files, FileAccess access) {
    this.files = files;
    this.access = access;
  }

  /** A text that was never named is the terminal. A second reset of it changes nothing. */
  void open(PascalFile file, FileTable.Mode mode, @Nullable Type element) {
    boolean terminal = file.name == null && element == null;
    boolean reading = mode == FileTable.Mode.RESET;
    if (reading && file.readable && "".equals(file.name)) {
      return;
    }
    file.name = terminal ? "" : file.name;
    files.open(file, mode, element);
    file.beforeStart = terminal && reading;
  }

  /** Opens a file by its name. If that fails, the file keeps the failure's code. */
  void open(
      PascalFile file, FileTable.Mode mode, @Nullable Type element, String padded, String options) {
    String switches = options.toUpperCase(Locale.ROOT);
    String name = padded.trim();
    boolean reading = mode == FileTable.Mode.RESET;
    boolean terminal = element == null && name.equalsIgnoreCase("TTY:");
    files.assign(file, terminal ? "" : path(name, reading));
    try {
      if (name.isEmpty()) {
        throw new IoFailure(IoFailure.NOT_FOUND, TrapMessage.BLANK_FILE_NAME);
      }
      files.open(file, mode, element);
      file.beforeStart = reading && element == null && switches.contains("/I");
      file.forgiving = switches.contains("/O");
    } catch (IoFailure failure) {
      file.status = failure.code();
      if (!switches.contains("/O")) {
        throw failure;
      }
    }
  }

  /**
   * A device such as {@code TeXfonts:} is a folder. The PDP-10 knew only capitals, so a program may
   * ask for CMR10.TFM when it means cmr10.tfm.
   */
  private String path(String name, boolean reading) {
    int colon = name.indexOf(':');
    String folder = colon > 0 ? name.substring(0, colon) + "/" : "";
    String rest = colon > 0 ? name.substring(colon + 1) : name;
    String small = folder + rest.toLowerCase(Locale.ROOT);
    return reading && !exists(folder + rest) && exists(small) ? small : folder + rest;
  }

  private boolean exists(String name) {
    try {
      return Files.exists(access.resolve(name));
    } catch (IOException e) {
      return false;
    }
  }
}
