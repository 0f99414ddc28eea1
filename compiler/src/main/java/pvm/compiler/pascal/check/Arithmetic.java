package pvm.compiler.pascal.check;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.type.Type;

/**
 * Operators on numbers and booleans, and the bounds of their results. As in Free Pascal on a 64-bit
 * machine, integers are added and multiplied in 64 bits, and checked when they are stored.
 */
public final class Arithmetic {
  private static final OrdinalType INT64 = OrdinalType.INT64;
  private static final OrdinalType QWORD = OrdinalType.QWORD;

  private final Context context;

  Arithmetic(Context context) {
    this.context = context;
  }

  Bound unary(String operator, Bound value, Span span) {
    if (operator.equals("not")) {
      return not(value, span);
    }
    if (!TypeRules.isNumber(value.type())) {
      throw context.error(span, PascalMessage.SIGN_NEEDS_NUMBER, value.type());
    }
    if (operator.equals("+")) {
      return Folding.asValue(value, span);
    }
    if (value.type() instanceof RealType) {
      return Folding.unary(
          RealType.isFixed(value.type()) ? Opcode.NGI : Opcode.NGR, value, value.type(), span);
    }
    Bound known = exactly("-", Bound.integer(0, span), value, span);
    return known != null ? known : negate(Signedness.converted(context, value, INT64), span);
  }

  private Bound negate(Bound value, Span span) {
    Bound negated =
        checksOverflow(span)
            ? Folding.unary(Opcode.NGI, value, INT64, span)
            : Folding.binary(Opcode.SBW, Bound.integer(0, span), value, INT64, span);
    return value.low() == Long.MIN_VALUE
        ? Folding.integer(negated, Long.MIN_VALUE, Long.MAX_VALUE, span)
        : Folding.integer(negated, -value.high(), -value.low(), span);
  }

  private Bound not(Bound value, Span span) {
    if (TypeRules.isBoolean(value.type())) {
      return Folding.not(value, span);
    }
    if (!(value.type() instanceof OrdinalType type
        && type.isInteger()
        && context.has(Dialect.Trait.EXTENSIONS))) {
      throw context.error(span, PascalMessage.NOT_NEEDS_BITS, value.type());
    }
    if (value instanceof Bound.Constant constant && type != QWORD) {
      return new Bound.Constant(~constant.bits(), INT64, span);
    }
    Type.Scalar size = type.storage();
    long ones = size.isSigned() ? -1 : -1L >>> (Long.SIZE - size.bytes() * Byte.SIZE);
    return Folding.binary(Opcode.XOR, value, Bound.integer(ones, span), wholeOf(size), span);
  }

  /** Returns null if the operator cannot take such operands. */
  @Nullable Bound binary(String operator, Bound left, Bound right, Span span) {
    boolean integers = TypeRules.isInteger(left.type()) && TypeRules.isInteger(right.type());
    boolean numbers = TypeRules.isNumber(left.type()) && TypeRules.isNumber(right.type());
    return switch (operator) {
      case "+", "-", "*" ->
          integers
              ? integers(operator, left, right, span)
              : numbers
                  ? RealArithmetic.binary(operator, left, right, span)
                  : pointerStep(operator, left, right, span);
      case "/" ->
          integers && context.has(Dialect.Trait.WHOLE_DIVISION)
              ? divide(true, left, right, span)
              : numbers ? RealArithmetic.binary(operator, left, right, span) : null;
      case "**" -> numbers ? power(left, right, span) : null;
      case "div", "mod" -> integers ? divide(operator.equals("div"), left, right, span) : null;
      case "shl", "shr" -> integers ? shift(operator.equals("shl"), left, right, span) : null;
      case "and", "or", "xor" ->
          TypeRules.isBoolean(left.type()) && TypeRules.isBoolean(right.type())
              ? logical(operator, left, right, span)
              : integers && context.has(Dialect.Trait.EXTENSIONS)
                  ? bitwise(operator, left, right, span)
                  : null;
      default -> null;
    };
  }

  /**
   * Constants are worked out exactly, if the result is an int64 or a qword; otherwise this is null.
   */
  private static @Nullable Bound exactly(String operator, Bound left, Bound right, Span span) {
    if (!(left instanceof Bound.Constant a && right instanceof Bound.Constant b)
        || (b.bits() == 0 && (operator.equals("div") || operator.equals("mod")))) {
      return null;
    }
    BigInteger x = Signedness.valueOf(a);
    BigInteger y = Signedness.valueOf(b);
    return Signedness.literal(
        switch (operator) {
          case "+" -> x.add(y);
          case "-" -> x.subtract(y);
          case "*" -> x.multiply(y);
          case "div" -> x.divide(y);
          default -> x.remainder(y);
        },
        span);
  }

