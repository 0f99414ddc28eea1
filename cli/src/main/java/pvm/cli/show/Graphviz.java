package pvm.cli.show;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import pvm.cli.io.Refusal;

/** Renders pictures with Graphviz's {@code dot}. */
public final class Graphviz {
  /** The time for a layout grows much faster than the graph, so there must be an end to waiting. */
  private static final int SECONDS = 60;

  private static final String ADVICE = "'--format dot' prints the graph without drawing it";

  private final String command;

  /** A renderer that runs this program, which is looked for on the path. */
  public Graphviz(String command) {
    this.command = command;
  }

  public byte[] render(String dot, Format format) {
    try {
      // Files in place of pipes: none can fill up and block the other side.
      Path folder = Files.createTempDirectory("pvm-dot");
      List<Path> files = Stream.of("in", "out", "err").map(folder::resolve).toList();
      try {
        Files.writeString(files.get(0), dot, UTF_8);
        run(
            new ProcessBuilder(command, "-T" + format)
                .redirectInput(files.get(0).toFile())
                .redirectOutput(files.get(1).toFile())
                .redirectError(files.get(2).toFile()),
            files.get(2));
        return Files.readAllBytes(files.get(1));
      } finally {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw Refusal.of("write", "a temporary file for " + command, e);
    }
  }

  private void run(ProcessBuilder builder, Path errors) throws IOException {
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new Refusal(
          "pictures are drawn by Graphviz, but its program '"
              + command
              + "' is not installed or not on the PATH; "
              + ADVICE);
    }
    try {
      if (!process.waitFor(SECONDS, TimeUnit.SECONDS)) {
        throw new Refusal(
            "Graphviz did not finish this picture in " + SECONDS + " seconds; " + ADVICE);
      }
      if (process.exitValue() != 0) {
        String reason =
            new String(Files.readAllBytes(errors), UTF_8)
                .lines()
                .findFirst()
                .orElse("exit status " + process.exitValue());
        throw new Refusal("Graphviz could not draw this picture (" + reason + "); " + ADVICE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("interrupted while Graphviz was drawing");
    } finally {
      process.destroyForcibly();
    }
  }
}
