package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.AuditRoutine;

/** Checks statements. An error gives up one statement, or just the condition of one. */
final class StatementChecker {
  private final Checker checker;

  /** Under the sanitizer, how many references existed when the current body started. */
  private @Nullable Expression pinsAtStart;

  StatementChecker(Checker checker) {
    this.checker = checker;
  }

  /** The statements of a block. */
  Statement outermost(Stmt.Compound compound) {
    Body body = checker.body;
    pinsAtStart =
        checker.auditing() && !body.labels.isEmpty()
            ? checker.saved(
                Expressions.call(AuditRoutine.PIN_COUNT), body.prologue, compound.span())
            : null;
    Statement statements = sequence(compound);
    body.labels.finish();
    return statements;
  }

  Statement sequence(Stmt.Compound compound) {
    List<Statement> statements = new ArrayList<>();
    checker.body.labels.enterRegion();
    for (Stmt statement : compound.statements()) {
      Statement checked =
          statement instanceof Stmt.Labelled labelled ? labelled(labelled) : statement(statement);
      if (!checked.isEmpty()) {
        statements.add(checked);
      }
    }
    checker.body.labels.leaveRegion();
    return new Statement.Block(statements);
  }

  Statement statement(Stmt statement) {
    int mark = checker.body.mark();
    try {
      return dispatch(statement);
    } catch (Mistake e) {
      if (statement instanceof Stmt.Assign assign) {
        if (!checker.assignments.declares(assign)) {
          checker.reportUnknownNames(assign.target());
        }
        checker.reportUnknownNames(assign.value());
      } else if (statement instanceof Stmt.Perform perform) {
        checker.reportUnknownNames(perform.call());
      }
      return Statement.Block.EMPTY;
    } finally {
      checker.body.release(mark);
    }
  }

  private Statement dispatch(Stmt statement) {
    int line = checker.line(statement.span());
    if (statement instanceof Stmt.Assign assign) {
      return checker.assignments.statement(assign);
    } else if (statement instanceof Stmt.Perform perform) {
      return perform(perform.call());
    } else if (statement instanceof Stmt.Compound compound) {
      return sequence(compound);
    } else if (statement instanceof Stmt.If choice) {
      return new Statement.If(
          condition(choice.condition()),
          statement(choice.then()),
          choice.otherwise() == null ? Statement.Block.EMPTY : statement(choice.otherwise()),
          line);
    } else if (statement instanceof Stmt.While loop) {
      Statement.Exits exits = new Statement.Exits(checker.body.code);
      return new Statement.While(
          condition(loop.condition()),
          loopBody(loop.body(), exits),
          Statement.Block.EMPTY,
          exits,
          line);
    } else if (statement instanceof Stmt.Repeat loop) {
      Statement.Exits exits = new Statement.Exits(checker.body.code);
      return new Statement.Repeat(
          loopBody(loop.body(), exits),
          condition(loop.until()),
          exits,
          checker.line(loop.until().span()));
    } else if (statement instanceof Stmt.For loop) {
      return new ForLoops(checker).counted(loop);
    } else if (statement instanceof Stmt.ForIn loop) {
      return new ForLoops(checker).over(loop);
    } else if (statement instanceof Stmt.Case select) {
      return new CaseStatements(checker).check(select);
    } else if (statement instanceof Stmt.With with) {
      return with(with);
    } else if (statement instanceof Stmt.Goto jump) {
      return new Statement.Goto(checker.body.labels.target(jump.label()), line);
    }
    return sequence(new Stmt.Compound(List.of(statement), statement.span()));
  }

  Statement loopBody(Stmt body, Statement.Exits exits) {
    checker.body.loops.push(exits);
    Statement checked = statement(body);
    checker.body.loops.pop();
    return checked;
  }

  /** Its temporaries are free again once it has been tested. */
  private Expression condition(Expr condition) {
    int mark = checker.body.mark();
    try {
      Typed value = checker.expressions.value(condition);
      if (!TypeRules.isBoolean(value.type)) {
        throw checker.error(
            condition.span(), "a condition must be boolean, but this is of the type " + value.type);
      }
      return value.code;
    } catch (Mistake e) {
      checker.reportUnknownNames(condition);
      return Expressions.FALSE;
    } finally {
      checker.body.release(mark);
    }
  }

  private Statement perform(Expr call) {
    Typed result = checker.calls.statement(call);
    if (result.type != PascalType.NOTHING) {
      checker.extension(call.span(), "ignoring the result of a function");
    }
    if (result.type == PascalType.NOTHING
        && result.code instanceof Expression.Sequence sequence
        && sequence.value() instanceof Expression.Constant) {
      return new Statement.Block(sequence.effects());
    }
    return checker.evaluate(
        result.type.layout().isAggregate() ? result.address() : result.code, call.span());
  }

  private Statement labelled(Stmt.Labelled labelled) {
    List<Statement> statements = new ArrayList<>();
    try {
      statements.add(new Statement.Mark(checker.body.labels.place(labelled.label())));
    } catch (Mistake e) {
      // The statement itself can still be checked.
    }
    if (pinsAtStart != null) {
      statements.add(
          checker.evaluate(Expressions.call(AuditRoutine.UNPIN, pinsAtStart), labelled.span()));
    }
    if (labelled.statement() instanceof Stmt.Labelled second) {
      checker.extension(second.label().span(), "a second label on a statement");
    }
    statements.add(
        labelled.statement() instanceof Stmt.Labelled second
            ? labelled(second)
            : statement(labelled.statement()));
    return new Statement.Block(statements);
  }

  private Statement with(Stmt.With with) {
    Typed record = checker.designators.base(with.record(), Designators.Intent.REFER);
    if (!(record.type instanceof RecordOf)) {
      throw checker.error(
          with.record().span(), "'with' needs a record, but this is of the type " + record.type);
    }
    List<Statement> statements = new ArrayList<>();
    Typed fixed = checker.located(record, statements);
    Expression pins =
        checker.auditing() && record.fragile
            ? checker.saved(Expressions.call(AuditRoutine.PIN_COUNT), statements, with.span())
            : null;
    if (pins != null) {
      statements.add(
          checker.evaluate(Expressions.call(AuditRoutine.PIN, fixed.address()), with.span()));
    }
    Scope outer = checker.scope;
    checker.scope = new Scope(outer, fixed);
    statements.add(statement(with.body()));
    checker.scope = outer;
    if (pins != null) {
      statements.add(checker.evaluate(Expressions.call(AuditRoutine.UNPIN, pins), with.span()));
    }
    return new Statement.Block(statements);
  }
}
