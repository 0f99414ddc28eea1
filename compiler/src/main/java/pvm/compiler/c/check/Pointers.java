package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.c.Aliasing;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.syntax.Spelling;
import pvm.pcode.type.Type;

/** Addresses, what they point to, and the conversions and arithmetic of pointers. */
final class Pointers {
  private final Unit unit;

  Pointers(Unit unit) {
    this.unit = unit;
  }

  /** {@code *pointer}. Where only its address is wanted, the pointer may be null. */
  Value dereference(Value given, boolean forAddress, Span span) {
    Value pointer = unit.conversions.read(given);
    CType.Pointer type = typeOf(pointer, "'*' needs a pointer");
    boolean safe = forAddress || given.type() instanceof CType.Array;
    return target(safe ? pointer.code() : Expressions.checkPointer(pointer.code()), type, span);
  }

  /** {@code base[index]}. Where only its address is wanted, the index may be one past the end. */
  Value element(Value base, Value index, boolean forAddress, Span span) {
    if (!index.type().isInteger()) {
      throw unit.reject(
          index.span(), "an index must be an integer, but this is " + index.type().describe());
    }
    Value pointer = unit.conversions.read(base);
    CType.Pointer type = typeOf(pointer, "only an array or a pointer can be indexed");
    unit.types.requireComplete(type.target(), base.span());
    if (!(base.type() instanceof CType.Array array)) {
      Expression address =
          forAddress
              ? offset(pointer.code(), index.code(), type.target())
              : offset(
                  Expressions.checkPointer(pointer.code()),
                  uncheckedSum(index.code()),
                  type.target());
      return target(address, type, span);
    }
    Expression checked = checkIndex(index.code(), array, forAddress ? 0 : 1);
    return array.fixedLength() == 0
        ? target(offset(pointer.code(), checked, array.element()), type, span)
        : Value.at(
            new Expression.Index(base.place(), checked, 0, array.element().layout()),
            array.element(),
            type.readOnly(),
            span);
  }

  /** If {@code i + k} overflows an int, {@code p[i + k]} lies outside memory and traps anyway. */
  private static Expression uncheckedSum(Expression index) {
    if (index instanceof Expression.Unary check
        && check.opcode() == Opcode.CHK
        && check.value() instanceof Expression.Binary sum
        && (sum.opcode() == Opcode.ADI || sum.opcode() == Opcode.SBI)) {
      return new Expression.Binary(
          sum.opcode() == Opcode.ADI ? Opcode.ADW : Opcode.SBW,
          sum.left(),
          sum.right(),
          sum.type());
    }
    return index;
  }

  private Expression checkIndex(Expression index, CType.Array array, int margin) {
    Expression length = array.length();
    if (length == null || unit.options.unchecked()) {
      return index;
    }
    // An index within the bounds has not overflowed, so that check can go.
    Expression bare =
        index instanceof Expression.Unary check && check.opcode() == Opcode.CHK
            ? check.value()
            : index;
    if (array.fixedLength() > 0) {
      return Expressions.checkIndex(bare, 0, array.fixedLength() - margin);
    }
    return Expressions.binary(
        Opcode.CHB,
        bare,
        margin == 0
            ? length
            : Expressions.binary(
                Opcode.SBI, length, Expressions.integer(margin), Type.Scalar.INT64),
        Type.Scalar.INT64);
  }

  Value member(Value given, Expr.Member access) {
    Value value = given;
    String name = access.name().text();
    boolean indirect = given.type() instanceof CType.Pointer || given.type() instanceof CType.Array;
    if (access.arrow() && indirect) {
      value = dereference(given, false, given.span());
    }
    if (!(value.type() instanceof StructType struct) || access.arrow() != indirect) {
      String hint =
          given.type() instanceof StructType
              ? "write ." + name
              : given.type() instanceof CType.Pointer pointer
                      && pointer.target() instanceof StructType
                  ? "write ->" + name
                  : "";
      throw unit.reject(
          given.span(),
          (access.arrow() ? "'->' needs a pointer to a struct" : "'.' needs a struct")
              + ", but this is "
              + given.type().describe(),
          hint);
    }
    unit.types.requireComplete(struct, given.span());
    StructType.Member member = struct.members().get(positionOf(struct, access.name()));
    Value.Access rights =
        member.readOnly() && value.access() != Value.Access.NONE
            ? Value.Access.READ_ONLY
            : value.access();
    return new Value(
        new Expression.Field(value.place(), struct.fieldOf(member)),
        member.type(),
        rights,
        access.span(),
        null);
  }

  int positionOf(StructType struct, Token member) {
    int position = struct.positionOf(member.text());
    if (position < 0) {
      String nearest = Spelling.nearest(member.text(), struct.memberNames());
      throw unit.reject(
          member.span(),
          struct.describe() + " has no member '" + member.text() + "'",
          nearest == null ? "" : "did you mean '" + nearest + "'?");
    }
    return position;
  }

  Value addressOf(Value value, Span span) {
    if (value.access() == Value.Access.NONE) {
      throw unit.reject(value.span(), "'&' needs a variable, but this is only a value");
    }
    CType type = new CType.Pointer(value.type(), value.access() == Value.Access.READ_ONLY);
    unit.types.checkLimits(type, span);
    unit.frame.limits.noteAddress(value.code());
    return Value.of(Expressions.addressOf(value.place()), type, span);
  }

