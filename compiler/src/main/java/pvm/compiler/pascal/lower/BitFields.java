package pvm.compiler.pascal.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.type.BitField;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * Reads and writes the fields of small variants without a tag. Such variants have one cell, which
 * holds their native bytes, so each can be seen through any other without a test or a conversion.
 */
final class BitFields {
  /**
   * The cell of some variants.
   *
   * @param position that of their variant part in the source
   * @param width how many of its bits they have natively
   * @param refined whether a single keeps its extra precision in the other bits
   * @param addressed where to note that one of their fields needs an address
   */
  record Cell(
      Expression.Place place, int position, int width, boolean refined, Set<Integer> addressed) {
    Cell at(Expression.Place other) {
      return new Cell(other, position, width, refined, addressed);
    }
  }

  /** The bits of a cell that a variable has. */
  record Slice(Cell cell, Expression shift, int width) {
    Slice part(long byteOffset, int partWidth) {
      return new Slice(cell, plus(shift, Expressions.integer(byteOffset * Byte.SIZE)), partWidth);
    }

    boolean isAll() {
      return isZero(shift) && width >= cell.width();
    }

    /** The same bits, with whatever finds them done once and added to {@code effects}. */
    Slice located(ProcedureBuilder procedure, List<Statement> effects, Span span) {
      Cell fixed = cell.at(procedure.located(cell.place(), effects, span));
      return new Slice(fixed, procedure.saved(shift, effects, span), width);
    }

    /** Has the source checked again, with a cell for each field of these variants. */
    void needAddress() {
      cell.addressed().add(cell.position());
    }
  }

  /** A scalar of an array or record: where it lies in an ordinary variable, and where in a cell. */
  private record Leaf(Expression.Place place, Slice slice) {}

  private static final Type INT64 = Type.Scalar.INT64;

  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final Set<Integer> addressed;

  BitFields(ProcedureBuilder procedure, RuntimeChecks checks, Set<Integer> addressed) {
    this.addressed = addressed;
    this.procedure = procedure;
    this.checks = checks;
  }

  /** The bits that a field of a record has, or null if it has cells of its own. */
  @Nullable Slice field(Lowered record, RecordOf.Field field) {
    RecordOf type = (RecordOf) record.type;
    RecordType.Field place = type.placeOf(field.name());
    if (record.slice != null) {
      return record.slice.part(place.byteOffset(), BitField.widthOf(place.type()));
    }
    for (RecordOf.Choice choice : field.within()) {
      if (choice.part().oneCell) {
        BitField bits = requireNonNull(place.bits());
        return new Slice(
            cellOf(record, choice.part()), Expressions.integer(bits.shift()), bits.width());
      }
    }
    return null;
  }

  private Cell cellOf(Lowered record, RecordOf.VariantPart part) {
    RecordOf type = (RecordOf) record.type;
    RecordType.Field cell = type.placeOf(part.selector);
    int width = requireNonNull(cell.bits()).width();
    return new Cell(
        new Expression.Field(record.place(), cell),
        part.position,
        width,
        width == Float.SIZE && hasSingle(type.layout(), cell),
        addressed);
  }

  private static boolean hasSingle(RecordType record, RecordType.Field cell) {
    for (RecordType.Field field : record.fieldsIn(cell)) {
      if (field.type() == Type.Scalar.REAL32) {
        return true;
      }
    }
    return false;
  }

  /** The bits that an element of an array within a cell has. */
  static Slice element(Slice array, ArrayType type, Expression index) {
    int width = BitField.widthOf(type.element().layout());
    Expression position = plus(index, Expressions.integer(-type.index().low()));
    Expression offset = Expressions.binary(Opcode.MPW, position, Expressions.integer(width), INT64);
    return new Slice(array.cell(), plus(offset, array.shift()), width);
  }

  /** The variable that has these bits. A scalar that has all 64 is an ordinary one. */
  static Lowered variable(Slice slice, PascalType type, Span span) {
    Type layout = type.layout();
    if (layout.bytes() == Long.BYTES && !layout.isAggregate()) {
      Expression address = Expressions.addressOf(slice.cell().place());
      return new Lowered(new Expression.Dereference(address, layout), type, span);
    }
    Lowered variable = new Lowered(load(slice, layout), type, span);
    variable.slice = slice;
    return variable;
  }

  /** The value of a scalar, or the bare bits of an array or record. */
  private static Expression load(Slice slice, Type type) {
    Expression bits = slice.cell().place();
    if (!isZero(slice.shift())) {
      bits = Expressions.binary(Opcode.SHR, bits, slice.shift(), INT64);
    }
    if (slice.width() < Long.SIZE) {
      boolean plain = type.isAggregate() || type == Type.Scalar.REAL32;
      Opcode extend = BitField.isSigned(type) ? Opcode.SXT : Opcode.ZXT;
      bits =
          Expressions.unary(extend, new Operand.Amount(slice.width()), bits, plain ? INT64 : type);
    }
    if (type == Type.Scalar.BOOLEAN) {
      return Expressions.compare(Opcode.NEQ, bits, Expressions.FALSE);
    }
    return type == Type.Scalar.REAL32
        ? Expressions.call(MathRoutine.BITS_TO_SINGLE, type, bits)
        : bits;
  }

