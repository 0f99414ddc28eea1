package pvm.machine.library;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.machine.services.Primitive;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.BitField;

/** The routines of {@link MathRoutine}. */
final class MathLibrary {
  private MathLibrary() {}

  static Primitive bind(MathRoutine routine, Memory memory) {
    return switch (routine) {
      case SIN -> (a, b, c, d, e, f) -> bits(Math.sin(real(a)));
      case COS -> (a, b, c, d, e, f) -> bits(Math.cos(real(a)));
      case TAN -> (a, b, c, d, e, f) -> bits(Math.tan(real(a)));
      case ASIN -> (a, b, c, d, e, f) -> bits(Math.asin(real(a)));
      case ACOS -> (a, b, c, d, e, f) -> bits(Math.acos(real(a)));
      case ATAN -> (a, b, c, d, e, f) -> bits(Math.atan(real(a)));
      case ATAN2 -> (a, b, c, d, e, f) -> bits(Math.atan2(real(a), real(b)));
      case SINH -> (a, b, c, d, e, f) -> bits(Math.sinh(real(a)));
      case COSH -> (a, b, c, d, e, f) -> bits(Math.cosh(real(a)));
      case TANH -> (a, b, c, d, e, f) -> bits(Math.tanh(real(a)));
      case EXP -> (a, b, c, d, e, f) -> bits(Math.exp(real(a)));
      case LN -> (a, b, c, d, e, f) -> bits(Math.log(real(a)));
      case LOG10 -> (a, b, c, d, e, f) -> bits(Math.log10(real(a)));
      case LOG2 -> (a, b, c, d, e, f) -> bits(log2(real(a)));
      case POW -> (a, b, c, d, e, f) -> bits(Math.pow(real(a), real(b)));
      case HYPOT -> (a, b, c, d, e, f) -> bits(Math.hypot(real(a), real(b)));
      case FLOOR -> (a, b, c, d, e, f) -> bits(Math.floor(real(a)));
      case CEIL -> (a, b, c, d, e, f) -> bits(Math.ceil(real(a)));
      case WHOLE -> (a, b, c, d, e, f) -> bits(whole(real(a)));
      case FMOD -> (a, b, c, d, e, f) -> bits(real(a) % real(b));
      case ROUND_AWAY -> (a, b, c, d, e, f) -> bits(roundAway(real(a)));
      case FINITE ->
          (a, b, c, d, e, f) ->
              Double.isFinite(real(a)) ? a : notFinite(real(a), CountedBlocks.text(memory, b));
      case SINGLE_TO_BITS -> (a, b, c, d, e, f) -> BitField.singleToBits(a);
      case BITS_TO_SINGLE -> (a, b, c, d, e, f) -> BitField.bitsToSingle(a);
      case UNSIGNED_ADD ->
          (a, b, c, d, e, f) -> Long.compareUnsigned(a + b, a) < 0 ? overflow(a, "+", b) : a + b;
      case UNSIGNED_SUBTRACT ->
          (a, b, c, d, e, f) -> Long.compareUnsigned(a, b) < 0 ? overflow(a, "-", b) : a - b;
      case UNSIGNED_MULTIPLY ->
          (a, b, c, d, e, f) -> highProduct(a, b) != 0 ? overflow(a, "*", b) : a * b;
      case UNSIGNED_DIVIDE ->
          (a, b, c, d, e, f) ->
              b == 0 || (a | b) >= 0 ? Operations.divide(a, b) : Long.divideUnsigned(a, b);
      case UNSIGNED_REMAINDER ->
          (a, b, c, d, e, f) ->
              b == 0 || (a | b) >= 0 ? Operations.remainder(a, b) : Long.remainderUnsigned(a, b);
      case UNSIGNED_IN_RANGE ->
          (a, b, c, d, e, f) -> a >= 0 && a >= b && a <= c ? a : outside(a, b, c);
      case SCALE -> (a, b, c, d, e, f) -> scale(a, b, c);
      case UNSIGNED_TO_REAL ->
          (a, b, c, d, e, f) -> bits(a >= 0 ? (double) a : (double) ((a >>> 1) | (a & 1)) * 2);
    };
  }

  private static double real(long bits) {
    return Double.longBitsToDouble(bits);
  }

  private static double roundAway(double x) {
    return Math.abs(x - whole(x)) >= 0.5 ? whole(x) + Math.signum(x) : whole(x);
  }

  private static long bits(double x) {
    return Double.doubleToRawLongBits(x);
  }

  private static double whole(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  /** Splitting off the exponent makes the result exact for each power of two. */
  private static double log2(double x) {
    int exponent = x >= 2 || x < 0.5 ? Math.getExponent(x) : 0;
    return exponent + Math.log(Math.scalb(x, -exponent)) / Math.log(2);
  }

  private static long outside(long a, long low, long high) {
    throw new Trap(TrapMessage.VALUE, Long.toUnsignedString(a), low, high);
  }

  private static long scale(long a, long b, long c) {
    if (c == 0) {
      throw new Trap(TrapMessage.SCALED_BY_ZERO);
    }
    BigDecimal exact = BigDecimal.valueOf(a).multiply(BigDecimal.valueOf(b));
    BigInteger rounded =
        exact.divide(BigDecimal.valueOf(c), 0, RoundingMode.HALF_EVEN).toBigInteger();
    if (rounded.bitLength() >= Long.SIZE) {
      throw new Trap(TrapMessage.SCALED_OVERFLOW);
    }
    return rounded.longValue();
  }

  private static long highProduct(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  private static long overflow(long a, String operator, long b) {
    throw new Trap(
        TrapMessage.UNSIGNED_OVERFLOW,
        Long.toUnsignedString(a),
        operator,
        Long.toUnsignedString(b));
  }

  private static long notFinite(double result, String function) {
    String name = Quoting.printable(function);
    throw new Trap(
        result > 0 ? TrapMessage.FUNCTION_OVERFLOW : TrapMessage.FUNCTION_UNDEFINED, name);
  }
}
