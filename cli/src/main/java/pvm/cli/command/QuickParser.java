package pvm.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a well-formed command line, because picocli takes longer to start than most programs take
 * to run. It says nothing and guesses nothing: at the first doubt it leaves the whole line to
 * {@link FullParser}.
 */
final class QuickParser {
  private final Subcommand command;
  private final List<Option<?>> parameters;
  private final String[] words;
  private int next = 1;
  private int parameter;
  private boolean optionsEnded;

  private QuickParser(Subcommand command, String[] words) {
    this.command = command;
    this.parameters = command.table.parameters;
    this.words = words;
  }

  /** The command that the words ask for, with its options filled in; null if in doubt. */
  static @Nullable Subcommand parse(String[] words) {
    Subcommand command = Commands.named(words[0]);
    try {
      return command != null && new QuickParser(command, words).line() ? command : null;
    } catch (IllegalArgumentException badValue) {
      return null;
    }
  }

  private boolean line() {
    while (next < words.length) {
      String word = words[next++];
      if (!optionsEnded && word.equals("--")) {
        optionsEnded = true;
      } else if (!accept(word)) {
        return false;
      }
    }
    for (Option<?> declared : parameters) {
      if (declared.arity.isRequired() && declared.values().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private boolean accept(String word) {
    return (optionsEnded || !looksLikeOption(word)) ? parameter(word) : option(word);
  }

  private boolean parameter(String word) {
    if (parameter == parameters.size()) {
      return false;
    }
    Option<?> declared = parameters.get(parameter);
    declared.add(declared.converter.convert(word));
    parameter += declared.arity.repeats() ? 0 : 1;
    optionsEnded |= command.optionsComeFirst();
    return true;
  }

  private boolean option(String word) {
    int equals = word.indexOf('=');
    Option<?> option = command.table.named(equals < 0 ? word : word.substring(0, equals));
    if (option == null) {
      return false;
    }
    if (option.isFlag()) {
      option.add(true);
      return equals < 0;
    }
    String value =
        equals >= 0 ? word.substring(equals + 1) : next < words.length ? words[next++] : "";
    if (value.isEmpty() || looksLikeOption(value)) {
      return false;
    }
    option.add(option.converter.convert(value));
    return true;
  }

  private static boolean looksLikeOption(String word) {
    return word.length() > 1 && word.charAt(0) == '-';
  }
}
