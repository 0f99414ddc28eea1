package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Mistake;

/**
 * Checks case statements. After an error in the selector or a label, the arms are still checked.
 */
final class CaseChecker {
  private final Context context;
  private final ExpressionChecker expressions;
  private final StatementChecker statements;
  private final Operators operators;

  CaseChecker(Context context, ExpressionChecker expressions, StatementChecker statements) {
    this.context = context;
    this.expressions = expressions;
    this.statements = statements;
    this.operators = new Operators(context, new Conversions(context));
  }

  BoundStatement check(Stmt.Case statement) {
    try {
      Bound selector = expressions.value(statement.selector());
      if (selector.type() instanceof OrdinalType type) {
        return onOrdinal(statement, selector, type);
      } else if (selector.type() instanceof StringType && context.has(Dialect.Trait.EXTENSIONS)) {
        return onText(statement, selector);
      }
      throw context.error(selector.span(), PascalMessage.SELECTOR_TYPE, selector.type());
    } catch (Mistake e) {
      for (Stmt.Arm arm : statement.arms()) {
        statements.statement(arm.body());
      }
      statements.optional(statement.otherwise());
      throw e;
    }
  }

  private BoundStatement onOrdinal(Stmt.Case statement, Bound selector, OrdinalType type) {
    CaseLabels labels = new CaseLabels(context, expressions, type);
    List<BoundStatement.Arm> arms = new ArrayList<>();
    for (Stmt.Arm arm : statement.arms()) {
      arms.add(new BoundStatement.Arm(labels.add(arm.labels()), statements.statement(arm.body())));
    }
    return new BoundStatement.Case(
        type == OrdinalType.QWORD ? Signedness.flipped(selector) : selector,
        List.copyOf(arms),
        statements.optional(statement.otherwise()),
        statement.span());
  }

  private BoundStatement onText(Stmt.Case statement, Bound selector) {
    Designator.Placeholder copy =
        new Designator.Placeholder(
            selector.type() == StringType.LONG ? StringType.LONG : StringType.SHORT,
            selector.span());
    Set<String> seen = new HashSet<>();
    List<BoundStatement.TextArm> arms = new ArrayList<>();
    for (Stmt.Arm arm : statement.arms()) {
      BoundStatement body = statements.statement(arm.body());
      List<Bound> tests = new ArrayList<>();
      for (Expr label : arm.labels()) {
        try {
          tests.add(matches(copy, label, seen));
        } catch (Mistake e) {
          // The other labels may be sound.
        }
      }
      arms.add(new BoundStatement.TextArm(List.copyOf(tests), body));
    }
    return new BoundStatement.TextCase(
        selector,
        copy,
        List.copyOf(arms),
        statements.optional(statement.otherwise()),
        statement.span());
  }

  private Bound matches(Bound selector, Expr label, Set<String> seen) {
    if (label instanceof Expr.Range range) {
      return Folding.shortCircuit(
          true,
          compare(">=", selector, expressions.constant(range.low())),
          compare("<=", selector, expressions.constant(range.high())),
          label.span());
    }
    Bound value = expressions.constant(label);
    if (value.text() != null && !seen.add(value.text())) {
      throw context.error(label.span(), PascalMessage.DUPLICATE_STRING_LABEL);
    }
    return compare("=", selector, value);
  }

  private Bound compare(String operator, Bound selector, Bound label) {
    return operators.binary(operator, selector, label, label.span());
  }
}
