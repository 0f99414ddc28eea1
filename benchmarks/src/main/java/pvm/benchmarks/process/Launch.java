package pvm.benchmarks.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Workload;

/** What a process printed, and how long it took from its start to its end. */
public record Launch(String output, double seconds) {
  /** The {@code java} that runs the benchmarks. */
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** The launcher of this source tree. */
  public static final String PVM = Workload.ROOT.resolve("pvm").toString();

  /** Runs a command in a folder. Its streams are files there, so no pipe holds it up. */
  public static Launch of(List<String> command, byte[] input, Path folder)
      throws IOException, InterruptedException {
    Path in = Files.write(folder.resolve("stdin"), input);
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    String output = Files.readString(out, ISO_8859_1);
    if (status != 0) {
      throw new Problem(
          "'"
              + String.join(" ", command)
              + "' ended with status "
              + status
              + ":\n"
              + output
              + Files.readString(err, ISO_8859_1).strip());
    }
    return new Launch(output, seconds);
  }

  public static Launch of(List<String> command, Path folder)
      throws IOException, InterruptedException {
    return of(command, new byte[0], folder);
  }

  /** The command that runs a class of the benchmarks in a new JVM. */
  public static List<String> java(Class<?> main, String... arguments) {
    return Stream.concat(
            Stream.of(
                JAVA,
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()),
            Stream.of(arguments))
        .toList();
  }

  public static boolean isInstalled(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
  }
}
