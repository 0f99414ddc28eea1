package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** Lowers the steps of predeclared routines. Their temporaries last as long as the statement's. */
final class StepLowering implements Step.Visitor<Statement> {
  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final Assignments assignments;
  private final ArrayLowering arrays;
  private final FileLowering files;
  private final HeapLowering heap;
  private final ExpressionLowering expressions;

  StepLowering(
      ProcedureBuilder procedure,
      RuntimeChecks checks,
      Assignments assignments,
      ArrayLowering arrays,
      FileLowering files,
      HeapLowering heap,
      ExpressionLowering expressions) {
    this.procedure = procedure;
    this.checks = checks;
    this.assignments = assignments;
    this.arrays = arrays;
    this.files = files;
    this.heap = heap;
    this.expressions = expressions;
  }

  @Override
  public Statement visit(Step.Evaluate step) {
    return expressions.perform(step.effect(), step.span());
  }

  @Override
  public Statement visit(Step.Let step) {
    List<Statement> effects = new ArrayList<>();
    Expression value = expressions.code(step.value());
    Expression kept =
        step.isSnapshot()
            ? procedure.saved(value, effects, step.span())
            : procedure.once(value, effects, step.span());
    expressions.define(step.name(), new Lowered(kept, step.name()));
    return new Statement.Block(effects);
  }

  @Override
  public Statement visit(Step.Gather step) {
    List<Expression> values = expressions.codes(step.values());
    Expression.Place array =
        procedure.temporary(new Type.Array(0, values.size() - 1L, Type.Scalar.INT64));
    List<Statement> stores = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Expression.Place cell =
          new Expression.Index(array, Expressions.integer(i), 0, Type.Scalar.INT64);
      stores.add(procedure.store(cell, values.get(i), step.span()));
    }
    expressions.define(step.name(), new Lowered(Expressions.addressOf(array), step.name()));
    return new Statement.Block(stores);
  }

  @Override
  public Statement visit(Step.Store step) {
    return assignments.assign(
        expressions.variable(step.target(), Access.WRITE),
        expressions.value(step.value()),
        step.span());
  }

  @Override
  public Statement visit(Step.Update step) {
    List<Statement> effects = new ArrayList<>();
    Lowered target = expressions.variable(step.target(), step.access()).updated(procedure, effects);
    expressions.define(step.old(), target);
    effects.add(assignments.assign(target, expressions.value(step.value()), step.span()));
    return new Statement.Block(effects);
  }

  @Override
  public Statement visit(Step.Leave step) {
    Label end =
        switch (step.region()) {
          case TURN -> procedure.loops.element().next();
          case LOOP -> procedure.loops.element().end();
          case ROUTINE -> procedure.exit();
        };
    return procedure.jump(end, step.span());
  }

  /** As in Free Pascal, an assertion counts only after {@code {$C+}}. */
  @Override
  public Statement visit(Step.Assert step) {
    Span span = step.span();
    if (!checks.assertions(span)) {
      return Statement.Block.EMPTY;
    }
    Expression fails = Expressions.not(expressions.code(step.condition()));
    return procedure.when(
        fails,
        procedure.call(span, SystemRoutine.FAIL_ASSERTION, expressions.code(step.message())),
        span);
  }

  @Override
  public Statement visit(Step.Include step) {
    Span span = step.span();
    List<Statement> effects = new ArrayList<>();
    Expression set =
        expressions.variable(step.set(), Access.REFER).updated(procedure, effects).address();
    Expression element = procedure.once(expressions.code(step.element()), effects, span);
    effects.add(
        step.wanted()
            ? procedure.call(span, DataRoutine.SET_INCLUDE, set, element, element)
            : procedure.call(span, DataRoutine.SET_EXCLUDE, set, element));
    return new Statement.Block(effects);
  }

  @Override
  public Statement visit(Step.Read step) {
    return files.read(step);
  }

  @Override
  public Statement visit(Step.Write step) {
    return files.write(step);
  }

  @Override
  public Statement visit(Step.New step) {
    return heap.create(step);
  }

  @Override
  public Statement visit(Step.Dispose step) {
    return heap.dispose(step);
  }

  @Override
  public Statement visit(Step.Pack step) {
    return arrays.pack(step);
  }

  @Override
  public Statement visit(Step.Resize step) {
    return arrays.resize(step);
  }

  @Override
  public Statement visit(Step.Splice step) {
    return arrays.splice(step);
  }
}
