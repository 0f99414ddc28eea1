package pvm.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import pvm.benchmarks.process.Dialect;
import pvm.benchmarks.process.Job;
import pvm.benchmarks.program.Problem;

/** The options that say how to run Pascal programs of the user's own. */
final class OwnPrograms {
  static final String GROUP = "files";

  @Option(names = "--iso", description = "The files are ISO 7185 Pascal.")
  boolean iso;

  @Option(names = "--web", description = "The files are Pascal as TANGLE writes it.")
  boolean web;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "The standard input of the files (default: none).")
  @Nullable Path input;

  @Option(
      names = "--arg",
      paramLabel = "WORD",
      description = "An argument for the files; may be repeated.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--dir",
      paramLabel = "FOLDER",
      description = "Run the files in a copy of this folder (default: in an empty one).")
  @Nullable Path folder;

  @Option(
      names = "--native",
      paramLabel = "COMMAND",
      description = "A shell command to time in place of fpc. Its output is not compared.")
  @Nullable String nativeCommand;

  /** Whether a word on the command line names a file, and not a workload or a group. */
  static boolean isFile(String name) {
    return name.contains(".") || name.contains("/");
  }

  List<Job> jobs(List<String> files) {
    check(files.size());
    Dialect dialect = iso ? Dialect.ISO : web ? Dialect.WEB : Dialect.DEFAULT;
    List<Job> jobs = new ArrayList<>();
    for (String name : files) {
      Path source = Path.of(name).toAbsolutePath();
      if (!Files.isRegularFile(source)) {
        throw new Problem("there is no file '" + name + "'");
      }
      jobs.add(new Job(name, GROUP, source, dialect, arguments, input, folder, nativeCommand));
    }
    return jobs;
  }

  private void check(int files) {
    if (files == 0 && (iso || web || input != null || folder != null || !arguments.isEmpty())) {
      throw new Problem("--iso, --web, --input, --arg and --dir are for files, and none is named");
    }
    if (nativeCommand != null && files != 1) {
      throw new Problem("--native needs exactly one file");
    }
    if (iso && web) {
      throw new Problem("--iso and --web exclude each other");
    }
    // Each run reads it anew, so a pipe will not do.
    if (input != null && !(Files.isRegularFile(input) && Files.isReadable(input))) {
      throw new Problem("cannot read the input '" + input + "' as a file");
    }
    if (folder != null && !Files.isDirectory(folder)) {
      throw new Problem("there is no folder '" + folder + "'");
    }
  }
}
