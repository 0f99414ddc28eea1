package pvm.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pvm.benchmarks.count.Census;
import pvm.benchmarks.jmh.DispatchBenchmark;
import pvm.benchmarks.program.Subject;
import pvm.benchmarks.report.Figure;
import pvm.benchmarks.report.Table;
import pvm.benchmarks.report.Table.Ratio;
import pvm.machine.slot.Technique;

@Command(
    name = "techniques",
    description = "Time the switch engine without each of its techniques in turn.")
final class TechniquesCommand extends JmhExperiment {
  private static final String ALL = "all";
  private static final double MILLISECONDS_PER_NANOSECOND = 1e-6;

  @Mixin Subjects subjects = new Subjects();

  @Option(
      names = "--without",
      split = ",",
      paramLabel = "NAME",
      description = "Some of ${COMPLETION-CANDIDATES} (default: each).")
  List<Technique> techniques = List.of(Technique.values());

  private final Table times = new Table("Milliseconds for a run on the switch engine", "program");

  @Override
  List<Table> measure(Path scratch) throws IOException, RunnerException {
    given();
    for (Subject program : subjects.compile(List.of("tracer", "sudoku", "toolchain"))) {
      Path folder = program.save(scratch);
      Files.writeString(
          folder.resolve(DispatchBenchmark.EXPECTED),
          Census.onReference(program, folder).output(),
          ISO_8859_1);
      measure(program, folder, ALL, "");
      for (Technique technique : techniques) {
        measure(program, folder, heading(technique), technique.name());
      }
    }
    List<Ratio> ratios = new ArrayList<>();
    for (Technique technique : techniques) {
      ratios.add(new Ratio(heading(technique), ALL));
    }
    return List.of(times, times.ratios(ratios));
  }

  private void measure(Subject program, Path folder, String column, String omitted)
      throws RunnerException {
    Figure time =
        nanoseconds(
                DispatchBenchmark.class,
                "run",
                Map.of("omitted", omitted, "folder", folder.toString()))
            .times(MILLISECONDS_PER_NANOSECOND);
    times.put(program.name(), column, time);
    say(program.name() + ", " + column + ": " + time + " ms");
  }

  private static String heading(Technique omitted) {
    return "no " + omitted.name().toLowerCase(Locale.ROOT);
  }
}
