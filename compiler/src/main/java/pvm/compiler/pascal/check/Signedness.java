package pvm.compiler.pascal.check;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.type.Type;

/**
 * Two integers as operands of one operation. Free Pascal computes in int64 unless one is a qword;
 * then the other is converted, or if that is an int64, the qword is. A conversion is checked like a
 * store.
 *
 * @param isUnsigned whether the operation is on qwords
 */
public record Signedness(Bound left, Bound right, boolean isUnsigned) {
  private static final OrdinalType QWORD = OrdinalType.QWORD;

  /** For adding and subtracting, and for {@code or} and {@code xor}. */
  static Signedness ofSum(Context context, Bound left, Bound right) {
    Bound other = left.type() == QWORD ? right : left;
    return of(
        context,
        left,
        right,
        !isInt64(other) && !(other instanceof Bound.Constant && isNegative(other)));
  }

  /** The product of two cardinals may need all the bits of a qword. */
  static Signedness ofProduct(Context context, Bound left, Bound right) {
    boolean cardinals =
        left.type().layout() == Type.Scalar.UINT32 && right.type().layout() == Type.Scalar.UINT32;
    return cardinals && Math.multiplyHigh(left.high(), 2 * right.high()) != 0
        ? new Signedness(left, right, true)
        : ofSum(context, left, right);
  }

  /** A constant that is not negative takes the type of what it is compared with. */
  public static Signedness ofComparison(Context context, Bound left, Bound right) {
    Bound other = left.type() == QWORD ? right : left;
    return other instanceof Bound.Constant
        ? ofQuotient(context, left, right)
        : ofSum(context, left, right);
  }

  /** For {@code div} and {@code mod}, where any signed variable makes the operation signed. */
  static Signedness ofQuotient(Context context, Bound left, Bound right) {
    Bound other = left.type() == QWORD ? right : left;
    return of(context, left, right, !isNegative(other));
  }

  private static Signedness of(Context context, Bound left, Bound right, boolean qwordWins) {
    if (left.type() != QWORD && right.type() != QWORD) {
      return new Signedness(left, right, false);
    }
    OrdinalType common = qwordWins ? QWORD : OrdinalType.INT64;
    return new Signedness(
        converted(context, left, common), converted(context, right, common), qwordWins);
  }

  /** What is worked out from unsigned numbers has that type too, but was never declared so. */
  private static boolean isInt64(Bound value) {
    return value.type().layout() == Type.Scalar.INT64
        && (value.low() < 0 || value instanceof Bound.Constant);
  }

  /** Whether it may be below zero. */
  static boolean isNegative(Bound value) {
    return value.type() != QWORD && value.low() < 0;
  }

  /** An integer as a qword or as an int64. */
  static Bound converted(Context context, Bound value, OrdinalType to) {
    if ((value.type() == QWORD) == (to == QWORD)) {
      return value;
    }
    if (value.low() >= 0) {
      return Folding.retyped(value, to, value.span());
    }
    return context.isOn(Directives.Switch.RANGE_CHECKS, value.span())
        ? new Bound.Narrowed(value, to, value.span())
        : Folding.as(value, to, value.span());
  }

  /** Unsigned numbers are in the order that signed ones are when the top bit is inverted. */
  static Bound flipped(Bound value) {
    Span span = value.span();
    return Folding.binary(
        Opcode.XOR, value, Bound.integer(Long.MIN_VALUE, span), OrdinalType.INT64, span);
  }

  /** The number that a constant stands for. */
  static BigInteger valueOf(Bound.Constant constant) {
    return constant.type() == QWORD
        ? new BigInteger(Long.toUnsignedString(constant.bits()))
        : BigInteger.valueOf(constant.bits());
  }

  /** The constant for a number, or null if it is neither an int64 nor a qword. */
  static @Nullable Bound literal(BigInteger value, Span span) {
    if (value.bitLength() < Long.SIZE) {
      return Bound.integer(value.longValue(), span);
    }
    return value.signum() > 0 && value.bitLength() == Long.SIZE
        ? new Bound.Constant(value.longValue(), QWORD, span)
        : null;
  }
}
