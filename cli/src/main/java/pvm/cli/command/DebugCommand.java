package pvm.cli.command;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import pvm.cli.command.Option.Arity;
import pvm.cli.debug.Debugger;
import pvm.cli.dialogue.Dialogue;
import pvm.cli.io.Input;
import pvm.cli.io.Refusal;
import pvm.cli.io.SourceSettings;
import pvm.cli.io.Streams;
import pvm.cli.run.ProgramText;
import pvm.machine.Settings;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;

/** {@code pvm debug}. */
final class DebugCommand extends Subcommand {
  private final Option<String> program =
      table.parameter("FILE", String.class, Arity.ONE, "A source or a container.");

  private final Option<String> arguments =
      table.parameter(
          "ARG",
          String.class,
          Arity.ANY,
          "The program's arguments; put -- before any that are spelt like the options here.");

  private final Option<String> programInput =
      table.option(
          "--input",
          "FILE",
          String.class,
          "What the program reads. By default it shares the debugger's input.");

  private final SourceOptions source = new SourceOptions(table);

  private final LimitOptions limits = new LimitOptions(table);

  DebugCommand() {
    super("Run a source file or a container in the debugger.");
  }

  @Override
  boolean passesOnUnknownOptions() {
    return true;
  }

  @Override
  List<String> footer() {
    return List.of("%nCommands come from the terminal or a pipe; the command 'help' lists them.");
  }

  @Override
  int execute(Streams streams) {
    String file = program.get();
    String inputFile = programInput.value();
    if (file.equals(Input.STANDARD_INPUT)) {
      throw Refusal.usage("the debugger reads its commands from standard input, so name a file");
    }
    if (file.startsWith("-") && !new File(file).exists()) {
      throw Refusal.usage("unknown option '" + file + "'; 'pvm debug --help' lists them");
    }
    if (inputFile != null
        && (!new File(inputFile).canRead() || new File(inputFile).isDirectory())) {
      throw new Refusal("--input: '" + inputFile + "' is no file that can be read");
    }
    List<String> words = new ArrayList<>(List.of(file));
    words.addAll(arguments.values());
    Settings settings = limits.settings().arguments(words);
    SourceSettings reading = source.settings(false);
    Input input = Input.read(file, reading, streams);
    PcodeModule module = input.module(streams);
    try (Dialogue dialogue = Dialogue.open(streams, "debug-history", null)) {
      return new Debugger(
              dialogue,
              module,
              input.probes(module),
              ProgramText.of(input, module, reading),
              settings,
              inputFile)
          .run();
    } catch (InvalidModuleException e) {
      throw input.refusal(e);
    }
  }
}
