package pvm.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pvm.benchmarks.process.Launch;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Figure;
import pvm.benchmarks.report.Table;

@Command(
    name = "startup",
    description = "Compare start-up time and peak memory with those of a bare JVM.")
final class StartupCommand extends Experiment {
  private static final String BARE = "bare JVM";
  private static final byte[] INPUT = "10\n".getBytes(UTF_8);
  private static final String FACTORIAL = "3628800";

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Runs of each (default: ${DEFAULT-VALUE}).")
  int repeats = 21;

  @Override
  List<Table> measure(Path scratch) throws IOException, InterruptedException {
    atLeast(1, repeats, "--repeats");
    Map<String, List<String>> commands = commands(scratch);
    Map<String, List<Double>> samples = new HashMap<>();
    // The first turn does not count: the launcher may build, and files are not in the cache yet.
    for (int turn = 0; turn <= repeats; turn++) {
      for (Map.Entry<String, List<String>> command : commands.entrySet()) {
        Launch launch = Launch.of(command.getValue(), INPUT, scratch);
        if (!launch.output().contains(command.getKey().equals(BARE) ? "hello" : FACTORIAL)) {
          throw new Problem(command.getKey() + " printed " + launch.output());
        }
        samples
            .computeIfAbsent(command.getKey(), unused -> new ArrayList<>())
            .add(launch.seconds() * 1000);
      }
    }
    Function<String, Figure> median =
        name -> Figure.medianOf(requireNonNull(samples.get(name)).subList(1, repeats + 1));
    Table times =
        new Table("Start-up: milliseconds for the whole process, median of " + repeats, "run");
    Table costs = new Table("Against a bare JVM, and peak memory", "run");
    for (Map.Entry<String, List<String>> command : commands.entrySet()) {
      String name = command.getKey();
      times.put(name, "ms", median.apply(name));
      costs.put(
          name,
          "time ÷ " + BARE,
          Figure.exactly(median.apply(name).value() / median.apply(BARE).value()));
      peakMegabytes(command.getValue(), scratch)
          .ifPresent(peak -> costs.put(name, "peak MB", peak));
    }
    return List.of(times, costs);
  }

  private static Map<String, List<String>> commands(Path scratch) throws IOException {
    // The class is copied out, because opening this large jar would slow the bare JVM down.
    String hello = Hello.class.getName().replace('.', '/') + ".class";
    try (InputStream in = requireNonNull(Hello.class.getClassLoader().getResourceAsStream(hello))) {
      Files.createDirectories(scratch.resolve(hello).getParent());
      Files.copy(in, scratch.resolve(hello));
    }
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put(BARE, List.of(Launch.JAVA, "-cp", scratch.toString(), Hello.class.getName()));
    for (String name : List.of("factorial.pc", "factorial.pas")) {
      String file = Workload.ROOT.resolve("programs").resolve(name).toString();
      commands.put(name, List.of(Launch.PVM, "run", file));
      commands.put(name + " on jit", List.of(Launch.PVM, "run", "--engine", "jit", file));
    }
    return commands;
  }

  /** Java cannot ask for a child's peak memory, but GNU time can. */
  private Optional<Figure> peakMegabytes(List<String> command, Path scratch)
      throws InterruptedException {
    List<String> timed = new ArrayList<>(List.of("time", "-f", "%M", "-o", "peak"));
    timed.addAll(command);
    try {
      Launch.of(timed, INPUT, scratch);
      return Optional.of(
          Figure.exactly(Double.parseDouble(Files.readString(scratch.resolve("peak"))) / 1024));
    } catch (IOException | Problem e) {
      say("skipping peak memory, because GNU time is not installed");
      return Optional.empty();
    }
  }
}