  /** Stores a scalar that has been converted to the type. */
  Statement store(Slice target, Type type, Expression value, Span span) {
    if (!losesRefinement(target)) {
      return storeBits(target, type, value, span);
    }
    if (target.shift() instanceof Expression.Constant shift
        && shift.bits() + target.width() == Float.SIZE) {
      // The topmost field can do both at once, by spreading its sign over the upper half.
      Slice wider = new Slice(target.cell(), shift, target.width() + Float.SIZE);
      return storeBits(wider, type, value, span);
    }
    List<Statement> effects = new ArrayList<>();
    Slice fixed = target.located(procedure, effects, span);
    effects.add(storeBits(fixed, type, value, span));
    effects.add(dropRefinement(fixed.cell(), span));
    return new Statement.Block(effects);
  }

  /**
   * Once a part of a single has been changed, its extra precision means nothing. A WEB program
   * changes its words all the time and never looks at such a real, so it is spared the work.
   */
  private boolean losesRefinement(Slice target) {
    return target.cell().refined() && !target.isAll() && !checks.has(Dialect.Trait.SHORT_REAL);
  }

  private Statement dropRefinement(Cell cell, Span span) {
    Slice upper = new Slice(cell, Expressions.integer(Float.SIZE), Float.SIZE);
    return storeBits(upper, INT64, Expressions.integer(0), span);
  }

  /** Every read cuts its own bits out, so those beyond the variants may be overwritten. */
  private Statement storeBits(Slice target, Type type, Expression value, Span span) {
    Expression bits = value;
    if (type == Type.Scalar.REAL32) {
      bits =
          value instanceof Expression.Constant constant
              ? Expressions.integer(BitField.singleToBits(constant.bits()))
              : Expressions.call(MathRoutine.SINGLE_TO_BITS, value);
    }
    if (target.isAll()) {
      return procedure.store(target.cell().place(), bits, span);
    }
    return procedure.evaluate(
        Expressions.call(
            DataRoutine.STORE_BITS,
            Expressions.addressOf(target.cell().place()),
            bits,
            target.shift(),
            Expressions.integer(target.width())),
        span);
  }

  /** Assigns an array or record to one of the same shape. At least one of them lies in a cell. */
  Statement copy(Lowered target, Lowered value, Span span) {
    Type layout = target.type.layout();
    if (target.slice != null && value.slice != null) {
      return store(target.slice, layout, load(value.slice, layout), span);
    }
    List<Statement> effects = new ArrayList<>();
    if (value.slice != null) {
      unpack(value.slice, target.place(), layout, effects, span);
    } else {
      pack(requireNonNull(target.slice), value.place(), layout, effects, span);
    }
    return new Statement.Block(effects);
  }

  /** An array or record within a cell as an ordinary one, which is a copy. */
  Lowered unpacked(Lowered value) {
    Type layout = value.type.layout();
    Expression.Place copy = procedure.temporary(layout);
    List<Statement> effects = new ArrayList<>();
    unpack(requireNonNull(value.slice), copy, layout, effects, value.span);
    Lowered result = new Lowered(copy, value.type, value.span).after(effects);
    result.slice = value.slice;
    result.unpacked = true;
    return result;
  }

  private void unpack(
      Slice from, Expression.Place to, Type layout, List<Statement> effects, Span span) {
    Expression.Place word = from.cell().place();
    if (!Expressions.isSimple(word)) {
      word = procedure.temporary(INT64);
      effects.add(procedure.store(word, from.cell().place(), span));
    }
    Slice held =
        new Slice(from.cell().at(word), procedure.saved(from.shift(), effects, span), from.width());
    for (Leaf leaf : leaves(procedure.located(to, effects, span), layout, held)) {
      effects.add(procedure.store(leaf.place(), load(leaf.slice(), leaf.place().type()), span));
    }
  }

  private void pack(
      Slice to, Expression.Place from, Type layout, List<Statement> effects, Span span) {
    Expression.Place source = procedure.located(from, effects, span);
    Slice fixed = to.located(procedure, effects, span);
    for (Leaf leaf : leaves(source, layout, fixed)) {
      effects.add(storeBits(leaf.slice(), leaf.place().type(), leaf.place(), span));
    }
    if (fixed.cell().refined() && !checks.has(Dialect.Trait.SHORT_REAL)) {
      effects.add(dropRefinement(fixed.cell(), span));
    }
  }

  private static List<Leaf> leaves(Expression.Place place, Type layout, Slice slice) {
    List<Leaf> leaves = new ArrayList<>();
    if (layout instanceof Type.Array array) {
      Type element = array.element();
      for (long i = 0; i < array.length(); i++) {
        Expression.Place part = new Expression.Index(place, Expressions.integer(i), 0, element);
        Slice bits = slice.part(i * element.bytes(), BitField.widthOf(element));
        leaves.addAll(leaves(part, element, bits));
      }
    } else if (layout instanceof RecordType record) {
      for (RecordType.Member member : record.body().members()) {
        RecordType.Field field = requireNonNull(record.field(member.name()));
        int width = field.bits() != null ? field.bits().width() : BitField.widthOf(field.type());
        Slice bits = slice.part(field.byteOffset(), width);
        leaves.addAll(leaves(new Expression.Field(place, field), field.type(), bits));
      }
    } else {
      leaves.add(new Leaf(place, slice));
    }
    return leaves;
  }

  private static Expression plus(Expression left, Expression right) {
    return isZero(right) ? left : Expressions.binary(Opcode.ADW, left, right, INT64);
  }

  private static boolean isZero(Expression value) {
    return value instanceof Expression.Constant constant && constant.bits() == 0;
  }
}
