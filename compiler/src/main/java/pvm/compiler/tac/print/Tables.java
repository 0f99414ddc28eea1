package pvm.compiler.tac.print;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Lifetimes;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;

/** Writes a program as quadruples, triples or indirect triples. */
public final class Tables {
  /** The number of the first entry in the instruction list of indirect triples. */
  private static final int FIRST_POINTER = 100;

  /** Which table to write. */
  public enum Form {
    QUADS,
    TRIPLES,
    INDIRECT
  }

  private final TacProgram program;
  private final Layout layout;
  private final Form form;
  private final Vocabulary words;
  private final int first;
  private final Map<Integer, Lifetimes> lifetimes = new HashMap<>();
  private final Numbering rows;

  /** What jumps refer to. Indirect triples run in the order of the list, so it is that. */
  private final Numbering targets;

  /** The triple that stands for each temporary. */
  private final Map<Address, String> positions = new HashMap<>();

  private Tables(TacProgram program, Layout layout, Form form) {
    this.program = program;
    this.layout = layout;
    this.form = form;
    this.words = new Vocabulary(program);
    this.first = Objects.requireNonNullElse(layout.first(), 0);
    this.rows = new Numbering(program, first, this::height);
    this.targets =
        form == Form.INDIRECT ? new Numbering(program, first + FIRST_POINTER, this::height) : rows;
  }

  public static String of(TacProgram program, Layout layout, Form form) {
    Tables tables = new Tables(program, layout, form);
    StringJoiner text = new StringJoiner("\n");
    for (int number : program.listingOrder()) {
      if (!program.procedure(number).imported()) {
        String title = program.bodies().size() > 1 ? program.procedure(number).name() + ":\n" : "";
        text.add(title + tables.table(number));
      }
    }
    return text.toString();
  }

  private Grid table(int procedure) {
    List<Quad> body = program.body(procedure);
    QuadPrinter printer =
        new QuadPrinter(program, procedure, words, layout.dragon(), targets::target, null);
    positions.clear();
    for (int index = 0; index < body.size(); index++) {
      if (form != Form.QUADS && isPositional(procedure, body.get(index))) {
        positions.put(body.get(index).result(), "(" + rows.at(procedure, index) + ")");
      }
    }
    Grid grid = new Grid();
    grid.add(
        switch (form) {
          case QUADS -> List.of("", "op", "arg1", "arg2", "result");
          case TRIPLES -> List.of("", "op", "arg1", "arg2");
          case INDIRECT -> List.of("", "instruction", "", "", "op", "arg1", "arg2");
        });
    for (int index = 0; index < body.size(); index++) {
      int row = rows.at(procedure, index);
      for (List<String> cells : rowsFor(procedure, index, row, printer::destination)) {
        add(grid, row++, cells);
      }
    }
    if (rows.needsEndRow(procedure)) {
      add(grid, rows.at(procedure, body.size()), List.of());
    }
    return grid;
  }

  private void add(Grid grid, int row, List<String> cells) {
    List<String> line =
        new ArrayList<>(
            form == Form.INDIRECT
                ? List.of("(" + (row + FIRST_POINTER) + ")", "(" + row + ")", "|")
                : List.of());
    line.add("(" + row + ")");
    line.addAll(cells);
    grid.add(line);
  }

  private int height(int procedure, int index) {
    return rowsFor(procedure, index, 0, jump -> "").size();
  }

  private List<List<String>> rowsFor(
      int procedure, int index, int row, Function<Quad, String> destination) {
    Quad quad = program.body(procedure).get(index);
    if (quad.kind() == Quad.Kind.LABEL || !Listing.isShown(program, layout, procedure, index)) {
      return List.of();
    }
    List<String> cells = quadruple(quad, destination);
    return form == Form.QUADS
        ? List.of(cells)
        : triples(quad, cells, "(" + row + ")", isPositional(procedure, quad));
  }

