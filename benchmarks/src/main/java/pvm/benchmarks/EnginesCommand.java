package pvm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pvm.benchmarks.process.Launch;
import pvm.benchmarks.program.Rounds;
import pvm.benchmarks.program.Size;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Figure;
import pvm.benchmarks.report.Table;
import pvm.benchmarks.report.Table.Ratio;
import pvm.machine.Engine;

@Command(name = "engines", description = "Compare the engines once they are warm.")
final class EnginesCommand extends Experiment {
  @Parameters(paramLabel = "WORKLOAD", description = "The workloads to run (default: all).")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--engines",
      split = ",",
      paramLabel = "NAME",
      description = "Some of ${COMPLETION-CANDIDATES} (default: switch,jit).")
  List<Engine> engines = List.of(Engine.SWITCH, Engine.JIT);

  @Option(
      names = "--size",
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  Size size = Size.STANDARD;

  @Option(
      names = "--warm-up",
      paramLabel = "N",
      description = "Rounds that do not count (default: ${DEFAULT-VALUE}).")
  int warmUp = 2;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Rounds that count (default: ${DEFAULT-VALUE}).")
  int repeats = 3;

  @Override
  List<Table> measure(Path scratch) throws IOException, InterruptedException {
    String rounds =
        Integer.toString(atLeast(0, warmUp, "--warm-up") + atLeast(1, repeats, "--repeats"));
    Table times =
        new Table(
            "Seconds for a warm round at the " + size + " size, median of " + repeats, "workload");
    for (Workload workload : Workload.named(names)) {
      Path folder = workload.subject(size).save(scratch);
      times.group(workload, workload.group());
      Map<String, String> outputs = new HashMap<>();
      for (Engine engine : engines) {
        String[] printed =
            Launch.of(Launch.java(Rounds.class, folder.toString(), engine.name(), rounds), folder)
                .output()
                .split("\\R", 2);
        compare(outputs, engine, printed[1], workload);
        Figure seconds =
            Figure.medianOf(
                Stream.of(printed[0].split(" ", -1)).skip(warmUp).map(Double::valueOf).toList());
        times.put(workload, engine, seconds);
        say(workload + ": " + engine + " " + seconds);
      }
    }
    return List.of(
        times,
        times.ratios(
            List.of(
                new Ratio(Engine.REFERENCE, Engine.SWITCH), new Ratio(Engine.SWITCH, Engine.JIT))));
  }
}
