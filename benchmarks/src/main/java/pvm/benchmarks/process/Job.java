package pvm.benchmarks.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Scratch;
import pvm.benchmarks.program.Size;
import pvm.benchmarks.program.Workload;

/**
 * A Pascal program, with all that a run of it needs.
 *
 * @param input a file for its standard input
 * @param files a folder whose files it expects in its working folder
 * @param nativeCommand a shell command that does the same work as native code
 */
public record Job(
    String name,
    String group,
    Path source,
    Dialect dialect,
    List<String> arguments,
    @Nullable Path input,
    @Nullable Path files,
    @Nullable String nativeCommand) {

  public static Job of(Workload workload, Size size, Path scratch) throws IOException {
    Path input = Files.write(scratch.resolve(workload + ".in"), workload.input(size));
    return new Job(
        workload.name(),
        workload.group(),
        workload.file(".pas"),
        Dialect.DEFAULT,
        List.of(),
        input,
        null,
        null);
  }

  /** The file beside the source that has another ending, such as {@code .lua}. It may not exist. */
  Path twin(String ending) {
    String stem = source.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    return source.resolveSibling(stem + ending);
  }

  /** Runs a command in a fresh copy of the files, so that no run sees what another wrote. */
  public Launch run(List<String> command) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      if (files != null) {
        copy(files, scratch.folder());
      }
      byte[] bytes = input == null ? new byte[0] : Files.readAllBytes(input);
      return Launch.of(command, bytes, scratch.folder());
    }
  }

  private static void copy(Path from, Path to) {
    try (Stream<Path> paths = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
      for (Path path : paths.toList()) {
        Path copy = to.resolve(from.relativize(path));
        if (Files.isDirectory(path)) {
          Files.createDirectories(copy);
        } else if (Files.isRegularFile(path)) {
          Files.copy(path, copy);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Problem("cannot copy the folder '" + from + "': " + e.getMessage());
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
