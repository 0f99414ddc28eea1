package pvm.cli.repl;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pvm.cli.io.Refusal;
import pvm.pcode.syntax.Spelling;

/**
 * The REPL's own commands, which start with a colon. Each may be shortened to a start that no other
 * has.
 */
enum Directive {
  HELP("", "Show this list."),
  VARS("", "List the variables with their types and values."),
  TYPE("EXPRESSION", "Show a type, and run nothing."),
  PCODE("[NAME|NUMBER|ENTRY]", "Show the P-code of the last entry, or of this one."),
  TAC("[NAME|NUMBER|ENTRY]", "The same as three-address code."),
  TRACE("on|off", "Show each instruction and the stack as entries run."),
  TIME("[on|off|ENTRY]", "Show how long each entry takes, or this one."),
  LANG("[pascal|c|tiny|pcode]", "Change the language, or show it."),
  LOAD("FILE", "Run a file as one entry, keeping what it declares."),
  SAVE("FILE", "Write the entries as a program; :save! overwrites."),
  RESET("", "Forget all entries, and start a new machine."),
  QUIT("", "Leave. So does Ctrl-D.");

  private final String arguments;
  private final String meaning;

  Directive(String arguments, String meaning) {
    this.arguments = arguments;
    this.meaning = meaning;
  }

  static List<Directive> meantBy(String word) {
    String start =
        word.equals(":?")
            ? ":help"
            : word.equals(":exit")
                ? ":quit"
                : word.equals(":save!") ? ":save" : word.toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(directive -> directive.toString().startsWith(start)).toList();
  }

  static Directive named(String word) {
    List<Directive> meant = meantBy(word);
    if (meant.size() == 1) {
      return meant.get(0);
    }
    String nearest = Spelling.nearest(word, words());
    throw Refusal.usage(
        meant.isEmpty()
            ? "unknown command '"
                + word
                + "'; "
                + (nearest == null ? ":help lists them" : "did you mean " + nearest + "?")
            : "'" + word + "' may be any of " + meant);
  }

  static List<String> words() {
    return Stream.of(values()).map(Directive::toString).toList();
  }

  static String help() {
    return "Type a declaration, statements or an expression. Tab completes, Ctrl-C stops.\n\n"
        + Stream.of(values())
            .map(
                directive ->
                    String.format(Locale.ROOT, "%-27s  %s\n", directive.usage(), directive.meaning))
            .collect(Collectors.joining());
  }

  /** Refuses an argument that is missing, or one too many. */
  void check(String argument) {
    if (argument.isEmpty()
        ? !arguments.isEmpty() && !arguments.startsWith("[")
        : arguments.isEmpty()) {
      throw misuse();
    }
  }

  Refusal misuse() {
    return Refusal.usage("usage: " + usage());
  }

  private String usage() {
    return (this + " " + arguments).strip();
  }

  @Override
  public String toString() {
    return ":" + name().toLowerCase(Locale.ROOT);
  }
}
