package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.type.Type;

/**
 * The operators on numbers. An int is computed in 64 bits and then checked, where it could
 * overflow.
 */
final class Arithmetic {
  private final Unit unit;

  Arithmetic(Unit unit) {
    this.unit = unit;
  }

  /** Applies an operator to values that have been read. {@code at} is the place of the operator. */
  Value binary(Operator operator, Value left, Value right, Span at, Span span) {
    Basic one = left.type().number();
    Basic other = right.type().number();
    Value result =
        one == null || other == null ? unit.pointers.binary(operator, left, right, span) : null;
    if (result != null) {
      return result;
    }
    Opcode onReals = operator.onReals();
    if (one == null || other == null || (onReals == null && one.meeting(other).isReal())) {
      throw unit.reject(
          at,
          "'"
              + operator.symbol()
              + "' cannot take "
              + left.type().describe()
              + " and "
              + right.type().describe(),
          operator == Operator.REMAINDER && one != null && other != null
              ? "fmod gives the remainder of reals"
              : "");
    }
    if (operator == Operator.SHIFT_LEFT || operator == Operator.SHIFT_RIGHT) {
      return shift(operator, left, right, span);
    }
    Basic type = supported(one.meeting(other), one == Basic.UNSIGNED ? left : right);
    Expression a = unit.conversions.number(left, type);
    Expression b = unit.conversions.number(right, type);
    if (operator.compares()) {
      return Value.of(compare(operator, a, b, type), Basic.INT, span);
    }
    Expression code =
        type.isReal()
            ? Expressions.binary(requireNonNull(onReals), a, b, type.layout())
            : type == Basic.SIZE ? unsigned(operator, a, b) : signed(operator, a, b, type);
    return Value.of(code, type, span)
        .counting(
            operator != Operator.TIMES
                ? null
                : left.unit() == null ? right.unit() : right.unit() == null ? left.unit() : null);
  }

  Value unary(String operator, Value operand, Span span) {
    Basic given = operand.type().number();
    if (given == null || (operator.equals("~") && given.isReal())) {
      throw unit.reject(span, "'" + operator + "' cannot take " + operand.type().describe());
    }
    Basic type = supported(given.promoted(), operand);
    Expression code =
        switch (operator) {
          case "~" ->
              Expressions.binary(
                  Opcode.XOR, operand.code(), Expressions.integer(-1), type.layout());
          case "-" -> negate(operand.code(), type);
          default -> operand.code();
        };
    return Value.of(code, type, span);
  }

  /** Refuses to compute in {@code unsigned int}, which only a literal can bring in. */
  Basic supported(Basic type, Value cause) {
    if (type == Basic.UNSIGNED) {
      throw unit.reject(
          cause.span(),
          "this number is an unsigned int, and unsigned arithmetic is not supported",
          "an L after it makes it a long");
    }
    return type;
  }

  private Expression negate(Expression code, Basic type) {
    if (type.isReal()) {
      return Expressions.unary(Opcode.NGR, code, type.layout());
    }
    Expression negated =
        type == Basic.SIZE || (type == Basic.LONG && unit.options.unchecked())
            ? Expressions.binary(Opcode.SBW, Expressions.integer(0), code, type.layout())
            : Expressions.unary(Opcode.NGI, code, type.layout());
    return type == Basic.INT ? unit.conversions.checkInt(negated) : negated;
  }

  private Expression signed(Operator operator, Expression a, Expression b, Basic type) {
    Opcode opcode = operator.onIntegers();
    boolean mayOverflow =
        wrapping(opcode) != opcode
            || (opcode == Opcode.DVI
                && !(b instanceof Expression.Constant divisor && divisor.bits() != -1));
    if (type == Basic.LONG) {
      return Expressions.binary(
          unit.options.unchecked() ? wrapping(opcode) : opcode, a, b, type.layout());
    }
    Expression result = Expressions.binary(opcode, a, b, type.layout());
    return mayOverflow && !(isSmall(a) && isSmall(b)) ? unit.conversions.checkInt(result) : result;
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
    return Expressions.binary(wrapping(operator.onIntegers()), a, b, Type.Scalar.UINT64);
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
  private Value shift(Operator operator, Value left, Value right, Span span) {
    Basic type = supported(requireNonNull(left.type().number()).promoted(), left);
    int highest = type.bits() - 1;
    Expression count =
        unit.options.unchecked()
            ? Expressions.binary(
                Opcode.AND, right.code(), Expressions.integer(highest), Type.Scalar.INT32)
            : Expressions.checkRange(right.code(), 0, highest, Type.Scalar.INT32);
    Opcode opcode =
        type == Basic.SIZE && operator == Operator.SHIFT_RIGHT ? Opcode.SHR : operator.onIntegers();
    Expression code = Expressions.binary(opcode, left.code(), count, type.layout());
    return Value.of(
        opcode == Opcode.SHL ? Expressions.wrap(code, type.layout()) : code, type, span);
  }

  private static Opcode wrapping(Opcode opcode) {
    return switch (opcode) {
      case ADI -> Opcode.ADW;
      case SBI -> Opcode.SBW;
      case MPI -> Opcode.MPW;
      default -> opcode;
    };
  }
}
