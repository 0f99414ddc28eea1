package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Span;

/** Gives an operator its type, from operands that have been read. */
final class Operators {
  private final Context context;

  Operators(Context context) {
    this.context = context;
  }

  Bound unary(String symbol, Bound operand, Span span) {
    Basic given = operand.type().number();
    if (given == null || (symbol.equals("~") && given.isReal())) {
      throw context.error(span, CMessage.OPERAND_TYPE, symbol, operand.type().describe());
    }
    Bound.UnaryOperator operator =
        symbol.equals("~")
            ? Bound.UnaryOperator.COMPLEMENT
            : symbol.equals("-") ? Bound.UnaryOperator.MINUS : Bound.UnaryOperator.PLUS;
    return new Bound.Unary(operator, operand, promoted(operand), span);
  }

  /** {@code at} is the place of the operator. */
  Bound binary(Operator operator, Bound left, Bound right, Span at, Span span) {
    boolean numbers = left.type().isNumber() && right.type().isNumber();
    CType type =
        numbers ? ofNumbers(operator, left, right) : ofPointers(operator, left, right, span);
    if (type == null) {
      throw context.error(
          at,
          operator == Operator.REMAINDER && numbers
              ? CMessage.REMAINDER_OF_REALS
              : CMessage.OPERAND_TYPES,
          operator.symbol(),
          left.type().describe(),
          right.type().describe());
    }
    return new Bound.Binary(operator, left, right, type, span);
  }

  private @Nullable CType ofNumbers(Operator operator, Bound left, Bound right) {
    if (operator.onReals() == null && (left.type().isReal() || right.type().isReal())) {
      return null;
    }
    Basic type = operator.shifts() ? promoted(left) : meeting(left, right);
    return operator.compares() ? Basic.INT : type;
  }

  private @Nullable CType ofPointers(Operator operator, Bound left, Bound right, Span span) {
    if (operator.compares()) {
      return comparable(left, right, span) ? Basic.INT : null;
    }
    if (operator == Operator.PLUS && left.type().isInteger()) {
      return ofPointers(operator, right, left, span);
    }
    if (!(left.type() instanceof CType.Pointer pointer)
        || (operator != Operator.PLUS && operator != Operator.MINUS)) {
      return null;
    }
    if (pointer.isVoidPointer()) {
      throw context.error(left.span(), CMessage.VOID_POINTER_ARITHMETIC);
    }
    context.requireComplete(pointer.target(), left.span());
    if (right.type().isInteger()) {
      return pointer;
    }
    return operator == Operator.MINUS && pointer.agreesWith(right.type()) ? Basic.LONG : null;
  }

  private boolean comparable(Bound left, Bound right, Span span) {
    if (Conversions.pointToOtherTypes(left.type(), right.type())) {
      context.diagnostics.warning(
          span, CMessage.POINTERS_COMPARED, left.type().describe(), right.type().describe());
    }
    return (left.type() instanceof CType.Pointer || context.folding.isNull(left))
        && (right.type() instanceof CType.Pointer || context.folding.isNull(right));
  }

  /** The type of a choice between two values. */
  CType ofChoice(Bound then, Bound otherwise) {
    if (then.type().isNumber() && otherwise.type().isNumber()) {
      return meeting(then, otherwise);
    }
    boolean second =
        otherwise.type() instanceof CType.Pointer
            && (context.folding.isNull(then)
                || (otherwise.type().isVoidPointer() && !context.folding.isNull(otherwise)));
    return second ? otherwise.type() : then.type();
  }

  Basic promoted(Bound number) {
    return supported(requireNonNull(number.type().number()).promoted(), number);
  }

  private Basic meeting(Bound left, Bound right) {
    Basic one = requireNonNull(left.type().number());
    return supported(
        one.meeting(requireNonNull(right.type().number())), one == Basic.UNSIGNED ? left : right);
  }

  /** Refuses to compute in {@code unsigned int}, which only a literal can bring in. */
  private Basic supported(Basic type, Bound cause) {
    if (type == Basic.UNSIGNED) {
      throw context.error(cause.span(), CMessage.UNSIGNED_ARITHMETIC);
    }
    return type;
  }
}
