package pvm.cli.debug;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.machine.engine.MachineState;
import pvm.machine.inspect.StoppedMachine;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Trap;
import pvm.pcode.Visibility;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;

/** The breakpoints and watchpoints. They share one series of numbers, and outlast a run. */
final class Stops {

  private final PcodeModule module;
  private final LineTable lines;
  private final Queries queries;
  private final Map<Integer, Breakpoint> breakpoints = new TreeMap<>();
  private final Map<Integer, Watchpoint> watchpoints = new TreeMap<>();
  private int lastNumber;

  Stops(PcodeModule module, LineTable lines, Queries queries) {
    this.module = module;
    this.lines = lines;
    this.queries = queries;
  }

  /**
   * Takes {@code [FILE:]LINE} or {@code PROCEDURE} or nothing, and then perhaps {@code if
   * CONDITION}.
   */
  String addBreakpoint(String argument, @Nullable ActivationRecord here) {
    String[] parts = argument.split("(?:^|\\s+)if\\b\\s*", 2);
    String where = withoutFile(parts[0]);

    boolean onCall = !where.matches("\\d*");
    List<LineTable.Point> points =
        onCall
            ? lines.proceduresNamed(where).stream().map(lines::bodyOf).toList()
            : pointsOfLine(where, here);
    Map<LineTable.Point, Query> conditions = new HashMap<>();
    for (LineTable.Point point : parts.length > 1 ? points : List.<LineTable.Point>of()) {
      conditions.put(
          point,
          queries.condition(parts[1], new Visibility(module, point.procedure(), point.pc())));
    }
    String description =
        points.stream().map(this::place).collect(Collectors.joining(" and "))
            + (conditions.isEmpty() ? "" : " if " + Quoting.printable(parts[1]));
    breakpoints.put(++lastNumber, new Breakpoint(points, onCall, conditions, description));
    return "Breakpoint " + lastNumber + " in " + description;
  }

  private String withoutFile(String where) {
    int colon = where.lastIndexOf(':');
    if (colon >= 0
        && !new File(where.substring(0, colon))
            .getName()
            .equals(new File(module.sourceFile()).getName())) {
      throw new Refusal(
          "the program's source is '"
              + module.sourceFile()
              + "', not '"
              + where.substring(0, colon)
              + "'");
    }
    return where.substring(colon + 1);
  }

  private List<LineTable.Point> pointsOfLine(String number, @Nullable ActivationRecord here) {
    if (number.isEmpty() && here == null) {
      throw new Refusal("say where to stop: break LINE, or break PROCEDURE");
    }
    int line =
        lines.lineFrom(number.isEmpty() ? requireNonNull(here).line() : Request.number(number));
    if (line == 0) {
      throw new Refusal(
          "there is no code on or after " + (number.isEmpty() ? "this line" : "line " + number));
    }
    return lines.pointsOf(line);
  }

  private String place(LineTable.Point point) {
    return Names.display(module.procedures().get(point.procedure()).name())
        + " at "
        + Quoting.printable(module.sourceFile())
        + ":"
        + lines.lineOf(point);
  }

  /** A watchpoint lasts as long as the innermost call that has one of its variables. */
  String addWatchpoint(
      String expression, Query query, StoppedMachine machine, @Nullable ActivationRecord here) {
    if (query.variables().isEmpty()) {
      throw new Refusal("a constant never changes; name a variable to watch");
    }
    OptionalInt hops =
        query.variables().stream()
            .filter(variable -> !variable.isGlobal())
            .mapToInt(Operand.VariableRef::hops)
            .min();
    ActivationRecord home =
        hops.isEmpty() ? null : machine.enclosing(requireNonNull(here), hops.getAsInt());
    Watchpoint watchpoint =
        new Watchpoint(Quoting.printable(expression), query.outward(hops.orElse(0)), home);
    watchpoint.change(machine.state(), module.language());
    watchpoints.put(++lastNumber, watchpoint);
    return "Watchpoint " + lastNumber + ": " + watchpoint;
  }

  /** Deletes those with these numbers, or all. */
  String delete(String argument) {
    List<Integer> numbers =
        argument.isEmpty()
            ? List.copyOf(all().keySet())
            : Stream.of(argument.split("[\\s,]+")).map(Request::number).toList();
    for (int number : numbers) {
      if (!all().containsKey(number)) {
        throw new Refusal("there is no breakpoint or watchpoint " + number);
      }
    }
    numbers.forEach(breakpoints::remove);
    numbers.forEach(watchpoints::remove);
    return numbers.isEmpty()
        ? list()
        : "Deleted "
            + numbers.stream().map(String::valueOf).collect(Collectors.joining(", "))
            + ".";
  }

  String list() {
    return all().isEmpty()
        ? "There are no breakpoints or watchpoints."
        : String.join("\n", all().values());
  }

  private Map<Integer, String> all() {
    Map<Integer, String> all = new TreeMap<>();
    breakpoints.forEach(
        (number, breakpoint) -> all.put(number, "Breakpoint " + number + " in " + breakpoint));
    watchpoints.forEach(
        (number, watchpoint) -> all.put(number, "Watchpoint " + number + ": " + watchpoint));
    return all;
  }

  /** What to say before the place if a breakpoint stops the frame here; otherwise null. */
  @Nullable String breakpointAt(ActivationRecord frame, boolean justCalled, MachineState state) {
    String heading = null;
    for (Map.Entry<Integer, Breakpoint> entry : breakpoints.entrySet()) {
      try {
        if (entry.getValue().stops(state, frame, justCalled) && heading == null) {
          heading = "Breakpoint " + entry.getKey() + ", ";
        }
      } catch (Trap senseless) {
        heading =
            "The condition cannot be tested: "
                + senseless.report(module.language()).text()
                + "\nBreakpoint "
                + entry.getKey()
                + ", ";
      }
    }
    return heading;
  }

  /** Describes the watched values that an instruction on this line has changed. */
  String changes(MachineState state, int line) {
    StringBuilder text = new StringBuilder();
    watchpoints.forEach(
        (number, watchpoint) -> {
          String change = watchpoint.change(state, module.language());
          if (change != null) {
            text.append("Watchpoint ")
                .append(number)
                .append(": ")
                .append(watchpoint)
                .append(line == 0 ? "" : ", changed on line " + line)
                .append('\n')
                .append(change);
          }
        });
    return text.toString();
  }

  boolean hasWatchpoints() {
    return !watchpoints.isEmpty();
  }

  /** Deletes the watchpoints of calls deeper than this, which have ended, and says so. */
  String leave(int depth) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<Integer, Watchpoint> entry :
        List.copyOf(new TreeMap<>(watchpoints).entrySet())) {
      ActivationRecord frame = entry.getValue().frame();
      if (frame != null && frame.depth() > depth) {
        watchpoints.remove(entry.getKey());
        text.append("Watchpoint ")
            .append(entry.getKey())
            .append(" is deleted, because the call of ")
            .append(frame.procedure().displayName())
            .append(" has ended.\n");
      }
    }
    return text.toString();
  }
}
