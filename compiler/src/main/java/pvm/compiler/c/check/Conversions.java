package pvm.compiler.c.check;

import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.source.Span;
import pvm.pcode.c.Aliasing;

/** Decides whether a value may be converted, by itself or by a cast. */
final class Conversions {
  private final Context context;

  Conversions(Context context) {
    this.context = context;
  }

  /** What a value is when it is used: an array becomes a pointer to its first element. */
  Bound read(Bound value) {
    if (value.type() == Basic.VOID) {
      throw context.error(value.span(), "this is void: it has no value to use");
    }
    if (value.type() instanceof CType.Array array) {
      return new Bound.Decay(
          value,
          new CType.Pointer(array.element(), value.access() == Bound.Access.READ_ONLY),
          value.span());
    }
    context.requireComplete(value.type(), value.span());
    return value;
  }

  Bound condition(Bound given) {
    Bound value = read(given);
    if (!value.type().isScalar()) {
      throw context.error(
          value.span(),
          "a condition must be a number or a pointer, but this is " + value.type().describe());
    }
    return value;
  }

  /** Converts as an assignment does; {@code what} names the target in a message. */
  Bound assigned(Bound given, CType type, String what) {
    Bound value = assignable(given, type, what);
    return value.type() == type ? value : new Bound.Conversion(value, type, value.span());
  }

  /** Reads a value, and checks that an assignment could convert it. */
  Bound assignable(Bound given, CType type, String what) {
    Bound value = read(given);
    if (!converts(value, type)) {
      boolean needsAddress =
          type instanceof CType.Pointer pointer
              && pointer.target().agreesWith(value.type())
              && value.access() != Bound.Access.NONE;
      String hint =
          needsAddress
              ? "& gives its address"
              : type == Basic.CHAR && given.type() instanceof CType.Array
                  ? "a character stands in single quotes"
                  : "";
      throw context.error(
          value.span(),
          what + " needs " + type.describe() + ", but this is " + given.type().describe(),
          hint);
    }
    if (pointToOtherTypes(type, value.type())) {
      context.diagnostics.warning(
          value.span(),
          what + " needs " + type.describe() + ", but this is " + value.type().describe(),
          "add a cast if that is meant");
    }
    return value;
  }

  /** Whether both are pointers, neither to void, and their targets differ. */
  static boolean pointToOtherTypes(CType one, CType other) {
    return one instanceof CType.Pointer
        && other instanceof CType.Pointer
        && !one.isVoidPointer()
        && !other.isVoidPointer()
        && !one.agreesWith(other);
  }

  Bound cast(Bound operand, CType type, Span span) {
    if (type == Basic.VOID) {
      return new Bound.Conversion(operand, type, span);
    }
    Bound value = read(operand);
    CType from = value.type();
    if (converts(value, type)) {
      return new Bound.Conversion(value, type, span);
    }
    if (type.isScalar() && from.isScalar() && !type.isReal() && !from.isReal()) {
      throw context.error(
          span,
          "a cast from " + from.describe() + " to " + type.describe() + " is not supported",
          type.isInteger() || from.isInteger()
              ? "an address counts cells, not bytes, so pointers and integers do not mix"
              : "memory has no bytes to read as another type; memcpy can copy them");
    }
    throw context.error(span, from.describe() + " cannot be cast to " + type.describe());
  }

  private boolean converts(Bound value, CType type) {
    CType from = value.type();
    if (type.isNumber()) {
      return type == Basic.BOOL ? from.isScalar() : from.isNumber();
    }
    if (!(type instanceof CType.Pointer to)) {
      return type == from;
    }
    if (!(from instanceof CType.Pointer pointer)) {
      return context.folding.isNull(value);
    }
    return !pointToOtherTypes(to, pointer)
        || Aliasing.permits(
            pointer.target().innermost().layout(), to.target().innermost().layout());
  }
}
