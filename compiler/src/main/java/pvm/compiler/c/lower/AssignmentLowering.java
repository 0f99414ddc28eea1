package pvm.compiler.c.lower;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;

/**
 * Assignments, compound assignments, {@code ++} and {@code --}. Each finds its target only once.
 */
final class AssignmentLowering {
  private final ProcedureBuilder code;
  private final ExpressionLowering expressions;
  private final LoopLimits limits;
  private final boolean unchecked;

  AssignmentLowering(
      ProcedureBuilder code, ExpressionLowering expressions, LoopLimits limits, boolean unchecked) {
    this.code = code;
    this.expressions = expressions;
    this.limits = limits;
    this.unchecked = unchecked;
  }

  /** Unless its value is {@code wanted}, the result serves for its effect alone. */
  Expression assign(Bound.Assign assignment, boolean wanted) {
    Expression.Place target = target(assignment.target());
    Expression value = expressions.value(assignment.value());
    if (!wanted || assignment.type().isScalar()) {
      return new Expression.Assign(target, value);
    }
    List<Statement> effects = new ArrayList<>();
    Expression.Place stable = stable(target, assignment.target(), effects);
    effects.add(code.store(stable, value, assignment.span()));
    return ExpressionLowering.after(effects, stable, assignment.type());
  }

  Expression update(Bound.Update update, boolean wanted) {
    CType type = update.type();
    Bound given = update.operand();
    List<Statement> effects = new ArrayList<>();
    Expression.Place found = target(update.target());
    Expression operand = expressions.value(given);
    Expression.Place target = stable(found, update.target(), effects);
    if (!Expressions.isPure(operand)) {
      // A call on the right may change the target, whose value is read after that.
      operand = expressions.saved(operand, given.type(), effects, given.span());
    }
    Expression result = expressions.operate(update.operator(), target, type, operand, given.type());
    Expression changed =
        new Expression.Assign(target, expressions.convert(result, update.computed(), type));
    Expression value =
        wanted && update.yieldsOld()
            ? oldValue(update, target, changed, operand, effects)
            : changed;
    return ExpressionLowering.after(effects, value, type);
  }

  /** Where the step loses nothing, undoing it gives the old value without a temporary. */
  private Expression oldValue(
      Bound.Update step,
      Expression target,
      Expression changed,
      Expression one,
      List<Statement> effects) {
    CType type = step.type();
    Operator inverse = step.operator() == Operator.PLUS ? Operator.MINUS : Operator.PLUS;
    if (type instanceof CType.Pointer) {
      return expressions.operate(inverse, changed, type, one, Basic.INT);
    }
    if ((type == Basic.INT || type == Basic.LONG) && !unchecked) {
      return Expressions.binary(inverse.onIntegers(), changed, one, type.layout());
    }
    Expression old = expressions.saved(target, type, effects, step.target().span());
    effects.add(code.evaluate(changed, step.span()));
    return old;
  }

  private Expression.Place target(Bound target) {
    Expression.Place place = expressions.place(target);
    limits.noteAssignment(place);
    return place;
  }

  /** The same place in a form that may be evaluated twice. */
  private Expression.Place stable(Expression.Place place, Bound target, List<Statement> effects) {
    if (Expressions.isPure(place)) {
      return place;
    }
    CType type = target.type();
    Expression address =
        expressions.saved(
            Expressions.addressOf(place), CType.Pointer.to(type), effects, target.span());
    return new Expression.Dereference(address, type.layout());
  }
}
