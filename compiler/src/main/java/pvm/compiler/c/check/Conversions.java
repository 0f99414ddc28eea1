package pvm.compiler.c.check;

import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Span;
import pvm.pcode.c.StrictAliasing;
import pvm.pcode.message.Message;

/** Decides whether a value may be converted, by itself or by a cast. */
final class Conversions {
  private final Context context;

  Conversions(Context context) {
    this.context = context;
  }

  /** What a value is when it is used: an array becomes a pointer to its first element. */
  Bound read(Bound value) {
    if (value.type() == Basic.VOID) {
      throw context.error(value.span(), CMessage.VOID_VALUE);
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
      throw context.error(value.span(), CMessage.CONDITION_TYPE, value.type().describe());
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
      Message message =
          needsAddress
              ? CMessage.ADDRESS_NEEDED
              : type == Basic.CHAR && given.type() instanceof CType.Array
                  ? CMessage.STRING_FOR_CHARACTER
                  : CMessage.TYPE_MISMATCH;
      throw context.error(value.span(), message, what, type.describe(), given.type().describe());
    }
    if (pointToOtherTypes(type, value.type())) {
      context.diagnostics.warning(
          value.span(), CMessage.POINTER_MISMATCH, what, type.describe(), value.type().describe());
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
          type.isInteger() || from.isInteger()
              ? CMessage.ADDRESS_CAST
              : CMessage.REINTERPRETING_CAST,
          from.describe(),
          type.describe());
    }
    throw context.error(span, CMessage.INVALID_CAST, from.describe(), type.describe());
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
        || StrictAliasing.permits(
            pointer.target().innermost().layout(), to.target().innermost().layout());
  }
}
