package pvm.cli.dialogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import pvm.cli.io.OutputFile;
import pvm.cli.io.Refusal;

/**
 * Keeps entries from one run to the next. The file is UTF-8 with one entry a line, the oldest
 * first, in which a backslash is written as two and a newline as a backslash and {@code n}. Any
 * text reads as such a file.
 */
public final class HistoryFile {
  /** How many entries are remembered. */
  static final int CAPACITY = 1000;

  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\n])");

  private final Path file;

  public HistoryFile(Path file) {
    this.file = file;
  }

  /** The file of that name in pvm's part of the user's state folder. */
  public static HistoryFile named(String name) {
    for (String variable : List.of("XDG_STATE_HOME", "LOCALAPPDATA")) {
      String folder = System.getenv(variable);
      if (folder != null && new File(folder).isAbsolute()) {
        return new HistoryFile(Path.of(folder, "pvm", name));
      }
    }
    return new HistoryFile(Path.of(home(), ".local", "state", "pvm", name));
  }

  static String home() {
    String home = System.getenv("HOME");
    return home == null || home.isEmpty() ? System.getProperty("user.home") : home;
  }

  /** The latest entries. A file that has grown to twice their number is cut back to them. */
  List<String> load() {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    List<String> lines;
    try {
      lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
    } catch (IOException e) {
      throw Refusal.of("read the history", file.toString(), e);
    }
    List<String> latest = lines.subList(Math.max(lines.size() - CAPACITY, 0), lines.size());
    if (lines.size() > 2 * CAPACITY) {
      OutputFile.write(file.toString(), (String.join("\n", latest) + "\n").getBytes(UTF_8));
    }
    return latest.stream()
        .map(
            line ->
                ESCAPE
                    .matcher(line)
                    .replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "\\\\"))
        .toList();
  }

  /** Appends at once, so that neither a killed run nor a second one beside it loses an entry. */
  void add(String entry) {
    try {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
      }
      Files.write(
          file,
          (entry.replace("\\", "\\\\").replace("\n", "\\n") + "\n").getBytes(UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw Refusal.of("write the history", file.toString(), e);
    }
  }
}
