package pvm.cli.debug;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pvm.cli.io.Refusal;
import pvm.pcode.syntax.Spelling;

/** The debugger's commands. Each may be shortened to a start that no other has, or to its alias. */
enum Command {
  BREAK("b", "[LINE|PROCEDURE] [if EXPR]", "Stop there, always or when EXPR holds."),
  WATCH("", "EXPR", "Stop when the value of EXPR changes."),
  DELETE("d", "[N...]", "Delete these breakpoints and watchpoints, or all."),
  RUN("r", "", "Run the program from its start."),
  START("", "", "The same, and stop at its first line."),
  CONTINUE("c", "", "Go on to the next stop."),
  STEP("s", "[N]", "Run to the next line, going into calls."),
  NEXT("n", "[N]", "Run to the next line, passing over calls."),
  STEPI("si", "[N]", "Run one P-code instruction."),
  NEXTI("ni", "[N]", "The same, passing over a call."),
  FINISH("", "", "Run until the selected call returns."),
  PRINT("p", "EXPR", "Show a value, such as a[i].next^.key."),
  SET("", "VARIABLE := EXPR", "Change a variable."),
  LOCALS("", "", "Show the variables of the selected call."),
  INFO("i", "breakpoints|locals|args|globals", "List those."),
  BACKTRACE("bt", "[N]", "List the calls in progress, the innermost first."),
  FRAMES("", "[N]", "Draw their activation records."),
  FRAME("f", "[N]", "Select call number N of the backtrace."),
  UP("", "[N]", "Select the caller."),
  DOWN("", "[N]", "Select the call that it made."),
  LIST("l", "[LINE|FROM,TO|PROCEDURE]", "Show source lines."),
  DISASSEMBLE("", "[PROCEDURE]", "Show P-code."),
  HELP("h", "[COMMAND]", "Show this list, or one row of it."),
  QUIT("q", "", "Leave the debugger.");

  private final String alias;
  private final String arguments;
  private final String meaning;

  Command(String alias, String arguments, String meaning) {
    this.alias = alias;
    this.arguments = arguments;
    this.meaning = meaning;
  }

  /** The commands that a word may stand for. */
  static List<Command> meantBy(String word) {
    String known = word.equals("where") ? "backtrace" : word.equals("exit") ? "quit" : word;
    for (Command command : values()) {
      if (command.toString().equals(known) || command.alias.equals(known)) {
        return List.of(command);
      }
    }
    return Stream.of(values()).filter(command -> command.toString().startsWith(word)).toList();
  }

  static Command named(String word) {
    List<Command> meant = meantBy(word.toLowerCase(Locale.ROOT));
    if (meant.size() == 1) {
      return meant.get(0);
    }
    String nearest = Spelling.nearest(word, words());
    throw new Refusal(
        meant.isEmpty()
            ? "unknown command '"
                + word
                + "'; "
                + (nearest == null ? "'help' lists them" : "did you mean '" + nearest + "'?")
            : "'" + word + "' may be any of " + meant);
  }

  static List<String> words() {
    return Stream.of(values()).map(Command::toString).toList();
  }

  boolean takesArguments() {
    return !arguments.isEmpty();
  }

  /** Whether an empty line does it again. */
  boolean repeats() {
    return EnumSet.of(CONTINUE, STEP, NEXT, STEPI, NEXTI, FINISH, UP, DOWN).contains(this);
  }

  String usage() {
    return (this + " " + arguments).strip();
  }

  String help() {
    return String.format(Locale.ROOT, "%-2s  %-36s  %s", alias, usage(), meaning);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
