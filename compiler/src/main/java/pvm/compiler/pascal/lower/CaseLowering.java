package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.RecordType;

/** Lowers case statements to a choice of a label, followed by the arms. */
final class CaseLowering {
  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final Assignments assignments;
  private final ExpressionLowering expressions;
  private final StatementLowering statements;

  /** The code of one case statement. */
  private final class Layout {
    final List<Statement> choice = new ArrayList<>();
    final Label otherwise = procedure.newLabel();
    private final List<Statement> arms = new ArrayList<>();
    private final Label end = procedure.newLabel();

    Label addArm(BoundStatement body) {
      Label label = procedure.newLabel();
      arms.add(new Statement.Mark(label));
      arms.add(statements.statement(body));
      arms.add(new Statement.Goto(end, procedure.lastLine(body.span())));
      return label;
    }

    Statement finish(@Nullable BoundStatement rest, Expression selector, Span span) {
      List<Statement> all = new ArrayList<>(choice);
      all.addAll(arms);
      all.add(new Statement.Mark(otherwise));
      if (rest != null) {
        all.add(statements.statement(rest));
      } else if (checks.has(Dialect.Trait.STANDARD_ERRORS)) {

        all.add(procedure.call(span, SystemRoutine.FAIL_CASE, selector));
      }
      all.add(new Statement.Mark(end));
      return new Statement.Block(all);
    }
  }

  CaseLowering(
      ProcedureBuilder procedure,
      RuntimeChecks checks,
      Assignments assignments,
      ExpressionLowering expressions,
      StatementLowering statements) {
    this.procedure = procedure;
    this.checks = checks;
    this.assignments = assignments;
    this.expressions = expressions;
    this.statements = statements;
  }

  Statement lower(BoundStatement.Case select) {
    Layout code = new Layout();
    Expression selector =
        procedure.once(expressions.code(select.selector()), code.choice, select.selector().span());
    TreeMap<Long, Statement.Case> cases = new TreeMap<>();
    for (BoundStatement.Arm arm : select.arms()) {
      Label target = code.addArm(arm.body());
      for (RecordType.TagRange range : arm.labels()) {
        cases.put(range.low(), new Statement.Case(range.low(), range.high(), target));
      }
    }
    code.choice.add(
        new Statement.Switch(
            selector, List.copyOf(cases.values()), code.otherwise, procedure.line(select.span())));
    return code.finish(select.otherwise(), selector, select.span());
  }

  Statement lower(BoundStatement.TextCase select) {
    Layout code = new Layout();
    Lowered copy =
        assignments.copyOf(expressions.value(select.selector()), select.copy().type(), code.choice);
    expressions.define(select.copy(), copy);
    for (BoundStatement.TextArm arm : select.arms()) {
      Label target = code.addArm(arm.body());
      for (Bound test : arm.tests()) {
        code.choice.add(
            procedure.when(
                expressions.code(test), procedure.jump(target, test.span()), test.span()));
      }
    }
    code.choice.add(procedure.jump(code.otherwise, select.span()));
    return code.finish(select.otherwise(), copy.code, select.span());
  }
}
