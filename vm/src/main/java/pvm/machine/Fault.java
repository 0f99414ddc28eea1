package pvm.machine;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.engine.Crash;
import pvm.pcode.Trap;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;

/**
 * Why a program was stopped.
 *
 * @param message what went wrong, with the offending value
 * @param advice what the user might do about it, or the empty string
 * @param calls the innermost calls that were in progress, the innermost first
 * @param depth how many calls were in progress, the main program included
 */
public record Fault(String message, String advice, List<Call> calls, int depth) {
  /** A procedure and the place in the source that it had reached; line 0 is unknown. */
  public record Call(String procedure, String file, int line) {
    String place() {
      return line == 0 ? file : file + ":" + line;
    }
  }

  static Fault of(Crash crash) {
    List<Call> calls = new ArrayList<>();
    for (Crash.Call call : crash.calls()) {
      // The code that a compiler puts around the program's own main function is no call of the
      // user's.
      if (!calls.isEmpty()
          && call.procedure().isMain()
          && Names.isHidden(call.procedure().displayName())) {
        continue;
      }
      calls.add(
          new Call(
              call.procedure().displayName(),
              Quoting.printable(call.procedure().module().module().sourceFile()),
              call.line()));
    }
    String language = crash.calls().get(0).procedure().module().module().language();
    String message = crash.trap().getMessage();
    return new Fault(
        language.equals("c") ? inTermsOfC(message) : message,
        advice(crash.trap(), language),
        calls,
        crash.depth() - (crash.calls().size() - calls.size()));
  }

  /** The machine speaks Pascal. What stands between quotes is the user's, and is left alone. */
  private static String inTermsOfC(String message) {
    String[] pieces = message.split("'", -1);
    for (int i = 0; i < pieces.length; i += 2) {
      pieces[i] =
          pieces[i]
              .replace("nil ", "null ")
              .replace(" div ", " / ")
              .replace(" mod ", " % ")
              .replace("dispose of", "free")
              .replace("disposed", "freed");
    }
    return String.join("'", pieces);
  }

  static String advice(Trap trap, String language) {
    if (trap.kind() == Trap.Kind.LIMIT && trap.getMessage().contains("memory limit")) {
      return "--memory sets the limit; each number or character takes 8 bytes";
    }
    if (trap.kind() != Trap.Kind.OVERFLOW && trap.kind() != Trap.Kind.RANGE) {
      return "";
    }
    return switch (language) {
      case "pascal" ->
          (trap.kind() == Trap.Kind.RANGE ? "{$R-}" : "{$Q-}")
              + " or --unchecked turns this check off, and values then wrap around";
      case "c" -> "--unchecked turns this check off, and values then wrap around";
      default -> "";
    };
  }

  /** Returns the message as the command line prints it, with its place and the chain of calls. */
  public String describe() {
    StringBuilder text =
        new StringBuilder(calls.get(0).place() + ": run-time error: " + message + "\n");
    int shown = 0;
    while (shown < calls.size()) {
      String line = line(calls.get(shown));
      int end = shown + 1;
      while (end < calls.size() && line(calls.get(end)).equals(line)) {
        end++;
      }
      text.append(line).append(end - shown > 1 ? ", " + (end - shown) + " times\n" : "\n");
      shown = end;
    }
    if (depth > shown) {
      text.append("  ... and ").append(depth - shown).append(" more calls\n");
    }
    return advice.isEmpty() ? text.toString() : text + "note: " + advice + "\n";
  }

  private static String line(Call call) {
    return "  in " + call.procedure() + " (" + call.place() + ")";
  }
}
