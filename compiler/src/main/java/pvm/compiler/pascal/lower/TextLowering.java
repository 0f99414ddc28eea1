package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.StringRoutine;

/** Lowers the expressions on texts. */
final class TextLowering implements TextOperation.Visitor<Lowered> {
  private final ProcedureBuilder procedure;
  private final StringLowering strings;
  private final Assignments assignments;
  private final ExpressionLowering expressions;

  TextLowering(
      ProcedureBuilder procedure,
      StringLowering strings,
      Assignments assignments,
      ExpressionLowering expressions) {
    this.procedure = procedure;
    this.strings = strings;
    this.assignments = assignments;
    this.expressions = expressions;
  }

  @Override
  public Lowered visit(TextOperation.Literal literal) {
    return Lowered.at(Expressions.text(literal.text()), literal.type(), literal.span());
  }

  /** A chain of sums is collected in one temporary. */
  @Override
  public Lowered visit(TextOperation.Concatenation sum) {
    Span span = sum.span();
    Lowered left = expressions.value(sum.left());
    Lowered right = expressions.value(sum.right());
    Expression.Place begun = left.type == sum.type() ? left.builder : null;
    Lowered builder =
        new Lowered(begun != null ? begun : procedure.temporary(sum.type().layout()), sum);
    Expression start = begun != null ? strings.reference(left) : strings.copy(builder, left);
    Lowered result =
        builder.after(
            List.of(
                procedure.evaluate(start, span),
                procedure.evaluate(strings.append(builder, right), span)));
    result.builder = builder.place();
    return result;
  }

  @Override
  public Lowered visit(TextOperation.Order order) {
    Lowered left = expressions.value(order.left());
    Lowered right = expressions.value(order.right());
    Expression code;
    if (order.length() != 0) {
      code =
          Expressions.call(
              StringRoutine.COMPARE_CELLS,
              strings.characters(left),
              strings.characters(right),
              Expressions.integer(order.length()));
    } else if ("".equals(right.text())) {
      code = strings.length(left);
    } else {
      code =
          Expressions.call(
              StringRoutine.COMPARE_STRINGS, strings.reference(left), strings.reference(right));
    }
    return new Lowered(code, order);
  }

  @Override
  public Lowered visit(TextOperation.Length length) {
    return new Lowered(strings.length(expressions.value(length.value())), length);
  }

  @Override
  public Lowered visit(TextOperation.Conversion cast) {
    List<Statement> effects = new ArrayList<>();
    return assignments.copyOf(expressions.value(cast.value()), cast.type(), effects).after(effects);
  }

  @Override
  public Lowered visit(TextOperation.Reference reference) {
    return new Lowered(strings.reference(expressions.value(reference.value())), reference);
  }
}
