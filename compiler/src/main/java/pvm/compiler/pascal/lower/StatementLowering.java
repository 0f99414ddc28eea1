package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.routine.DataRoutine;

/** Lowers statements. The temporaries of each are free again after it. */
final class StatementLowering implements BoundStatement.Visitor<Statement> {
  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final Storage storage;
  private final StringLowering strings;
  private final Variants variants;
  private final Assignments assignments;
  private final ExpressionLowering expressions;
  private final ForLowering forLoops;
  private final CaseLowering cases;

  /** Under the sanitizer, how many references existed when the body started. */
  private @Nullable Expression pinsAtStart;

  StatementLowering(
      ProcedureBuilder procedure,
      RuntimeChecks checks,
      Storage storage,
      StringLowering strings,
      Variants variants,
      Assignments assignments,
      ExpressionLowering expressions) {
    this.procedure = procedure;
    this.checks = checks;
    this.storage = storage;
    this.strings = strings;
    this.variants = variants;
    this.assignments = assignments;
    this.expressions = expressions;
    this.forLoops = new ForLowering(procedure, checks, assignments, expressions, this);
    this.cases = new CaseLowering(procedure, checks, assignments, expressions, this);
  }

  /**
   * The statements of a block. A goto to one of its labels ends the references made since it began.
   */
  Statement outermost(BoundStatement statements, boolean hasLabels) {
    if (hasLabels && checks.auditing()) {
      pinsAtStart =
          procedure.saved(
              Expressions.call(AuditRoutine.PIN_COUNT), procedure.prologue, statements.span());
    }
    return statement(statements);
  }

  Statement statement(BoundStatement statement) {
    int mark = procedure.mark();
    Statement lowered = statement.accept(this);
    procedure.release(mark);
    return lowered;
  }

  Statement loopBody(BoundStatement body, Statement.Exits exits) {
    procedure.loops.push(exits);
    Statement lowered = statement(body);
    procedure.loops.pop();
    return lowered;
  }

  /** Its temporaries are free again once it has been tested. */
  private Expression condition(Bound condition) {
    int mark = procedure.mark();
    Expression code = expressions.code(condition);
    procedure.release(mark);
    return code;
  }

  @Override
  public Statement visit(BoundStatement.Compound compound) {
    List<Statement> statements = new ArrayList<>();
    for (BoundStatement statement : compound.statements()) {
      Statement lowered = statement(statement);
      if (!lowered.isEmpty()) {
        statements.add(lowered);
      }
    }
    return new Statement.Block(statements);
  }

  @Override
  public Statement visit(BoundStatement.Assign assign) {
    int changes = variants.changes();
    Lowered target = expressions.variable(assign.target(), Access.WRITE);
    boolean changesVariant = variants.changes() > changes;
    int calls = expressions.callsMade();
    Lowered value = expressions.value(assign.value());
    if ((expressions.callsMade() == calls && !changesVariant)
        || Expressions.isSimple(target.code)) {
      return assignments.assign(target, value, assign.span());
    }
    // As in Free Pascal, the value comes first. A function may change the index or move the array,
    // and an expression may read the variant that is about to be given up.
    List<Statement> effects = new ArrayList<>();
    Lowered first =
        value.type.layout().isAggregate()
            ? value.located(procedure, effects)
            : value.from(procedure.saved(value.code, effects, assign.span()));
    effects.add(assignments.assign(target, first, assign.span()));
    return new Statement.Block(effects);
  }

  @Override
  public Statement visit(BoundStatement.Update update) {
    return expressions.step(update.step());
  }

  @Override
  public Statement visit(BoundStatement.Append append) {
    Lowered target = expressions.variable(append.target(), Access.WRITE);
    return procedure.evaluate(
        strings.append(target, expressions.value(append.tail())), append.span());
  }

  @Override
  public Statement visit(BoundStatement.Perform perform) {
    return expressions.perform(perform.call(), perform.span());
  }

  @Override
  public Statement visit(BoundStatement.If choice) {
    return new Statement.If(
        condition(choice.condition()),
        statement(choice.then()),
        choice.otherwise() == null ? Statement.Block.EMPTY : statement(choice.otherwise()),
        procedure.line(choice.span()));
  }

  @Override
  public Statement visit(BoundStatement.Case select) {
    return cases.lower(select);
  }

  @Override
  public Statement visit(BoundStatement.TextCase select) {
    return cases.lower(select);
  }

  @Override
  public Statement visit(BoundStatement.While loop) {
    Statement.Exits exits = procedure.newExits();
    return new Statement.While(
        condition(loop.condition()),
        loopBody(loop.body(), exits),
        Statement.Block.EMPTY,
        exits,
        procedure.line(loop.span()));
  }

  @Override
  public Statement visit(BoundStatement.Repeat loop) {
    Statement.Exits exits = procedure.newExits();
    return new Statement.Repeat(
        loopBody(loop.body(), exits),
        condition(loop.until()),
        exits,
        procedure.line(loop.until().span()));
  }

  @Override
  public Statement visit(BoundStatement.For loop) {
    return forLoops.lower(loop);
  }

  @Override
  public Statement visit(BoundStatement.ForIn loop) {
    return forLoops.lower(loop);
  }

  @Override
  public Statement visit(BoundStatement.With with) {
    Span span = with.span();
    List<Statement> statements = new ArrayList<>();
    Lowered record = expressions.base(with.record(), Access.REFER).located(procedure, statements);
    expressions.define(with.opened(), record);
    Expression pins = null;
    if (checks.auditing() && record.fragile) {
      pins = procedure.saved(Expressions.call(AuditRoutine.PIN_COUNT), statements, span);
      statements.add(procedure.call(span, AuditRoutine.PIN, record.address()));
    }
    statements.add(statement(with.body()));
    if (pins != null) {
      statements.add(procedure.call(span, AuditRoutine.UNPIN, pins));
    }
    return new Statement.Block(statements);
  }

  @Override
  public Statement visit(BoundStatement.Goto jump) {
    Label label = storage.labelOf(jump.label());
    Expression mark = storage.unwindingMarks.get(jump.label());
    Statement leap = procedure.jump(label, jump.span());
    return mark == null || label.owner() == procedure.procedure()
        ? leap
        : new Statement.Block(List.of(procedure.call(jump.span(), DataRoutine.UNWIND, mark), leap));
  }

  @Override
  public Statement visit(BoundStatement.Labelled labelled) {
    List<Statement> statements = new ArrayList<>();
    statements.add(new Statement.Mark(storage.labelOf(labelled.label())));
    if (pinsAtStart != null) {
      statements.add(procedure.call(labelled.span(), AuditRoutine.UNPIN, pinsAtStart));
    }
    statements.add(statement(labelled.statement()));
    return new Statement.Block(statements);
  }
}
