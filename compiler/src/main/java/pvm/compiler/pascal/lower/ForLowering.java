package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** Lowers for statements to a test for an empty range, and a {@link Statement.Count}. */
final class ForLowering {
  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final Assignments assignments;
  private final ExpressionLowering expressions;
  private final StatementLowering statements;

  /**
   * For each index from {@code first} to {@code last} that is {@code present}, there is an element.
   */
  private record Walk(long first, Expression last, Expression present, Lowered element) {}

  ForLowering(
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

  /** The bounds are evaluated once, and the counter is not touched if the range is empty. */
  Statement lower(BoundStatement.For loop) {
    Span span = loop.span();
    Lowered counter = expressions.variable(loop.counter(), Access.WRITE);
    Lowered from = expressions.value(loop.first());
    Lowered to = expressions.value(loop.last());

    // Free Pascal checks the bounds at once; the standard only if the body is going to run.
    boolean checksLate = checks.has(Dialect.Trait.STANDARD_ERRORS);
    PascalType type = checksLate ? ((OrdinalType) counter.type).host() : counter.type;
    List<Statement> all = new ArrayList<>();
    Expression first =
        Expressions.isPure(to.code)
            ? procedure.once(assignments.scalar(from, type), all, span)
            : procedure.saved(assignments.scalar(from, type), all, span);
    Expression last = procedure.saved(assignments.scalar(to, type), all, span);

    List<Statement> run = new ArrayList<>();
    if (checksLate) {
      run.add(procedure.evaluate(assignments.scalar(to.from(last), counter.type), span));
    }
    run.add(
        procedure.store(
            counter.place(),
            checksLate ? assignments.scalar(from.from(first), counter.type) : first,
            span));
    Statement.Exits exits = procedure.newExits();
    Statement body = statements.loopBody(loop.body(), exits);
    boolean unsigned = counter.type == OrdinalType.QWORD;
    run.add(
        unsigned
            ? countUnsigned(counter.place(), last, loop, body, exits)
            : new Statement.Count(
                counter.place(), last, loop.up(), body, exits, procedure.line(span)));
    Expression runs =
        Expressions.compare(
            loop.up() ? Opcode.LEQ : Opcode.GEQ,
            unsigned ? flipped(first) : first,
            unsigned ? flipped(last) : last);
    if (runs instanceof Expression.Constant known && known.bits() != 0) {
      all.addAll(run);
    } else {
      all.add(procedure.when(runs, new Statement.Block(run), span));
    }
    if (checks.auditing()) {
      all.add(procedure.call(span, SystemRoutine.UNSET, counter.address(), Expressions.integer(1)));
    }
    return new Statement.Block(all);
  }

  /**
   * A qword may pass from the highest int64 to the lowest, so it wraps, and ends only at its limit.
   */
  private Statement countUnsigned(
      Expression.Place counter,
      Expression last,
      BoundStatement.For loop,
      Statement body,
      Statement.Exits exits) {
    Span span = loop.span();
    Statement done =
        procedure.when(
            Expressions.compare(Opcode.EQU, counter, last),
            procedure.jump(exits.end(), span),
            span);
    Expression next =
        Expressions.binary(
            loop.up() ? Opcode.ADW : Opcode.SBW, counter, Expressions.integer(1), counter.type());
    Statement step = new Statement.Block(List.of(done, procedure.store(counter, next, span)));
    return new Statement.While(Expressions.TRUE, body, step, exits, procedure.line(span));
  }

  private static Expression flipped(Expression qword) {
    return Expressions.binary(
        Opcode.XOR, qword, Expressions.integer(Long.MIN_VALUE), Type.Scalar.INT64);
  }

  Statement lower(BoundStatement.ForIn loop) {
    Span span = loop.span();
    List<Statement> all = new ArrayList<>();
    Expression.Place index = procedure.temporary(Type.Scalar.INT64);
    Walk walk = walk(loop.collection(), loop.element(), index, all);
    Statement fetch =
        assignments.assign(expressions.variable(loop.variable(), Access.WRITE), walk.element());
    Expression last = procedure.saved(walk.last(), all, span);
    Statement.Exits exits = procedure.newExits();
    Statement body =
        procedure.when(
            walk.present(),
            new Statement.Block(List.of(fetch, statements.loopBody(loop.body(), exits))),
            span);
    all.add(procedure.store(index, Expressions.integer(walk.first()), span));
    all.add(
        procedure.when(
            Expressions.compare(Opcode.LEQ, index, last),
            new Statement.Count(index, last, true, body, exits, procedure.line(span)),
            span));
    return new Statement.Block(all);
  }

  /**
   * A set, a string or a dynamic array is held, so that the body may change the variable it was in.
   */
  private Walk walk(
      Bound collection, PascalType element, Expression index, List<Statement> before) {
    Span span = collection.span();
    if (collection instanceof Bound.TypeValue && element instanceof OrdinalType type) {
      return new Walk(
          type.low(),
          Expressions.integer(type.high()),
          Expressions.TRUE,
          new Lowered(index, type, span));
    }
    Lowered value = expressions.value(collection);
    if (value.type instanceof SetType set && element instanceof OrdinalType type) {
      return new Walk(
          Math.max(type.low(), 0),
          Expressions.integer(Math.min(type.high(), Type.SetOf.MAX_ELEMENT)),
          Expressions.compare(Opcode.INN, index, assignments.copyOf(value, set, before).address()),
          new Lowered(index, type, 0, Type.SetOf.MAX_ELEMENT, span));
    }
    Lowered held = value;
    if (value.type instanceof StringType || TypeRules.isChar(value.type)) {
      held = assignments.copyOf(value, StringType.LONG, before);
    } else if (TypeRules.isDynamic(value.type)) {
      held = assignments.copyOf(value, value.type, before);
    }
    Run run = Run.of(held, procedure, before);
    Expression address =
        new Expression.Offset(
            procedure.saved(run.elements(), before, span), index, element.layout());
    return new Walk(0, run.high(), Expressions.TRUE, Lowered.at(address, element, span));
  }
}
