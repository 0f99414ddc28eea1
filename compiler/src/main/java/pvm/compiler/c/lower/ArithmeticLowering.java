package pvm.compiler.c.lower;

import static java.util.Objects.requireNonNull;

import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.type.Type;

/**
 * The code for operators on numbers, and for conversions between them. A cell always holds an
 * integer within the range of its type: an int is computed in 64 bits and then checked, where it
 * could overflow.
 */
final class ArithmeticLowering {
  private final boolean unchecked;

  ArithmeticLowering(boolean unchecked) {
    this.unchecked = unchecked;
  }

  Expression binary(Operator operator, Expression left, Basic one, Expression right, Basic other) {
    if (operator.shifts()) {
      return shift(operator, left, right, one.promoted());
    }
    Basic type = one.meeting(other);
    Expression a = convert(left, one, type);
    Expression b = convert(right, other, type);
    if (operator.compares()) {
      return compare(operator, a, b, type);
    }
    if (type.isReal()) {
      return Expressions.binary(requireNonNull(operator.onReals()), a, b, type.layout());
    }
    return type == Basic.SIZE ? unsigned(operator, a, b) : signed(operator, a, b, type);
  }

  Expression negate(Expression code, Basic type) {
    if (type.isReal()) {
      return Expressions.unary(Opcode.NGR, code, type.layout());
    }
    Expression negated =
        type == Basic.SIZE || (type == Basic.LONG && unchecked)
            ? Expressions.binary(Opcode.SBW, Expressions.integer(0), code, type.layout())
            : Expressions.unary(Opcode.NGI, code, type.layout());
    return type == Basic.INT ? checkInt(negated) : negated;
  }

  private Expression signed(Operator operator, Expression a, Expression b, Basic type) {
    Opcode opcode = operator.onIntegers();
    if (type == Basic.LONG) {
      return Expressions.binary(unchecked ? operator.wrapping() : opcode, a, b, type.layout());
    }
    boolean mayOverflow =
        operator.wrapping() != opcode
            || (opcode == Opcode.DVI
                && !(b instanceof Expression.Constant divisor && divisor.bits() != -1));
    Expression result = Expressions.binary(opcode, a, b, type.layout());
    return mayOverflow && !(isSmall(a) && isSmall(b)) ? checkInt(result) : result;
  }

  /** Whether it is known to fit in 16 bits, so that no operation on two such can overflow. */
  private static boolean isSmall(Expression code) {
    return code instanceof Expression.Constant constant
        ? constant.bits() == (short) constant.bits()
        : code instanceof Expression.Place && code.type().bytes() <= Short.BYTES;
  }

  private static Expression unsigned(Operator operator, Expression a, Expression b) {
    boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
    if (divides && !(isNatural(a) && isNatural(b))) {
      return Expressions.call(
          operator == Operator.DIVIDE
              ? MathRoutine.UNSIGNED_DIVIDE
              : MathRoutine.UNSIGNED_REMAINDER,
          Type.Scalar.UINT64,
          a,
          b);
    }
    return Expressions.binary(operator.wrapping(), a, b, Type.Scalar.UINT64);
  }

  private static Expression compare(Operator operator, Expression a, Expression b, Basic type) {
    if (type.isReal()) {
      return Expressions.compare(requireNonNull(operator.onReals()), a, b);
    }
    boolean asSigned =
        type != Basic.SIZE
            || operator == Operator.EQUAL
            || operator == Operator.UNEQUAL
            || (isNatural(a) && isNatural(b));
    return asSigned
        ? Expressions.compare(operator.onIntegers(), a, b)
        : Expressions.compare(operator.onIntegers(), flipSign(a), flipSign(b));
  }

  /** With their top bits flipped, unsigned numbers are in the order of signed ones. */
  private static Expression flipSign(Expression code) {
    return Expressions.binary(
        Opcode.XOR, code, Expressions.integer(Long.MIN_VALUE), Type.Scalar.INT64);
  }

  /** Whether it is known to be the same number with and without a sign. */
  private static boolean isNatural(Expression code) {
    return (code instanceof Expression.Constant constant && constant.bits() >= 0)
        || (code instanceof Expression.RoutineCall call && call.routine() == CRoutine.STRLEN);
  }

  /** As in gcc, a left shift may move bits into and past the sign. */
  private Expression shift(Operator operator, Expression value, Expression by, Basic type) {
    int highest = type.bits() - 1;
    Expression count =
        unchecked
            ? Expressions.binary(Opcode.AND, by, Expressions.integer(highest), Type.Scalar.INT32)
            : Expressions.checkRange(by, 0, highest, Type.Scalar.INT32);
    Opcode opcode =
        type == Basic.SIZE && operator == Operator.SHIFT_RIGHT ? Opcode.SHR : operator.onIntegers();
    Expression code = Expressions.binary(opcode, value, count, type.layout());
    return opcode == Opcode.SHL ? Expressions.wrap(code, type.layout()) : code;
  }

  /** Converts to a number other than bool. A narrower integer keeps the low bits, as in gcc. */
  Expression convert(Expression code, Basic from, Basic to) {
    if (to.isReal()) {
      return from.isReal()
          ? code
          : from == Basic.SIZE
              ? sizeToReal(code)
              : Expressions.unary(Opcode.FLT, code, to.layout());
    }
    if (!from.isReal()) {
      return narrow(code, from, to);
    }
    Expression whole = Expressions.unary(Opcode.TRC, code, Type.Scalar.INT64);
    return to.bits() == Long.SIZE ? whole : narrow(checkInt(whole), Basic.INT, to);
  }

  private static Expression sizeToReal(Expression size) {
    return size instanceof Expression.Constant constant && constant.bits() >= 0
        ? Expressions.real((double) constant.bits())
        : Expressions.call(MathRoutine.UNSIGNED_TO_REAL, Type.Scalar.REAL, size);
  }

  private static Expression narrow(Expression code, Basic from, Basic to) {
    boolean fits = to.bits() == Long.SIZE || from.compareTo(to) <= 0;
    return fits
        ? code
        : Expressions.unary(Opcode.SXT, new Operand.Amount(to.bits()), code, to.layout());
  }

  /** Traps unless a result fits in an int, or without checks wraps it around. */
  Expression checkInt(Expression code) {
    return unchecked
        ? Expressions.wrap(code, Type.Scalar.INT32)
        : Expressions.checkRange(code, Integer.MIN_VALUE, Integer.MAX_VALUE, Type.Scalar.INT32);
  }

  /** A scalar as a condition: something that is zero if it is false. */
  static Expression condition(Expression code, CType type) {
    return type.isReal() ? Expressions.compare(Opcode.NER, code, Expressions.real(0)) : code;
  }

  /** A scalar as 0 or 1. */
  static Expression truth(Expression scalar, CType type) {
    Expression code = condition(scalar, type);
    boolean compared =
        code.type() == Type.Scalar.BOOLEAN
            && (code instanceof Expression.Binary
                || code instanceof Expression.Unary
                || code instanceof Expression.ShortCircuit);
    return compared || type == Basic.BOOL
        ? code
        : Expressions.compare(Opcode.NEQ, code, Expressions.integer(0));
  }
}