  /** Applies an operator to a pointer and something else; null if it cannot take them. */
  @Nullable Value binary(Operator operator, Value left, Value right, Span span) {
    if (operator.compares()) {
      return compare(operator, left, right, span);
    }
    if (operator == Operator.PLUS && left.type().isInteger()) {
      return right.type() instanceof CType.Pointer ? binary(operator, right, left, span) : null;
    }
    if (!(left.type() instanceof CType.Pointer pointer)
        || (operator != Operator.PLUS && operator != Operator.MINUS)) {
      return null;
    }
    if (pointer.isVoidPointer()) {
      throw unit.reject(
          left.span(),
          "arithmetic on 'void *' is not supported",
          "convert it to a pointer to its type first");
    }
    unit.types.requireComplete(pointer.target(), left.span());
    if (right.type().isInteger()) {
      Expression count =
          operator == Operator.PLUS
              ? right.code()
              : Expressions.unary(Opcode.NGI, right.code(), Type.Scalar.INT64);
      return Value.of(offset(left.code(), count, pointer.target()), pointer, span);
    }
    if (operator == Operator.PLUS || !pointer.agreesWith(right.type())) {
      return null;
    }
    Expression cells = Expressions.binary(Opcode.SBI, left.code(), right.code(), Type.Scalar.INT64);
    Expression each = Sizes.cells(pointer.target());
    return Value.of(
        each instanceof Expression.Constant size && size.bits() == 1
            ? cells
            : Expressions.binary(Opcode.DVI, cells, each, Type.Scalar.INT64),
        Basic.LONG,
        span);
  }

  private @Nullable Value compare(Operator operator, Value left, Value right, Span span) {
    if (!(left.type() instanceof CType.Pointer || left.isNull())
        || !(right.type() instanceof CType.Pointer || right.isNull())) {
      return null;
    }
    boolean withNull = left.isNull() || right.isNull();
    if (!withNull
        && !left.type().isVoidPointer()
        && !right.type().isVoidPointer()
        && !left.type().agreesWith(right.type())) {
      unit.diagnostics.warning(
          span,
          "this compares " + left.type().describe() + " with " + right.type().describe(),
          "add a cast if that is meant");
    }
    return Value.of(
        Expressions.compare(
            operator.onIntegers(),
            withNull ? left.code() : address(left),
            withNull ? right.code() : address(right)),
        Basic.INT,
        span);
  }

  /** A pointer's address, without the type that a void pointer carries. */
  Expression address(Value pointer) {
    if (!pointer.type().isVoidPointer()) {
      return pointer.code();
    }
    return pointer.code() instanceof Expression.RoutineCall call
            && call.routine() == CRoutine.TO_VOID
        ? call.arguments().get(0)
        : Expressions.binary(
            Opcode.AND,
            pointer.code(),
            Expressions.integer(Aliasing.ADDRESS_MASK),
            Type.Scalar.ADDRESS);
  }

  /** Converts a value to a pointer; null if it is none, or if its target is laid out otherwise. */
  @Nullable Expression convert(Value value, CType.Pointer to) {
    if (value.isNull()) {
      return Expressions.NIL;
    }
    if (!(value.type() instanceof CType.Pointer from)) {
      return null;
    }
    if (from.agreesWith(to)) {
      return value.code();
    }
    Type source = Sizes.innermost(from.target()).layout();
    Type target = Sizes.innermost(to.target()).layout();
    if (to.isVoidPointer()) {
      return value.code() instanceof Expression.Constant constant && constant.bits() == 0
          ? Expressions.NIL
          : Expressions.call(
              CRoutine.TO_VOID, to.layout(), value.code(), new Expression.Layout(source));
    }
    if (!from.isVoidPointer()) {
      return Aliasing.permits(source, target) ? value.code() : null;
    }
    if (value.code() instanceof Expression.RoutineCall call
        && LibraryCall.allocates(call.routine())) {
      return allocation(call, value.unit(), to);
    }
    return Expressions.call(
        CRoutine.FROM_VOID, to.layout(), value.code(), new Expression.Layout(target));
  }

  /**
   * Tells an allocation what it is for. Until then it takes a cell for each byte, which is always
   * enough. So it stays for a struct whose size was not asked for: more may be meant to follow it.
   */
  private static Expression allocation(
      Expression.RoutineCall call, @Nullable CType counted, CType.Pointer to) {
    CType element = Sizes.innermost(to.target());
    List<Expression> arguments = new ArrayList<>(call.arguments());
    if (element.isScalar()
        || (counted != null && Sizes.innermost(counted) == element && !endsOpen(element))) {
      Type layout = element.layout();
      if (call.routine() == CRoutine.MALLOC
          && arguments.get(0) instanceof Expression.Constant size
          && size.bits() == layout.bytes()) {
        return Expressions.call(
            SystemRoutine.NEW, to.layout(), Expressions.integer(layout.cells()));
      }
      arguments.set(arguments.size() - 1, new Expression.Layout(layout));
    }
    return new Expression.RoutineCall(call.routine(), arguments, to.layout());
  }

  private static boolean endsOpen(CType type) {
    return type instanceof StructType struct
        && !struct.members().get(struct.members().size() - 1).type().isComplete();
  }

  private static Expression offset(Expression pointer, Expression count, CType element) {
    return new Expression.Offset(
        pointer, Sizes.scale(count, element), Sizes.fixedPart(element).layout());
  }

  private static Value target(Expression address, CType.Pointer type, Span span) {
    return Value.at(
        new Expression.Dereference(address, type.target().layout()),
        type.target(),
        type.readOnly(),
        span);
  }

  private CType.Pointer typeOf(Value pointer, String demand) {
    if (!(pointer.type() instanceof CType.Pointer type)) {
      throw unit.reject(pointer.span(), demand + ", but this is " + pointer.type().describe());
    }
    if (type.isVoidPointer()) {
      throw unit.reject(
          pointer.span(),
          "a 'void *' points to nothing that can be used",
          "convert it to a pointer to its type first");
    }
    return type;
  }
}
