package pvm.cli.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes a well-typed Pascal program from a seed. It has nested and recursive routines, aliases
 * through var parameters and pointers, and values at the edges of their types. Each program ends,
 * often with a trap.
 */
public final class PascalPrograms {
  private static final List<String> EDGES =
      List.of("maxint", "(-maxint - 1)", "65536", "46341", "255", "256", "(-1)", "0");
  private static final String GLOBALS =
      """
      type
        Row = array[-1..4] of integer;
        Link = ^Node;
        Node = record n: integer; wide: int64; x: real; cells: Row; next: Link end;
      var
        g, h, fuel: integer; wide: int64; small: byte; x: real; ok: boolean;
        a: Row; grid: array[0..2, 1..3] of integer; nodes: array[0..2] of Node;
        p, q: Link; d: array of integer; s: string[20]; text: ansistring; bits: set of 0..63;
      """;

  private record Routine(String name, boolean isFunction) {}

  private final Random random;
  private final boolean sideEffects;
  private final StringBuilder out = new StringBuilder();
  private final List<String> integers = new ArrayList<>(List.of("g", "h"));
  private final List<String> rows = new ArrayList<>(List.of("a"));
  private final List<Routine> routines = new ArrayList<>();
  private int names;

  private PascalPrograms(long seed, boolean sideEffects) {
    this.random = new Random(seed);
    this.sideEffects = sideEffects;
  }

  /**
   * Without side effects inside expressions, the order of evaluation is free, and any compiler must
   * agree.
   */
  public static String generate(long seed, boolean sideEffects) {
    return new PascalPrograms(seed, sideEffects).program();
  }

  private String program() {
    out.append(chance(3) ? "{$R-}{$Q-}\n" : "").append(GLOBALS);
    out.append(
        "procedure Show;\n"
            + "begin\n"
            + "  writeln(g, ' ', h, ' ', wide, ' ', small, ' ', ok, ' ', a[0], ' ', grid[1, 2], '"
            + " ', q^.n, ' ', d[1], ' ', s, length(text), ' ', 7 in bits, x:12:2)\n"
            + "end;\n");
    for (int i = random.nextInt(4); i >= 0; i--) {
      routine(0);
    }
    out.append(
        "var i0, i1: integer;\n"
            + "begin\n"
            + "  fuel := 40; g := 3; h := -5; new(p); p^ := nodes[0]; p^.next := @nodes[1]; q := p;"
            + " setlength(d, 4);\n");
    out.append(statements(8, 0, "i")).append("Show\nend.\n");
    return out.toString();
  }

  private void routine(int depth) {
    int id = names++;
    Routine routine = new Routine("r" + id, chance(2));
    out.append(
        "%s r%d(v%d: integer; var w%d: integer; %srow%d: Row)%s;\nvar l%d, c%d0, c%d1: integer;\n"
            .formatted(
                routine.isFunction() ? "function" : "procedure",
                id,
                id,
                id,
                chance(2) ? "var " : "",
                id,
                routine.isFunction() ? ": integer" : "",
                id,
                id,
                id));
    routines.add(routine);
    int visible = routines.size();
    List<String> own = List.of("v" + id, "w" + id, "l" + id);
    integers.addAll(own);
    rows.add("row" + id);
    while (depth < 2 && chance(2)) {
      routine(depth + 1);
    }
    out.append("begin\n  l")
        .append(id)
        .append(" := ")
        .append(id)
        .append(routine.isFunction() ? "; Result := v" + id : "")
        .append(";\n  if fuel = 0 then exit;\n  dec(fuel);\n");
    out.append(statements(4, 0, "c" + id))
        .append(routine.isFunction() ? "Result := " + bounded() : "")
        .append("\nend;\n");
    integers.removeAll(own);
    rows.remove("row" + id);
    routines.subList(visible, routines.size()).clear();
  }

