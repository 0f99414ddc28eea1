package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Elements;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.pcode.type.Type;

/** Checks what stands for a run of elements: square brackets, a slice, an array or one value. */
final class ArrayChecker {
  private final Context context;
  private final Conversions conversions;
  private final ExpressionChecker expressions;

  ArrayChecker(Context context, Conversions conversions, ExpressionChecker expressions) {
    this.context = context;
    this.conversions = conversions;
    this.expressions = expressions;
  }

  /** Whether an argument has a meaning only as an open array or by the type that is wanted. */
  static boolean needsContext(Expr argument) {
    return argument instanceof Expr.Brackets || isSlice(argument);
  }

  private static boolean isSlice(Expr argument) {
    return argument instanceof Expr.Index slice && slice.index() instanceof Expr.Range;
  }

  /** {@code [a, b]} as a dynamic array. */
  Bound construct(Expr.Brackets brackets, PascalType element) {
    return new ArrayOperation.Constructor(
        listed(brackets, element), new SequenceType(element, false), brackets.span());
  }

  /**
   * What an open array takes.
   *
   * @param checked the argument as a value, if it has been checked already
   * @param changed whether the elements may be changed
   */
  Elements elements(Expr argument, @Nullable Bound checked, PascalType element, boolean changed) {
    if (argument instanceof Expr.Brackets brackets) {
      return listed(brackets, element);
    }
    if (argument instanceof Expr.Index slice && slice.index() instanceof Expr.Range range) {
      Bound first =
          expressions.designator(
              new Expr.Index(slice.array(), range.low(), slice.span()), Access.REFER);
      if (!context.rules.same(first.type(), element)) {
        throw conversions.mismatch(first, element);
      }
      return new Elements.Slice(
          (Designator.Element) first, expressions.value(range.high()), element);
    }
    Access access = changed && argument instanceof Expr.Selection ? Access.REFER : Access.READ;
    Bound value =
        access == Access.REFER
            ? expressions.designator(argument, access)
            : checked != null ? checked : expressions.value(argument);
    PascalType given = TypeRules.elementOf(value.type());
    if (given != null && context.rules.same(given, element)) {
      return new Elements.All(value, access, given);
    }
    if (conversions.cost(value, element) == Conversions.IMPOSSIBLE) {
      throw conversions.mismatch(value, new SequenceType(element, true));
    }
    boolean inPlace = value.isAssignable() && context.rules.same(value.type(), element);
    if (!inPlace) {
      conversions.requireAssignable(value, element, value.span());
    }
    return new Elements.Single(value, access, inPlace, element);
  }

  private Elements.Listed listed(Expr.Brackets brackets, PascalType element) {
    if (brackets.parts().size() * element.layout().cells() > Type.MAX_CELLS) {
      throw context.error(brackets.span(), PascalMessage.ELEMENTS_TOO_LARGE);
    }
    List<Bound> values = new ArrayList<>();
    for (Expr part : brackets.parts()) {
      Bound value = expressions.valueFor(part, element);
      values.add(conversions.requireAssignable(value, element, value.span()));
    }
    return new Elements.Listed(List.copyOf(values), element);
  }
}
