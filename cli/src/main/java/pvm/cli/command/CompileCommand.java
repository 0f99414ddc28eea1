package pvm.cli.command;

import java.io.File;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pvm.cli.io.ExitStatus;
import pvm.cli.io.Input;
import pvm.cli.io.OutputFile;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.container.Container;

/** {@code pvm compile}. */
@Command(
    name = "compile",
    description = "Compile a source file to a .pc container.",
    sortOptions = false)
final class CompileCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", description = "The source, or - for standard input.")
  String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.pc",
      description = "The container to write (default: beside the source).")
  @Nullable String output;

  @Mixin SourceOptions source = new SourceOptions();

  @Option(
      names = "--sanitize",
      description = "Add the checks that only a run with --sanitize makes.")
  boolean sanitize;

  CompileCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    String target = output != null ? output : besideSource();
    OutputFile.checkDistinct(target, file);
    Input input = Input.read(file, source.settings(sanitize), streams);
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

  private String besideSource() {
    if (file.equals(Input.STANDARD_INPUT)) {
      throw Refusal.usage("name the container with -o when the source is standard input");
    }
    return file.replaceFirst("\\.[^./\\\\]*$", "") + ".pc";
  }
}
