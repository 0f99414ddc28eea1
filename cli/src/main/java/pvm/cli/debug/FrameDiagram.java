package pvm.cli.debug;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pvm.machine.inspect.Binding;
import pvm.machine.inspect.Frame;
import pvm.machine.inspect.StoppedMachine;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.reference.ActivationRecord;
import pvm.machine.view.Places;
import pvm.pcode.type.Type;

/**
 * Draws activation records as boxes, with static links on their left and dynamic links on their
 * right.
 */
final class FrameDiagram {
  private static final int WIDEST_ROW = 64;
  private static final int MAX_VARIABLES = 24;
  private static final int NO_BOX = -1;

  /** The rows after a box's top edge that hold its links. */
  private static final int DYNAMIC_ROW = 1;

  private static final int STATIC_ROW = 2;

  /** A box: its title, its compartments, and the box that its static link leads to. */
  private record Box(String title, List<List<String>> parts, int staticTarget) {}

  private final CallChain calls;
  private final StoppedMachine machine;
  private final List<ActivationRecord> frames;

  FrameDiagram(CallChain calls, int limit) {
    this.calls = calls;
    this.machine = calls.machine();
    this.frames =
        calls.frames().skip(calls.numberOf(calls.selected())).limit(Math.max(limit, 1)).toList();
  }

  String draw() {
    List<Box> boxes = new ArrayList<>(frames.stream().map(this::box).toList());
    List<String> globals = variables(calls.selected(), machine.globals());
    if (!globals.isEmpty()) {
      boxes.add(new Box("globals", List.of(globals), NO_BOX));
    }
    int width =
        boxes.stream()
            .flatMap(
                box ->
                    Stream.concat(
                        Stream.of(box.title() + "   "), box.parts().stream().flatMap(List::stream)))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    List<String> rows = new ArrayList<>();
    int[] tops = new int[boxes.size()];
    int unseen = frames.get(frames.size() - 1).depth() - 1;
    for (int i = 0; i < boxes.size(); i++) {
      tops[i] = rows.size();
      outline(boxes.get(i), width, rows);
      if (i == frames.size() - 1 && unseen > 0) {
        rows.add("  ... and " + unseen + " more; 'frames N' draws N");
      }
    }
    for (int i = 0; i + 1 < frames.size(); i++) {
      for (int row = tops[i] + DYNAMIC_ROW; row <= tops[i + 1] + 1; row++) {
        rows.set(
            row,
            rows.get(row)
                + (row == tops[i] + DYNAMIC_ROW
                    ? "──┐"
                    : row < tops[i + 1] ? "  │" : row == tops[i + 1] ? "<─┘" : ""));
      }
    }
    String[] margin = staticLinks(boxes, tops, rows.size());
    return IntStream.range(0, rows.size())
        .mapToObj(row -> margin[row] + rows.get(row))
        .collect(Collectors.joining("\n"));
  }

  private static void outline(Box box, int width, List<String> rows) {
    String edge = "┌─ " + box.title() + " " + "─".repeat(width - box.title().length() - 1) + "┐";
    for (List<String> part : box.parts()) {
      rows.add(edge);
      for (String row : part) {
        rows.add("│ " + row + " ".repeat(width - row.length()) + " │");
      }
      edge = "├" + "─".repeat(width + 2) + "┤";
    }
    rows.add("└" + "─".repeat(width + 2) + "┘");
  }

  /** The left margin, with one lane for each box that links lead to. Links to the same box join. */
  private static String[] staticLinks(List<Box> boxes, int[] tops, int height) {
    List<Integer> targets =
        boxes.stream()
            .map(Box::staticTarget)
            .filter(target -> target != NO_BOX)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList();
    char[][] cells = new char[height][targets.isEmpty() ? 0 : 2 * targets.size() + 1];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, ' '));
    for (int i = boxes.size() - 1; i >= 0; i--) {
      int target = boxes.get(i).staticTarget();
      if (target != NO_BOX) {
        link(cells, 2 * targets.indexOf(target), tops[i] + STATIC_ROW, tops[target]);
      }
    }
    return Arrays.stream(cells).map(String::new).toArray(String[]::new);
  }

  private static void link(char[][] cells, int lane, int from, int to) {
    for (int row = from + 1; row < to; row++) {
      char drawn = cells[row][lane];
      cells[row][lane] = drawn == ' ' ? '│' : drawn == '┌' ? '├' : drawn == '─' ? '┼' : drawn;
    }
    for (int row : new int[] {from, to}) {
      for (int column = lane + 1; column < cells[row].length; column++) {
        cells[row][column] = cells[row][column] == '│' || cells[row][column] == '┼' ? '┼' : '─';
      }
    }
    cells[from][lane] = '┌';
    cells[to][lane] = '└';
    cells[to][cells[to].length - 1] = '>';
  }

  private Box box(ActivationRecord frame) {

    ActivationRecord caller = frame.caller();
    long link = machine.state().memory.cells[frame.address() + LinkedProcedure.STATIC_LINK];
    ActivationRecord outer =
        frame.procedure().parent() == null
            ? null
            : calls.frames().filter(other -> other.address() == link).findFirst().orElse(null);
    List<List<String>> parts = new ArrayList<>();
    parts.add(
        List.of(
            row(
                "",
                "dynamic link: "
                    + (caller == null
                        ? "none"
                        : name(caller) + ", instruction " + (caller.pc() + 1))),
            row(
                Integer.toString(frame.address()),
                "static link:  "
                    + (outer != null ? name(outer) : link == 0 ? "none" : "@" + link))));
    List<Binding> record = new Frame(frame).variables();
    int parameters = frame.procedure().definition().parameters();
    parts.add(variables(frame, record.subList(0, parameters)));
    parts.add(
        variables(
            frame,
            record.subList(parameters, record.size()).stream()
                .filter(local -> !local.isHidden())
                .toList()));
    parts.add(
        List.of(
            row(
                Integer.toString(frame.address() + frame.procedure().stackBase()),
                "stack: " + machine.operandsOf(frame))));
    parts.removeIf(List::isEmpty);
    int target = outer == null ? NO_BOX : frames.indexOf(outer);
    return new Box(
        cut(name(frame) + (frame.line() == 0 ? "" : ", line " + frame.line())),
        parts,
        target > frames.indexOf(frame) ? target : NO_BOX);
  }

  private List<String> variables(ActivationRecord frame, List<Binding> bindings) {
    Places places = new Places(machine.state());
    List<String> rows = new ArrayList<>();
    for (Binding binding : bindings.subList(0, Math.min(bindings.size(), MAX_VARIABLES))) {
      String target =
          binding.variable().type() instanceof Type.Reference
              ? places.nameOf(machine.state().memory.load(binding.address()), frame)
              : null;
      rows.add(
          row(
              Long.toString(binding.address()),
              binding.name()
                  + " = "
                  + (target == null ? "" : "&" + target + " -> ")
                  + machine.show(binding)));
    }
    if (bindings.size() > MAX_VARIABLES) {
      rows.add(row("", "... and " + (bindings.size() - MAX_VARIABLES) + " more"));
    }
    return rows;
  }

  private String name(ActivationRecord frame) {
    return "#" + calls.numberOf(frame) + " " + frame.procedure().displayName();
  }

  private static String row(String address, String text) {
    return cut(String.format(Locale.ROOT, "%5s  %s", address, text));
  }

  private static String cut(String text) {
    return text.length() <= WIDEST_ROW ? text : text.substring(0, WIDEST_ROW - 3) + "...";
  }
}