  /** Whether later triples refer to this one, and not to the name of its result. */
  private boolean isPositional(int procedure, Quad quad) {
    return quad.kind() != Quad.Kind.COPY
        && quad.kind() != Quad.Kind.READ
        && lifetimes
            .computeIfAbsent(procedure, number -> new Lifetimes(program.body(number)))
            .isSetOnce(quad.result());
  }

  private List<String> quadruple(Quad quad, Function<Quad, String> destination) {
    String op = operatorOf(quad, words, layout.dragon());
    String result = quad.result() == null ? "" : name(quad.result());
    List<String> values = quad.arguments().stream().map(this::name).toList();
    String one = values.isEmpty() ? "" : values.get(0);
    String two = values.size() < 2 ? "" : String.join(", ", values.subList(1, values.size()));
    String base =
        quad.isIndexed() && program.aggregateAt(quad.argument(0)) != null
            ? words.base(quad.argument(0))
            : one;
    return switch (quad.kind()) {
      case LOAD -> List.of(op, base, two, result);
      case STORE ->
          quad.isIndexed()
              ? List.of(op, values.get(1), values.get(2), base)
              : List.of(op, two, "", one);
      case CHECK ->
          List.of(
              requireNonNull(quad.operator()).symbol(),
              one,
              two.isEmpty() ? Vocabulary.parameters(quad.detail()) : "0.." + two,
              "");
      case MOVE -> List.of("move", two, Vocabulary.parameters(quad.detail()), one);
      case CALL ->
          List.of(
              "call",
              values.isEmpty() ? words.callee(quad) : "*" + one,
              Integer.toString(program.parameterCount(quad)),
              result);
      case GOTO, IF, IF_FALSE, SWITCH -> List.of(op, one, two, destination.apply(quad));
      default -> List.of(op, one, two, result);
    };
  }

  /** A triple has no room for a result, so what has three operands takes two triples. */
  private List<List<String>> triples(
      Quad quad, List<String> cells, String here, boolean positional) {
    String op = cells.get(0);
    String one = cells.get(1);
    String two = cells.get(2);
    String result = cells.get(3);
    return switch (quad.kind()) {
      case COPY -> List.of(List.of(op, result, one));
      case READ, GOTO -> List.of(List.of(op, result));
      case STORE ->
          quad.isIndexed()
              ? List.of(List.of(op, result, one), List.of("=", here, two))
              : List.of(List.of(op, result, one));
      case MOVE -> List.of(List.of("cells", one, two), List.of(op, result, here));
      case IF, IF_FALSE, SWITCH ->
          quad.operator() == null
              ? List.of(List.of(op, one, result))
              : List.of(
                  List.of(quad.operator().symbol(), one, two),
                  List.of(QuadPrinter.keyword(quad.kind(), layout.dragon()), here, result));
      default ->
          positional || result.isEmpty()
              ? List.of(List.of(op, one, two))
              : List.of(List.of(op, one, two), List.of("=", result, here));
    };
  }

  /** What an instruction does, without its operands: the {@code op} of a table or of a graph. */
  public static String operatorOf(Quad quad, Vocabulary words, boolean dragon) {
    String symbol = quad.operator() == null ? "" : quad.operator().symbol();
    String parameters = Vocabulary.parameters(quad.detail());
    String keyword = QuadPrinter.keyword(quad.kind(), dragon);
    return switch (quad.kind()) {
      case COPY -> "=";
      case LOAD -> quad.isIndexed() ? "=[]" : "=*";
      case STORE -> quad.isIndexed() ? "[]=" : "*=";
      case COMPUTE, CHECK -> parameters.isEmpty() ? symbol : symbol + "(" + parameters + ")";
      case MOVE -> keyword + "(" + parameters + ")";
      case CALL -> quad.arguments().isEmpty() ? "call " + words.callee(quad) : "call *";
      default -> keyword + symbol;
    };
  }

  private String name(Address address) {
    String position = positions.get(address);
    return position != null ? position : words.of(address);
  }
}
