package pvm.machine.library;

import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.BitField;

/** The routines of {@link MathRoutine}. */
final class MathLibrary {
  private MathLibrary() {}

  static long call(MathRoutine routine, long[] a, Memory memory) {
    double x = Double.longBitsToDouble(a[0]);
    double y = Double.longBitsToDouble(a[1]);
    return switch (routine) {
      case SIN -> bits(Math.sin(x));
      case COS -> bits(Math.cos(x));
      case TAN -> bits(Math.tan(x));
      case ASIN -> bits(Math.asin(x));
      case ACOS -> bits(Math.acos(x));
      case ATAN -> bits(Math.atan(x));
      case ATAN2 -> bits(Math.atan2(x, y));
      case SINH -> bits(Math.sinh(x));
      case COSH -> bits(Math.cosh(x));
      case TANH -> bits(Math.tanh(x));
      case EXP -> bits(Math.exp(x));
      case LN -> bits(Math.log(x));
      case LOG10 -> bits(Math.log10(x));
      case LOG2 -> bits(log2(x));
      case POW -> bits(Math.pow(x, y));
      case HYPOT -> bits(Math.hypot(x, y));
      case FLOOR -> bits(Math.floor(x));
      case CEIL -> bits(Math.ceil(x));
      case WHOLE -> bits(whole(x));
      case FMOD -> bits(x % y);
      case ROUND_AWAY -> bits(Math.abs(x - whole(x)) >= 0.5 ? whole(x) + Math.signum(x) : whole(x));
      case FINITE -> Double.isFinite(x) ? a[0] : notFinite(x, CountedBlocks.text(memory, a[1]));
      case SINGLE_TO_BITS -> BitField.singleToBits(a[0]);
      case BITS_TO_SINGLE -> BitField.bitsToSingle(a[0]);
      case UNSIGNED_ADD ->
          unsigned(a[0] + a[1], Long.compareUnsigned(a[0] + a[1], a[0]) < 0, a, "+");
      case UNSIGNED_SUBTRACT -> unsigned(a[0] - a[1], Long.compareUnsigned(a[0], a[1]) < 0, a, "-");
      case UNSIGNED_MULTIPLY -> unsigned(a[0] * a[1], highProduct(a[0], a[1]) != 0, a, "*");
      case UNSIGNED_DIVIDE ->
          a[1] == 0 || (a[0] | a[1]) >= 0
              ? Operations.divide(a[0], a[1])
              : Long.divideUnsigned(a[0], a[1]);
      case UNSIGNED_REMAINDER ->
          a[1] == 0 || (a[0] | a[1]) >= 0
              ? Operations.remainder(a[0], a[1])
              : Long.remainderUnsigned(a[0], a[1]);
      case UNSIGNED_TO_REAL ->
          bits(a[0] >= 0 ? (double) a[0] : (double) ((a[0] >>> 1) | (a[0] & 1)) * 2);
    };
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

  private static long highProduct(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  private static long unsigned(long result, boolean overflow, long[] a, String operator) {
    if (overflow) {
      throw new Trap(
          Trap.Kind.OVERFLOW,
          "integer overflow: "
              + Long.toUnsignedString(a[0])
              + " "
              + operator
              + " "
              + Long.toUnsignedString(a[1])
              + " does not fit in 64 unsigned bits");
    }
    return result;
  }

  private static long notFinite(double result, String function) {
    String name = Quoting.printable(function);
    throw new Trap(
        result > 0
            ? "real overflow: the result of " + name + " is too large"
            : "invalid real operation: " + name + " is not defined for this argument");
  }
}
