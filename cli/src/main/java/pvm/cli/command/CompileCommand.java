package pvm.cli.command;

import java.io.File;
import pvm.cli.command.Option.Arity;
import pvm.cli.io.ExitStatus;
import pvm.cli.io.Input;
import pvm.cli.io.OutputFile;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;

/** {@code pvm compile}. */
final class CompileCommand extends Subcommand {
  private final Option<String> sourceFile =
      table.parameter("FILE", String.class, Arity.ONE, "The source, or - for standard input.");

  private final Option<String> output =
      table.option(
          "-o --output",
          "OUT.pc",
          String.class,
          "The container to write (default: beside the source).");

  private final SourceOptions source = new SourceOptions(table);

  private final Option<Boolean> sanitize =
      table.flag("--sanitize", "Add the checks that only a run with --sanitize makes.");

  CompileCommand() {
    super("Compile a source file to a .pc container.");
  }

  @Override
  int execute(Streams streams) {
    String file = sourceFile.get();
    String named = output.value();
    String target = named != null ? named : beside(file);
    OutputFile.checkDistinct(target, file);
    Input input = Input.read(file, source.settings(sanitize.isOn()), streams);
    PcodeModule module = input.module(streams);
    // Without its folder, the same source gives the same bytes wherever it is compiled.
    String name = module.sourceFile().equals(file) ? new File(file).getName() : module.sourceFile();
    byte[] container =
        Container.write(
            new PcodeModule(name, module.language(), module.globals(), module.procedures()));
    try {
      Container.read(container);
    } catch (InvalidModuleException beyondALimit) {
      throw input.refusal(beyondALimit);
    }
    OutputFile.write(target, container);
    return ExitStatus.OK;
  }

  private static String beside(String file) {
    if (file.equals(Input.STANDARD_INPUT)) {
      throw Refusal.usage("name the container with -o when the source is standard input");
    }
    return file.replaceFirst("\\.[^./\\\\]*$", "") + ".pc";
  }
}
