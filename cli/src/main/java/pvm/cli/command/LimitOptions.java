package pvm.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pvm.cli.io.Refusal;
import pvm.machine.Settings;

/** The options that bound the memory and the files that a program may use. */
final class LimitOptions {

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Converters.Size.class,
      description = "The most memory for variables, stack and heap, such as 64M (default: 2G).")
  long memory = Settings.DEFAULT_MEMORY;

  @Option(
      names = "--dir",
      paramLabel = "FOLDER",
      description = "Confine the program's files to this folder.")
  @Nullable Path folder;

  @Option(names = "--no-files", description = "Forbid the program all files.")
  boolean noFiles;

  /** New settings with these limits. */
  Settings settings() {
    Settings settings = new Settings().memory(memory);

    if (folder != null && noFiles) {
      throw Refusal.usage("--dir and --no-files exclude each other");
    }
    if (folder != null && !Files.isDirectory(folder)) {
      throw Refusal.usage("--dir: '" + folder + "' is no folder");
    }
    return noFiles ? settings : folder == null ? settings.allFiles() : settings.filesWithin(folder);
  }
}
