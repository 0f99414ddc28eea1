package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.library.LibraryFunction;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.Operations;
import pvm.pcode.Trap;

/**
 * Computes constant expressions, where C asks for a constant. A visit throws {@link NoConstant}, or
 * for an operation that has no result the machine's own {@link Trap}.
 */
final class Folding implements Bound.Visitor<Long> {
  private static final class NoConstant extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoConstant() {
      super(null, null, false, false);
    }
  }

  private static final Operand INT = new Operand.Range(Integer.MIN_VALUE, Integer.MAX_VALUE);

  private final boolean unchecked;

  Folding(boolean unchecked) {
    this.unchecked = unchecked;
  }

  /** The bits of a constant; null if it is none, or if computing it would trap. */
  @Nullable Long valueOf(Bound expression) {
    try {
      return expression.accept(this);
    } catch (NoConstant | Trap e) {
      return null;
    }
  }

  /** Why the constant operands of an expression give no result, if that is what it lacks. */
  @Nullable Trap trapIn(Bound expression) {
    try {
      expression.accept(this);
      return null;
    } catch (NoConstant e) {
      return null;
    } catch (Trap trap) {
      return trap;
    }
  }

  private static long require(boolean isConstant, long bits) {
    if (!isConstant) {
      throw new NoConstant();
    }
    return bits;
  }

  /** Whether it is 0 or NULL, which any pointer can be. */
  boolean isNull(Bound value) {
    return (value.type().isInteger() || value.type().isVoidPointer())
        && Long.valueOf(0).equals(valueOf(value));
  }

  /** Whether a constant condition holds; null if it is no constant. */
  @Nullable Boolean truthOf(Bound condition) {
    Long bits = valueOf(condition);
    return bits == null ? null : isTrue(bits, condition.type());
  }

  private static boolean isTrue(long bits, CType type) {
    return type.isReal() ? Double.longBitsToDouble(bits) != 0 : bits != 0;
  }

  @Override
  public Long visit(Bound.Constant constant) {
    return constant.bits();
  }

  @Override
  public Long visit(Bound.Variable variable) {
    Long known = variable.symbol().known();
    if (known == null) {
      throw new NoConstant();
    }
    return known;
  }

  @Override
  public Long visit(Bound.SizeOf size) {
    return require(!size.measured().isVariable(), size.measured().layout().bytes());
  }

  @Override
  public Long visit(Bound.Conversion conversion) {
    return converted(conversion.operand(), conversion.type());
  }

  private long converted(Bound operand, CType to) {
    long bits = require(to.isScalar(), operand.accept(this));
    Basic number = to.number();
    return number != null
        ? convert(bits, operand.type(), number)
        : require(bits == 0 || operand.type().agreesWith(to), bits);
  }

  private long convert(long bits, CType from, Basic to) {
    if (to == Basic.BOOL) {
      return isTrue(bits, from) ? 1 : 0;
    }
    if (to.isReal()) {
      double real =
          from == Basic.SIZE ? Double.parseDouble(Long.toUnsignedString(bits)) : (double) bits;
      return from.isReal() ? bits : Double.doubleToRawLongBits(real);
    }
    long whole = from.isReal() ? Operations.unary(Opcode.TRC, Operand.NONE, bits) : bits;
    if (to.bits() == Long.SIZE) {
      return whole;
    }
    return Operations.unary(
        Opcode.SXT, new Operand.Amount(to.bits()), from.isReal() ? fitInt(whole) : whole);
  }

  private long fitInt(long value) {
    return unchecked ? (int) value : Operations.unary(Opcode.CHK, INT, value);
  }

  @Override
  public Long visit(Bound.Unary unary) {
    long bits = unary.operand().accept(this);
    return switch (unary.operator()) {
      case PLUS -> bits;
      case MINUS -> negate(bits, unary.type());
      case COMPLEMENT -> ~bits;
      case NOT -> isTrue(bits, unary.operand().type()) ? 0L : 1L;
    };
  }

  private long negate(long bits, Basic type) {
    if (type == Basic.SIZE || (type == Basic.LONG && unchecked)) {
      return -bits;
    }
    long negated = Operations.unary(type.isReal() ? Opcode.NGR : Opcode.NGI, Operand.NONE, bits);
    return type == Basic.INT ? fitInt(negated) : negated;
  }

  @Override
  public Long visit(Bound.Binary binary) {
    long left = binary.left().accept(this);
    long right = binary.right().accept(this);
    Operator operator = binary.operator();
    Basic one = binary.left().type().number();
    Basic other = binary.right().type().number();
    if (one == null || other == null) {
      return require(operator.compares(), Operations.binary(operator.onIntegers(), left, right));
    }
    if (operator.shifts()) {
      return shift(operator, left, right, one.promoted());
    }
    Basic type = one.meeting(other);
    return operate(operator, convert(left, one, type), convert(right, other, type), type);
  }

  private long operate(Operator operator, long a, long b, Basic type) {
    if (type.isReal()) {
      return Operations.binary(requireNonNull(operator.onReals()), a, b);
    }
    if (type != Basic.SIZE) {
      long result =
          Operations.binary(unchecked ? operator.wrapping() : operator.onIntegers(), a, b);
      return type == Basic.INT ? fitInt(result) : result;
    }
    if (operator.compares()) {
      return Operations.binary(operator.onIntegers(), Long.compareUnsigned(a, b), 0);
    }
    if (b != 0 && (operator == Operator.DIVIDE || operator == Operator.REMAINDER)) {
      return operator == Operator.DIVIDE ? Long.divideUnsigned(a, b) : Long.remainderUnsigned(a, b);
    }
    return Operations.binary(operator.wrapping(), a, b);
  }

  private long shift(Operator operator, long value, long by, Basic type) {
    int highest = type.bits() - 1;
    long count =
        unchecked ? by & highest : Operations.unary(Opcode.CHK, new Operand.Range(0, highest), by);
    long shifted =
        operator == Operator.SHIFT_LEFT
            ? value << count
            : type == Basic.SIZE ? value >>> count : value >> count;
    return type == Basic.INT ? (int) shifted : shifted;
  }

  @Override
  public Long visit(Bound.Logical logical) {
    long left = converted(logical.left(), Basic.BOOL);
    return (left != 0) == logical.isAnd() ? converted(logical.right(), Basic.BOOL) : left;
  }

  @Override
  public Long visit(Bound.Conditional choice) {
    Bound chosen =
        converted(choice.condition(), Basic.BOOL) != 0 ? choice.then() : choice.otherwise();
    return require(choice.type() != Basic.VOID, chosen.accept(this));
  }

  /** As in gcc, a few functions are computed while compiling. */
  @Override
  public Long visit(Bound.LibraryCall call) {
    String name = call.function().name();
    Opcode opcode =
        switch (name) {
          case "abs", "labs", "llabs" -> Opcode.ABI;
          case "fabs" -> Opcode.ABR;
          case "sqrt" -> Opcode.SQT;
          default -> throw new NoConstant();
        };
    long argument = converted(call.arguments().get(0), call.type());
    if (opcode == Opcode.SQT && Double.longBitsToDouble(argument) < 0) {
      return LibraryFunction.ROOT_OF_NEGATIVE;
    }
    long result = Operations.unary(opcode, Operand.NONE, argument);
    return call.type() == Basic.INT ? fitInt(result) : result;
  }

  // The rest are never constants.

  @Override
  public Long visit(Bound.Text expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.CompoundLiteral expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.Dereference expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.Element expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.Member expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.AddressOf expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.Decay expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.WithLengths expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.Comma expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.Assign expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.Update expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.Call expression) {
    throw new NoConstant();
  }

  @Override
  public Long visit(Bound.Assertion expression) {
    throw new NoConstant();
  }
}
