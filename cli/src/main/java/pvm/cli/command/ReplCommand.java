package pvm.cli.command;

import java.util.List;
import pvm.cli.command.Option.Arity;
import pvm.cli.io.Streams;
import pvm.cli.repl.Repl;

/** {@code pvm repl}. */
final class ReplCommand extends Subcommand {
  private final Option<String> files =
      table.parameter("FILE", String.class, Arity.ANY, "Files to :load first.");

  private final SourceOptions source = new SourceOptions(table);

  private final LimitOptions limits = new LimitOptions(table);

  ReplCommand() {
    super("Compile and run one entry at a time; pvm alone does the same.");
  }

  @Override
  List<String> footer() {
    return List.of(
        "%nThe language is Pascal unless --lang names c, tiny or pcode. At the prompt, :help lists"
            + " the commands.");
  }

  @Override
  int execute(Streams streams) {
    return Repl.run(streams, limits.settings(), source.settings(false), files.values());
  }
}
