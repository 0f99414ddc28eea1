package pvm.cli.debug;

import pvm.cli.io.Refusal;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.machine.view.TypeNames;
import pvm.pcode.Opcode;
import pvm.pcode.Operations;
import pvm.pcode.type.Type;

/** The operators of the debugger's expressions. They compute as the machine's instructions do. */
final class Arithmetic {
  private final Scope scope;
  private final Memory memory;

  Arithmetic(Scope scope) {
    this.scope = scope;
    this.memory = scope.state().memory;
  }

  /** The right operand is evaluated only if it is needed, so that it may rely on the left. */
  Value apply(String operator, Value left, Term second) {
    boolean bitwise = operator.matches("and|or") && left.type() != Type.Scalar.BOOLEAN;
    if (!bitwise && operator.matches("and|&&")) {
      return Value.of(isTrue(left) && isTrue(second.in(scope)));
    }
    if (!bitwise && operator.matches("or|\\|\\|")) {
      return Value.of(isTrue(left) || isTrue(second.in(scope)));
    }
    Value right = second.in(scope);
    boolean real =
        left.isReal()
            || right.isReal()
            || (operator.equals("/") && scope.language().equals("pascal"));
    return switch (operator) {
      case "+" -> real ? reals(Opcode.ADF, left, right) : sum(Opcode.ADI, left, right);
      case "-" -> real ? reals(Opcode.SBF, left, right) : sum(Opcode.SBI, left, right);
      case "*" -> real ? reals(Opcode.MPF, left, right) : integers(Opcode.MPI, left, right);
      case "/" -> real ? reals(Opcode.DVR, left, right) : integers(Opcode.DVI, left, right);
      case "div" -> integers(Opcode.DVI, left, right);
      case "mod", "%" -> integers(Opcode.MOD, left, right);
      case "and" -> integers(Opcode.AND, left, right);
      case "or" -> integers(Opcode.IOR, left, right);
      case "=", "==" -> Value.of(compare(left, right) == 0);
      case "<>", "!=" -> Value.of(compare(left, right) != 0);
      case "<" -> Value.of(compare(left, right) < 0);
      case "<=" -> Value.of(compare(left, right) <= 0);
      case ">" -> Value.of(compare(left, right) > 0);
      default -> Value.of(compare(left, right) >= 0);
    };
  }

  boolean isTrue(Value value) {
    return real(value) != 0;
  }

  /** The number, ordinal or address that a value stands for. */
  long integer(Value value) {
    if (value.isReal()) {
      throw new Refusal("expected an integer, but " + scope.show(value) + " is a real");
    }
    return bits(value);
  }

  /** Gives a variable of one cell a new value, if its type can hold that. */
  void assign(Value target, Value value) {
    Type type = target.type();
    if (!(target instanceof Value.Stored || target instanceof Value.InCell)
        || !isSimple(type)
        || type == Type.Scalar.CLOSURE) {
      throw new Refusal("only a variable that holds a number, an ordinal or a pointer can be set");
    }
    long bits = target.isReal() ? Double.doubleToRawLongBits(real(value)) : integer(value);
    if (!fits(type, bits)) {
      throw new Refusal(
          scope.show(value) + " is no value of the type " + TypeNames.of(type, scope.language()));
    }
    if (target instanceof Value.InCell part) {
      memory.store(part.address(), part.bits().store(memory.load(part.address()), type, bits));
    } else {
      memory.store(((Value.Stored) target).address(), bits);
    }
  }

  private static boolean fits(Type type, long bits) {
    if (type instanceof Type.Enumeration enumeration) {
      return enumeration.nameOf(bits) != null;
    }
    if (!(type instanceof Type.Scalar scalar) || scalar.isReal()) {
      return true;
    }
    long spare = Long.SIZE - (scalar == Type.Scalar.BOOLEAN ? 1 : scalar.bytes() * Byte.SIZE);
    return bits == (scalar.isSigned() ? (bits << spare) >> spare : (bits << spare) >>> spare);
  }

  private Value sum(Opcode opcode, Value left, Value right) {
    Type element = left.type() instanceof Type.Pointer pointer ? pointer.target() : null;
    if (element == null) {
      return integers(opcode, left, right);
    }
    if (right.type() instanceof Type.Pointer) {
      return Value.of(
          Operations.binary(opcode, bits(left), bits(right)) / Math.max(element.cells(), 1));
    }
    return new Value.Computed(
        left.type(), Operations.binary(opcode, bits(left), integer(right) * element.cells()));
  }

  private Value integers(Opcode opcode, Value left, Value right) {
    return Value.of(Operations.binary(opcode, integer(left), integer(right)));
  }

  private Value reals(Opcode opcode, Value left, Value right) {
    return new Value.Computed(
        Type.Scalar.REAL,
        Operations.binary(
            opcode,
            Double.doubleToRawLongBits(real(left)),
            Double.doubleToRawLongBits(real(right))));
  }

  private int compare(Value left, Value right) {
    if (isString(left.type()) || isString(right.type())) {
      return text(left).compareTo(text(right));
    }
    // Adding zero makes -0.0 equal to 0.0.
    return left.isReal() || right.isReal()
        ? Double.compare(real(left) + 0.0, real(right) + 0.0)
        : Long.compare(bits(left), bits(right));
  }

  private static boolean isString(Type type) {
    return type == Type.Scalar.LONGSTRING || type instanceof Type.ShortString;
  }

  private String text(Value value) {
    if (value instanceof Value.Text literal) {
      return literal.bytes();
    }
    if (value.type() == Type.Scalar.CHAR) {
      return String.valueOf((char) bits(value));
    }
    if (value instanceof Value.Stored stored && isString(stored.type())) {
      return CountedBlocks.text(
          memory,
          stored.type() instanceof Type.ShortString
              ? stored.address()
              : memory.load(stored.address()));
    }
    throw new Refusal("a string can be compared only with a string or a character");
  }

  private double real(Value value) {
    return value.isReal() ? Double.longBitsToDouble(bits(value)) : (double) bits(value);
  }

  private long bits(Value value) {
    if (!isSimple(value.type())) {
      throw new Refusal(
          "the debugger cannot compute with a value of the type "
              + TypeNames.of(value.type(), scope.language()));
    }
    if (value instanceof Value.InCell part) {
      return part.bits().load(memory.load(part.address()), part.type());
    }
    return value instanceof Value.Stored stored
        ? memory.load(stored.address())
        : ((Value.Computed) value).bits();
  }

  private static boolean isSimple(Type type) {
    return !type.isAggregate() && !type.isManaged() && !(type instanceof Type.OpenArray);
  }
}
