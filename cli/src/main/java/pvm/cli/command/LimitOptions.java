package pvm.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import pvm.cli.io.Refusal;
import pvm.machine.Settings;

/** The options that bound the memory and the files that a program may use. */
final class LimitOptions {

  private final Option<Long> memory;
  private final Option<Path> folder;
  private final Option<Boolean> noFiles;

  LimitOptions(OptionTable table) {
    memory =
        table.option(
            "--memory",
            "SIZE",
            new Converter.Size(1),
            "The most memory for variables, stack and heap, such as 64M (default: 2G).");
    folder =
        table.option("--dir", "FOLDER", Path.class, "Confine the program's files to this folder.");
    noFiles = table.flag("--no-files", "Forbid the program all files.");
  }

  /** New settings with these limits. */
  Settings settings() {
    Settings settings = new Settings().memory(memory.orElse(Settings.DEFAULT_MEMORY));
    Path within = folder.value();
    if (within != null && noFiles.isOn()) {
      throw Refusal.usage("--dir and --no-files exclude each other");
    }
    if (within != null && !Files.isDirectory(within)) {
      throw Refusal.usage("--dir: '" + within + "' is no folder");
    }
    return noFiles.isOn()
        ? settings
        : within == null ? settings.allFiles() : settings.filesWithin(within);
  }
}
