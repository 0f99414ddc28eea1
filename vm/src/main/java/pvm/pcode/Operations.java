package pvm.pcode;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import pvm.pcode.message.TrapMessage;

/**
 * The one definition of each instruction that computes a value from values. The engines run it, and
 * the compiler folds constants with it.
 */
public final class Operations {
  private static final double TWO_TO_THE_63 = 0x1p63;

  private Operations() {}

  /** Applies an instruction without an operand that takes two values and leaves one. */
  public static long binary(Opcode opcode, long a, long b) {
    return switch (opcode) {
      case ADI -> add(a, b);
      case SBI -> subtract(a, b);
      case MPI -> multiply(a, b);
      case DVI -> divide(a, b);
      case MOD -> remainder(a, b);
      case MDP -> modulus(a, b);
      case ADW -> a + b;
      case SBW -> a - b;
      case MPW -> a * b;
      case AND -> a & b;
      case IOR -> a | b;
      case XOR -> a ^ b;
      case SHL -> a << b;
      case SHR -> a >>> b;
      case SAR -> a >> b;
      case EQU -> truth(a == b);
      case NEQ -> truth(a != b);
      case LES -> truth(a < b);
      case LEQ -> truth(a <= b);
      case GRT -> truth(a > b);
      case GEQ -> truth(a >= b);
      case CHB -> checkIndex(a, 0, b);
      default -> binaryReal(opcode, longBitsToDouble(a), longBitsToDouble(b));
    };
  }

  private static long binaryReal(Opcode opcode, double x, double y) {
    return switch (opcode) {
      case ADR -> doubleToRawLongBits(checkReal(x + y, x, "+", y));
      case SBR -> doubleToRawLongBits(checkReal(x - y, x, "-", y));
      case MPR -> doubleToRawLongBits(checkReal(x * y, x, "*", y));
      case DVR -> doubleToRawLongBits(checkReal(x / y, x, "/", y));
      case ADF -> doubleToRawLongBits(x + y);
      case SBF -> doubleToRawLongBits(x - y);
      case MPF -> doubleToRawLongBits(x * y);
      case DVF -> doubleToRawLongBits(x / y);
      case EQR -> truth(x == y);
      case NER -> truth(x != y);
      case LTR -> truth(x < y);
      case LER -> truth(x <= y);
      case GTR -> truth(x > y);
      case GER -> truth(x >= y);
      default -> throw new IllegalArgumentException(opcode + " is no binary operation");
    };
  }

  /** Applies an instruction that takes one value and leaves one, without touching memory. */
  public static long unary(Opcode opcode, Operand operand, long a) {
    return switch (opcode) {
      case NGI -> subtract(0, a);
      case ABI -> a < 0 ? subtract(0, a) : a;
      case NOT -> truth(a == 0);
      case SXT -> a << unusedBits(operand) >> unusedBits(operand);
      case ZXT -> a << unusedBits(operand) >>> unusedBits(operand);
      case NGR -> doubleToRawLongBits(-longBitsToDouble(a));
      case ABR -> doubleToRawLongBits(Math.abs(longBitsToDouble(a)));
      case SNG -> doubleToRawLongBits(single(longBitsToDouble(a)));
      case SQT -> doubleToRawLongBits(squareRoot(longBitsToDouble(a)));
      case FLT -> doubleToRawLongBits((double) a);
      case TRC -> truncate(longBitsToDouble(a));
      case RND -> truncate(Math.rint(longBitsToDouble(a)));
      case CHK -> checkValue(a, ((Operand.Range) operand).low(), ((Operand.Range) operand).high());
      case CHX -> checkIndex(a, ((Operand.Range) operand).low(), ((Operand.Range) operand).high());
      case CHN -> checkPointer(a);
      default -> throw new IllegalArgumentException(opcode + " is no unary operation");
    };
  }

  public static long add(long a, long b) {
    long sum = a + b;
    if (((a ^ sum) & (b ^ sum)) < 0) {
      throw overflow(a, "+", b);
    }
    return sum;
  }

  public static long subtract(long a, long b) {
    long difference = a - b;
    if (((a ^ b) & (a ^ difference)) < 0) {
      throw overflow(a, "-", b);
    }
    return difference;
  }

