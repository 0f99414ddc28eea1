package pvm.cli.command;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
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
@Command(
    name = "debug",
    description = "Run a source file or a container in the debugger.",
    sortOptions = false,
    footer = "%nCommands come from the terminal or a pipe; the command 'help' lists them.")
final class DebugCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(index = "0", paramLabel = "FILE", description = "A source or a container.")
  String file = "";

  @Parameters(
      index = "1..*",
      paramLabel = "ARG",
      description = "The program's arguments; put -- before any that start with -.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "What the program reads. By default it shares the debugger's input.")
  @Nullable String inputFile;

  @Mixin SourceOptions source = new SourceOptions();

  @Mixin LimitOptions limits = new LimitOptions();

  DebugCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    if (file.equals(Input.STANDARD_INPUT)) {
      throw Refusal.usage("the debugger reads its commands from standard input, so name a file");
    }
    if (inputFile != null
        && (!new File(inputFile).canRead() || new File(inputFile).isDirectory())) {
      throw new Refusal("--input: '" + inputFile + "' is no file that can be read");
    }
    Settings settings =
        limits.settings().arguments(Stream.concat(Stream.of(file), arguments.stream()).toList());
    SourceSettings reading = source.settings(false);
    Input input = Input.read(file, reading, streams);
    PcodeModule module = input.module(streams);
    try (Dialogue dialogue = Dialogue.open(streams, "debug-history", null)) {
      return new Debugger(
              dialogue, module, ProgramText.of(input, module, reading), settings, inputFile)
          .run();
    } catch (InvalidModuleException e) {
      throw input.refusal(e);
    }
  }
}
