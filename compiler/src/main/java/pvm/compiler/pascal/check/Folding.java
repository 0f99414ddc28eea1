package pvm.compiler.pascal.check;

import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.SetOperation;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.Operations;
import pvm.pcode.Trap;

/**
 * Makes expressions on scalars. Constant operands are folded, by the machine's own definitions. An
 * operation that would trap is left for run time, where the trap has its line.
 */
public final class Folding {
  private Folding() {}

  public static Bound unary(Opcode opcode, Bound operand, PascalType type, Span span) {
    if (operand instanceof Bound.Constant constant) {
      try {
        return new Bound.Constant(
            Operations.unary(opcode, Operand.NONE, constant.bits()), type, span);
      } catch (Trap trap) {
        // It stays an operation.
      }
    }
    return new Bound.Unary(opcode, operand, type, span);
  }

  public static Bound binary(Opcode opcode, Bound left, Bound right, PascalType type, Span span) {
    return type instanceof OrdinalType ordinal
        ? binary(opcode, left, right, type, ordinal.low(), ordinal.high(), span)
        : binary(opcode, left, right, type, 0, 0, span);
  }

  static Bound binary(
      Opcode opcode, Bound left, Bound right, PascalType type, long low, long high, Span span) {
    if (left instanceof Bound.Constant a && right instanceof Bound.Constant b) {
      try {
        return new Bound.Constant(Operations.binary(opcode, a.bits(), b.bits()), type, span);
      } catch (Trap trap) {
        // It stays an operation.
      }
    }
    return new Bound.Binary(opcode, left, right, type, low, high, span);
  }

  public static Bound compare(Opcode opcode, Bound left, Bound right, Span span) {
    return binary(opcode, left, right, OrdinalType.BOOLEAN, span);
  }

  public static Bound not(Bound condition, Span span) {
    return unary(Opcode.NOT, condition, OrdinalType.BOOLEAN, span);
  }

  public static Bound shortCircuit(boolean isAnd, Bound left, Bound right, Span span) {
    if (left instanceof Bound.Constant constant) {
      return as((constant.bits() != 0) == isAnd ? right : left, OrdinalType.BOOLEAN, span);
    }
    return new Bound.ShortCircuit(isAnd, left, right, span);
  }

  /** As many bits of a value as a type has. */
  public static Bound cut(Bound value, OrdinalType type, Span span) {
    if (!(value instanceof Bound.Constant constant)) {
      return new Bound.Cut(value, type, span);
    }
    Opcode extend = type.storage().isSigned() ? Opcode.SXT : Opcode.ZXT;
    Operand width = new Operand.Amount((int) type.storage().bytes() * Byte.SIZE);
    return new Bound.Constant(Operations.unary(extend, width, constant.bits()), type, span);
  }

  /** The same value, which is no longer a variable, at another place. */
  public static Bound asValue(Bound value, Span span) {
    return value instanceof TextOperation.Literal literal
        ? new TextOperation.Literal(literal.text(), span)
        : retyped(value, value.type(), span);
  }

  /** The same bits as a value of another type. What is known of its bounds still holds. */
  public static Bound retyped(Bound value, PascalType type, Span span) {
    return within(value, type, value.low(), value.high(), span);
  }

  /** The same bits as any value of a type. */
  public static Bound as(Bound value, PascalType type, Span span) {
    return type instanceof OrdinalType ordinal
        ? within(value, type, ordinal.low(), ordinal.high(), span)
        : within(value, type, 0, 0, span);
  }

  /** The result of 64-bit arithmetic. A constant has the type of a literal with its value. */
  public static Bound integer(Bound value, long low, long high, Span span) {
    return value instanceof Bound.Constant constant
        ? Bound.integer(constant.bits(), span)
        : within(value, OrdinalType.INT64, low, high, span);
  }

  public static Bound within(Bound value, PascalType type, long low, long high, Span span) {
    if (value instanceof Bound.Constant constant) {
      return new Bound.Constant(constant.bits(), type, span);
    } else if (value instanceof SetOperation.Literal set && type instanceof SetType other) {
      return new SetOperation.Literal(set.elements(), other, span);
    } else if (value instanceof Bound.Binary binary && binary.type() == type) {
      return new Bound.Binary(
          binary.opcode(), binary.left(), binary.right(), type, low, high, span);
    }
    return new Bound.Retyped(value, type, low, high, span);
  }

  /** Whether a value of any type is known now. */
  static boolean isConstant(Bound value) {
    return value instanceof Bound.Constant
        || value instanceof TextOperation.Literal
        || value instanceof SetOperation.Literal;
  }

  /** What brackets, casts and functions such as {@code ord} leave as it is. */
  static Bound bare(Bound value) {
    if (value instanceof Invocation.Predeclared call && call.steps().isEmpty()) {
      return bare(call.value());
    }
    return value instanceof Bound.Retyped retyped ? bare(retyped.value()) : value;
  }

  /** Whether a value lies in memory, though it need not be a variable. */
  public static boolean hasAddress(Bound value) {
    return value.type().layout().isAggregate() || bare(value) instanceof Designator;
  }

  /** Whether evaluating it is known to change nothing, so that doing so twice does no harm. */
  public static boolean isPure(Bound expression) {
    Bound value = bare(expression);
    if (value instanceof Designator.Whole whole) {
      return whole.variable().kind != Symbol.Variable.Kind.LIBRARY;
    } else if (value instanceof Designator.Element element) {
      return isPure(element.array()) && isPure(element.index());
    } else if (value instanceof Designator.Field field) {
      return !mayChangeVariant(field.field()) && isPure(field.record());
    } else if (value instanceof Designator.Dereference target) {
      return target.pointer().type() instanceof PointerType && isPure(target.pointer());
    } else if (value instanceof Bound.Binary binary) {
      return isPure(binary.right()) && isPure(binary.left());
    } else if (value instanceof Bound.Unary unary) {
      return isPure(unary.operand());
    } else if (value instanceof Bound.Cut cut) {
      return isPure(cut.value());
    } else if (value instanceof Bound.Narrowed narrowed) {
      return isPure(narrowed.value());
    } else if (value instanceof TextOperation.Length length) {
      return length.value().type() instanceof StringType && isPure(length.value());
    } else if (value instanceof ArrayOperation.Extent extent) {
      return isPure(extent.array());
    }
    return value instanceof Designator.Placeholder || isConstant(value);
  }

  private static boolean mayChangeVariant(RecordOf.Field field) {
    for (RecordOf.Choice choice : field.within()) {
      if (!choice.part().hasTag && !choice.part().oneCell) {
        return true;
      }
    }
    return false;
  }
}
