package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundDeclaration;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Elements;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;

/** Checks assignments, which in a fragment may declare their variable. */
final class AssignmentChecker {

  private final Resolver names;
  private final BlockState block;
  private final ExpressionChecker expressions;
  private final Conversions conversions;
  private final Operators operators;

  AssignmentChecker(
      Context context, Resolver names, BlockState block, ExpressionChecker expressions) {

    this.names = names;
    this.block = block;
    this.expressions = expressions;
    this.conversions = new Conversions(context);
    this.operators = new Operators(context, conversions);
  }

  BoundStatement check(Stmt.Assign statement) {
    try {
      return declares(statement) ? declaring(statement) : plain(statement);
    } catch (Mistake e) {
      if (!declares(statement)) {
        names.reportUnknownNames(statement.target());
      }
      names.reportUnknownNames(statement.value());
      throw e;
    }
  }

  private BoundStatement plain(Stmt.Assign statement) {
    Span span = statement.span();
    Bound target = expressions.variable(statement.target(), Access.WRITE);
    Bound value = expressions.valueFor(statement.value(), target.type());
    if (statement.operator().isEmpty()
        && Folding.bare(value) instanceof ArrayOperation.Concatenation sum
        && sum.added().size() == 1
        && sum.added().get(0) instanceof Elements.Listed added
        && Folding.isPure(target)
        && Equivalence.areSame(sum.first(), target)) {
      return appendElements(target, added, span);
    }
    if (statement.operator().equals("+") && value instanceof ArrayOperation.Constructor listed) {
      return appendElements(target, listed.elements(), span);
    }
    if (statement.operator().isEmpty()) {
      Bound tail = target.type() instanceof StringType ? appendedBy(value, target, span) : null;
      return tail == null
          ? assign(target, value, span)
          : new BoundStatement.Append(target, tail, span);
    }
    if (target.type() instanceof StringType && statement.operator().equals("+")) {
      conversions.require(value, StringType.SHORT);
      return new BoundStatement.Append(target, value, span);
    }
    Designator.Placeholder old = new Designator.Placeholder(target);
    Bound result = operators.binary(statement.operator(), old, value, span);
    Bound stored = conversions.requireAssignable(result, target.type(), span);
    return new BoundStatement.Update(
        new Step.Update(target, Access.WRITE, old, stored, span), span);
  }

  /** An array that nothing else refers to grows in place. */
  private static BoundStatement appendElements(Bound array, Elements added, Span span) {
    return new BoundStatement.Update(
        new Step.Splice(
            array, Bound.integer(Long.MAX_VALUE, span), Bound.integer(0, span), added, span),
        span);
  }

  private BoundStatement assign(Bound target, Bound value, Span span) {
    return new BoundStatement.Assign(
        target, conversions.requireAssignable(value, target.type(), span), span);
  }

  /**
   * In {@code s := s + a + b}, the sum of the operands after the first: it can be appended in
   * place.
   */
  private @Nullable Bound appendedBy(Bound value, Bound target, Span span) {
    Deque<Bound> operands = new ArrayDeque<>();
    Bound first = Folding.bare(value);
    while (first instanceof TextOperation.Concatenation sum) {
      operands.push(sum.right());
      first = Folding.bare(sum.left());
    }
    if (operands.isEmpty() || !Folding.isPure(target) || !Equivalence.areSame(first, target)) {
      return null;
    }
    Bound tail = operands.pop();
    for (Bound operand : operands) {
      tail = operators.concatenate(tail, operand, target.type() == StringType.LONG, span);
    }
    return tail;
  }

  private boolean declares(Stmt.Assign statement) {
    return statement.target() instanceof Expr.Name name
        && statement.operator().isEmpty()
        && names.wouldDeclare(name);
  }

  private BoundStatement declaring(Stmt.Assign statement) {
    Bound value = expressions.value(statement.value());
    return assign(target((Expr.Name) statement.target(), typeFor(value)), value, statement.span());
  }

  /** A variable to assign to. If the name is new to a fragment, it is declared with this type. */
  Bound target(Expr.Name name, PascalType type) {
    if (names.wouldDeclare(name)) {
      Symbol.Variable variable = block.newVariable(name, type, Symbol.Variable.Kind.IMPLICIT);
      block.declarations.add(new BoundDeclaration.Variable(variable, List.of(), name.span()));
      names.declareByUse(name, variable);
    }
    return expressions.variable(name, Access.WRITE);
  }

  /** The type that a person would give a variable for this value. */
  private static PascalType typeFor(Bound value) {
    PascalType type = value.type();
    if (type instanceof OrdinalType ordinal && type != OrdinalType.QWORD) {
      return ordinal.isInteger()
              && value.low() >= Integer.MIN_VALUE
              && value.high() <= Integer.MAX_VALUE
          ? OrdinalType.INTEGER
          : ordinal.host();
    }
    if (type instanceof SetType set) {
      return new SetType(
          set.element() == null || set.element().isInteger()
              ? OrdinalType.BYTE
              : set.element().host(),
          SetType.Packing.UNPACKED);
    }
    if (type == StringType.LITERAL) {
      return requireNonNull(value.text()).length() > StringType.MAX_CAPACITY
          ? StringType.LONG
          : StringType.SHORT;
    }
    return type instanceof RealType ? RealType.REAL : type;
  }
}
