package pvm.cli.debug;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pvm.cli.io.Refusal;
import pvm.machine.engine.MachineState;
import pvm.machine.inspect.Binding;
import pvm.machine.inspect.Frame;
import pvm.machine.inspect.StoppedMachine;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;

/** The calls that are in progress while the program is stopped, and the one that is selected. */
final class CallChain {
  private static final int LONGEST_ARGUMENT = 40;

  private final StoppedMachine machine;
  private final ActivationRecord innermost;
  private ActivationRecord selected;

  CallChain(MachineState state, ActivationRecord innermost) {
    this.machine =
        new StoppedMachine(state, innermost.procedure().module().module().language(), innermost);
    this.innermost = innermost;
    this.selected = innermost;
  }

  StoppedMachine machine() {
    return machine;
  }

  ActivationRecord innermost() {
    return innermost;
  }

  ActivationRecord selected() {
    return selected;
  }

  /** 0 for the innermost call, and one more for each caller. */
  int numberOf(ActivationRecord frame) {
    return innermost.depth() - frame.depth();
  }

  void select(int number) {
    if (number < 0 || number >= innermost.depth()) {
      throw new Refusal(
          number < 0
              ? "there is no call below #0, the innermost"
              : "there is no call above #" + (innermost.depth() - 1) + ", the main program");
    }
    selected = frames().skip(number).findFirst().orElseThrow();
  }

  Stream<ActivationRecord> frames() {
    return machine.calls();
  }

  String backtrace(int limit) {
    // The main program of C only calls the function main.
    String calls =
        frames()
            .limit(limit)
            .filter(frame -> frame == innermost || !Names.isHidden(frame.procedure().displayName()))
            .map(frame -> numbered(frame) + "\n")
            .collect(Collectors.joining());
    return calls
        + (innermost.depth() > limit
            ? "... and " + (innermost.depth() - limit) + " more; 'backtrace N' lists N calls"
            : "");
  }

  String numbered(ActivationRecord frame) {
    return String.format(Locale.ROOT, "#%-2d %s", numberOf(frame), describe(frame));
  }

  /** Such as {@code gcd (a = 12, b = 18) at gcd.pas:5}. */
  String describe(ActivationRecord frame) {

    StringJoiner arguments = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (Binding parameter : new Frame(frame).parameters()) {
      String value = machine.showBriefly(parameter);
      arguments.add(parameter.name() + " = " + (value.length() > LONGEST_ARGUMENT ? "..." : value));
    }
    return frame.procedure().displayName()
        + arguments
        + " at "
        + Quoting.printable(frame.procedure().module().module().sourceFile())
        + (frame.line() == 0 ? "" : ":" + frame.line());
  }
}
