package pvm.cli.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.cli.run.RunRequest;
import pvm.cli.run.Runner;
import pvm.machine.Engine;

/** {@code pvm run}. */
@Command(
    name = "run",
    description = "Run a container, or compile a source file and run it.",
    sortOptions = false,
    customSynopsis = {
      "pvm run [OPTIONS] FILE [ARG...]",
      "   or: pvm run [OPTIONS] -e TEXT [ARG...]"
    })
final class RunCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      paramLabel = "FILE [ARG...]",
      hideParamSyntax = true,
      description = "The program, or - for standard input; then its arguments.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "-e",
      paramLabel = "TEXT",
      description = "Run this text. A last expression prints its value.")
  @Nullable String text;

  @Mixin SourceOptions source = new SourceOptions();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES} (default: switch).")
  Engine engine = Engine.SWITCH;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "Stop the program after this time.")
  @Nullable Duration timeout;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Stop the program after N instructions, on the reference engine.")
  @Nullable Long maxSteps;

  @Mixin LimitOptions limits = new LimitOptions();

  @Option(
      names = "--trace",
      description = "Print each instruction, its source line and the stack to standard error.")
  boolean trace;

  @Option(
      names = "--stats",
      description = "Print counts by opcode, procedure and line to standard error.")
  boolean stats;

  @Option(names = "--dump", description = "Print the final variables and stack to standard error.")
  boolean dump;

  @Option(
      names = "--sanitize",
      description = "Also stop at reads of unset variables and at use of disposed memory.")
  boolean sanitize;

  RunCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    if (text == null && words.isEmpty()) {
      throw Refusal.usage("name a file to run, or give a program with -e");
    }
    RunRequest request = new RunRequest();
    request.machine = limits.settings().engine(engine).sanitize(sanitize);
    request.source = source.settings(sanitize);
    request.inline = text != null;
    request.program = text != null ? text : words.get(0);
    request.arguments = text != null ? words : words.subList(1, words.size());
    request.dump = dump;
    request.trace = trace;
    request.stats = stats;
    if (timeout != null) {
      request.machine.timeout(timeout);
    }
    if (maxSteps != null) {
      if (maxSteps < 0) {
        throw Refusal.usage("--max-steps: the number of steps cannot be negative");
      }
      request.maxSteps = maxSteps;
    }
    return new Runner(streams).run(request);
  }
}
