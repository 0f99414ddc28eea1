package pvm.compiler.c.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pvm.compiler.c.bound.InitialValue;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Operand;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** The code that stores the values of one initializer. */
final class InitialStores {
  /** More constants than this are copied from a table, if they lie close enough together. */
  private static final int MOST_STORED_SINGLY = 8;

  private static final int CELLS_PER_CONSTANT = 8;

  private record Part(long offset, Expression value, CType type, Span span) {}

  private final ProcedureBuilder code;
  private final List<Part> parts = new ArrayList<>();
  private long covered;
  private long constants;
  private long tableLength;

  InitialStores(ProcedureBuilder code) {
    this.code = code;
  }

  void add(InitialValue.Part part, Expression value) {
    CType type = part.value().type();
    parts.add(new Part(part.offset(), value, type, part.value().span()));
    covered += type.layout().cells();
    if (value instanceof Expression.Constant) {
      constants++;
      tableLength = part.offset() + 1;
    }
  }

  /** Gives a variable these values, and zero in its other cells unless it is {@code zeroed}. */
  List<Statement> into(Expression.Place variable, CType type, boolean zeroed, Span span) {
    List<Statement> stores = new ArrayList<>();
    Expression address = Expressions.addressOf(variable);
    long cells = type.layout().cells();
    if (!zeroed && covered < cells) {
      stores.add(
          code.call(
              span,
              SystemRoutine.FILL,
              address,
              Expressions.integer(cells),
              Expressions.integer(0)));
    }
    boolean tabled =
        constants > MOST_STORED_SINGLY && tableLength <= constants * CELLS_PER_CONSTANT;
    if (tabled) {
      stores.add(
          code.call(span, SystemRoutine.COPY, address, table(), Expressions.integer(tableLength)));
    }
    for (Part part : parts) {
      if (!tabled || !(part.value() instanceof Expression.Constant)) {
        stores.add(
            code.store(placeOf(part, variable, type, part.offset()), part.value(), part.span()));
      }
    }
    return stores;
  }

  private Expression table() {
    List<Long> cells = new ArrayList<>(Collections.nCopies((int) tableLength, 0L));
    for (Part part : parts) {
      if (part.value() instanceof Expression.Constant constant) {
        cells.set((int) part.offset(), constant.bits());
      }
    }
    return new Expression.Data(new Operand.Cells(cells));
  }

  /** Names the element or member that lies at an offset within a whole. */
  private static Expression.Place placeOf(
      Part part, Expression.Place whole, CType type, long offset) {
    if (type instanceof CType.Array array) {
      Type element = array.element().layout();
      return placeOf(
          part,
          new Expression.Index(whole, Expressions.integer(offset / element.cells()), 0, element),
          array.element(),
          offset % element.cells());
    }
    if (!(type instanceof StructType struct) || struct == part.type()) {
      return whole;
    }
    StructType.Member member = struct.memberAt(offset);
    RecordType.Field field = struct.fieldOf(member);
    return placeOf(
        part, new Expression.Field(whole, field), member.type(), offset - field.cellOffset());
  }
}
