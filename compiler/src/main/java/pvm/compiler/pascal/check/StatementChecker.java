package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;

/** Checks statements. An error gives up one statement, or just the condition of one. */
final class StatementChecker implements Stmt.Visitor<BoundStatement> {
  private final Context context;
  private final Resolver names;
  private final BlockState block;
  private final ExpressionChecker expressions;
  private final AssignmentChecker assignments;
  private final ForChecker forLoops;
  private final CaseChecker cases;

  StatementChecker(
      Context context, Resolver names, BlockState block, ExpressionChecker expressions) {
    this.context = context;
    this.names = names;
    this.block = block;
    this.expressions = expressions;
    this.assignments = new AssignmentChecker(context, names, block, expressions);
    this.forLoops = new ForChecker(context, names, block, expressions, assignments, this);
    this.cases = new CaseChecker(context, expressions, this);
  }

  /** The statements of a block. */
  BoundStatement outermost(Stmt.Compound compound) {
    BoundStatement statements = visit(compound);
    block.labels.finish();
    return statements;
  }

  BoundStatement statement(Stmt statement) {
    try {
      return statement.accept(this);
    } catch (Mistake e) {
      return BoundStatement.Compound.empty(statement.span());
    }
  }

  BoundStatement loopBody(Stmt body) {
    block.loopDepth++;
    BoundStatement checked = statement(body);
    block.loopDepth--;
    return checked;
  }

  @Nullable BoundStatement optional(@Nullable Stmt statement) {
    return statement == null ? null : statement(statement);
  }

  private Bound condition(Expr condition) {
    try {
      Bound value = expressions.value(condition);
      if (!TypeRules.isBoolean(value.type())) {
        throw context.error(condition.span(), PascalMessage.CONDITION_TYPE, value.type());
      }
      return value;
    } catch (Mistake e) {
      names.reportUnknownNames(condition);
      return new Bound.Constant(0, OrdinalType.BOOLEAN, condition.span());
    }
  }

  @Override
  public BoundStatement visit(Stmt.Compound compound) {
    List<BoundStatement> statements = new ArrayList<>();
    block.labels.enterRegion();
    for (Stmt statement : compound.statements()) {
      statements.add(
          statement instanceof Stmt.Labelled labelled ? labelled(labelled) : statement(statement));
    }
    block.labels.leaveRegion();
    return new BoundStatement.Compound(List.copyOf(statements), compound.span());
  }

  @Override
  public BoundStatement visit(Stmt.Assign assign) {
    return assignments.check(assign);
  }

  @Override
  public BoundStatement visit(Stmt.Perform perform) {
    try {
      Bound call = expressions.statement(perform.call());
      if (call.type() != PascalType.NOTHING) {
        context.extension(perform.call().span(), "ignoring the result of a function");
      }
      return new BoundStatement.Perform(call, perform.call().span());
    } catch (Mistake e) {
      names.reportUnknownNames(perform.call());
      throw e;
    }
  }

  @Override
  public BoundStatement visit(Stmt.If choice) {
    return new BoundStatement.If(
        condition(choice.condition()),
        statement(choice.then()),
        optional(choice.otherwise()),
        choice.span());
  }

  @Override
  public BoundStatement visit(Stmt.Case select) {
    return cases.check(select);
  }

  @Override
  public BoundStatement visit(Stmt.While loop) {
    return new BoundStatement.While(
        condition(loop.condition()), loopBody(loop.body()), loop.span());
  }

  @Override
  public BoundStatement visit(Stmt.Repeat loop) {
    return new BoundStatement.Repeat(loopBody(loop.body()), condition(loop.until()), loop.span());
  }

  @Override
  public BoundStatement visit(Stmt.For loop) {
    return forLoops.check(loop);
  }

  @Override
  public BoundStatement visit(Stmt.ForIn loop) {
    return forLoops.check(loop);
  }

  @Override
  public BoundStatement visit(Stmt.With with) {
    Bound record = expressions.designator(with.record(), Access.REFER);
    if (!(record.type() instanceof RecordOf)) {
      throw context.error(with.record().span(), PascalMessage.WITH_NEEDS_RECORD, record.type());
    }
    Designator.Placeholder opened = new Designator.Placeholder(record);
    names.open(opened);
    BoundStatement body = statement(with.body());
    names.close();
    return new BoundStatement.With(record, opened, body, with.span());
  }

  @Override
  public BoundStatement visit(Stmt.Goto jump) {
    return new BoundStatement.Goto(block.labels.target(jump.label()), jump.span());
  }

  /** One that stands in no sequence is a region of its own, which no goto may enter. */
  @Override
  public BoundStatement visit(Stmt.Labelled labelled) {
    return visit(new Stmt.Compound(List.of(labelled), labelled.span()));
  }

  private BoundStatement labelled(Stmt.Labelled labelled) {
    Symbol.GotoLabel label = block.labels.place(labelled.label());
    BoundStatement statement;
    if (labelled.statement() instanceof Stmt.Labelled second) {
      context.extension(second.label().span(), "a second label on a statement");
      statement = labelled(second);
    } else {
      statement = statement(labelled.statement());
    }
    return label == null
        ? statement
        : new BoundStatement.Labelled(label, statement, labelled.span());
  }
}
