package pvm.cli.debug;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.MachineState;
import pvm.machine.reference.ActivationRecord;

/** Stops the program at a line, or when a procedure has been called. */
final class Breakpoint {
  private final List<LineTable.Point> points;
  private final boolean onCall;

  /** The condition as it is compiled for each of the points, or none. */
  private final Map<LineTable.Point, Query> conditions;

  private final String description;
  private @Nullable ActivationRecord called;
  private long hits;

  Breakpoint(
      List<LineTable.Point> points,
      boolean onCall,
      Map<LineTable.Point, Query> conditions,
      String description) {
    this.points = points;
    this.onCall = onCall;
    this.conditions = conditions;
    this.description = description;
  }

  /** Whether the frame has come to it and its condition holds. That counts as a hit. */
  boolean stops(MachineState state, ActivationRecord frame, boolean justCalled) {
    LineTable.Point point = reached(frame, justCalled);
    if (point == null) {
      return false;
    }
    Query condition = conditions.get(point);
    boolean stops =
        condition == null
            || condition.evaluate(state, frame, value -> state.memory.load(value.address()) != 0);
    hits += stops ? 1 : 0;
    return stops;
  }

  /** A body that starts with a loop is reached once a call. */
  private LineTable.@Nullable Point reached(ActivationRecord frame, boolean justCalled) {
    for (LineTable.Point point : points) {
      if (point.procedure() == frame.procedure().index()) {
        called = justCalled ? frame : called;
        if (onCall ? called == frame && frame.pc() >= point.pc() : frame.pc() == point.pc()) {
          called = null;
          return point;
        }
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return description + (hits == 0 ? "" : ", hit " + (hits == 1 ? "once" : hits + " times"));
  }
}
