package pvm.compiler.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import pvm.compiler.tac.print.Grid;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Writes the symbol table of each scope and of each record, with widths and offsets. */
public final class SymbolView {
  private final PcodeModule module;
  private final boolean bytes;
  private final TypeExpression types;
  private final Set<RecordType> seen = new HashSet<>();
  private final Deque<RecordType> records = new ArrayDeque<>();
  private final StringJoiner out = new StringJoiner("\n");

  private SymbolView(PcodeModule module, boolean bytes) {
    this.module = module;
    this.bytes = bytes;
    this.types = new TypeExpression(module.language());
  }

  /**
   * With {@code bytes}, sizes are those of native code; otherwise they count the machine's cells.
   */
  public static String of(PcodeModule module, boolean bytes) {
    return new SymbolView(module, bytes).write();
  }

  private String write() {
    Map<Integer, List<Procedure>> nested =
        module.procedures().stream().skip(1).collect(Collectors.groupingBy(Procedure::parent));
    scope("globals", module.globals(), 0, nested.getOrDefault(Procedure.TOP_LEVEL, List.of()));
    for (int number = 0; number < module.procedures().size(); number++) {
      Procedure procedure = module.procedures().get(number);
      if (number != PcodeModule.MAIN || !procedure.variables().isEmpty()) {
        String within =
            procedure.parent() == Procedure.TOP_LEVEL
                ? ""
                : " in " + module.procedures().get(procedure.parent()).name();
        scope(
            (number == PcodeModule.MAIN ? "program" : kindOf(procedure))
                + " "
                + procedure.name()
                + within,
            procedure.variables(),
            procedure.parameters(),
            nested.getOrDefault(number, List.of()));
      }
    }
    while (!records.isEmpty()) {
      fields(records.remove());
    }
    return out.toString();
  }

  private void scope(
      String title, List<Variable> variables, int parameters, List<Procedure> procedures) {
    Grid grid = table();
    long offset = 0;
    for (int index = 0; index < variables.size(); index++) {
      Variable variable = variables.get(index);
      String kind =
          index < parameters
              ? "parameter"
              : Names.isHidden(variable.name()) ? "hidden" : "variable";
      row(grid, variable.name(), kind, variable.type(), offset);
      offset += width(variable.type());
    }
    for (Procedure procedure : procedures) {
      String domain =
          procedure.variables().stream()
              .limit(procedure.parameters())
              .map(parameter -> types.of(parameter.type()))
              .collect(Collectors.joining(", ", "(", ")"));
      grid.add(
          "",
          procedure.name(),
          kindOf(procedure),
          domain + " -> " + (procedure.result() == null ? "void" : types.of(procedure.result())));
    }
    out.add(heading(title, offset) + (variables.isEmpty() && procedures.isEmpty() ? "" : grid));
  }

  private void fields(RecordType record) {
    Grid grid = table();
    for (RecordType.Field field : record.fields()) {
      row(
          grid,
          field.name(),
          "field",
          field.type(),
          bytes ? field.byteOffset() : field.cellOffset());
    }
    out.add(heading("record " + record.name(), width(record)) + grid);
  }

  private void row(Grid grid, String name, String kind, Type type, long offset) {
    grid.add("", name, kind, types.of(type), Long.toString(width(type)), Long.toString(offset));
    Type inner = type;
    for (TypeExpression.Part part = TypeExpression.partOf(inner);
        part != null;
        part = TypeExpression.partOf(inner)) {
      inner = part.type();
    }
    if (inner instanceof RecordType record && seen.add(record)) {
      records.add(record);
    }
  }

  private String heading(String title, long width) {
    return title + ": " + width + (bytes ? " byte" : " cell") + (width == 1 ? "\n" : "s\n");
  }

  private long width(Type type) {
    return bytes ? type.bytes() : type.cells();
  }

  private static Grid table() {
    Grid grid = new Grid();
    grid.add("", "name", "kind", "type", "width", "offset");
    return grid;
  }

  private static String kindOf(Procedure procedure) {
    return procedure.result() == null ? "procedure" : "function";
  }
}
