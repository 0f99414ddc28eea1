package pvm.compiler.c.check;

import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Span;

/** Checks assignments, compound assignments, {@code ++} and {@code --}. */
final class AssignmentChecker {
  private final Context context;
  private final ExpressionChecker expressions;
  private final Conversions conversions;
  private final Operators operators;

  AssignmentChecker(
      Context context,
      ExpressionChecker expressions,
      Conversions conversions,
      Operators operators) {
    this.context = context;
    this.expressions = expressions;
    this.conversions = conversions;
    this.operators = operators;
  }

  Bound assign(Expr.Assign assignment) {
    Bound target = target(assignment.target());
    Bound source = expressions.check(assignment.value());
    String symbol = assignment.operator().text();
    if (symbol.equals("=")) {
      Bound value = conversions.assigned(source, target.type(), "the assignment");
      return new Bound.Assign(target, value, target.type(), assignment.span());
    }
    Operator operator = Operator.of(symbol.substring(0, symbol.length() - 1));
    return update(
        operator,
        target,
        conversions.read(source),
        false,
        assignment.operator().span(),
        assignment.span());
  }

  Bound step(Expr.Step step) {
    Span span = step.span();
    Bound target = target(step.target());
    if (!target.type().isScalar()) {
      throw context.error(
          span, CMessage.OPERAND_TYPE, step.operator().repeat(2), target.type().describe());
    }
    Bound one = new Bound.Constant(1, Basic.INT, false, span);
    return update(Operator.of(step.operator()), target, one, !step.prefix(), span, span);
  }

  private Bound update(
      Operator operator, Bound target, Bound operand, boolean yieldsOld, Span at, Span span) {
    Bound result = operators.binary(operator, target, operand, at, span);
    conversions.assignable(result, target.type(), "the assignment");
    return new Bound.Update(
        operator, target, operand, result.type(), yieldsOld, target.type(), span);
  }

  private Bound target(Expr written) {
    Bound target = expressions.check(written);
    if (target.type() instanceof CType.Array array) {
      throw context.error(
          written.span(),
          array.element() == Basic.CHAR ? CMessage.STRING_ASSIGNED : CMessage.ARRAY_ASSIGNED);
    }
    if (target.access() == Bound.Access.READ_ONLY) {
      throw context.error(written.span(), CMessage.CONST_ASSIGNED, describe(written));
    }
    if (target.access() == Bound.Access.NONE) {
      throw context.error(written.span(), CMessage.VALUE_ASSIGNED, describe(written));
    }
    if (target.type() instanceof StructType struct && struct.hasReadOnlyMember()) {
      throw context.error(written.span(), CMessage.CONST_MEMBER_ASSIGNED, describe(written));
    }
    return conversions.read(target);
  }

  private static String describe(Expr target) {
    return target instanceof Expr.Name named ? "'" + named.name() + "'" : "this";
  }
}
