package pvm.compiler.c.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.library.Slot;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.c.StrictAliasing;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/**
 * The code for indexing, and for the arithmetic and conversions of pointers. An address counts
 * cells, and a {@code void *} also carries the type of its target; see {@link StrictAliasing}.
 */
final class Pointers {
  private final Sizes sizes;
  private final boolean unchecked;

  Pointers(Sizes sizes, boolean unchecked) {
    this.sizes = sizes;
    this.unchecked = unchecked;
  }

  /** {@code pointer[index]}. Where only its address is wanted, the pointer may be null. */
  Expression.Place element(
      Expression pointer, Expression index, CType element, boolean forAddress) {
    return new Expression.Dereference(
        forAddress
            ? offset(pointer, index, element)
            : offset(Expressions.checkPointer(pointer), uncheckedSum(index), element),
        element.layout());
  }

  /** {@code array[index]}. Where only its address is wanted, the index may be one past the end. */
  Expression.Place element(
      Expression.Place array, CType.Array type, Expression index, boolean forAddress) {
    Expression checked = checkIndex(index, type, forAddress ? 0 : 1);
    Type element = type.element().layout();
    return type.fixedLength() == 0
        ? new Expression.Dereference(
            offset(Expressions.addressOf(array), checked, type.element()), element)
        : new Expression.Index(array, checked, 0, element);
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
    if (!array.isComplete() || unchecked) {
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
    Expression length = sizes.length(array);
    return Expressions.binary(
        Opcode.CHB,
        bare,
        margin == 0
            ? length
            : Expressions.binary(
                Opcode.SBI, length, Expressions.integer(margin), Type.Scalar.INT64),
        Type.Scalar.INT64);
  }

  /** An operator of which at least one operand is a pointer. */
  Expression binary(Operator operator, Expression left, CType one, Expression right, CType other) {
    if (operator.compares()) {
      boolean withNull = isNull(left, one) || isNull(right, other);
      return Expressions.compare(
          operator.onIntegers(),
          withNull ? left : address(left, one),
          withNull ? right : address(right, other));
    }
    if (!(one instanceof CType.Pointer pointer)) {
      return binary(operator, right, other, left, one);
    }
    if (other.isInteger()) {
      Expression count =
          operator == Operator.PLUS
              ? right
              : Expressions.unary(Opcode.NGI, right, Type.Scalar.INT64);
      return offset(left, count, pointer.target());
    }
    Expression cells = Expressions.binary(Opcode.SBI, left, right, Type.Scalar.INT64);
    Expression each = sizes.cells(pointer.target());
    return each instanceof Expression.Constant size && size.bits() == 1
        ? cells
        : Expressions.binary(Opcode.DVI, cells, each, Type.Scalar.INT64);
  }

  /** The only integer that can stand for a pointer is 0. */
  private static boolean isNull(Expression code, CType type) {
    return type.isInteger() || (type.isVoidPointer() && isZero(code));
  }

  private static boolean isZero(Expression code) {
    return code instanceof Expression.Constant constant && constant.bits() == 0;
  }

  /** A pointer's address, without the type that a void pointer carries. */
  static Expression address(Expression pointer, CType type) {
    if (!type.isVoidPointer()) {
      return pointer;
    }
    return pointer instanceof Expression.RoutineCall call && call.routine() == CRoutine.TO_VOID
        ? call.arguments().get(0)
        : Expressions.binary(
            Opcode.AND,
            pointer,
            Expressions.integer(StrictAliasing.ADDRESS_MASK),
            Type.Scalar.ADDRESS);
  }

  /** Converts {@code code}, which computes {@code value}, to a pointer. */
  static Expression convert(Expression code, Bound value, CType.Pointer to) {
    CType from = value.type();
    if (isNull(code, from) || (to.isVoidPointer() && isZero(code))) {
      return Expressions.NIL;
    }
    if (to.isVoidPointer() == from.isVoidPointer()) {
      return code;
    }
    if (to.isVoidPointer()) {
      return Expressions.call(
          CRoutine.TO_VOID, to.layout(), code, layoutOfTarget((CType.Pointer) from));
    }
    return code instanceof Expression.RoutineCall call && allocates(call.routine())
        ? allocation(call, counted(value), to)
        : Expressions.call(CRoutine.FROM_VOID, to.layout(), code, layoutOfTarget(to));
  }

  private static Expression layoutOfTarget(CType.Pointer pointer) {
    return new Expression.Layout(pointer.target().innermost().layout());
  }

  static boolean allocates(Routine routine) {
    return routine == CRoutine.MALLOC || routine == CRoutine.CALLOC || routine == CRoutine.REALLOC;
  }

  /**
   * Tells an allocation what it is for. Until then it takes a cell for each byte, which is always
   * enough. So it stays for a struct whose size was not asked for: more may be meant to follow it.
   */
  private static Expression allocation(
      Expression.RoutineCall call, @Nullable CType counted, CType.Pointer to) {
    CType element = to.target().innermost();
    List<Expression> arguments = new ArrayList<>(call.arguments());
    if (element.isScalar()
        || (counted != null && counted.innermost() == element && !endsOpen(element))) {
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

  /** T, for a size such as {@code n * sizeof(T)} and for a block that is allocated with it. */
  private static @Nullable CType counted(Bound value) {
    if (value instanceof Bound.Conversion cast) {
      return counted(cast.operand());
    }
    if (value instanceof Bound.Binary product && product.operator() == Operator.TIMES) {
      CType left = counted(product.left());
      CType right = counted(product.right());
      return left == null ? right : right == null ? left : null;
    }
    if (value instanceof Bound.LibraryCall call && call.function().result() == Slot.ALLOCATED) {
      CType last = null;
      for (int i = 0; i < call.arguments().size(); i++) {
        CType unit =
            call.function().parameters().get(i) == Slot.SIZE
                ? counted(call.arguments().get(i))
                : null;
        last = unit != null ? unit : last;
      }
      return last;
    }
    return value instanceof Bound.SizeOf size ? size.measured() : null;
  }

  private static boolean endsOpen(CType type) {
    return type instanceof StructType struct
        && !struct.members().get(struct.members().size() - 1).type().isComplete();
  }

  private Expression offset(Expression pointer, Expression count, CType element) {
    return new Expression.Offset(
        pointer, sizes.scale(count, element), element.fixedPart().layout());
  }
}
