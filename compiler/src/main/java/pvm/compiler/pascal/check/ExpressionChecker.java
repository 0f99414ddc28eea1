package pvm.compiler.pascal.check;

import java.util.List;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;
import pvm.pcode.message.Message;

/** Checks expressions, handing each kind of operand to the class that knows it. */
final class ExpressionChecker implements Expr.Visitor<Bound> {
  private final Context context;
  private final Resolver names;
  private final BlockState block;
  private final Conversions conversions;
  private final Operators operators;
  private final SetChecker sets;
  private final ArrayChecker arrays;
  private final CallChecker calls;
  private final DesignatorChecker designators;

  ExpressionChecker(Context context, Resolver names, BlockState block) {
    this.context = context;
    this.names = names;
    this.block = block;
    this.conversions = new Conversions(context);
    this.operators = new Operators(context, conversions);
    this.sets = new SetChecker(context, conversions, this);
    this.arrays = new ArrayChecker(context, conversions, this);
    this.calls = new CallChecker(context, names, block, this, arrays, conversions, operators);
    this.designators = new DesignatorChecker(context, names, block, this, calls);
  }

  Bound value(Expr expr) {
    Bound value = expr.accept(this);
    if (value.type() == PascalType.NOTHING) {
      throw context.error(expr.span(), PascalMessage.PROCEDURE_AS_VALUE);
    }
    return value;
  }

  /** A value whose meaning may depend on the type that is wanted. It is not converted. */
  Bound valueFor(Expr expr, PascalType wanted) {
    if (wanted instanceof SequenceType sequence && expr instanceof Expr.Brackets elements) {
      return arrays.construct(elements, sequence.element());
    }
    if (!(wanted instanceof RoutineType signature)) {
      return value(expr);
    }
    Expr named =
        expr instanceof Expr.Unary address && address.operator().equals("@")
            ? address.operand()
            : expr;
    Symbol symbol = named instanceof Expr.Name name ? names.lookUp(name) : null;
    if (symbol instanceof Symbol.Subprogram routine
        && (named != expr || !(routine.type.result() instanceof RoutineType))) {
      Symbol.Subprogram match = routine;
      while (match.overloaded != null && !context.rules.congruent(match.type, signature)) {
        match = match.overloaded;
      }
      return new Bound.RoutineValue(match, expr.span());
    }
    if (symbol instanceof Symbol.Predeclared) {
      throw context.error(expr.span(), PascalMessage.PREDECLARED_AS_VALUE);
    }
    return designator(expr, Access.READ);
  }

  /** A value that is known now. */
  Bound constant(Expr expr) {
    Bound value = value(expr);
    if (!Folding.isConstant(value)) {
      boolean traps =
          Folding.bare(value) instanceof Bound.Binary binary
              && binary.left() instanceof Bound.Constant
              && binary.right() instanceof Bound.Constant;
      throw context.error(
          expr.span(), traps ? PascalMessage.CONSTANT_TRAPS : PascalMessage.NOT_CONSTANT);
    }
    return value;
  }

  /** Something that is going to be changed. */
  Bound variable(Expr expr, Access access) {
    Bound target = designator(expr, access);
    if (!target.isAssignable()) {
      String name = expr instanceof Expr.Name named ? "'" + named.text() + "'" : "this";
      Message message =
          target instanceof Designator.Whole
              ? PascalMessage.CONSTANT_PARAMETER_CHANGED
              : expr instanceof Expr.Name && Folding.isConstant(target)
                  ? PascalMessage.CONSTANT_CHANGED
                  : PascalMessage.VALUE_CHANGED;
      throw context.error(expr.span(), message, name);
    }
    if (target instanceof Designator.Whole whole) {
      if (block.counters.contains(whole.variable())) {
        throw context.error(expr.span(), PascalMessage.FOR_VARIABLE_CHANGED);
      }
      block.change(whole.variable());
    }
    return target;
  }

  /** Any expression. A variable that holds a function is not called. */
  Bound designator(Expr expr, Access access) {
    return designators.check(expr, access);
  }

  /** A call that stands as a statement. */
  Bound statement(Expr call) {
    return calls.statement(call);
  }

  @Override
  public Bound visit(Expr.Whole whole) {
    return whole.unsigned()
        ? new Bound.Constant(whole.value(), OrdinalType.QWORD, whole.span())
        : Bound.integer(whole.value(), whole.span());
  }

