package pvm.cli.command;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.ExitStatus;
import pvm.cli.io.Streams;
import pvm.pcode.container.Container;

/** The top of the command line. */
public final class Commands {
  /** The subcommands, in the order of the help. */
  static final List<String> NAMES =
      List.of("run", "compile", "check", "show", "repl", "debug", "explain");

  static final List<String> VERSION_OPTION = List.of("-V", "--version");

  private Commands() {}

  /** Runs a command line, and returns its exit status. */
  public static int execute(String[] words, Streams streams) {
    if (words.length == 1 && VERSION_OPTION.contains(words[0])) {
      streams.print(version() + System.lineSeparator());
      return ExitStatus.OK;
    }
    Subcommand command = words.length == 0 ? new ReplCommand() : QuickParser.parse(words);
    if (command != null) {
      return command.execute(streams);
    }
    String help = HelpPages.askedFor(words, streams.outInColour());
    if (help == null) {
      return FullParser.execute(words, streams);
    }
    streams.print(help);
    return ExitStatus.OK;
  }

  /** A new command, whose options have no values yet. */
  static @Nullable Subcommand named(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "compile" -> new CompileCommand();
      case "check" -> new CheckCommand();
      case "show" -> new ShowCommand();
      case "repl" -> new ReplCommand();
      case "debug" -> new DebugCommand();
      case "explain" -> new ExplainCommand();
      default -> null;
    };
  }

  static String version() {
    String version =
        Objects.requireNonNullElse(
            Commands.class.getPackage().getImplementationVersion(), "(not packaged)");
    return "pvm " + version + ", container format " + Container.FORMAT;
  }
}
