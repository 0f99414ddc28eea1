package pvm.compiler.pascal.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.routine.MathRoutine;

/** Operators on reals, each type in its own precision, and conversions among those types. */
public final class RealArithmetic {
  private static final RealType CURRENCY = RealType.CURRENCY;
  private static final long EXACT_IN_A_SINGLE = 1 << 24;
  private static final List<Opcode> ON_REALS =
      List.of(Opcode.ADR, Opcode.SBR, Opcode.MPR, Opcode.DVR);

  private RealArithmetic() {}

  /** {@code + - * /} where one operand is a real, or where two integers are divided. */
  static Bound binary(String operator, Bound left, Bound right, Span span) {
    if (left.type() == CURRENCY || right.type() == CURRENCY) {
      return onCurrency(operator, left, right, span);
    }
    Opcode opcode = ON_REALS.get("+-*/".indexOf(operator));
    PascalType type = wider(left.type(), right.type());
    if (type != RealType.SINGLE) {
      return Folding.binary(opcode, real(left), real(right), type, span);
    }
    return single(Folding.binary(opcode, single(left), single(right), RealType.REAL, span));
  }

  /** The type of a result that is a real of 64 bits, or has been rounded from one. */
  public static PascalType wider(PascalType a, PascalType b) {
    if (RealType.isFixed(a) || RealType.isFixed(b)) {
      return RealType.EXTENDED;
    }
    if (!(a instanceof RealType)) {
      return b instanceof RealType ? b : RealType.REAL;
    }
    return b instanceof RealType && b.layout().bytes() > a.layout().bytes() ? b : a;
  }

  /** The result has four decimals again. */
  private static Bound onCurrency(String operator, Bound left, Bound right, Span span) {
    if (operator.equals("+") || operator.equals("-")) {
      return Folding.binary(
          operator.equals("+") ? Opcode.ADI : Opcode.SBI,
          currency(left),
          currency(right),
          CURRENCY,
          span);
    }
    boolean multiplies = operator.equals("*");
    Bound amount = left.type() == CURRENCY || !multiplies ? left : right;
    Bound factor = left.type() == CURRENCY || !multiplies ? right : left;
    if (!isExact(amount) || !isExact(factor)) {
      Bound units = Folding.unary(Opcode.FLT, currency(amount), RealType.REAL, span);
      return Folding.unary(
          Opcode.RND,
          Folding.binary(
              multiplies ? Opcode.MPR : Opcode.DVR, units, real(factor), RealType.REAL, span),
          CURRENCY,
          span);
    }
    Bound one = Bound.integer(factor.type() == CURRENCY ? RealType.CURRENCY_UNITS : 1, span);
    return new Invocation.Library(
        MathRoutine.SCALE,
        List.of(currency(amount), multiplies ? factor : one, multiplies ? one : factor),
        CURRENCY,
        span);
  }

  /** Whether its cell holds an integer with a sign. */
  static boolean isExact(Bound number) {
    return RealType.isFixed(number.type())
        || (TypeRules.isInteger(number.type()) && number.type() != OrdinalType.QWORD);
  }

  /** A number as a real of 64 bits. */
  public static Bound real(Bound number) {
    Span span = number.span();
    if (number.type() == OrdinalType.QWORD) {
      return new Invocation.Library(
          MathRoutine.UNSIGNED_TO_REAL, List.of(number), RealType.REAL, span);
    }
    if (!isExact(number)) {
      return number;
    }
    Bound real =
        Folding.unary(
            Opcode.FLT,
            number,
            number.type() instanceof RealType ? RealType.EXTENDED : RealType.REAL,
            span);
    return number.type() == CURRENCY
        ? Folding.binary(Opcode.DVR, real, units(span), RealType.EXTENDED, span)
        : real;
  }

  /** A number as a variable of a real type would hold it. */
  public static Bound convert(Bound number, RealType to) {
    if (number.type() == to) {
      return number;
    }
    return to == RealType.SINGLE
        ? single(number)
        : to == CURRENCY ? currency(number) : to == RealType.COMP ? comp(number) : real(number);
  }

