package pvm.compiler.tree;

import java.util.List;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.routine.Routine;
import pvm.pcode.type.Type;

/** Makes expressions. Constant operands are folded, by the machine's own definitions. */
public final class Expressions {
  public static final Expression TRUE = new Expression.Constant(Type.Scalar.BOOLEAN, 1);
  public static final Expression FALSE = new Expression.Constant(Type.Scalar.BOOLEAN, 0);
  public static final Expression NIL = new Expression.Constant(Type.Scalar.ADDRESS, 0);

  private Expressions() {}

  public static Expression integer(long value) {
    return new Expression.Constant(
        value == (int) value ? Type.Scalar.INT32 : Type.Scalar.INT64, value);
  }

  public static Expression real(double value) {
    return new Expression.Constant(Type.Scalar.REAL, Double.doubleToRawLongBits(value));
  }

  /** The address of a constant string of 8-bit characters. */
  public static Expression text(String characters) {
    return new Expression.Data(new Operand.Text(characters));
  }

  /** An operation that would trap is left for run time, where the trap has its line. */
  public static Expression binary(Opcode opcode, Expression left, Expression right, Type type) {
    if (left instanceof Expression.Constant a
        && right instanceof Expression.Constant b
        && opcode != Opcode.INN) {
      try {
        return new Expression.Constant(type, Operations.binary(opcode, a.bits(), b.bits()));
      } catch (Trap trap) {
        return new Expression.Binary(opcode, left, right, type);
      }
    }
    return new Expression.Binary(opcode, left, right, type);
  }

  public static Expression compare(Opcode opcode, Expression left, Expression right) {
    return binary(opcode, left, right, Type.Scalar.BOOLEAN);
  }

  public static Expression unary(Opcode opcode, Expression value, Type type) {
    return unary(opcode, Operand.NONE, value, type);
  }

  public static Expression unary(Opcode opcode, Operand operand, Expression value, Type type) {
    if (value instanceof Expression.Constant constant && opcode != Opcode.LEN) {
      try {
        return new Expression.Constant(type, Operations.unary(opcode, operand, constant.bits()));
      } catch (Trap trap) {
        return new Expression.Unary(opcode, operand, value, type);
      }
    }
    return new Expression.Unary(opcode, operand, value, type);
  }

  public static Expression not(Expression condition) {
    return unary(Opcode.NOT, condition, Type.Scalar.BOOLEAN);
  }

  public static Expression shortCircuit(boolean isAnd, Expression left, Expression right) {
    if (left instanceof Expression.Constant constant) {
      return (constant.bits() != 0) == isAnd ? right : left;
    }
    return new Expression.ShortCircuit(isAnd, left, right);
  }

  /** Traps unless the value is in {@code low..high}. */
  public static Expression checkRange(Expression value, long low, long high, Type type) {
    return unary(Opcode.CHK, new Operand.Range(low, high), value, type);
  }

  /** Traps unless the index is in {@code low..high}. */
  public static Expression checkIndex(Expression index, long low, long high) {
    return unary(Opcode.CHX, new Operand.Range(low, high), index, index.type());
  }

  /** Traps if the pointer is nil. */
  public static Expression checkPointer(Expression pointer) {
    return new Expression.Unary(Opcode.CHN, Operand.NONE, pointer, pointer.type());
  }

  /** Keeps as many bits as an integer type has. */
  public static Expression wrap(Expression value, Type.Scalar type) {
    int bits = (int) type.bytes() * Byte.SIZE;
    return bits == Long.SIZE
        ? value
        : unary(type.isSigned() ? Opcode.SXT : Opcode.ZXT, new Operand.Amount(bits), value, type);
  }

  public static Expression addressOf(Expression.Place place) {
    return place instanceof Expression.Dereference target
        ? target.pointer()
        : new Expression.AddressOf(place);
  }

  public static Expression call(Routine routine, Type type, Expression... arguments) {
    if (arguments.length != routine.spec().arguments()) {
      throw new IllegalArgumentException(routine.mnemonic() + " takes " + routine.spec().stack());
    }
    return new Expression.RoutineCall(routine, List.of(arguments), type);
  }

  /** A call of a routine whose result, if it has one, is an integer or an address. */
  public static Expression call(Routine routine, Expression... arguments) {
    return call(routine, Type.Scalar.INT64, arguments);
  }

  /** Whether evaluating it twice is as good as once, and cheap. */
  public static boolean isSimple(Expression expression) {
    return expression instanceof Expression.Constant
        || expression instanceof Expression.Name
        || expression instanceof Expression.Data
        || (expression instanceof Expression.Field field && isSimple(field.record()))
        || (expression instanceof Expression.AddressOf address && isSimple(address.place()))
        || (expression instanceof Expression.Dereference target
            && target.pointer() instanceof Expression.Name);
  }

  /** Whether it changes nothing, so that it may be evaluated twice. It may still trap. */
  public static boolean isPure(Expression expression) {
    if (expression instanceof Expression.Binary binary) {
      return isPure(binary.right()) && isPure(binary.left());
    } else if (expression instanceof Expression.Unary unary) {
      return isPure(unary.value());
    } else if (expression instanceof Expression.Index index) {
      return isPure(index.array()) && isPure(index.index());
    } else if (expression instanceof Expression.Element element) {
      return isPure(element.block()) && isPure(element.index());
    } else if (expression instanceof Expression.Offset offset) {
      return isPure(offset.pointer()) && isPure(offset.count());
    } else if (expression instanceof Expression.Field field) {
      return isPure(field.record());
    } else if (expression instanceof Expression.Dereference target) {
      return isPure(target.pointer());
    } else if (expression instanceof Expression.AddressOf address) {
      return isPure(address.place());
    }
    return isSimple(expression);
  }
}
