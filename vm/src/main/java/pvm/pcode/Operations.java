package pvm.pcode;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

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
      throw divisionByZero(a, "div");
    }
    if (b == -1 && a == Long.MIN_VALUE) {
      throw overflow(a, "div", b);
    }
    return a / b;
  }

  public static long remainder(long a, long b) {
    if (b == 0) {
      throw divisionByZero(a, "mod");
    }
    return a % b;
  }

  public static long modulus(long a, long b) {
    if (b < 0) {
      throw new Trap("the right side of mod is negative: " + a + " mod " + b);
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
      throw new Trap("division by zero: " + operation);
    }
    if (Double.isNaN(result)) {
      throw new Trap("invalid real operation: " + operation);
    }
    if (Double.isFinite(x) && Double.isFinite(y)) {
      throw new Trap("real overflow: " + operation);
    }
  }

  public static double squareRoot(double x) {
    if (x < 0) {
      throw new Trap("square root of the negative number " + x);
    }
    return Math.sqrt(x);
  }

  public static long truncate(double x) {
    if (!(x >= -TWO_TO_THE_63 && x < TWO_TO_THE_63)) {
      throw new Trap("the real " + x + " does not fit in an integer");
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
    return new Trap("nil pointer: it points to no variable");
  }

  private static Trap badIndex(long index, long low, long high) {
    return new Trap(
        "index "
            + index
            + (high < low
                ? " is outside an empty array or string"
                : " is outside " + low + ".." + high));
  }

  private static Trap outOfRange(long value, long low, long high) {
    String outside = value + " is outside " + low + ".." + high;
    boolean wholeInteger = low == Integer.MIN_VALUE && high == Integer.MAX_VALUE;
    return new Trap(Trap.Kind.RANGE, (wholeInteger ? "integer overflow: " : "value ") + outside);
  }

  private static Trap overflow(long a, String operator, long b) {
    return new Trap(
        Trap.Kind.OVERFLOW,
        "integer overflow: " + a + " " + operator + " " + b + " does not fit in 64 bits");
  }

  private static Trap divisionByZero(long a, String operator) {
    return new Trap("division by zero: " + a + " " + operator + " 0");
  }

  private static int unusedBits(Operand operand) {
    return Long.SIZE - ((Operand.Amount) operand).value();
  }

  private static long truth(boolean condition) {
    return condition ? 1 : 0;
  }
}
