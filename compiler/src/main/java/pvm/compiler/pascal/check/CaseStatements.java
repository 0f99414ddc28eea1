package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.RecordType;

/** Checks one case statement. */
final class CaseStatements {
  private final Checker checker;
  private final List<Statement> out = new ArrayList<>();
  private final List<Statement> arms = new ArrayList<>();
  private final Label otherwise;
  private final Label end;

  CaseStatements(Checker checker) {
    this.checker = checker;
    this.otherwise = new Label(checker.body.code);
    this.end = new Label(checker.body.code);
  }

  Statement check(Stmt.Case statement) {
    Expression selector = Expressions.FALSE;
    try {
      Typed value = checker.expressions.value(statement.selector());
      if (value.type instanceof OrdinalType type) {
        selector = checker.once(value.code, out, value.span);
        ordinalArms(statement, selector, type);
      } else if (value.type instanceof StringType && checker.has(Dialect.Trait.EXTENSIONS)) {
        stringArms(
            statement,
            checker.assignments.copyOf(
                value, value.type == StringType.LONG ? StringType.LONG : StringType.SHORT, out));
      } else {
        throw checker.error(
            value.span, "a case statement cannot select by a value of the type " + value.type);
      }
    } catch (Mistake e) {
      statement.arms().forEach(this::arm);
    }
    out.addAll(arms);
    out.add(new Statement.Mark(otherwise));
    if (statement.otherwise() != null) {
      out.add(checker.statements.statement(statement.otherwise()));
    } else if (checker.has(Dialect.Trait.STANDARD_ERRORS)) {
      out.add(
          checker.evaluate(
              Expressions.call(
                  SystemRoutine.FAIL_WITH,
                  Expressions.text("no label of this case statement matches the ordinal value %"),
                  selector),
              statement.span()));
    }
    out.add(new Statement.Mark(end));
    return new Statement.Block(out);
  }

  private Label arm(Stmt.Arm arm) {
    Label label = new Label(checker.body.code);
    arms.add(new Statement.Mark(label));
    arms.add(checker.statements.statement(arm.body()));
    arms.add(
        new Statement.Goto(
            end, checker.diagnostics.source().lineOf(Math.max(arm.body().span().end() - 1, 0))));
    return label;
  }

  private void ordinalArms(Stmt.Case statement, Expression selector, OrdinalType type) {
    CaseLabels labels = new CaseLabels(checker, type);
    TreeMap<Long, Statement.Case> cases = new TreeMap<>();
    for (Stmt.Arm arm : statement.arms()) {
      List<RecordType.TagRange> ranges = labels.add(arm.labels());
      Label target = arm(arm);
      for (RecordType.TagRange range : ranges) {
        cases.put(range.low(), new Statement.Case(range.low(), range.high(), target));
      }
    }
    out.add(
        new Statement.Switch(
            selector, List.copyOf(cases.values()), otherwise, checker.line(statement.span())));
  }

  private void stringArms(Stmt.Case statement, Typed selector) {
    Set<String> seen = new HashSet<>();
    for (Stmt.Arm arm : statement.arms()) {
      Label target = arm(arm);
      for (Expr label : arm.labels()) {
        try {
          out.add(
              checker.when(
                  matches(selector, label, seen),
                  new Statement.Goto(target, checker.line(label.span())),
                  label.span()));
        } catch (Mistake e) {
          // The other labels may be sound.
        }
      }
    }
    out.add(new Statement.Goto(otherwise, checker.line(statement.span())));
  }

  private Expression matches(Typed selector, Expr label, Set<String> seen) {
    if (label instanceof Expr.Range range) {
      return Expressions.shortCircuit(
          true,
          compare(">=", selector, checker.expressions.constant(range.low())),
          compare("<=", selector, checker.expressions.constant(range.high())));
    }
    Typed value = checker.expressions.constant(label);
    if (value.text() != null && !seen.add(value.text())) {
      throw checker.error(label.span(), "duplicate case label: this string is already covered");
    }
    return compare("=", selector, value);
  }

  private Expression compare(String operator, Typed selector, Typed label) {
    return checker.comparisons.compare(operator, selector, label, label.span).code;
  }
}