  public static Bound single(Bound number) {
    if (number.type() == RealType.SINGLE) {
      return number;
    }
    boolean fits =
        TypeRules.isInteger(number.type())
            && number.low() >= -EXACT_IN_A_SINGLE
            && number.high() <= EXACT_IN_A_SINGLE
            && isExact(number);
    return Folding.unary(
        fits ? Opcode.FLT : Opcode.SNG,
        fits ? number : real(number),
        RealType.SINGLE,
        number.span());
  }

  static Bound currency(Bound number) {
    Span span = number.span();
    if (number.type() == CURRENCY) {
      return number;
    }
    if (number instanceof Bound.Constant constant
        && !isExact(number)
        && number.type() instanceof RealType
        && Math.abs(Double.longBitsToDouble(constant.bits())) <= 0x1p63 / RealType.CURRENCY_UNITS) {
      // The shortest decimal is what was written, and only the rounding of a real can take it past
      // the limit.
      BigDecimal units =
          BigDecimal.valueOf(Double.longBitsToDouble(constant.bits()))
              .movePointRight(4)
              .setScale(0, RoundingMode.HALF_EVEN);
      return new Bound.Constant(
          units
              .min(BigDecimal.valueOf(Long.MAX_VALUE))
              .max(BigDecimal.valueOf(Long.MIN_VALUE))
              .longValue(),
          CURRENCY,
          span);
    }
    return isExact(number)
        ? Folding.binary(
            Opcode.MPI, number, Bound.integer(RealType.CURRENCY_UNITS, span), CURRENCY, span)
        : Folding.unary(
            Opcode.RND,
            Folding.binary(Opcode.MPR, real(number), units(span), RealType.REAL, span),
            CURRENCY,
            span);
  }

  private static Bound units(Span span) {
    return Bound.real(RealType.CURRENCY_UNITS, RealType.REAL, span);
  }

  /**
   * Free Pascal computes on comps in 80 bits, which hold them all. Integers do that here, where
   * they can.
   */
  private static Bound comp(Bound number) {
    Span span = number.span();
    Bound whole = inIntegers(number);
    if (whole == null
        && Folding.bare(number) instanceof Bound.Binary quotient
        && quotient.opcode() == Opcode.DVR) {
      Bound dividend = inIntegers(quotient.left());
      Bound divisor = inIntegers(quotient.right());
      if (dividend != null && divisor != null) {
        whole =
            new Invocation.Library(
                MathRoutine.SCALE,
                List.of(dividend, Bound.integer(1, span), divisor),
                RealType.COMP,
                span);
      }
    }
    return whole != null
        ? Folding.as(whole, RealType.COMP, span)
        : Folding.unary(Opcode.RND, real(number), RealType.COMP, span);
  }

  /**
   * The same number, if it is a sum, difference or product of comps and integers; otherwise null.
   */
  private static @Nullable Bound inIntegers(Bound number) {
    if (isExact(number)) {
      return number.type() == CURRENCY ? null : number;
    }
    Bound value =
        number instanceof Bound.Retyped brackets && !isExact(brackets.value())
            ? brackets.value()
            : number;
    if (value instanceof Bound.Constant constant && value.type() instanceof RealType) {
      double real = Double.longBitsToDouble(constant.bits());
      return real == Math.rint(real) && Math.abs(real) < 0x1p63
          ? Bound.integer((long) real, value.span())
          : null;
    }
    if (value instanceof Bound.Unary unary) {
      return unary.opcode() == Opcode.FLT ? inIntegers(unary.operand()) : null;
    }
    int which =
        value instanceof Bound.Binary binary ? ON_REALS.subList(0, 3).indexOf(binary.opcode()) : -1;
    Bound left = which < 0 ? null : inIntegers(((Bound.Binary) value).left());
    Bound right = which < 0 ? null : inIntegers(((Bound.Binary) value).right());
    return left == null || right == null
        ? null
        : Folding.binary(
            List.of(Opcode.ADI, Opcode.SBI, Opcode.MPI).get(which),
            left,
            right,
            OrdinalType.INT64,
            value.span());
  }
}
