package pvm.compiler.pascal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.type.Type;

/**
 * Operators on numbers and booleans. As in Free Pascal on a 64-bit machine, integers are added and
 * multiplied in 64 bits, and checked when they are stored.
 */
public final class Arithmetic {
  private static final Type INT64 = Type.Scalar.INT64;

  private final Checker checker;

  Arithmetic(Checker checker) {
    this.checker = checker;
  }

  Typed unary(String operator, Typed value, Span span) {
    if (operator.equals("not")) {
      if (TypeRules.isBoolean(value.type)) {
        return Typed.condition(Expressions.not(value.code), span);
      }
      if (!(value.type instanceof OrdinalType type
          && type.isInteger()
          && checker.has(Dialect.Trait.EXTENSIONS))) {
        throw checker.error(span, "'not' cannot be used on " + value.type);
      }
      Type.Scalar size = type.storage();
      long ones = size.isSigned() ? -1 : -1L >>> (Long.SIZE - size.bytes() * Byte.SIZE);
      return new Typed(
          Expressions.binary(Opcode.XOR, value.code, Expressions.integer(ones), size),
          wholeOf(size),
          span);
    }
    if (!TypeRules.isNumber(value.type)) {
      throw checker.error(span, "a sign needs a number, but this is of the type " + value.type);
    }
    if (operator.equals("+")) {
      return ExpressionChecker.asValue(value, span);
    }
    if (value.type instanceof RealType) {
      return new Typed(
          Expressions.unary(Opcode.NGR, value.code, Type.Scalar.REAL), value.type, span);
    }
    Expression negated =
        checksOverflow(span) && value.type != OrdinalType.QWORD
            ? Expressions.unary(Opcode.NGI, value.code, INT64)
            : Expressions.binary(Opcode.SBW, Expressions.integer(0), value.code, INT64);
    return value.low == Long.MIN_VALUE
        ? integer(negated, Long.MIN_VALUE, Long.MAX_VALUE, span)
        : integer(negated, -value.high, -value.low, span);
  }

  public Typed binary(String operator, Typed left, Typed right, Span span) {
    boolean integers = TypeRules.isInteger(left.type) && TypeRules.isInteger(right.type);
    boolean numbers = TypeRules.isNumber(left.type) && TypeRules.isNumber(right.type);
    Typed result =
        switch (operator) {
          case "+", "-", "*" ->
              integers
                  ? integers(operator, left, right, span)
                  : numbers
                      ? reals(operator, left, right, span)
                      : pointerStep(operator, left, right, span);
          case "/" -> numbers ? reals(operator, left, right, span) : null;
          case "**" -> numbers ? power(left, right, span) : null;
          case "div", "mod" -> integers ? divide(operator.equals("div"), left, right, span) : null;
          case "shl", "shr" -> integers ? shift(operator.equals("shl"), left, right, span) : null;
          case "and", "or", "xor" ->
              TypeRules.isBoolean(left.type) && TypeRules.isBoolean(right.type)
                  ? logical(operator, left, right, span)
                  : integers && checker.has(Dialect.Trait.EXTENSIONS)
                      ? bitwise(operator, left, right, span)
                      : null;
          default -> null;
        };
    if (result == null) {
      throw checker.expressions.mismatch(operator, left, right, span);
    }
    return result;
  }