  private String statements(int most, int depth, String counter) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(most) + most / 2; i >= 0; i--) {
      text.append(statement(depth, counter)).append(";\n");
    }
    return text.toString();
  }

  private String statement(int depth, String counter) {
    return switch (random.nextInt(depth < 2 ? 20 : 14)) {
      case 0, 1, 2 -> place(2) + " := " + (chance(8) ? integer(3) : bounded());
      case 3 -> "wide := " + integer(3);
      case 4 -> "small := " + (chance(20) ? place(1) : integer(2) + " and 255");
      case 5 -> "ok := " + condition(2);
      case 6 -> "x := x / 2 + " + bounded() + " / 8";
      case 7, 8 -> call(pick(routines));
      case 9 ->
          chance(2)
              ? row() + " := " + row()
              : "q := " + pick(List.of("p", "p^.next", "@nodes[2]", chance(6) ? "q^.next" : "p"));
      case 10 ->
          pick(
              List.of(
                  "s := s + chr(97 + " + modulo(26, 1) + ")",
                  "text := text + s",
                  "s := copy(text, " + modulo(9, 1) + ", 5)",
                  "delete(s, 2, 1)"));
      case 11 -> "bits := bits >< [" + modulo(64, 1) + "] + [7]";
      case 12 -> pick(List.of("inc(", "dec(")) + pick(integers) + ")";
      case 13 -> "Show";
      case 14, 15 ->
          "if "
              + condition(2)
              + " then "
              + block(depth, counter)
              + (chance(2) ? "" : " else " + block(depth, counter));
      case 16 ->
          "for "
              + counter
              + depth
              + " := "
              + (chance(2) ? "-1 to " : "3 downto ")
              + modulo(4, 1)
              + " do begin a["
              + counter
              + depth
              + "] := "
              + bounded()
              + "; if "
              + condition(1)
              + " then "
              + pick(List.of("break", "continue"))
              + "; "
              + block(depth, counter)
              + " end";
      case 17 ->
          "begin %1$s := 0; while (%1$s < 3) and %2$s do begin %3$s; inc(%1$s) end end"
              .formatted(counter + depth, condition(1), block(depth, counter));
      case 18 ->
          "case "
              + modulo(8, 2)
              + " of 0, 5: "
              + block(depth, counter)
              + "; 1..2: Show; 4: g := 4; "
              + (chance(2) ? "100: " : "else ")
              + block(depth, counter)
              + " end";
      default ->
          "with nodes["
              + modulo(3, 1)
              + "] do begin n := "
              + bounded()
              + "; cells["
              + index(1)
              + "] := n; next := p end";
    };
  }

  private String block(int depth, String counter) {
    return "begin\n" + statements(2, depth + 1, counter) + "end";
  }

  private String call(Routine routine) {
    return routine.name() + "(" + bounded(1) + ", " + place(1) + ", " + row() + ")";
  }

  private String row() {
    return chance(3) ? pick(List.of("p^.cells", "q^.cells", "nodes[1].cells")) : pick(rows);
  }

  private String place(int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(8)) {
      case 3, 4 -> row() + "[" + index(depth - 1) + "]";
      case 5 -> "grid[" + modulo(3, depth - 1) + ", " + modulo(3, depth - 1) + " + 1]";
      case 6 ->
          pick(List.of("p^.n", "q^.n", "p^.next^.n", "nodes[" + modulo(3, depth - 1) + "].n"));
      case 7 -> "d[" + modulo(4, depth - 1) + "]";
      default -> pick(integers);
    };
  }

  /** Only a checked program may index outside an array: any other could do anything. */
  private String index(int depth) {
    return chance(15) && out.charAt(0) != '{'
        ? "(g and 1023) mod 7 - 1"
        : modulo(6, depth) + " - 1";
  }

  private String modulo(int bound, int depth) {
    return "(" + integer(depth) + " and 1023) mod " + bound;
  }

  private String bounded() {
    return bounded(3);
  }

  private String bounded(int depth) {
    return integer(depth) + " mod 1000";
  }

  private String integer(int depth) {
    if (depth <= 0) {
      return chance(12)
          ? pick(EDGES)
          : chance(3) ? Integer.toString(random.nextInt(20)) : chance(8) ? "small" : pick(integers);
    }
    String a = integer(depth - 1);
    return switch (random.nextInt(14)) {
      case 0, 1, 2, 3 -> "(" + pick(integers) + pick(List.of(" + ", " - ", " * ")) + a + ")";
      case 4 -> "(" + a + " + " + place(depth) + ")";
      case 5 ->
          "("
              + a
              + pick(List.of(" div ", " mod "))
              + (chance(25) ? pick(integers) : pick(List.of("2", "7", "16", "(-4)", "(h or 1)")))
              + ")";
      case 6 -> "(int64(" + a + ")" + pick(List.of(" and ", " or ", " xor ")) + "wide)";
      case 7 -> "(" + pick(integers) + pick(List.of(" shl ", " shr ")) + random.nextInt(32) + ")";
      case 8 ->
          pick(List.of("abs(wide mod 99 + ", "smallint(", "byte(", "-(wide mod 9 + ")) + a + ")";
      case 9 -> "ord(" + condition(depth - 1) + ")";
      case 10, 11 -> sideEffects ? effect(depth) : a;
      default -> place(depth);
    };
  }

  private String effect(int depth) {
    Routine routine = pick(routines);
    return routine.isFunction() && depth > 1 && chance(2)
        ? call(routine)
        : "(" + place(depth - 1) + " := " + bounded(depth - 1) + ")";
  }

  private String condition(int depth) {
    return switch (random.nextInt(depth <= 0 ? 4 : 8)) {
      case 0, 1 ->
          "("
              + place(depth)
              + pick(List.of(" < ", " <= ", " = ", " <> ", " > ", " >= "))
              + bounded(depth)
              + ")";
      case 2 -> pick(List.of("ok", "(p = q)", "(s < text)", "(x > g)", "(x <= h)"));
      case 3 -> "(" + modulo(64, depth) + " in " + pick(List.of("bits", "[1, 3..9, 40]")) + ")";
      case 4 -> "not " + condition(depth - 1);
      default ->
          "("
              + condition(depth - 1)
              + pick(List.of(" and ", " or ", " xor "))
              + condition(depth - 1)
              + ")";
    };
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
