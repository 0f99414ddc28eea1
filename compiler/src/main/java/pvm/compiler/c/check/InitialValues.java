package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * The values that an initializer gives to the parts of one variable, and the code that stores them.
 */
final class InitialValues {
  /** More constants than this are copied from a table, if they lie close enough together. */
  private static final int MOST_STORED_SINGLY = 8;

  private static final int CELLS_PER_CONSTANT = 8;

  /** The value of a scalar or of a whole struct. */
  private record Part(Expression code, CType type, Span span) {}

  private final Unit unit;

  /** By the offset of their first cell. */
  private final NavigableMap<Long, Part> parts = new TreeMap<>();

  InitialValues(Unit unit) {
    this.unit = unit;
  }

  void put(long offset, Expression code, CType type, Span span) {
    clear(offset, type.layout().cells());
    parts.put(offset, new Part(code, type, span));
  }

  /** Forgets the values that reach into these cells, since a later initializer overrides them. */
  void clear(long offset, long cells) {
    Map.Entry<Long, Part> before = parts.lowerEntry(offset);
    boolean overlaps =
        before != null && before.getKey() + before.getValue().type().layout().cells() > offset;
    parts.subMap(overlaps ? requireNonNull(before).getKey() : offset, offset + cells).clear();
  }

  /** The value of a scalar, if it is a constant. */
  Expression.@Nullable Constant constant() {
    return !parts.isEmpty()
            && parts.firstEntry().getValue().code() instanceof Expression.Constant constant
        ? constant
        : null;
  }

  /** Refuses any value that is not known before the program runs. */
  void requireStatic() {
    for (Part part : parts.values()) {
      if (!isStatic(part.code())
          && !(part.type() instanceof StructType && isStaticPlace(part.code()))) {
        throw unit.expressions.notConstant(
            part.code(), part.span(), "the first value of a static or global variable");
      }
    }
  }

  private static boolean isStatic(Expression code) {
    if (code instanceof Expression.Offset offset) {
      return isStatic(offset.pointer()) && isStatic(offset.count());
    }
    if (code instanceof Expression.AddressOf address) {
      return isStaticPlace(address.place());
    }
    if (code instanceof Expression.Unary check && check.opcode() == Opcode.CHN) {
      return isStatic(check.value());
    }
    if (code instanceof Expression.RoutineCall call) {
      // gcc computes the functions of math.h while it compiles.
      boolean pure =
          call.routine() instanceof MathRoutine
              || call.routine() == CRoutine.TO_VOID
              || call.routine() == CRoutine.FROM_VOID
              || call.routine() == CRoutine.STRLEN;
      for (Expression argument : call.arguments()) {
        pure = pure && isStatic(argument);
      }
      return pure;
    }
    return code instanceof Expression.Constant
        || code instanceof Expression.Data
        || code instanceof Expression.Layout;
  }

  private static boolean isStaticPlace(Expression place) {
    if (place instanceof Expression.Field field) {
      return isStaticPlace(field.record());
    }
    if (place instanceof Expression.Index index) {
      return isStaticPlace(index.array()) && isStatic(index.index());
    }
    if (place instanceof Expression.Dereference target) {
      return isStatic(target.pointer());
    }
    return place instanceof Expression.Name name && name.variable().owner() == null;
  }

  /**
   * The code that gives a variable these values, and zero in its other cells unless it is {@code
   * zeroed}.
   */
  List<Statement> stores(Expression.Place variable, CType type, boolean zeroed, Span span) {
    List<Statement> stores = new ArrayList<>();
    long covered = 0;
    long constants = 0;
    long tableLength = 0;
    for (Map.Entry<Long, Part> entry : parts.entrySet()) {
      covered += entry.getValue().type().layout().cells();
      if (entry.getValue().code() instanceof Expression.Constant) {
        constants++;
        tableLength = entry.getKey() + 1;
      }
    }
    Expression address = Expressions.addressOf(variable);
    if (!zeroed && covered < type.layout().cells()) {
      stores.add(
          unit.evaluate(
              Expressions.call(
                  SystemRoutine.FILL, address, Sizes.cells(type), Expressions.integer(0)),
              span));
    }
    boolean tabled =
        constants > MOST_STORED_SINGLY && tableLength <= constants * CELLS_PER_CONSTANT;
    if (tabled) {
      stores.add(
          unit.evaluate(
              Expressions.call(
                  SystemRoutine.COPY,
                  address,
                  table((int) tableLength),
                  Expressions.integer(tableLength)),
              span));
    }
    for (Map.Entry<Long, Part> entry : parts.entrySet()) {
      Part part = entry.getValue();
      if (!tabled || !(part.code() instanceof Expression.Constant)) {
        stores.add(
            unit.store(placeOf(part, variable, type, entry.getKey()), part.code(), part.span()));
      }
    }
    return stores;
  }

  private Expression table(int length) {
    List<Long> cells = new ArrayList<>(Collections.nCopies(length, 0L));
    for (Map.Entry<Long, Part> entry : parts.entrySet()) {
      if (entry.getValue().code() instanceof Expression.Constant constant) {
        cells.set(entry.getKey().intValue(), constant.bits());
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
