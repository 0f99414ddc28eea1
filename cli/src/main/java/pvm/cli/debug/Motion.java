package pvm.cli.debug;

import org.jspecify.annotations.Nullable;
import pvm.machine.reference.ActivationRecord;

/** Decides where a stepping command has run far enough. */
final class Motion {
  private final Command command;
  private final LineTable lines;
  private int remaining;
  private int depth;
  private int line;

  /** Starts from a frame, or without one from before the program's first instruction. */
  Motion(Request request, LineTable lines, @Nullable ActivationRecord from) {
    boolean byLine =
        request.command() == Command.STEP
            || request.command() == Command.NEXT
            || request.command() == Command.START;
    this.command = byLine && lines.isEmpty() ? Command.STEPI : request.command();
    this.lines = lines;
    this.remaining = request.count(1);
    this.depth = from == null ? Integer.MAX_VALUE : from.depth();
    this.line = from == null ? 0 : from.line();
  }

  boolean isByInstruction() {
    return command == Command.STEPI || command == Command.NEXTI;
  }

  /** Whether this is the call that {@code finish} waits for. */
  boolean finishes(ActivationRecord frame) {
    return command == Command.FINISH && frame.depth() == depth;
  }

  boolean hasArrived(ActivationRecord frame) {
    boolean returned = frame.depth() < depth;
    if (returned && depth != Integer.MAX_VALUE) {
      // The rest of the caller's statement is no stop, but the next is, even on the same line.
      depth = frame.depth();
      line = 0;
    }
    boolean inCallee = frame.depth() > depth;
    boolean arrived =
        switch (command) {
          case STEPI -> true;
          case NEXTI -> !inCallee;
          case STEP, START -> lines.startsStatement(frame) && (inCallee || frame.line() != line);
          case NEXT -> lines.startsStatement(frame) && !inCallee && frame.line() != line;
          case FINISH -> returned;
          default -> false;
        };
    if (arrived) {
      depth = frame.depth();
      line = frame.line();
    }
    return arrived && --remaining <= 0;
  }
}
