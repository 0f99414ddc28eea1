package pvm.cli.command;

import java.time.Duration;
import java.util.List;
import pvm.cli.command.Option.Arity;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.cli.run.RunRequest;
import pvm.cli.run.Runner;
import pvm.machine.Engine;
import pvm.machine.io.OutputAllowance;

/** {@code pvm run}. */
final class RunCommand extends Subcommand {
  private final Option<String> programAndArguments =
      table.parameter(
          "FILE [ARG...]",
          String.class,
          Arity.ANY,
          "The program, or - for standard input; then its arguments.");

  private final Option<String> inline =
      table.option(
          "-e", "TEXT", String.class, "Run this text. A last expression prints its value.");

  private final SourceOptions source = new SourceOptions(table);

  private final Option<Engine> engine =
      table.option(
          "--engine", "NAME", Engine.class, "One of ${COMPLETION-CANDIDATES} (default: switch).");

  private final Option<Duration> timeout =
      table.option(
          "--timeout",
          "SECONDS",
          new Converter.Seconds(),
          "Stop after this time, which includes compiling.");

  private final Option<Long> maxSteps =
      table.option(
          "--max-steps",
          "N",
          Long.class,
          "Stop the program after N instructions, on the reference engine.");

  private final Option<Long> maxOutput =
      table.option(
          "--max-output",
          "SIZE",
          new Converter.Size(0),
          "Stop the program when it has written this much, such as 1M, to streams and files.");
  private final LimitOptions limits = new LimitOptions(table);

  private final Option<Boolean> trace =
      table.flag(
          "--trace", "Print each instruction, its source line and the stack to standard error.");

  private final Option<Boolean> stats =
      table.flag("--stats", "Print counts by opcode, procedure and line to standard error.");

  private final Option<Boolean> dump =
      table.flag("--dump", "Print the final variables and stack to standard error.");

  private final Option<Boolean> sanitize =
      table.flag(
          "--sanitize", "Also stop at reads of unset variables and at use of disposed memory.");

  RunCommand() {
    super("Run a container, or compile a source file and run it.");
  }

  @Override
  boolean optionsComeFirst() {
    return true;
  }

  @Override
  List<String> synopsis() {
    return List.of("pvm run [OPTIONS] FILE [ARG...]", "   or: pvm run [OPTIONS] -e TEXT [ARG...]");
  }

  @Override
  int execute(Streams streams) {
    String text = inline.value();
    List<String> words = programAndArguments.values();
    if (text == null && words.isEmpty()) {
      throw Refusal.usage("name a file to run, or give a program with -e");
    }
    RunRequest request = new RunRequest();
    request.machine =
        limits.settings().engine(engine.orElse(Engine.SWITCH)).sanitize(sanitize.isOn());
    request.source = source.settings(sanitize.isOn());
    request.inline = text != null;
    request.program = text != null ? text : words.get(0);
    request.arguments = text != null ? words : words.subList(1, words.size());
    request.dump = dump.isOn();
    request.trace = trace.isOn();
    request.stats = stats.isOn();
    request.timeout = timeout.value();
    request.machine.maxOutput(maxOutput.orElse(OutputAllowance.UNLIMITED));
    Long steps = maxSteps.value();
    if (steps != null) {
      if (steps < 0) {
        throw Refusal.usage("--max-steps: the number of steps cannot be negative");
      }
      request.maxSteps = steps;
    }
    return new Runner(streams).run(request);
  }
}
