package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.type.Type;

/**
 * Assignments, compound assignments, {@code ++} and {@code --}. Each finds its target only once.
 */
final class Assignments {
  private final Unit unit;

  Assignments(Unit unit) {
    this.unit = unit;
  }

  /** An assignment. Unless its value is {@code wanted}, the result serves for its effect alone. */
  Value assign(Expr.Assign assignment, boolean wanted) {
    Span span = assignment.span();
    Value target = target(assignment.target());
    Value source = unit.expressions.check(assignment.value());
    String symbol = assignment.operator().text();
    List<Statement> effects = new ArrayList<>();
    if (!symbol.equals("=")) {
      Value stable = stable(target, effects);
      Value operand = unit.conversions.read(source);
      if (!Expressions.isPure(operand.code()) && operand.type().isScalar()) {
        // A call on the right may change the target, whose value is read after that.
        operand = saved(operand, effects);
      }
      return update(
              stable,
              Operator.of(symbol.substring(0, symbol.length() - 1)),
              operand,
              assignment.operator().span(),
              span)
          .after(effects);
    }
    Expression value = unit.conversions.assigned(source, target.type(), "the assignment");
    if (!(target.type() instanceof StructType)) {
      return Value.of(new Expression.Assign(target.place(), value), target.type(), span);
    }
    if (!wanted) {
      return Value.of(new Expression.Assign(target.place(), value), Basic.VOID, span);
    }
    Value stable = stable(target, effects);
    effects.add(unit.store(stable.place(), value, span));
    return Value.of(stable.code(), target.type(), span).after(effects);
  }

  Value step(Expr.Step step, boolean wanted) {
    Span span = step.span();
    List<Statement> effects = new ArrayList<>();
    Value target = stable(target(step.target()), effects);
    CType type = target.type();
    if (!type.isScalar()) {
      throw unit.reject(span, "'" + step.operator().repeat(2) + "' cannot take " + type.describe());
    }
    Operator operator = Operator.of(step.operator());
    Value one = Value.constant(1, Basic.INT, span);
    Value changed = update(target, operator, one, span, span);
    if (step.prefix() || !wanted) {
      return changed.after(effects);
    }
    // Where the step loses nothing, undoing it gives the old value without a temporary.
    Operator inverse = operator == Operator.PLUS ? Operator.MINUS : Operator.PLUS;
    if (type instanceof CType.Pointer) {
      return unit.arithmetic.binary(inverse, changed, one, span, span).after(effects);
    }
    if ((type == Basic.INT || type == Basic.LONG) && !unit.options.unchecked()) {
      return Value.of(
              Expressions.binary(inverse.onIntegers(), changed.code(), one.code(), type.layout()),
              type,
              span)
          .after(effects);
    }
    Value old = saved(target, effects);
    effects.add(unit.evaluate(changed.code(), span));
    return old.after(effects);
  }

  private Value update(Value target, Operator operator, Value operand, Span at, Span span) {
    Value result = unit.arithmetic.binary(operator, target, operand, at, span);
    return Value.of(
        new Expression.Assign(
            target.place(), unit.conversions.assigned(result, target.type(), "the assignment")),
        target.type(),
        span);
  }

  private Value target(Expr written) {
    Value target = unit.expressions.check(written);
    String name = written instanceof Expr.Name named ? "'" + named.name() + "'" : "this";
    if (target.type() instanceof CType.Array array) {
      throw unit.reject(
          written.span(),
          "an array cannot be assigned to",
          array.element() == Basic.CHAR ? "strcpy copies a string" : "copy its elements");
    }
    if (target.access() == Value.Access.READ_ONLY
        || (written instanceof Expr.Name named
            && unit.scope.find(named.name()) instanceof Symbol.Variable variable
            && variable.readOnly)) {
      throw unit.reject(written.span(), name + " is const and cannot be changed");
    }
    if (target.access() == Value.Access.NONE) {
      throw unit.reject(written.span(), name + " is not a variable and cannot be assigned to");
    }
    if (target.type() instanceof StructType struct && struct.hasReadOnlyMember()) {
      throw unit.reject(
          written.span(), name + " has a const member and cannot be changed as a whole");
    }
    unit.frame.limits.noteAssignment(target.code());
    return unit.conversions.read(target);
  }

  /** The same target in a form that may be evaluated twice. */
  private Value stable(Value target, List<Statement> effects) {
    if (Expressions.isPure(target.code())) {
      return target;
    }
    Expression.Name address =
        unit.temporary(new Type.Pointer(target.type().layout()), target.span());
    effects.add(unit.store(address, Expressions.addressOf(target.place()), target.span()));
    return Value.at(
        new Expression.Dereference(address, target.type().layout()),
        target.type(),
        false,
        target.span());
  }

  /** Computes a scalar into a temporary. */
  Value saved(Value value, List<Statement> effects) {
    Expression.Name temporary = unit.temporary(value.type().layout(), value.span());
    effects.add(unit.store(temporary, value.code(), value.span()));
    return Value.of(temporary, value.type(), value.span());
  }
}