  public static long multiply(long a, long b) {
    try {
      return Math.multiplyExact(a, b);
    } catch (ArithmeticException e) {
      throw overflow(a, "*", b);
    }
  }

  public static long divide(long a, long b) {
    if (b == 0) {
      throw byZero(TrapMessage.QUOTIENT_BY_ZERO, a);
    }
    if (b == -1 && a == Long.MIN_VALUE) {
      throw quotientOverflow(a, b);
    }
    return a / b;
  }

  public static long remainder(long a, long b) {
    if (b == 0) {
      throw byZero(TrapMessage.REMAINDER_BY_ZERO, a);
    }
    return a % b;
  }

  public static long modulus(long a, long b) {
    if (b < 0) {
      throw new Trap(TrapMessage.NEGATIVE_MODULUS, a, b);
    }
    long remainder = remainder(a, b);
    return remainder < 0 ? remainder + b : remainder;
  }

  /** Traps when {@code x operator y} made an infinity or a NaN that its operands did not bring. */
  public static double checkReal(double result, double x, String operator, double y) {
    if (!Double.isFinite(result)) {
      checkNonFinite(result, x, operator, y);
    }
    return result;
  }

  private static void checkNonFinite(double result, double x, String operator, double y) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return;
    }
    String operation = x + " " + operator + " " + y;
    if (Double.isFinite(x) && y == 0) {
      throw new Trap(TrapMessage.REAL_DIVISION_BY_ZERO, operation);
    }
    if (Double.isNaN(result)) {
      throw new Trap(TrapMessage.INVALID_REAL, operation);
    }
    if (Double.isFinite(x) && Double.isFinite(y)) {
      throw new Trap(TrapMessage.REAL_OVERFLOW, operation);
    }
  }

  public static double squareRoot(double x) {
    if (x < 0) {
      throw new Trap(TrapMessage.NEGATIVE_ROOT, x);
    }
    return Math.sqrt(x);
  }

  public static double single(double x) {
    float rounded = (float) x;
    if (Float.isInfinite(rounded) && Double.isFinite(x)) {
      throw new Trap(TrapMessage.SINGLE_OVERFLOW, x);
    }
    return rounded;
  }

  public static long truncate(double x) {
    if (!(x >= -TWO_TO_THE_63 && x < TWO_TO_THE_63)) {
      throw new Trap(TrapMessage.REAL_TOO_LARGE, x);
    }
    return (long) x;
  }

  public static long checkValue(long value, long low, long high) {
    if (value < low || value > high) {
      throw outOfRange(value, low, high);
    }
    return value;
  }

  public static long checkIndex(long index, long low, long high) {
    if (index < low || index > high) {
      throw badIndex(index, low, high);
    }
    return index;
  }

  public static long checkPointer(long address) {
    if (address == 0) {
      throw nilPointer();
    }
    return address;
  }

  public static Trap nilPointer() {
    return new Trap(TrapMessage.NIL_POINTER);
  }

  // Traps are made out of line, so that the operations stay small enough for HotSpot to inline.

  private static Trap badIndex(long index, long low, long high) {
    return new Trap(
        high < low ? TrapMessage.INDEX_OF_NOTHING : TrapMessage.INDEX, index, low, high);
  }

  private static Trap outOfRange(long value, long low, long high) {

    boolean wholeInteger = low == Integer.MIN_VALUE && high == Integer.MAX_VALUE;
    return new Trap(
        wholeInteger ? TrapMessage.INTEGER_TOO_LARGE : TrapMessage.VALUE, value, low, high);
  }

  private static Trap overflow(long a, String operator, long b) {
    return new Trap(TrapMessage.OVERFLOW, a, operator, b);
  }

  private static Trap quotientOverflow(long a, long b) {
    return new Trap(TrapMessage.QUOTIENT_OVERFLOW, a, b);
  }

  private static Trap byZero(TrapMessage reason, long a) {
    return new Trap(reason, a);
  }

  private static int unusedBits(Operand operand) {
    return Long.SIZE - ((Operand.Amount) operand).value();
  }

  private static long truth(boolean condition) {
    return condition ? 1 : 0;
  }
}
