package pvm.compiler.pascal.check;

import java.util.Objects;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;

/** Checks for statements. After an error in the heading, the body is still checked. */
final class ForChecker {
  private final Context context;
  private final Resolver names;
  private final BlockState block;
  private final ExpressionChecker expressions;
  private final AssignmentChecker assignments;
  private final StatementChecker statements;
  private final Conversions conversions;

  ForChecker(
      Context context,
      Resolver names,
      BlockState block,
      ExpressionChecker expressions,
      AssignmentChecker assignments,
      StatementChecker statements) {
    this.context = context;
    this.names = names;
    this.block = block;
    this.expressions = expressions;
    this.assignments = assignments;
    this.statements = statements;
    this.conversions = new Conversions(context);
  }

  BoundStatement check(Stmt.For loop) {
    Bound counter;
    Bound first;
    Bound last;
    try {
      counter = counter(loop.counter());
      first = expressions.value(loop.first());
      last = expressions.value(loop.last());
      // Under the standard, a bound need be a value of the counter only if the body runs.
      PascalType wanted =
          context.has(Dialect.Trait.STANDARD_ERRORS)
              ? ((OrdinalType) counter.type()).host()
              : counter.type();
      conversions.require(first, wanted);
      conversions.require(last, wanted);
    } catch (Mistake e) {
      names.reportUnknownNames(loop.first());
      names.reportUnknownNames(loop.last());
      return statements.loopBody(loop.body());
    }
    return new BoundStatement.For(
        counter, first, loop.up(), last, body(loop, counter), loop.span());
  }

  private Bound counter(Expr.Name name) {
    Bound counter = assignments.target(name, OrdinalType.INTEGER);
    if (!(counter.type() instanceof OrdinalType)) {
      throw context.error(name.span(), PascalMessage.FOR_VARIABLE_TYPE, counter.type());
    }
    if (context.has(Dialect.Trait.STRICT_SCOPES) && !context.isFragment) {
      if (!(counter instanceof Designator.Whole whole
          && whole.variable().kind == Symbol.Variable.Kind.DECLARED
          && whole.variable().owner == block.routine)) {
        throw context.error(name.span(), PascalMessage.FOR_VARIABLE_NOT_LOCAL);
      }
      if (block.threatened.contains(whole.variable())) {
        throw context.error(name.span(), PascalMessage.FOR_VARIABLE_THREATENED, name.text());
      }
    }
    return counter;
  }

  /** In most dialects, the body must not change the counter. */
  private BoundStatement body(Stmt.For loop, Bound counter) {
    if (!(counter instanceof Designator.Whole whole)
        || context.has(Dialect.Trait.ASSIGNABLE_COUNTER)) {
      return statements.loopBody(loop.body());
    }
    block.counters.add(whole.variable());
    BoundStatement body = statements.loopBody(loop.body());
    block.counters.remove(whole.variable());
    return body;
  }

  BoundStatement check(Stmt.ForIn loop) {
    Bound collection;
    PascalType element;
    Bound variable;
    try {
      Span span = loop.collection().span();
      collection =
          names.typeNamedBy(loop.collection()) instanceof OrdinalType type
              ? new Bound.TypeValue(type, span)
              : expressions.value(loop.collection());
      element = elementOf(collection);
      variable = assignments.target(loop.variable(), element);
      conversions.requireAssignable(
          new Designator.Placeholder(element, span), variable.type(), span);
    } catch (Mistake e) {
      return statements.loopBody(loop.body());
    }
    return new BoundStatement.ForIn(
        variable, collection, element, statements.loopBody(loop.body()), loop.span());
  }

  private PascalType elementOf(Bound collection) {
    PascalType type = collection.type();
    if (collection instanceof Bound.TypeValue named) {
      return named.described();
    } else if (type instanceof SetType set) {
      return Objects.requireNonNullElse(set.element(), OrdinalType.BYTE);
    }
    PascalType element = TypeRules.isChar(type) ? OrdinalType.CHAR : TypeRules.elementOf(type);
    if (element == null) {
      throw context.error(collection.span(), PascalMessage.NOT_A_COLLECTION, type);
    }
    return element;
  }
}
