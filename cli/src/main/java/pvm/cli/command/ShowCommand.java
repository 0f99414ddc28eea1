package pvm.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import pvm.cli.show.Format;
import pvm.cli.show.Graphviz;
import pvm.cli.show.Style;
import pvm.cli.show.View;
import pvm.cli.show.Viewer;
import pvm.pcode.InvalidModuleException;

/** {@code pvm show}. */
@Command(name = "show", description = "Print a stage of compilation.", sortOptions = false)
final class ShowCommand implements Callable<Integer> {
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
      description = "Code as a book lists it, without checks and directives.")
  boolean plain;

  @Option(
      names = "--bytes",
      description = "Count widths and offsets in bytes, not cells. Such code does not run.")
  boolean bytes;

  @Option(
      names = "--numbered",
      description = "Number the instructions, and jump to numbers in place of labels.")
  boolean numbered;

  @Option(names = "--start", paramLabel = "N", description = "Number the instructions from N.")
  @Nullable Integer start;

  @Option(
      names = "--explain",
      description = "Add the true, false and next lists and each backpatch.")
  boolean explain;

  @Option(
      names = "--lines",
      description =
          "Add source lines and all types, so that a run of the listing names the source.")
  boolean lines;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "For ast, cfg and dag: ${COMPLETION-CANDIDATES}. By default the ending after -o says.")
  @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file. Graphviz draws an .svg, .png or .pdf.")
  @Nullable String output;

  ShowCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Style style = new Style(plain, bytes, numbered, start, explain, lines);
    style.check(view);
    String target = Input.STANDARD_INPUT.equals(output) ? null : output;
    Format chosen = format(target);
    if (target != null && file != null) {
      OutputFile.checkDistinct(target, file);
    }
    Input input = input();
    byte[] content;
    try {
      content = content(new Viewer(input, style, streams), chosen);
    } catch (InvalidModuleException e) {
      throw input.refusal(e);
    }
    if (target != null) {
      OutputFile.write(target, content);
    } else {
      streams.print(new String(content, UTF_8));
    }
    return ExitStatus.OK;
  }

  private byte[] content(Viewer viewer, Format chosen) throws InvalidModuleException {
    return switch (chosen) {
      case TEXT -> viewer.text(view).getBytes(UTF_8);
      case DOT -> viewer.picture(view).toDot().getBytes(UTF_8);
      case SVG, PNG, PDF -> new Graphviz("dot").render(viewer.picture(view).toDot(), chosen);
    };
  }

  private Format format(@Nullable String target) {
    Format chosen = format != null ? format : target != null ? Format.ofFile(target) : Format.TEXT;
    if (chosen != Format.TEXT && !view.isGraph()) {
      throw Refusal.usage("only ast, cfg and dag have pictures; " + view + " is text");
    }
    if (chosen.isBinary() && target == null) {
      throw Refusal.usage("name the " + chosen + " file with -o");
    }
    return chosen;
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
