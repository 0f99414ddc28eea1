package pvm.cli.debug;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.reference.ActivationRecord;

/** Stops the program at a line, or when a procedure has been called. */
final class Breakpoint {
  private final List<LineTable.Point> points;
  private final boolean onCall;
  private final @Nullable Term condition;
  private final String description;
  private @Nullable ActivationRecord called;
  private long hits;

  Breakpoint(
      List<LineTable.Point> points, boolean onCall, @Nullable Term condition, String description) {
    this.points = points;
    this.onCall = onCall;
    this.condition = condition;
    this.description = description;
  }

  /** Whether the frame has come to it. A body that starts with a loop does so once a call. */
  boolean isReached(ActivationRecord frame, boolean justCalled) {
    for (LineTable.Point point : points) {
      if (point.procedure() == frame.procedure().index()) {
        called = justCalled ? frame : called;
        if (onCall ? called == frame && frame.pc() >= point.pc() : frame.pc() == point.pc()) {
          called = null;
          return true;
        }
      }
    }
    return false;
  }

  /** Tests the condition, and counts a hit if it holds. */
  boolean stopsIn(Scope scope) {
    boolean stops = condition == null || new Arithmetic(scope).isTrue(condition.in(scope));
    hits += stops ? 1 : 0;
    return stops;
  }

  @Override
  public String toString() {
    return description + (hits == 0 ? "" : ", hit " + (hits == 1 ? "once" : hits + " times"));
  }
}
