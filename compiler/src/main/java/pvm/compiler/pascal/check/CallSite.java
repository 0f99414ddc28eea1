package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.Routine;

/**
 * One call of a predeclared routine, with the means to check its arguments and to collect its code.
 */
public final class CallSite {
  public final Checker checker;
  public final Span span;

  /** What runs before the call's value is taken; for a procedure, all that it does. */
  public final List<Statement> effects = new ArrayList<>();

  private final Expr.Name name;
  private final List<Expr> arguments;

  CallSite(Checker checker, Expr.Name name, List<Expr> arguments, Span span) {
    this.checker = checker;
    this.name = name;
    this.arguments = arguments;
    this.span = span;
  }

  /** The routine's name in lower case. */
  public String name() {
    return name.key();
  }

  public List<Expr> arguments() {
    return arguments;
  }

  public int count() {
    return arguments.size();
  }

  public CallSite takes(int count) {
    return takes(count, count);
  }

  public CallSite takes(int least, int most) {
    if (count() < least || count() > most) {
      throw checker.error(
          span,
          "'"
              + name.text()
              + "' takes "
              + arguments(least, most)
              + ", but this call has "
              + count());
    }
    return this;
  }

  static String arguments(int least, int most) {
    String number =
        least == most
            ? Integer.toString(most)
            : most == Integer.MAX_VALUE ? "at least " + least : least + " to " + most;
    return number
        + (most == 1 || (most == Integer.MAX_VALUE && least == 1) ? " argument" : " arguments");
  }

  public Typed value(int index) {
    return checker.expressions.value(arguments.get(index));
  }

  /** An argument that the routine changes. */
  public Typed variable(int index) {
    return checker.expressions.variable(arguments.get(index), Designators.Intent.WRITE);
  }

  /** An argument that the routine reads and then changes, found only once. */
  public Typed updated(int index) {
    Typed variable = checker.expressions.variable(arguments.get(index), Designators.Intent.REFER);
    return Expressions.isPure(variable.code) ? variable : checker.located(variable, effects);
  }

  public Expression as(int index, PascalType type) {
    return checker.conversions.scalar(value(index), type);
  }

  public Expression integer(int index) {
    return require(value(index), TypeRules::isInteger, "an integer").code;
  }

  public Typed number(int index) {
    return require(value(index), TypeRules::isNumber, "a number");
  }

  public Typed ordinal(int index) {
    return require(value(index), OrdinalType.class::isInstance, "an ordinal value");
  }

  public Typed text(int index) {
    return require(value(index), checker.rules::isText, "a string");
  }

  public Typed require(Typed argument, Predicate<PascalType> test, String wanted) {
    if (!test.test(argument.type)) {
      throw wrong(argument, wanted);
    }
    return argument;
  }

  public Mistake wrong(Typed argument, String wanted) {
    return checker.error(
        argument.span, "'" + name.text() + "' needs " + wanted + " here, not " + argument.type);
  }

  public void run(Routine routine, Expression... values) {
    run(Expressions.call(routine, values));
  }

  public void run(Expression effect) {
    effects.add(checker.evaluate(effect, span));
  }

  public void assign(Typed target, Typed value) {
    effects.add(checker.assignments.assign(target, value));
  }

  /** A value that can be used more than once. */
  public Typed once(Typed value) {
    return new Typed(checker.once(value.code, effects, span), value.type, value.span)
        .within(value.low, value.high);
  }

  /** Ends the call of a procedure. */
  public Typed done() {
    return Typed.effects(effects, span);
  }

  /** Ends the call of a function. */
  public Typed result(Typed value) {
    return Checker.after(effects, ExpressionChecker.asValue(value, span));
  }

  public Typed result(Expression code, PascalType type) {
    return result(new Typed(code, type, span));
  }
}
