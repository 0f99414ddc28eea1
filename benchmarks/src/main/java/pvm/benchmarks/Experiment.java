package pvm.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.program.Scratch;
import pvm.benchmarks.program.Workload;
import pvm.benchmarks.report.Results;
import pvm.benchmarks.report.Table;

/** A command that measures something and reports it. */
abstract class Experiment implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to save the results (default: target/benchmarks).")
  Path results = Workload.ROOT.resolve("target/benchmarks");

  /**
   * Returns the tables, of which the first is drawn. Files that it needs go into {@code scratch}.
   */
  abstract List<Table> measure(Path scratch) throws Exception;

  @Override
  public final Integer call() throws Exception {
    CommandSpec command = requireNonNull(spec);
    try {
      Files.createDirectories(results);
    } catch (IOException e) {
      throw new Problem("cannot make the folder '" + results + "' for the results");
    }
    Results report;
    try (Scratch scratch = Scratch.create()) {
      report = new Results(measure(scratch.folder()));
    }
    if (report.isEmpty()) {
      throw new Problem("nothing is left to measure");
    }
    command.commandLine().getOut().print(report.markdown());
    command.commandLine().getOut().flush();
    report.save(results, command.name());
    say("saved as " + results.resolve(command.name()) + ".md, .json and .svg");
    return 0;
  }

  /** Shows progress. */
  final void say(String message) {
    requireNonNull(spec).commandLine().getErr().println(message);
  }

  static int atLeast(int least, int count, String option) {
    if (count < least) {
      throw new Problem(option + " must be at least " + least);
    }
    return count;
  }

  /** Notes the output of one way to run a program, which must be that of those before it. */
  static void compare(Map<String, String> outputs, Object runner, String output, Object program) {
    outputs.forEach(
        (other, expected) -> {
          if (!expected.equals(output)) {
            throw new Problem(
                "the outputs of "
                    + program
                    + " differ.\n"
                    + other
                    + ":\n"
                    + expected
                    + runner
                    + ":\n"
                    + output);
          }
        });
    outputs.put(runner.toString(), output);
  }
}
