package pvm.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import pvm.benchmarks.count.Census;
import pvm.benchmarks.jmh.DispatchBenchmark;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Subject;
import pvm.benchmarks.report.Figure;
import pvm.benchmarks.report.Table;
import pvm.benchmarks.report.Table.Ratio;
import pvm.benchmarks.study.Variant;

@Command(name = "dispatch", description = "Time the same P-code under six ways to dispatch.")
final class DispatchCommand extends JmhExperiment {
  /** In a shorter run, making the machine and translating the code take a noticeable share. */
  private static final long FEWEST_INSTRUCTIONS = 1_000_000;

  @Mixin Subjects subjects = new Subjects();

  @Option(
      names = "--variants",
      split = ",",
      paramLabel = "NAME",
      description = "Some of ${COMPLETION-CANDIDATES} (default: all).")
  List<Variant> variants = List.of(Variant.values());

  private final Table times = new Table("Nanoseconds per P-code instruction", "program");
  private final Table dispatches = new Table("Dispatches per P-code instruction", "program");

  @Override
  List<Table> measure(Path scratch) throws IOException, RunnerException {
    given();
    List<Subject> programs = subjects.compile(List.of("fib", "sieve", "quicksort"));
    for (Subject program : programs) {
      measure(
          program,
          "[" + (programs.indexOf(program) + 1) + "/" + programs.size() + "] " + program.name(),
          program.save(scratch));
    }
    List<Ratio> ratios =
        variants.stream()
            .filter(variant -> variant != Variant.SWITCH)
            .map(variant -> new Ratio(variant, Variant.SWITCH))
            .toList();
    return List.of(times, dispatches, times.ratios(ratios));
  }

  private void measure(Subject program, String heading, Path folder)
      throws IOException, RunnerException {
    Census.Reference reference = Census.onReference(program, folder);
    if (reference.instructions() == 0) {
      throw new Problem(program.name() + " runs no instruction");
    }
    say(
        String.format(
            Locale.ROOT,
            "%s runs %,d P-code instructions%s",
            heading,
            reference.instructions(),
            reference.instructions() < FEWEST_INSTRUCTIONS
                ? "; with so few, the times are mostly those of loading"
                : ""));
    Files.writeString(folder.resolve(DispatchBenchmark.EXPECTED), reference.output(), ISO_8859_1);
    double each = 1.0 / reference.instructions();
    for (Variant variant : variants) {
      Optional<String> obstacle = variant.obstacleIn(program.module());
      if (obstacle.isPresent()) {
        say(
            "  "
                + variant
                + ": skipped; it covers only plain integer programs, and this one uses "
                + obstacle.get());
        continue;
      }
      if (!program.run(variant::executor, folder).equals(reference.output())) {
        throw new Problem(
            "the output of "
                + program.name()
                + " on "
                + variant
                + " is not that on the reference engine; does it depend on the time, on chance or"
                + " on addresses?");
      }
      dispatches.put(
          program.name(), variant, Figure.exactly(Census.dispatches(variant, folder) * each));
      Figure time =
          nanoseconds(
                  DispatchBenchmark.class,
                  "run",
                  Map.of("variant", variant.name(), "folder", folder.toString()))
              .times(each);
      times.put(program.name(), variant, time);
      say("  " + variant + ": " + time + " ns");
    }
  }
}
