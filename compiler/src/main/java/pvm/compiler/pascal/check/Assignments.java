package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.type.Type;

/** Stores values in variables, each kind of type in its own way. */
public final class Assignments {
  private final Checker checker;

  Assignments(Checker checker) {
    this.checker = checker;
  }

  Statement statement(Stmt.Assign statement) {
    Span span = statement.span();
    if (declares(statement) && statement.target() instanceof Expr.Name name) {
      Typed value = checker.expressions.value(statement.value());
      declareIfNew(name, typeFor(value));
      return assign(checker.expressions.variable(name, Designators.Intent.WRITE), value, span);
    }
    int changes = checker.variants.changes();
    Typed target = checker.expressions.variable(statement.target(), Designators.Intent.WRITE);
    boolean changesVariant = checker.variants.changes() > changes;
    List<Expr> appended =
        target.type instanceof StringType ? appendedBy(statement, target) : List.of();
    if (!appended.isEmpty()) {
      return checker.strings.append(target, appended, span);
    }
    List<Statement> effects = new ArrayList<>();
    int calls = checker.calls.made();
    Typed value = checker.expressions.valueFor(statement.value(), target.type);
    if (!statement.operator().isEmpty()) {
      target = Expressions.isPure(target.code) ? target : checker.located(target, effects);
      value = checker.expressions.operate(statement.operator(), target, value, span);
    } else if ((checker.calls.made() > calls || changesVariant)
        && !Expressions.isSimple(target.code)) {
      // As in Free Pascal, the value comes first. A function may change the index or move the
      // array, and an expression may read the variant that is about to be given up.
      value =
          value.type.layout().isAggregate()
              ? checker.located(value, effects)
              : new Typed(checker.saved(value.code, effects, span), value.type, value.span)
                  .within(value.low, value.high);
    }
    effects.add(assign(target, value, span));
    return effects.size() == 1 ? effects.get(0) : new Statement.Block(effects);
  }

  /** Whether it is an assignment that declares its target. */
  boolean declares(Stmt.Assign statement) {
    return statement.target() instanceof Expr.Name name
        && statement.operator().isEmpty()
        && isNew(name);
  }

  /** {@code (x := e)}. */
  Typed expression(Expr.Binary assignment) {
    List<Statement> effects = new ArrayList<>();
    Typed target = checker.expressions.variable(assignment.left(), Designators.Intent.WRITE);
    Typed value = checker.expressions.valueFor(assignment.right(), target.type);
    if (target.slice == null
        && !target.type.layout().isAggregate()
        && !target.type.layout().isManaged()) {
      return new Typed(
          new Expression.Assign(target.place(), checker.conversions.scalar(value, target.type)),
          target.type,
          assignment.span());
    }
    Typed fixed = checker.located(target, effects);
    effects.add(assign(fixed, value));
    return Checker.after(effects, fixed);
  }

  /** In {@code s := s + a + b}, the operands after the first: they can be appended in place. */
  private List<Expr> appendedBy(Stmt.Assign statement, Typed target) {
    if (statement.operator().equals("+")) {
      return List.of(statement.value());
    }
    Deque<Expr> operands = new ArrayDeque<>();
    Expr first = statement.value();
    while (first instanceof Expr.Binary sum && sum.operator().equals("+")) {
      operands.push(sum.right());
      first = sum.left();
    }
    SourceFile source = checker.diagnostics.source();
    boolean same =
        !operands.isEmpty()
            && statement.operator().isEmpty()
            && Expressions.isPure(target.code)
            && source
                .textOf(first.span())
                .equalsIgnoreCase(source.textOf(statement.target().span()));
    return same && checker.expressions.value(first).isAssignable()
        ? List.copyOf(operands)
        : List.of();
  }

  /** Stores a value that must be assignment compatible with the target. */
  public Statement assign(Typed target, Typed value) {
    return assign(target, value, value.span);
  }

  private Statement assign(Typed target, Typed value, Span span) {
    PascalType type = target.type;
    Type layout = type.layout();
    if (type.containsFile() || layout instanceof Type.OpenArray) {
      throw checker.error(
          span, (type.containsFile() ? "a file" : "an open array") + " cannot be assigned");
    }
    checker.conversions.require(value, type);
    if (type instanceof StringType) {
      return checker.evaluate(checker.strings.store(target, value), span);
    }
    if (layout.isManaged()) {
      Expression routine =
          layout.isAggregate()
              ? Expressions.call(
                  DataRoutine.COPY_MANAGED,
                  target.address(),
                  value.address(),
                  new Expression.Layout(layout))
              : Expressions.call(
                  DataRoutine.SHARE, target.address(), value.code, new Expression.Layout(layout));
      return checker.evaluate(routine, span);
    }
    if (type instanceof ArrayType array
        && !(value.type instanceof ArrayType other && other.length() == array.length())) {
      if (target.slice == null) {
        return checker.evaluate(checker.strings.storeCharacters(target, value), span);
      }
      List<Statement> effects = new ArrayList<>();
      Typed characters = copyOf(value, type, effects);
      effects.add(checker.bitFields.copy(target, characters, span));
      return new Statement.Block(effects);
    }
    if (layout.isAggregate() && (target.slice != null || value.slice != null)) {
      return checker.bitFields.copy(target, value, span);
    }
    if (layout.isAggregate()) {
      return checker.store(
          target.place(),
          type instanceof SetType set ? checker.sets.narrow(value, set) : value.place(),
          span);
    }
    Expression converted = checker.conversions.scalar(value, type);
    return target.tag != null && checker.auditing()
        ? checker.variants.assignTag(target.tag, converted, span)
        : store(target, converted, span);
  }

  /** Stores a scalar that has been converted to the type of the target. */
  public Statement store(Typed target, Expression value, Span span) {
    return target.slice != null
        ? checker.bitFields.store(target.slice, target.type.layout(), value, span)
        : checker.store(target.place(), value, span);
  }

  /** A temporary that holds a value as the given type, once {@code effects} have run. */
  public Typed copyOf(Typed value, PascalType type, List<Statement> effects) {
    Expression.Place temporary = checker.body.temporary(type.layout());
    effects.add(assign(Typed.variable(temporary, type, value.span), value));
    return new Typed(temporary, type, value.span);
  }

  /** In a fragment, assigning to a name that is no variable of the user's declares one. */
  private boolean isNew(Expr.Name name) {
    if (!checker.fragment || checker.body != checker.main) {
      return false;
    }
    Symbol symbol = checker.find(name);
    return symbol == null || symbol instanceof Symbol.Predeclared;
  }

  void declareIfNew(Expr.Name name, PascalType type) {
    if (isNew(name)) {
      Symbol.Variable variable = checker.declarations.allocate(name, type, checker.main);
      variable.declaredIn = checker.main;
      checker.globals.define(name.text(), variable);
      checker.environment.listener().declared(name, variable, true, type);
    }
  }

  /** The type that a person would give a variable for this value. */
  private PascalType typeFor(Typed value) {
    PascalType type = value.type;
    if (type instanceof OrdinalType ordinal && type != OrdinalType.QWORD) {
      return ordinal.isInteger()
              && value.low >= Integer.MIN_VALUE
              && value.high <= Integer.MAX_VALUE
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
