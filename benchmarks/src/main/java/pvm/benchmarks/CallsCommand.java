package pvm.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import pvm.benchmarks.jmh.CallBenchmark;
import pvm.benchmarks.report.Figure;
import pvm.benchmarks.report.Table;
import pvm.machine.Engine;

@Command(name = "calls", description = "Time a call with its return, for each kind of function.")
final class CallsCommand extends JmhExperiment {
  @Override
  List<Table> measure(Path scratch) throws RunnerException {
    Table times = new Table("Nanoseconds for a call, its return and a turn of the loop", "call");
    for (String function : List.of("none", "plain", "recursive", "nested", "indirect")) {
      for (Engine engine : List.of(Engine.REFERENCE, Engine.SWITCH)) {
        Figure time =
            nanoseconds(
                CallBenchmark.class, "run", Map.of("function", function, "engine", engine.name()));
        times.put(function, engine, time);
        say(function + ": " + engine + " " + time + " ns");
      }
    }
    return List.of(times);
  }
}
