package pvm.compiler.pascal.predeclared;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.ExpressionChecker;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.routine.FileRoutine;

/** An argument of write or str: {@code value:width:places}. */
record Field(Typed value, Expression width, Expression places) {
  private static final Expression ABSENT = Expressions.integer(FileRoutine.NO_WIDTH);

  /** {@code checked} is the value, if it has been checked already. */
  static Field of(CallSite call, Expr argument, @Nullable Typed checked) {
    ExpressionChecker expressions = call.checker.expressions;
    if (!(argument instanceof Expr.Formatted formatted)) {
      return new Field(checked != null ? checked : expressions.value(argument), ABSENT, ABSENT);
    }
    Typed value = expressions.value(formatted.value());
    Expression width =
        call.require(expressions.value(formatted.width()), TypeRules::isInteger, "an integer width")
            .code;
    if (formatted.places() == null) {
      return new Field(value, width, ABSENT);
    }
    if (!(value.type instanceof RealType)) {
      throw call.checker.error(
          formatted.places().span(),
          "only a real can be written with decimal places, and this is of the type " + value.type);
    }
    return new Field(
        value,
        width,
        call.require(
                expressions.value(formatted.places()), TypeRules::isInteger, "a number of places")
            .code);
  }

  /** The arguments that the routines for a real or an ordinal take. */
  List<Expression> arguments() {
    if (value.type instanceof RealType) {
      return List.of(value.code, width, places, Expressions.integer(value.type.layout().bytes()));
    }
    return TypeRules.isInteger(value.type) || TypeRules.isChar(value.type)
        ? List.of(value.code, width)
        : List.of(value.code, width, new Expression.Layout(value.type.layout()));
  }
}
