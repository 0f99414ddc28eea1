package pvm.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;
import pvm.cli.command.Option.Arity;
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
final class ShowCommand extends Subcommand {
  private final Option<View> stage =
      table.parameter("VIEW", View.class, Arity.ONE, "One of ${COMPLETION-CANDIDATES}.");

  private final Option<String> sourceFile =
      table.parameter(
          "FILE",
          String.class,
          Arity.OPTIONAL,
          "A source or a container, or - for standard input.");

  private final Option<String> inline =
      table.option("-e", "TEXT", String.class, "Show this text in place of a file.");

  private final SourceOptions source = new SourceOptions(table);

  private final Option<Boolean> plain =
      table.flag("--plain", "Code as a book lists it, without checks and directives.");

  private final Option<Boolean> bytes =
      table.flag(
          "--bytes", "Count widths and offsets in bytes, not cells. Such code does not run.");

  private final Option<Boolean> numbered =
      table.flag("--numbered", "Number the instructions, and jump to numbers in place of labels.");

  private final Option<Integer> start =
      table.option("--start", "N", Integer.class, "Number the instructions from N.");

  private final Option<Boolean> explain =
      table.flag("--explain", "Add the true, false and next lists and each backpatch.");

  private final Option<Boolean> lines =
      table.flag(
          "--lines",
          "Add source lines and all types, so that a run of the listing names the source.");

  private final Option<Format> format =
      table.option(
          "--format",
          "NAME",
          Format.class,
          "For ast, cfg and dag: ${COMPLETION-CANDIDATES}. By default the ending after -o says.");

  private final Option<String> output =
      table.option(
          "-o --output",
          "OUT",
          String.class,
          "Write to this file. Graphviz draws an .svg, .png or .pdf.");

  ShowCommand() {
    super("Print a stage of compilation.");
  }

  @Override
  int execute(Streams streams) {
    View view = stage.get();
    String file = sourceFile.value();
    Style style =
        new Style(
            plain.isOn(),
            bytes.isOn(),
            numbered.isOn(),
            start.value(),
            explain.isOn(),
            lines.isOn());
    style.check(view);
    String target = Input.STANDARD_INPUT.equals(output.value()) ? null : output.value();
    Format chosen = format(view, target);
    if (target != null && file != null) {
      OutputFile.checkDistinct(target, file);
    }
    Input input = input(file, streams);
    byte[] content;
    try {
      content = content(new Viewer(input, style, streams), view, chosen);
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

  private static byte[] content(Viewer viewer, View view, Format chosen)
      throws InvalidModuleException {
    return switch (chosen) {
      case TEXT -> viewer.text(view).getBytes(UTF_8);
      case DOT -> viewer.picture(view).toDot().getBytes(UTF_8);
      case SVG, PNG, PDF -> new Graphviz("dot").render(viewer.picture(view).toDot(), chosen);
    };
  }

  private Format format(View view, @Nullable String target) {
    Format chosen = format.orElse(target != null ? Format.ofFile(target) : Format.TEXT);
    if (chosen != Format.TEXT && !view.isGraph()) {
      throw Refusal.usage("only ast, cfg and dag have pictures; " + view + " is text");
    }
    if (chosen.isBinary() && target == null) {
      throw Refusal.usage("name the " + chosen + " file with -o");
    }
    return chosen;
  }

  private Input input(@Nullable String file, Streams streams) {
    String text = inline.value();
    if (text != null && file == null) {
      return Input.ofText(text, source.settings(false));
    }
    if (file != null && text == null) {
      return Input.read(file, source.settings(false), streams);
    }
    throw Refusal.usage("name one file to show, or give a program with -e");
  }
}
