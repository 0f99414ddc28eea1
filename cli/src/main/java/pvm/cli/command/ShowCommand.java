package pvm.cli.command;

import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import pvm.cli.io.ExitStatus;
import pvm.cli.io.Input;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.container.ContainerListing;
import pvm.pcode.text.Disassembler;

/** {@code pvm show}. */
@Command(name = "show", description = "Print a stage of compilation.", sortOptions = false)
final class ShowCommand implements Callable<Integer> {
  enum View {
    PCODE,
    CONTAINER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Streams streams;

  @Parameters(index = "0", paramLabel = "VIEW", description = "One of ${COMPLETION-CANDIDATES}.")
  View view = View.PCODE;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "A source or a container, or - for standard input.")
  @Nullable String file;

  @Option(names = "-e", paramLabel = "TEXT", description = "Show this text in place of a file.")
  @Nullable String text;

  @Mixin SourceOptions source = new SourceOptions();

  @Option(
      names = "--plain",
      description = "P-code as a book lists it, without checks and directives.")
  boolean plain;

  ShowCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Input input = input();
    try {
      streams.print(
          switch (view) {
            case PCODE ->
                plain
                    ? Disassembler.plain(input.module(streams))
                    : Disassembler.full(input.module(streams));
            case CONTAINER -> ContainerListing.of(input.container(streams));
          });
    } catch (InvalidModuleException e) {
      throw input.refusal(e);
    }
    return ExitStatus.OK;
  }

  private Input input() {
    if (text != null && file == null) {
      return Input.ofText(text, source.settings(false));
    }
    if (file != null && text == null) {
      return Input.read(file, source.settings(false), streams);
    }
    throw Refusal.usage("name one file to show, or give a program with -e");
  }
}
