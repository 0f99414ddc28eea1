package pvm.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import pvm.cli.io.Streams;
import pvm.cli.repl.Repl;

/** {@code pvm repl}. */
@Command(
    name = "repl",
    description = "Compile and run one entry at a time; pvm alone does the same.",
    sortOptions = false,
    footer =
        "%nThe language is Pascal unless --lang names c, tiny or pcode. At the prompt, :help lists"
            + " the commands.")
final class ReplCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", description = "Files to :load first.")
  List<String> files = new ArrayList<>();

  @Mixin SourceOptions source = new SourceOptions();

  @Mixin LimitOptions limits = new LimitOptions();

  ReplCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    return Repl.run(streams, limits.settings(), source.settings(false), files);
  }
}
