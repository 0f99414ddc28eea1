package pvm.machine;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.engine.Crash;
import pvm.pcode.SourceRange;
import pvm.pcode.Trap;
import pvm.pcode.message.Report;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;

/**
 * Why a program was stopped.
 *
 * @param message what went wrong, with the offending value
 * @param advice what the user might do about it, or the empty string
 * @param calls the innermost calls that were in progress, the innermost first
 * @param depth how many calls were in progress, the main program included
 * @param code the kind of fault, such as {@code index-out-of-range}; it is the same in every
 *     release
 */
public record Fault(String message, String advice, List<Call> calls, int depth, String code) {

  /** Makes a fault whose code is the empty string. */
  public Fault(String message, String advice, List<Call> calls, int depth) {
    this(message, advice, calls, depth, "");
  }

  /**
   * A procedure and the place in the source that it had reached.
   *
   * @param line counted from 1; 0 is unknown
   * @param column where the expression begins that it was evaluating, counted from 1; 0 is unknown
   * @param length how much of the line that expression takes; this and the column count chars
   */
  public record Call(String procedure, String file, int line, int column, int length) {
    /** Makes a call of which only the line is known. */
    public Call(String procedure, String file, int line) {
      this(procedure, file, line, 0, 0);
    }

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
      SourceRange at = call.position();
      calls.add(
          new Call(
              call.procedure().displayName(),
              Quoting.printable(call.procedure().module().module().sourceFile()),
              at.line(),
              at.column(),
              at.length()));
    }
    String language = crash.calls().get(0).procedure().module().module().language();
    return of(crash.trap(), language, calls, crash.depth() - (crash.calls().size() - calls.size()));
  }

  /** Internal: words a trap for a program in some language. */
  public static Fault of(Trap trap, String language, List<Call> calls, int depth) {
    Report report = trap.report(language);
    return new Fault(report.text(), report.hint(), calls, depth, report.code().toString());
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