  private Typed integers(String operator, Typed left, Typed right, Span span) {
    int which = "+-*".indexOf(operator);
    Opcode wrapping = which == 0 ? Opcode.ADW : which == 1 ? Opcode.SBW : Opcode.MPW;
    Opcode checked = which == 0 ? Opcode.ADI : which == 1 ? Opcode.SBI : Opcode.MPI;
    if (isUnsigned(left, right)) {
      Routine routine =
          which == 0
              ? MathRoutine.UNSIGNED_ADD
              : which == 1 ? MathRoutine.UNSIGNED_SUBTRACT : MathRoutine.UNSIGNED_MULTIPLY;
      boolean folds = left.isConstant() && right.isConstant();
      return new Typed(
          checksOverflow(span) && !folds
              ? Expressions.call(routine, Type.Scalar.UINT64, left.code, right.code)
              : Expressions.binary(wrapping, left.code, right.code, Type.Scalar.UINT64),
          OrdinalType.QWORD,
          span);
    }
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    try {
      for (int corner = 0; corner < 4; corner++) {
        long value =
            Operations.binary(
                checked,
                corner < 2 ? left.low : left.high,
                corner % 2 == 0 ? right.low : right.high);
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    } catch (Trap mayOverflow) {
      return integer(
          Expressions.binary(
              checksOverflow(span) ? checked : wrapping, left.code, right.code, INT64),
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          span);
    }
    return integer(Expressions.binary(checked, left.code, right.code, INT64), low, high, span);
  }

  /** A qword stays one beside anything that cannot be negative. */
  static boolean isUnsigned(Typed left, Typed right) {
    return (left.type == OrdinalType.QWORD && (right.type == OrdinalType.QWORD || right.low >= 0))
        || (right.type == OrdinalType.QWORD && left.low >= 0);
  }

  private Typed divide(boolean quotient, Typed left, Typed right, Span span) {
    if (isUnsigned(left, right) && !(left.low >= 0 && right.low >= 0)) {
      return new Typed(
          Expressions.call(
              quotient ? MathRoutine.UNSIGNED_DIVIDE : MathRoutine.UNSIGNED_REMAINDER,
              Type.Scalar.UINT64,
              left.code,
              right.code),
          OrdinalType.QWORD,
          span);
    }
    boolean standard = !quotient && checker.has(Dialect.Trait.STANDARD_ARITHMETIC);
    Expression code =
        Expressions.binary(
            quotient ? Opcode.DVI : standard ? Opcode.MDP : Opcode.MOD,
            left.code,
            right.code,
            INT64);
    if (!quotient) {
      long most =
          right.low == Long.MIN_VALUE ? Long.MAX_VALUE : Math.max(-right.low, right.high) - 1;
      return integer(
          code,
          standard ? 0 : Math.max(-most, Math.min(left.low, 0)),
          standard ? most : Math.min(most, Math.max(left.high, 0)),
          span);
    }
    if (right.low > 0) {
      return integer(
          code, Math.min(left.low / right.low, 0), Math.max(left.high / right.low, 0), span);
    }
    return integer(code, Long.MIN_VALUE, Long.MAX_VALUE, span);
  }

  /** An operand of up to 32 bits is shifted in 32 bits, unless all is constant. */
  private static Typed shift(boolean toLeft, Typed value, Typed count, Span span) {
    Type.Scalar size = ((OrdinalType) value.type).storage();
    Opcode opcode = toLeft ? Opcode.SHL : Opcode.SHR;
    if (size.bytes() == Long.BYTES || (value.isConstant() && count.isConstant())) {
      Expression code = Expressions.binary(opcode, value.code, count.code, INT64);
      boolean shrinks = !toLeft && value.low >= 0;
      return value.type == OrdinalType.QWORD
          ? new Typed(code, value.type, span)
          : integer(
              code, shrinks ? 0 : Long.MIN_VALUE, shrinks ? value.high : Long.MAX_VALUE, span);
    }
    OrdinalType type = size.isSigned() ? OrdinalType.INTEGER : OrdinalType.CARDINAL;
    Expression by =
        Expressions.binary(Opcode.AND, count.code, Expressions.integer(Integer.SIZE - 1), INT64);
    Expression shifted =
        Expressions.binary(
            opcode,
            toLeft || value.low >= 0
                ? value.code
                : Expressions.wrap(value.code, Type.Scalar.UINT32),
            by,
            type.layout());
    boolean fits =
        !toLeft
            && (value.low >= 0
                || (by instanceof Expression.Constant constant && constant.bits() > 0));
    return new Typed(fits ? shifted : Expressions.wrap(shifted, type.storage()), type, span);
  }

  private static Typed bitwise(String operator, Typed left, Typed right, Span span) {
    Opcode opcode = bitOpcode(operator);
    Expression code = Expressions.binary(opcode, left.code, right.code, INT64);
    if (left.type == OrdinalType.QWORD || right.type == OrdinalType.QWORD) {
      return new Typed(code, OrdinalType.QWORD, span);
    }
    long magnitude =
        (left.low < 0 ? ~left.low : 0)
            | (right.low < 0 ? ~right.low : 0)
            | Math.max(left.high, 0)
            | Math.max(right.high, 0);
    long high = magnitude == 0 ? 0 : -1L >>> Long.numberOfLeadingZeros(magnitude);
    long low = left.low < 0 || right.low < 0 ? ~high : 0;
    boolean wide = left.type == OrdinalType.INT64 || right.type == OrdinalType.INT64;
    OrdinalType type =
        wide || code instanceof Expression.Constant
            ? OrdinalType.INT64
            : wholeOf(OrdinalType.INT64.subrange(low, high).storage());
    if (opcode == Opcode.AND && (left.low >= 0 || right.low >= 0)) {
      low = 0;
      high = Math.min(left.low >= 0 ? left.high : high, right.low >= 0 ? right.high : high);
    }
    return code instanceof Expression.Constant
        ? integer(code, low, high, span)
        : new Typed(code, type, span).within(low, high);
  }

  private static Opcode bitOpcode(String operator) {
    return operator.equals("and") ? Opcode.AND : operator.equals("or") ? Opcode.IOR : Opcode.XOR;
  }

  private Typed logical(String operator, Typed left, Typed right, Span span) {
    boolean complete =
        operator.equals("xor") || checker.isOn(Directives.Switch.COMPLETE_BOOLEANS, span);
    return Typed.condition(
        complete
            ? Expressions.compare(bitOpcode(operator), left.code, right.code)
            : Expressions.shortCircuit(operator.equals("and"), left.code, right.code),
        span);
  }

  private Typed reals(String operator, Typed left, Typed right, Span span) {
    Opcode opcode =
        List.of(Opcode.ADR, Opcode.SBR, Opcode.MPR, Opcode.DVR).get("+-*/".indexOf(operator));
    return new Typed(
        Expressions.binary(
            opcode,
            checker.conversions.real(left),
            checker.conversions.real(right),
            Type.Scalar.REAL),
        wider(left.type, right.type),
        span);
  }

  /** The type of a real result, which decides only how it is written. */
  public static PascalType wider(PascalType a, PascalType b) {
    if (!(a instanceof RealType)) {
      return b instanceof RealType ? b : RealType.REAL;
    }
    return b instanceof RealType && b.layout().bytes() > a.layout().bytes() ? b : a;
  }

  /** {@code a ** b}, and the function power. */
  public Typed power(Typed base, Typed exponent, Span span) {
    Expression raised =
        Expressions.call(
            MathRoutine.POW,
            Type.Scalar.REAL,
            checker.conversions.real(base),
            checker.conversions.real(exponent));
    Expression finite =
        Expressions.call(MathRoutine.FINITE, Type.Scalar.REAL, raised, Expressions.text("power"));
    boolean whole = TypeRules.isInteger(base.type) && TypeRules.isInteger(exponent.type);
    return whole
        ? new Typed(Expressions.unary(Opcode.TRC, finite, INT64), OrdinalType.INT64, span)
        : new Typed(finite, RealType.EXTENDED, span);
  }

  private @Nullable Typed pointerStep(String operator, Typed pointer, Typed count, Span span) {
    if (!(pointer.type instanceof PointerType type)
        || type.target() == null
        || !TypeRules.isInteger(count.type)
        || operator.equals("*")
        || !checker.has(Dialect.Trait.EXTENSIONS)) {
      return null;
    }
    return new Typed(
        new Expression.Offset(
            pointer.code,
            operator.equals("+") ? count.code : unary("-", count, span).code,
            type.target().layout()),
        type,
        span);
  }

  /** The result of 64-bit arithmetic. A constant has the type of a literal with its value. */
  public static Typed integer(Expression code, long low, long high, Span span) {
    return code instanceof Expression.Constant constant
        ? Typed.integer(constant.bits(), span)
        : new Typed(code, OrdinalType.INT64, span).within(low, high);
  }

  private static OrdinalType wholeOf(Type.Scalar size) {
    for (OrdinalType type :
        List.of(
            OrdinalType.BYTE,
            OrdinalType.SHORTINT,
            OrdinalType.WORD,
            OrdinalType.SMALLINT,
            OrdinalType.INTEGER,
            OrdinalType.CARDINAL,
            OrdinalType.QWORD)) {
      if (type.layout() == size) {
        return type;
      }
    }
    return OrdinalType.INT64;
  }

  private boolean checksOverflow(Span span) {
    return checker.isOn(Directives.Switch.OVERFLOW_CHECKS, span);
  }
}
