package pvm.cli.run;

import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import pvm.cli.io.Input;
import pvm.cli.io.LastLine;
import pvm.cli.io.Streams;
import pvm.cli.terminal.ProcessTerminal;
import pvm.compiler.Compilation;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.machine.inspect.Binding;
import pvm.machine.inspect.StoppedMachine;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.type.Type;

/** Carries out a {@link RunRequest}. */
public final class Runner {
  private final Streams streams;

  public Runner(Streams streams) {
    this.streams = streams;
  }

  private record Loaded(Input input, Compilation compilation) {}

  private Loaded load(RunRequest request) {
    Input input =
        request.inline
            ? Input.ofText(request.program, request.source)
            : Input.read(request.program, request.source, streams);
    if (!request.isObserved()) {
      request.machine.anticipate(input.size());
    }
    return new Loaded(input, input.load());
  }

  private Loaded loadInTime(RunRequest request, Duration limit) {
    CompileClock clock = new CompileClock(limit);
    Loaded loaded = clock.within(request.inline ? "<text>" : request.program, () -> load(request));
    request.machine.timeout(limit).timeSpent(clock.spent());
    return loaded;
  }

  public int run(RunRequest request) {
    Loaded loaded = request.timeout == null ? load(request) : loadInTime(request, request.timeout);
    Input input = loaded.input();
    Compilation compilation = loaded.compilation();
    streams.say(compilation.warnings());
    PcodeModule module = compilation.module();
    List<String> arguments = new ArrayList<>(List.of(input.name()));
    arguments.addAll(request.arguments);
    Settings settings =
        request
            .machine
            .input(streams.in())
            .output(streams.out())
            .errors(streams.err())
            .arguments(arguments);
    if (streams.outIsTerminal()) {
      settings.terminal(new ProcessTerminal(streams.in(), streams.out(), streams.inIsTerminal()));
    }
    OutputStream trace = streams.err();
    if (request.trace && streams.shareAScreen()) {
      LastLine lastLine = new LastLine();
      settings.output(lastLine.watch(streams.out()));
      trace = lastLine.onFreshLines(trace);
    }
    try (Machine machine = new Machine(settings);
        InterruptHook hook = new InterruptHook(machine)) {
      hook.install();
      Instruments instruments =
          request.isObserved()
              ? new Instruments(
                  request, machine, ProgramText.of(input, module, request.source), trace)
              : null;
      Outcome outcome =
          instruments == null ? machine.run(module) : instruments.run(machine, module);
      if (module.main().result() != null && !outcome.stack().isEmpty()) {
        printValue(machine, module, module.main().result(), outcome);
      }
      if (outcome.fault() != null) {
        streams.say(
            outcome.fault(), ProgramText.of(input, module, request.source).lineOf(outcome.fault()));
      }
      if (request.dump) {
        dump(machine, module, outcome);
      }
      if (instruments != null) {
        streams.say(instruments.report());
      }
      return outcome.status();
    } catch (InvalidModuleException e) {
      throw input.refusal(e);
    }
  }

  private void printValue(Machine machine, PcodeModule module, Type type, Outcome outcome) {
    streams.print(
        new StoppedMachine(machine.state(), module.language(), null)
                .show(type, outcome.stack().get(outcome.stack().size() - 1))
            + "\n");
  }

  private void dump(Machine machine, PcodeModule module, Outcome outcome) {
    StoppedMachine stopped = new StoppedMachine(machine.state(), module.language(), null);
    StringBuilder text = new StringBuilder();
    for (Binding global : stopped.globals()) {
      text.append(global.variable().name()).append(" = ").append(stopped.show(global)).append('\n');
    }
    streams.say(text + "stack: " + outcome.stack() + "\n");
  }
}
