package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.type.Type;

/** Converts values. A cell always holds an integer within the range of its type. */
final class Conversions {
  private final Unit unit;

  Conversions(Unit unit) {
    this.unit = unit;
  }

  /** What a value is when it is used: an array becomes a pointer to its first element. */
  Value read(Value value) {
    if (value.type() == Basic.VOID) {
      throw unit.reject(value.span(), "this is void: it has no value to use");
    }
    if (value.type() instanceof CType.Array array) {
      return Value.of(
          Expressions.addressOf(value.place()),
          new CType.Pointer(array.element(), value.access() == Value.Access.READ_ONLY),
          value.span());
    }
    unit.types.requireComplete(value.type(), value.span());
    return value;
  }

  /** Converts as an assignment does; {@code what} names the target in a message. */
  Expression assigned(Value given, CType type, String what) {
    Value value = read(given);
    Expression code = convert(value, type);
    if (code == null) {
      boolean needsAddress =
          type instanceof CType.Pointer pointer
              && pointer.target().agreesWith(value.type())
              && value.access() != Value.Access.NONE;
      String hint =
          needsAddress
              ? "& gives its address"
              : type == Basic.CHAR && given.type() instanceof CType.Array
                  ? "a character stands in single quotes"
                  : "";
      throw unit.reject(
          value.span(),
          what + " needs " + type.describe() + ", but this is " + given.type().describe(),
          hint);
    }
    if (type instanceof CType.Pointer
        && value.type() instanceof CType.Pointer
        && !type.isVoidPointer()
        && !value.type().isVoidPointer()
        && !type.agreesWith(value.type())) {
      unit.diagnostics.warning(
          value.span(),
          what + " needs " + type.describe() + ", but this is " + value.type().describe(),
          "add a cast if that is meant");
    }
    return code;
  }

  Value cast(Value operand, CType type, Span span) {
    if (type == Basic.VOID) {
      return Value.of(operand.discarded(), type, span);
    }
    Value value = read(operand);
    Expression code = convert(value, type);
    if (code != null) {
      return Value.of(code, type, span).counting(value.unit());
    }
    String cast = "a cast from " + value.type().describe() + " to " + type.describe();
    if (type.isScalar() && value.type().isScalar() && !type.isReal() && !value.type().isReal()) {
      throw unit.reject(
          span,
          cast + " is not supported",
          type.isInteger() || value.type().isInteger()
              ? "an address counts cells, not bytes, so pointers and integers do not mix"
              : "memory has no bytes to read as another type; memcpy can copy them");
    }
    throw unit.reject(span, value.type().describe() + " cannot be cast to " + type.describe());
  }

  /** Null if there is no such conversion. */
  private @Nullable Expression convert(Value value, CType type) {
    if (type == Basic.BOOL && value.type().isScalar()) {
      return truth(value);
    }
    if (type.isNumber()) {
      return value.type().isNumber() ? number(value, requireNonNull(type.number())) : null;
    }
    if (type instanceof CType.Pointer pointer) {
      return unit.pointers.convert(value, pointer);
    }
    return type == value.type() ? value.code() : null;
  }

  /** Converts between numbers. A narrower integer keeps the low bits, as in gcc. */
  Expression number(Value value, Basic to) {
    Basic from = requireNonNull(value.type().number());
    Expression code = value.code();
    if (to == Basic.BOOL) {
      return truth(value);
    } else if (to.isReal()) {
      return from.isReal()
          ? code
          : from == Basic.SIZE
              ? sizeToReal(code)
              : Expressions.unary(Opcode.FLT, code, to.layout());
    } else if (from.isReal()) {
      Expression whole = Expressions.unary(Opcode.TRC, code, Type.Scalar.INT64);
      return narrow(
          to.bits() == Long.SIZE ? whole : checkInt(whole),
          to.bits() == Long.SIZE ? Basic.LONG : Basic.INT,
          to);
    }
    return narrow(code, from, to);
  }

  private static Expression sizeToReal(Expression size) {
    return size instanceof Expression.Constant constant && constant.bits() >= 0
        ? Expressions.real((double) constant.bits())
        : Expressions.call(MathRoutine.UNSIGNED_TO_REAL, Type.Scalar.REAL, size);
  }

  private static Expression narrow(Expression code, Basic from, Basic to) {
    boolean fits = to.bits() == Long.SIZE || from.compareTo(to) <= 0;
    return fits
        ? code
        : Expressions.unary(Opcode.SXT, new Operand.Amount(to.bits()), code, to.layout());
  }

  /** Traps unless a result fits in an int, or without checks wraps it around. */
  Expression checkInt(Expression code) {
    return unit.options.unchecked()
        ? Expressions.wrap(code, Type.Scalar.INT32)
        : Expressions.checkRange(code, Integer.MIN_VALUE, Integer.MAX_VALUE, Type.Scalar.INT32);
  }

  /** A scalar as a condition: something that is zero if it is false. */
  Expression condition(Value given) {
    Value value = read(given);
    if (!value.type().isScalar()) {
      throw unit.reject(
          value.span(),
          "a condition must be a number or a pointer, but this is " + value.type().describe());
    }
    return value.type().isReal()
        ? Expressions.compare(Opcode.NER, value.code(), Expressions.real(0))
        : value.code();
  }

  /** A scalar as 0 or 1. */
  Expression truth(Value value) {
    Expression code = condition(value);
    boolean compared =
        code.type() == Type.Scalar.BOOLEAN
            && (code instanceof Expression.Binary
                || code instanceof Expression.Unary
                || code instanceof Expression.ShortCircuit);
    return compared || value.type() == Basic.BOOL
        ? code
        : Expressions.compare(Opcode.NEQ, code, Expressions.integer(0));
  }
}
