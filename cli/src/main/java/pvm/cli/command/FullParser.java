package pvm.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import pvm.cli.io.ExitStatus;
import pvm.cli.io.Refusal;
import pvm.cli.io.Streams;
import pvm.compiler.Language;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.syntax.Spelling;

/** Has picocli read a command line: help, mistakes, and all that {@link QuickParser} leaves. */
final class FullParser {
  private FullParser() {}

  static int execute(String[] words, Streams streams) {
    Subcommand command;
    try {
      command = parse(words, streams);
    } catch (ParameterException wrong) {
      return explain(wrong, streams);
    }
    return command == null ? ExitStatus.OK : command.execute(streams);
  }

  /** The command with its options filled in; null if help was asked for, and has been given. */
  static @Nullable Subcommand parse(String[] words, Streams streams) {
    CommandLine top =
        PicocliModel.commandLine()
            .setColorScheme(PicocliModel.colours(streams.outInColour()))
            .setOut(new PrintWriter(streams.out(), true, UTF_8));
    ParseResult parsed = top.parseArgs(words);
    ParseResult subcommand = parsed.subcommand();
    if (CommandLine.executeHelpRequest(parsed) != null) {
      return null;
    }
    if (subcommand == null
        || !(subcommand.commandSpec().userObject() instanceof Subcommand command)) {
      throw new ParameterException(top, "Missing required subcommand");
    }
    for (Option<?> option : command.table.options) {
      fill(option, subcommand.commandSpec().findOption(option.names.get(0)));
    }
    for (int i = 0; i < command.table.parameters.size(); i++) {
      fill(command.table.parameters.get(i), subcommand.commandSpec().positionalParameters().get(i));
    }
    return command;
  }

  private static void fill(Option<?> option, ArgSpec parsed) {
    Object value = parsed.getValue();
    if (value instanceof List<?> values) {
      values.forEach(option::add);
    } else if (value != null) {
      option.add(value);
    }
  }

  private static int explain(ParameterException wrong, Streams streams) {
    int status = Refusal.usage(String.valueOf(wrong.getMessage())).report(streams);
    if (wrong instanceof UnmatchedArgumentException unmatched) {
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
}
