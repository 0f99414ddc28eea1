package pvm.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.compiler.Language;
import pvm.pcode.container.Container;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.syntax.Spelling;

/** The top of the command line. */
@Command(
    name = "pvm",
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    description = "A P-code virtual machine with a compiler for Pascal, C and TINY.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done (halt(n) and exit(n) give n)",
      "1:the input was refused: compile error, bad container, unreadable file",
      "2:wrong usage",
      "3:run-time error",
      "4:a limit was reached: time, steps, memory, call depth"
    })
public final class Commands {
  private Commands() {}

  /** The whole command line, with its subcommands. */
  public static CommandLine of(Streams streams) {
    return new CommandLine(new Commands())
        .addSubcommand(new CommandLine(new RunCommand(streams)).setStopAtPositional(true))
        .addSubcommand(new CompileCommand(streams))
        .addSubcommand(new CheckCommand(streams))
        .addSubcommand(new ShowCommand(streams))
        .addSubcommand(new ReplCommand(streams))
        .addSubcommand(new DebugCommand(streams))
        .addSubcommand(new CommandLine.HelpCommand())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                streams.outIsTerminal() && Streams.colourWanted()
                    ? CommandLine.Help.Ansi.ON
                    : CommandLine.Help.Ansi.OFF))
        .setOut(new PrintWriter(streams.out(), true, UTF_8))
        .setErr(new PrintWriter(streams.err(), true, UTF_8))
        .setParameterExceptionHandler((wrong, arguments) -> usage(wrong, streams))
        .setExecutionExceptionHandler(
            (failure, command, parsed) ->
                (failure instanceof Refusal refusal ? refusal : Refusal.internal(failure))
                    .report(streams));
  }

  public static int execute(String[] arguments, Streams streams) {
    return of(streams).execute(arguments);
  }

  private static int usage(CommandLine.ParameterException wrong, Streams streams) {
    int status = Refusal.usage(String.valueOf(wrong.getMessage())).report(streams);
    if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      String command = Spelling.nearest(word, wrong.getCommandLine().getSubcommands().keySet());
      if (wrong.getCommandLine().getParent() == null && Language.ofFile(word) != null) {
        streams.say("To run it: pvm run " + Quoting.printable(word) + "\n");
      } else if (command != null) {
        streams.say("Did you mean " + command + "?\n");
      } else if (!unmatched.getSuggestions().isEmpty()) {
        streams.say("Did you mean " + unmatched.getSuggestions().get(0) + "?\n");
      }
    }
    streams.say("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.\n");
    return status;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version =
          Objects.requireNonNullElse(
              Commands.class.getPackage().getImplementationVersion(), "(not packaged)");
      return new String[] {"pvm " + version + ", container format " + Container.FORMAT};
    }
  }
}
