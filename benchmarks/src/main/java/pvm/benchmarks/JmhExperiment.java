package pvm.benchmarks;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Option;
import pvm.benchmarks.program.Problem;
import pvm.benchmarks.report.Figure;

/** An experiment that JMH times. */
abstract class JmhExperiment extends Experiment {
  /** Double quotes hold a word together, as in {@code -jvmArgs "-Xms2g -Xmn1g"}. */
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

  @Option(names = "--quick", description = "Use one short fork for each figure.")
  boolean quick;

  @Option(
      names = "--jmh",
      paramLabel = "OPTIONS",
      description = "Pass options on to JMH, as in --jmh='-f 5 -prof gc'.")
  String jmh = "";

  /** The nanoseconds for one operation of a benchmark method with these parameters. */
  final Figure nanoseconds(Class<?> benchmark, String method, Map<String, String> parameters)
      throws RunnerException {
    Options given = given();
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(given)
            .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .shouldFailOnError(true)
            .forks(given.getForkCount().orElse(quick ? 1 : 2))
            .warmupIterations(given.getWarmupIterations().orElse(3))
            .warmupTime(given.getWarmupTime().orElse(TimeValue.milliseconds(quick ? 400 : 1000)))
            .measurementIterations(given.getMeasurementIterations().orElse(5))
            .measurementTime(
                given.getMeasurementTime().orElse(TimeValue.milliseconds(quick ? 200 : 1000)))
            .verbosity(
                given
                    .verbosity()
                    .orElse(
                        given.getProfilers().isEmpty() ? VerboseMode.SILENT : VerboseMode.NORMAL));
    parameters.forEach(options::param);
    RunResult run = new Runner(options.build()).runSingle();
    Result<?> result = run.getPrimaryResult();
    return new Figure(result.getScore(), result.getScoreError());
  }

  /** The options for JMH, checked. */
  final Options given() {
    try {
      Options options =
          new CommandLineOptions(
              WORD.matcher(jmh)
                  .results()
                  .map(word -> word.group().replace("\"", ""))
                  .toArray(String[]::new));
      if (!options.getIncludes().isEmpty()) {
        throw new Problem("--jmh takes only options, but was given " + options.getIncludes());
      }
      return options;
    } catch (CommandLineOptionException e) {
      throw new Problem("--jmh: " + e.getMessage());
    }
  }
}
