package pvm.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import pvm.benchmarks.jmh.CompileBenchmark;
import pvm.benchmarks.report.Figure;
import pvm.benchmarks.report.Table;
import pvm.benchmarks.report.Table.Ratio;

@Command(
    name = "compiler",
    description = "Time compiling, verifying and loading, for a program and one ten times as long.")
final class CompilerCommand extends JmhExperiment {
  @Option(
      names = "--lines",
      paramLabel = "N",
      description = "The length of the shorter program (default: ${DEFAULT-VALUE}).")
  int lines = 10_000;

  @Override
  List<Table> measure(Path scratch) throws RunnerException {
    atLeast(CompileBenchmark.LINES_EACH, lines, "--lines");
    Table speeds = new Table("Thousands of source lines a second, warm", "step");
    Table times = new Table("Milliseconds, warm", "step");
    for (String step : List.of("compile", "verify", "load")) {
      for (long length : List.of((long) lines, lines * 10L)) {
        Figure time =
            nanoseconds(CompileBenchmark.class, step, Map.of("lines", Long.toString(length)))
                .times(1e-6);
        times.put(step, column(length), time);
        speeds.put(step, column(length), time.times(length / (time.value() * time.value())));
        say(step + ": " + column(length) + " in " + time + " ms");
      }
    }
    return List.of(
        speeds, times, times.ratios(List.of(new Ratio(column(lines * 10L), column(lines)))));
  }

  private static String column(long length) {
    return String.format(Locale.ROOT, "%,d lines", length);
  }
}
