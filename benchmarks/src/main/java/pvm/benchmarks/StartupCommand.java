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
import java.util.stream.Stream;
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
  private static final String FACTORIAL = "3628800";

  /** A command, its standard input, and a piece of what it must print. */
  private record Start(List<String> command, String input, String expected) {
    Launch launch(List<String> prefix, Path scratch) throws IOException, InterruptedException {
      return Launch.of(
          Stream.concat(prefix.stream(), command.stream()).toList(),
          input.getBytes(UTF_8),
          scratch);
    }
  }

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Runs of each (default: ${DEFAULT-VALUE}).")
  int repeats = 21;

  @Override
  List<Table> measure(Path scratch) throws IOException, InterruptedException {
    atLeast(1, repeats, "--repeats");
    Map<String, Start> commands = commands(scratch);
    Map<String, List<Double>> samples = new HashMap<>();
    // The first turn does not count: the launcher may build, and files are not in the cache yet.
    for (int turn = 0; turn <= repeats; turn++) {
      for (Map.Entry<String, Start> command : commands.entrySet()) {
        Launch launch = command.getValue().launch(List.of(), scratch);
        if (!launch.output().contains(command.getValue().expected())) {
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
    for (Map.Entry<String, Start> command : commands.entrySet()) {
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

  private static Map<String, Start> commands(Path scratch) throws IOException {
    // The class is copied out, because opening this large jar would slow the bare JVM down.
    String hello = Hello.class.getName().replace('.', '/') + ".class";
    try (InputStream in = requireNonNull(Hello.class.getClassLoader().getResourceAsStream(hello))) {
      Files.createDirectories(scratch.resolve(hello).getParent());
      Files.copy(in, scratch.resolve(hello));
    }
    Map<String, Start> commands = new LinkedHashMap<>();
    commands.put(
        BARE,
        new Start(
            List.of(Launch.JAVA, "-cp", scratch.toString(), Hello.class.getName()), "", "hello"));
    for (String name : List.of("factorial.pc", "factorial.pas")) {
      Files.copy(Workload.ROOT.resolve("programs").resolve(name), scratch.resolve(name));
      add(commands, "run " + name, "10\n", FACTORIAL);
      add(commands, "run --engine jit " + name, "10\n", FACTORIAL);
    }
    for (String options :
        List.of("--timeout 9 --memory 64M --dir .", "--optimize", "--sanitize", "--stats")) {
      add(commands, "run " + options + " factorial.pas", "10\n", FACTORIAL);
    }
    add(commands, "run --iso -", "program p(output); begin writeln(6 * 7) end.", "42");
    add(commands, "run -e 6*7", "", "42");
    add(commands, "run --lang c -e 6*7", "", "42");
    add(commands, "check --format json factorial.pas", "", "[]");
    add(commands, "compile factorial.pas -o copy.pc", "", "");
    for (String view :
        "tokens ast symbols tac quads triples indirect cfg dag pcode container".split(" ", -1)) {
      add(commands, "show " + view + " factorial.pas", "", "FactorialOf");
    }
    add(commands, "repl", "x := 6\nx * 7\n", "42");
    add(commands, "debug factorial.pas", "break 11\nrun\n10\nbacktrace\n", "FactorialOf");
    add(commands, "--version", "", "container format");
    add(commands, "--help", "", "Usage");
    add(commands, "help run", "", "Usage");
    // A launch must end with status 0, so a shell turns the expected 2 into that.
    commands.put(
        "a usage error",
        new Start(
            List.of("sh", "-c", "\"$0\" run --timout 2>&1; [ $? = 2 ]", Launch.PVM),
            "",
            "Did you mean"));
    return commands;
  }

  private static void add(Map<String, Start> commands, String line, String input, String expected) {
    List<String> command = new ArrayList<>(List.of(Launch.PVM));
    command.addAll(List.of(line.split(" ", -1)));
    commands.put(line, new Start(command, input, expected));
  }

  /** Java cannot ask for a child's peak memory, but GNU time can. */
  private Optional<Figure> peakMegabytes(Start start, Path scratch) throws InterruptedException {
    try {
      start.launch(List.of("time", "-f", "%M", "-o", "peak"), scratch);
      return Optional.of(
          Figure.exactly(Double.parseDouble(Files.readString(scratch.resolve("peak"))) / 1024));
    } catch (IOException | Problem e) {
      say("skipping peak memory, because GNU time is not installed");
      return Optional.empty();
    }
  }
}
