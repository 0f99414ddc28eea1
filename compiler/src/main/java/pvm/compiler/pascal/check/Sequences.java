package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.type.Type;

/** Sees arrays of every kind, and strings, as a run of elements. */
public final class Sequences {
  /** A run: the address of its first element, and its highest index when the first is 0. */
  public record View(Expression elements, Expression high, PascalType element) {
    public Expression count() {
      return Expressions.binary(Opcode.ADI, high, Expressions.integer(1), Type.Scalar.INT64);
    }
  }

  private final Checker checker;

  Sequences(Checker checker) {
    this.checker = checker;
  }

  /** The elements of a counted block follow its length. */
  static Expression elementsOf(Expression block) {
    return new Expression.Offset(block, Expressions.integer(1), Type.Scalar.INT64);
  }

  /** The view of a value, once {@code effects} have run; null if it has no elements. */
  public @Nullable View view(Typed value, List<Statement> effects) {
    if (value.type instanceof ArrayType array) {
      return new View(
          value.addressable().address(), Expressions.integer(array.length() - 1), array.element());
    }
    PascalType element = elementOf(value.type);
    if (element == null) {
      return null;
    }
    if (value.highIndex != null) {
      return new View(value.code, value.highIndex, element);
    }
    Expression block =
        checker.once(
            value.type instanceof StringType ? checker.strings.reference(value) : value.code,
            effects,
            value.span);
    return new View(
        elementsOf(block),
        Expressions.binary(
            Opcode.SBI,
            Expressions.unary(Opcode.LEN, block, Type.Scalar.INT64),
            Expressions.integer(1),
            Type.Scalar.INT64),
        element);
  }

  static @Nullable PascalType elementOf(PascalType type) {
    return type instanceof ArrayType array
        ? array.element()
        : type instanceof SequenceType sequence
            ? sequence.element()
            : type instanceof StringType ? OrdinalType.CHAR : null;
  }

  /** {@code [a, b]} as a dynamic array. */
  Typed literal(Expr.Brackets brackets, PascalType element) {
    SequenceType type = new SequenceType(element, false);
    List<Statement> effects = new ArrayList<>();
    View view = listed(brackets, element, effects);
    Expression made =
        Expressions.call(
            DataRoutine.NEW_ARRAY,
            type.layout(),
            Expressions.addressOf(checker.body.temporary(type.layout())),
            view.elements(),
            view.count(),
            new Expression.Layout(type.layout()));
    return Checker.after(effects, new Typed(made, type, brackets.span()));
  }

  private View listed(Expr.Brackets brackets, PascalType element, List<Statement> effects) {
    int count = brackets.parts().size();
    if (count * element.layout().cells() > Type.MAX_CELLS) {
      throw checker.error(brackets.span(), "these elements are too large");
    }
    Expression.Place array =
        checker.body.temporary(new Type.Array(0, count - 1L, element.layout()));
    for (int i = 0; i < count; i++) {
      Expr part = brackets.parts().get(i);
      effects.add(
          checker.assignments.assign(
              Typed.variable(
                  new Expression.Index(array, Expressions.integer(i), 0, element.layout()),
                  element,
                  part.span()),
              checker.expressions.valueFor(part, element)));
    }
    return new View(Expressions.addressOf(array), Expressions.integer(count - 1L), element);
  }

  /**
   * What an open array takes: any array, a slice {@code a[i..j]}, a list in brackets, or one
   * element.
   */
  public View argument(
      Expr argument, @Nullable Typed checked, PascalType element, List<Statement> effects) {
    if (argument instanceof Expr.Brackets brackets) {
      return listed(brackets, element, effects);
    }
    if (argument instanceof Expr.Index slice && slice.index() instanceof Expr.Range range) {
      Typed first =
          checker.designators.base(
              new Expr.Index(slice.array(), range.low(), slice.span()), Designators.Intent.REFER);
      if (!checker.rules.same(first.type, element)) {
        throw checker.conversions.mismatch(first, element);
      }
      Expression high =
          Expressions.binary(
              Opcode.SBI,
              checker.expressions.value(range.high()).code,
              checker.expressions.value(range.low()).code,
              Type.Scalar.INT64);
      return new View(first.address(), high, element);
    }
    Typed value = checked != null ? checked : checker.expressions.value(argument);
    View view = view(value, effects);
    if (view != null && checker.rules.same(view.element(), element)) {
      return view;
    }
    if (checker.conversions.cost(value, element) == Conversions.IMPOSSIBLE) {
      throw checker.conversions.mismatch(value, new SequenceType(element, true));
    }
    Typed single =
        value.assignable && checker.rules.same(value.type, element)
            ? value.addressable()
            : checker.assignments.copyOf(value, element, effects);
    return new View(single.address(), Expressions.integer(0), element);
  }

  /** Whether an argument has a meaning only as an open array or by the type that is wanted. */
  static boolean needsContext(Expr argument) {
    return argument instanceof Expr.Brackets
        || (argument instanceof Expr.Index slice && slice.index() instanceof Expr.Range);
  }
}
