package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** Checks one for statement. */
final class ForLoops {
  private final Checker checker;
  private final List<Statement> before = new ArrayList<>();
  private final Statement.Exits exits;

  ForLoops(Checker checker) {
    this.checker = checker;
    this.exits = new Statement.Exits(checker.body.code);
  }

  /** The bounds are evaluated once, and the variable is not touched if the range is empty. */
  Statement counted(Stmt.For loop) {
    Span span = loop.span();
    List<Statement> start = new ArrayList<>();
    Typed counter;
    Expression first;
    Expression last;
    try {
      counter = counter(loop.counter());
      Typed from = checker.expressions.value(loop.first());
      Typed to = checker.expressions.value(loop.last());
      Expression wanted = bound(from, counter);
      first =
          Expressions.isPure(to.code)
              ? checker.once(wanted, before, span)
              : checker.saved(wanted, before, span);
      last = checker.saved(bound(to, counter), before, span);
      boolean late = checker.has(Dialect.Trait.STANDARD_ERRORS);
      if (late) {
        start.add(checker.evaluate(checked(last, to, counter), span));
      }
      start.add(checker.store(counter.place(), late ? checked(first, from, counter) : first, span));
    } catch (Mistake e) {
      checker.reportUnknownNames(loop.first());
      checker.reportUnknownNames(loop.last());
      return checker.statements.loopBody(loop.body(), exits);
    }
    Symbol.Variable variable = counter.variable;
    if (variable != null) {
      variable.counting = !checker.has(Dialect.Trait.ASSIGNABLE_COUNTER);
    }
    start.add(
        new Statement.Count(
            counter.place(),
            last,
            loop.up(),
            checker.statements.loopBody(loop.body(), exits),
            exits,
            checker.line(span)));
    if (variable != null) {
      variable.counting = false;
    }
    Expression runs = Expressions.compare(loop.up() ? Opcode.LEQ : Opcode.GEQ, first, last);
    if (runs instanceof Expression.Constant known && known.bits() != 0) {
      before.addAll(start);
    } else {
      before.add(checker.when(runs, new Statement.Block(start), span));
    }
    if (checker.auditing()) {
      before.add(
          checker.evaluate(
              Expressions.call(SystemRoutine.UNSET, counter.address(), Expressions.integer(1)),
              span));
    }
    return new Statement.Block(before);
  }

  /** Free Pascal checks the bounds at once; the standard only if the body is going to run. */
  private Expression bound(Typed value, Typed counter) {
    return checker.conversions.scalar(
        value,
        checker.has(Dialect.Trait.STANDARD_ERRORS)
            ? ((OrdinalType) counter.type).host()
            : counter.type);
  }

  private Expression checked(Expression saved, Typed original, Typed counter) {
    return checker.conversions.scalar(
        new Typed(saved, original.type, original.span).within(original.low, original.high),
        counter.type);
  }

  private Typed counter(Expr.Name name) {
    checker.assignments.declareIfNew(name, OrdinalType.INTEGER);
    Typed counter = checker.expressions.variable(name, Designators.Intent.WRITE);
    if (!(counter.type instanceof OrdinalType)) {
      throw checker.error(
          name.span(),
          "the variable of a for statement must be of an ordinal type, not " + counter.type);
    }
    Symbol.Variable variable = counter.variable;
    if (checker.has(Dialect.Trait.STRICT_SCOPES) && !checker.fragment) {
      if (variable == null || variable.declaredIn != checker.body) {
        throw checker.error(
            name.span(),
            "the variable of a for statement must be declared in the var section of the same"
                + " block");
      }
      if (variable.threatened) {
        throw checker.error(
            name.span(),
            "'"
                + name.text()
                + "' cannot control a for statement, because a routine of this block may change"
                + " it");
      }
    }
    return counter;
  }

  Statement over(Stmt.ForIn loop) {
    Span span = loop.span();
    Typed index =
        Typed.variable(checker.body.temporary(Type.Scalar.INT64), OrdinalType.INT64, span);
    Walk walk;
    Statement fetch;
    try {
      walk = walk(loop.collection(), index);
      checker.assignments.declareIfNew(loop.variable(), walk.element().type);
      fetch =
          checker.assignments.assign(
              checker.expressions.variable(loop.variable(), Designators.Intent.WRITE),
              walk.element());
    } catch (Mistake e) {
      return checker.statements.loopBody(loop.body(), exits);
    }
    Expression last = checker.saved(walk.last(), before, span);
    Statement body =
        checker.when(
            walk.present(),
            new Statement.Block(List.of(fetch, checker.statements.loopBody(loop.body(), exits))),
            span);
    before.add(checker.store(index.place(), Expressions.integer(walk.first()), span));
    before.add(
        checker.when(
            Expressions.compare(Opcode.LEQ, index.code, last),
            new Statement.Count(index.place(), last, true, body, exits, checker.line(span)),
            span));
    return new Statement.Block(before);
  }

  /**
   * For each index from {@code first} to {@code last} that is {@code present}, there is an element.
   */
  private record Walk(long first, Expression last, Expression present, Typed element) {}

  private Walk walk(Expr collection, Typed index) {
    Span span = collection.span();
    if (checker.expressions.typeNamedBy(collection) instanceof OrdinalType type) {
      return new Walk(
          type.low(),
          Expressions.integer(type.high()),
          Expressions.TRUE,
          new Typed(index.code, type, span));
    }
    Typed value = checker.expressions.value(collection);
    if (value.type instanceof SetType set) {
      OrdinalType type = Objects.requireNonNullElse(set.element(), OrdinalType.BYTE);
      Expression present =
          Expressions.compare(
              Opcode.INN, index.code, checker.assignments.copyOf(value, set, before).address());
      return new Walk(
          Math.max(type.low(), 0),
          Expressions.integer(Math.min(type.high(), Type.SetOf.MAX_ELEMENT)),
          present,
          new Typed(index.code, type, span).within(0, Type.SetOf.MAX_ELEMENT));
    }
    boolean text = value.type instanceof StringType || TypeRules.isChar(value.type);
    Typed held =
        text
            ? checker.assignments.copyOf(value, StringType.LONG, before)
            : TypeRules.isDynamic(value.type)
                ? checker.assignments.copyOf(value, value.type, before)
                : value;
    Sequences.View view = checker.sequences.view(held, before);
    if (view == null) {
      throw checker.error(
          span,
          "'for ... in' needs an array, a string, a set or an ordinal type, not " + value.type);
    }
    Expression elements = checker.saved(view.elements(), before, span);
    return new Walk(
        0,
        view.high(),
        Expressions.TRUE,
        Typed.at(
            new Expression.Offset(elements, index.code, view.element().layout()),
            view.element(),
            span));
  }
}