  private Bound integers(String operator, Bound first, Bound second, Span span) {
    Bound known = exactly(operator, first, second, span);
    if (known != null) {
      return known;
    }
    if (operator.equals("-")
        && second.type() == QWORD
        && first instanceof Bound.Constant zero
        && zero.bits() == 0) {
      return unary("-", second, span);
    }
    Signedness operands =
        operator.equals("*")
            ? Signedness.ofProduct(context, first, second)
            : Signedness.ofSum(context, first, second);
    Bound left = operands.left();
    Bound right = operands.right();
    int which = "+-*".indexOf(operator);
    Opcode wrapping = which == 0 ? Opcode.ADW : which == 1 ? Opcode.SBW : Opcode.MPW;
    Opcode checked = which == 0 ? Opcode.ADI : which == 1 ? Opcode.SBI : Opcode.MPI;
    if (operands.isUnsigned()) {
      Routine routine =
          which == 0
              ? MathRoutine.UNSIGNED_ADD
              : which == 1 ? MathRoutine.UNSIGNED_SUBTRACT : MathRoutine.UNSIGNED_MULTIPLY;

      return checksOverflow(span)
          ? new Invocation.Library(routine, List.of(left, right), QWORD, span)
          : Folding.binary(wrapping, left, right, QWORD, span);
    }
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    try {
      for (int corner = 0; corner < 4; corner++) {
        long value =
            Operations.binary(
                checked,
                corner < 2 ? left.low() : left.high(),
                corner % 2 == 0 ? right.low() : right.high());
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    } catch (Trap mayOverflow) {
      return integer(
          checksOverflow(span) ? checked : wrapping,
          left,
          right,
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          span);
    }
    return integer(checked, left, right, low, high, span);
  }

  private Bound divide(boolean quotient, Bound first, Bound second, Span span) {
    boolean standard = !quotient && context.has(Dialect.Trait.STANDARD_ARITHMETIC);
    Bound known = standard ? null : exactly(quotient ? "div" : "mod", first, second, span);
    if (known != null) {
      return known;
    }
    Signedness operands = Signedness.ofQuotient(context, first, second);
    Bound left = operands.left();
    Bound right = operands.right();
    if (operands.isUnsigned() && !(left.low() >= 0 && right.low() >= 0)) {
      Routine routine = quotient ? MathRoutine.UNSIGNED_DIVIDE : MathRoutine.UNSIGNED_REMAINDER;
      Bound result = new Invocation.Library(routine, List.of(left, right), QWORD, span);
      return quotient || right.low() < 0
          ? result
          : Folding.within(result, QWORD, 0, right.high(), span);
    }
    if (quotient) {
      long low = right.low() > 0 ? Math.min(left.low() / right.low(), 0) : Long.MIN_VALUE;
      long high = right.low() > 0 ? Math.max(left.high() / right.low(), 0) : Long.MAX_VALUE;
      return integer(Opcode.DVI, left, right, low, high, span);
    }
    long most =
        right.low() == Long.MIN_VALUE ? Long.MAX_VALUE : Math.max(-right.low(), right.high()) - 1;
    if (standard) {
      return integer(Opcode.MDP, left, right, 0, most, span);
    }
    long low = Math.max(-most, Math.min(left.low(), 0));
    return integer(Opcode.MOD, left, right, low, Math.min(most, Math.max(left.high(), 0)), span);
  }

  /** An operand of up to 32 bits is shifted in 32 bits, unless all is constant. */
  private static Bound shift(boolean toLeft, Bound value, Bound count, Span span) {
    Type.Scalar size = ((OrdinalType) value.type()).storage();
    Opcode opcode = toLeft ? Opcode.SHL : Opcode.SHR;
    if (value instanceof Bound.Constant a && count instanceof Bound.Constant b) {
      return ofBits(Operations.binary(opcode, a.bits(), b.bits()), !size.isSigned(), span);
    }
    if (value.type() == QWORD) {
      boolean halved = !toLeft && count instanceof Bound.Constant by && by.bits() % Long.SIZE > 0;
      return Folding.within(
          Folding.binary(opcode, value, count, INT64, span),
          QWORD,
          halved ? 0 : Long.MIN_VALUE,
          halved ? -1L >>> count.low() : Long.MAX_VALUE,
          span);
    }
    if (size.bytes() == Long.BYTES) {
      return !toLeft && value.low() >= 0
          ? integer(opcode, value, count, 0, value.high(), span)
          : integer(opcode, value, count, Long.MIN_VALUE, Long.MAX_VALUE, span);
    }
    OrdinalType type = size.isSigned() ? OrdinalType.INTEGER : OrdinalType.CARDINAL;
    Bound by =
        Folding.binary(Opcode.AND, count, Bound.integer(Integer.SIZE - 1, span), INT64, span);
    Bound bits =
        toLeft || value.low() >= 0 ? value : Folding.cut(value, OrdinalType.CARDINAL, span);
    Bound shifted = Folding.binary(opcode, bits, by, type, span);
    boolean fits = !toLeft && (value.low() >= 0 || by.low() > 0);
    return fits ? shifted : Folding.cut(shifted, type, span);
  }

  private static Bound ofBits(long bits, boolean unsigned, Span span) {
    return unsigned && bits < 0 ? new Bound.Constant(bits, QWORD, span) : Bound.integer(bits, span);
  }

  private Bound bitwise(String operator, Bound first, Bound second, Span span) {
    Opcode opcode = bitOpcode(operator);
    boolean hasQword = first.type() == QWORD || second.type() == QWORD;
    if (first instanceof Bound.Constant a && second instanceof Bound.Constant b) {
      return ofBits(Operations.binary(opcode, a.bits(), b.bits()), hasQword, span);
    }
    Signedness operands =
        opcode == Opcode.AND
            ? new Signedness(first, second, hasQword)
            : Signedness.ofSum(context, first, second);
    Bound left = operands.left();
    Bound right = operands.right();
    Bound result = Folding.binary(opcode, left, right, INT64, span);
    long magnitude =
        (left.low() < 0 ? ~left.low() : 0)
            | (right.low() < 0 ? ~right.low() : 0)
            | Math.max(left.high(), 0)
            | Math.max(right.high(), 0);
    long high = magnitude == 0 ? 0 : -1L >>> Long.numberOfLeadingZeros(magnitude);
    long low = left.low() < 0 || right.low() < 0 ? ~high : 0;
    OrdinalType type = operands.isUnsigned() ? QWORD : typeOfBits(opcode, left, right);
    if (opcode == Opcode.AND && (left.low() >= 0 || right.low() >= 0)) {
      low = 0;
      high = Math.min(left.low() >= 0 ? left.high() : high, right.low() >= 0 ? right.high() : high);
    }
    return Folding.within(result, type, low, high, span);
  }

  /** That of the larger operand, if both are signed or neither is. */
  private static OrdinalType typeOfBits(Opcode opcode, Bound left, Bound right) {
    Type.Scalar a = ((OrdinalType) left.type()).storage();
    Type.Scalar b = ((OrdinalType) right.type()).storage();
    if (a.isSigned() == b.isSigned()) {
      return wholeOf(a.bytes() > b.bytes() ? a : b);
    }
    Type.Scalar signed = a.isSigned() ? a : b;
    Type.Scalar unsigned = a.isSigned() ? b : a;
    if (opcode != Opcode.AND || signed == Type.Scalar.INT64) {
      return INT64;
    }
    if (unsigned == Type.Scalar.UINT32) {
      return OrdinalType.CARDINAL;
    }
    return signed.bytes() > unsigned.bytes()
        ? wholeOf(signed)
        : unsigned == Type.Scalar.UINT8 ? OrdinalType.SMALLINT : OrdinalType.INTEGER;
  }

  private static Opcode bitOpcode(String operator) {
    return operator.equals("and") ? Opcode.AND : operator.equals("or") ? Opcode.IOR : Opcode.XOR;
  }

  private Bound logical(String operator, Bound left, Bound right, Span span) {
    return operator.equals("xor") || context.isOn(Directives.Switch.COMPLETE_BOOLEANS, span)
        ? Folding.compare(bitOpcode(operator), left, right, span)
        : Folding.shortCircuit(operator.equals("and"), left, right, span);
  }

  private static Bound power(Bound base, Bound exponent, Span span) {
    Bound raised =
        new Invocation.Library(
            MathRoutine.POW,
            List.of(RealArithmetic.real(base), RealArithmetic.real(exponent)),
            RealType.REAL,
            span);
    Bound finite = finite(raised, "power", span);
    return TypeRules.isInteger(base.type()) && TypeRules.isInteger(exponent.type())
        ? Folding.unary(Opcode.TRC, finite, INT64, span)
        : Folding.as(finite, RealType.EXTENDED, span);
  }

  /** A real that traps, in the name of a function, if it is infinite or no number. */
  public static Bound finite(Bound value, String function, Span span) {
    Bound name = new TextOperation.Reference(new TextOperation.Literal(function, span));
    return new Invocation.Library(MathRoutine.FINITE, List.of(value, name), RealType.REAL, span);
  }

  private @Nullable Bound pointerStep(String operator, Bound pointer, Bound count, Span span) {
    if (!(pointer.type() instanceof PointerType type)
        || type.target() == null
        || !TypeRules.isInteger(count.type())
        || operator.equals("*")
        || !context.has(Dialect.Trait.EXTENSIONS)) {
      return null;
    }
    return new Bound.PointerStep(
        pointer, operator.equals("+") ? count : unary("-", count, span), type, span);
  }

  private static Bound integer(
      Opcode opcode, Bound left, Bound right, long low, long high, Span span) {
    Bound result = Folding.binary(opcode, left, right, INT64, low, high, span);
    return result instanceof Bound.Constant constant
        ? Bound.integer(constant.bits(), span)
        : result;
  }

  /** The integer type that has all values of a size. */
  private static OrdinalType wholeOf(Type.Scalar size) {
    return switch (size) {
      case UINT8 -> OrdinalType.BYTE;
      case INT8 -> OrdinalType.SHORTINT;
      case UINT16 -> OrdinalType.WORD;
      case INT16 -> OrdinalType.SMALLINT;
      case UINT32 -> OrdinalType.CARDINAL;
      case INT32 -> OrdinalType.INTEGER;
      case UINT64 -> QWORD;
      default -> INT64;
    };
  }

  private boolean checksOverflow(Span span) {
    return context.isOn(Directives.Switch.OVERFLOW_CHECKS, span);
  }
}
