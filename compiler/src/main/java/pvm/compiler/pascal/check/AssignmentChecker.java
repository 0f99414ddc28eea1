package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.BoundDeclaration;
import pvm.compiler.pascal.bound.BoundStatement;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;

/** Checks assignments, which in a fragment may declare their variable. */
final class AssignmentChecker {
  private final Context context;
  private final Resolver names;
  private final BlockState block;
  private final ExpressionChecker expressions;
  private final Conversions conversions;
  private final Operators operators;

  AssignmentChecker(
      Context context, Resolver names, BlockState block, ExpressionChecker expressions) {
    this.context = context;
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
    List<Expr> appended =
        target.type() instanceof StringType ? appendedBy(statement, target) : List.of();
    if (!appended.isEmpty()) {
      Bound tail = text(appended.get(0));
      for (Expr operand : appended.subList(1, appended.size())) {
        tail = operators.concatenate(tail, text(operand), target.type() == StringType.LONG, span);
      }
      return new BoundStatement.Append(target, tail, span);
    }
    Bound value = expressions.valueFor(statement.value(), target.type());
    if (statement.operator().isEmpty()) {
      return assign(target, value, span);
    }
    Designator.Placeholder old = new Designator.Placeholder(target);
    Bound result = operators.binary(statement.operator(), old, value, span);
    conversions.requireAssignable(result, target.type(), span);
    return new BoundStatement.Update(new Step.Update(target, Access.WRITE, old, result, span));
  }

  private BoundStatement assign(Bound target, Bound value, Span span) {
    conversions.requireAssignable(value, target.type(), span);
    return new BoundStatement.Assign(target, value, span);
  }

  /** In {@code s := s + a + b}, the operands after the first: they can be appended in place. */
  private List<Expr> appendedBy(Stmt.Assign statement, Bound target) {
    if (statement.operator().equals("+")) {
      return List.of(statement.value());
    }
    Deque<Expr> operands = new ArrayDeque<>();
    Expr first = statement.value();
    while (first instanceof Expr.Binary sum && sum.operator().equals("+")) {
      operands.push(sum.right());
      first = sum.left();
    }
    SourceFile source = context.diagnostics.source();
    boolean same =
        !operands.isEmpty()
            && statement.operator().isEmpty()
            && Folding.isPure(target)
            && source
                .textOf(first.span())
                .equalsIgnoreCase(source.textOf(statement.target().span()));
    return same && expressions.value(first).isAssignable() ? List.copyOf(operands) : List.of();
  }

  private Bound text(Expr operand) {
    Bound value = expressions.value(operand);
    if (!context.rules.isText(value.type())) {
      throw conversions.mismatch(value, StringType.SHORT);
    }
    return value;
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