  /** Free Pascal gives a literal the smallest type that holds it exactly. */
  @Override
  public Bound visit(Expr.Real real) {
    RealType type =
        !real.exact()
            ? RealType.EXTENDED
            : (float) real.value() == real.value() && !context.has(Dialect.Trait.STANDARD_ROUND)
                ? RealType.SINGLE
                : RealType.REAL;
    return Bound.real(real.value(), type, real.span());
  }

  @Override
  public Bound visit(Expr.Text text) {
    return text.bytes().length() == 1
        ? new Bound.Constant(text.bytes().charAt(0), OrdinalType.CHAR, text.span())
        : new TextOperation.Literal(text.bytes(), text.span());
  }

  @Override
  public Bound visit(Expr.Nil nil) {
    return new Bound.Constant(0, PointerType.ANY, nil.span());
  }

  @Override
  public Bound visit(Expr.Unary unary) {
    if (!unary.operator().equals("@")) {
      return operators.unary(unary.operator(), value(unary.operand()), unary.span());
    }
    if (unary.operand() instanceof Expr.Name name
        && names.lookUp(name) instanceof Symbol.Subprogram routine) {
      return new Bound.RoutineValue(routine, unary.span());
    }
    Bound target = designator(unary.operand(), Access.REFER);
    if (!Folding.hasAddress(target)) {
      throw context.error(unary.span(), PascalMessage.ADDRESS_OF_VALUE);
    }
    Bound address = new Bound.AddressOf(target, Access.REFER, unary.span());
    return context.has(Dialect.Trait.PROBING)
        ? new Bound.Retyped(address, new PointerType(target.type()), 0, 0, unary.span())
        : address;
  }

  @Override
  public Bound visit(Expr.Binary binary) {
    String operator = binary.operator();
    if (operator.equals(":=")) {
      Bound target = variable(binary.left(), Access.WRITE);
      Bound value = valueFor(binary.right(), target.type());
      return new Bound.Assignment(
          target, conversions.requireAssignable(value, target.type(), value.span()), binary.span());
    }
    if (operator.equals("+")
        && binary.left()
            instanceof
            Expr.Brackets) { // Whether the brackets are a set or an array depends on what is added
      // to them.
      Bound added = value(binary.right());
      return operators.binary(operator, operandBeside(added, binary.left()), added, binary.span());
    }
    Bound left = value(binary.left());
    if (operator.equals("in")) {
      return sets.membership(left, binary.right(), binary.span());
    }
    Bound right =
        operator.equals("+") ? operandBeside(left, binary.right()) : value(binary.right());
    boolean chained =
        Operators.isRelation(operator)
            && binary.left() instanceof Expr.Binary first
            && Operators.isRelation(first.operator());
    if (chained && !TypeRules.isBoolean(right.type())) {
      throw context.error(binary.span(), PascalMessage.CHAINED_COMPARISON);
    }
    return operators.binary(operator, left, right, binary.span());
  }

  private Bound operandBeside(Bound other, Expr operand) {
    return TypeRules.isDynamic(other.type()) ? valueFor(operand, other.type()) : value(operand);
  }

  @Override
  public Bound visit(Expr.Brackets brackets) {
    return sets.construct(brackets);
  }

  @Override
  public Bound visit(Expr.Parentheses inner) {
    if (inner.parts().size() != 1) {
      throw misplacedList(inner);
    }
    return Folding.asValue(value(inner.parts().get(0)), inner.span());
  }

  @Override
  public Bound visit(Expr.Range range) {
    throw misplacedList(range);
  }

  @Override
  public Bound visit(Expr.Fields fields) {
    throw misplacedList(fields);
  }

  private Mistake misplacedList(Expr expr) {
    return context.error(expr.span(), PascalMessage.MISPLACED_RANGE);
  }

  @Override
  public Bound visit(Expr.Formatted formatted) {
    throw context.error(formatted.span(), PascalMessage.MISPLACED_WIDTH);
  }

  /** In some dialects, a variable that holds a function without parameters is a call of that. */
  @Override
  public Bound visit(Expr.Selection selection) {
    Bound value = designator(selection, Access.READ);
    boolean called =
        value.type() instanceof RoutineType routine
            && routine.parameters().isEmpty()
            && routine.isFunction()
            && !context.has(Dialect.Trait.FUNCTION_NAME_IS_VARIABLE);
    return called ? calls.indirect(value, List.of(), selection.span()) : value;
  }
}
