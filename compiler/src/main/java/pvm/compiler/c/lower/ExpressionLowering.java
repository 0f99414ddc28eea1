package pvm.compiler.c.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.type.Type;

/**
 * Lowers the expressions of one function, for their value, their effect or as a condition. The code
 * for an array or a struct is always a place.
 */
final class ExpressionLowering implements Bound.Visitor<Expression> {
  private final ProcedureBuilder code;
  private final Storage storage;
  private final LoopLimits limits;
  private final Sizes sizes;
  private final ArithmeticLowering arithmetic;
  private final Pointers pointers;
  private final AssignmentLowering assignments;
  private final CallLowering calls;
  private final VariableLowering variables;

  ExpressionLowering(
      ProcedureBuilder code,
      Storage storage,
      LoopLimits limits,
      Options options,
      Deque<Statement> atStart) {
    this.code = code;
    this.storage = storage;
    this.limits = limits;
    this.sizes = new Sizes(storage, code.procedure());
    this.arithmetic = new ArithmeticLowering(options.unchecked());
    this.pointers = new Pointers(sizes, options.unchecked());
    this.assignments = new AssignmentLowering(code, this, limits, options.unchecked());
    this.calls = new CallLowering(code, this, storage, sizes, arithmetic);
    this.variables = new VariableLowering(code, this, storage, sizes, options.sanitize(), atStart);
  }

  /** What lowers the variables that this function declares. Compound literals are among them. */
  VariableLowering variables() {
    return variables;
  }

  Expression value(Bound expression) {
    Expression lowered = expression.accept(this);
    code.procedure().locate(lowered, expression.span());
    return lowered;
  }

  /** An lvalue, an array or a struct. */
  Expression.Place place(Bound expression) {
    return expression instanceof Bound.Variable variable
        ? storage.of(variable.symbol(), code.procedure())
        : (Expression.Place) value(expression);
  }

  /** The code for an expression whose value nobody wants. */
  Expression effect(Bound expression) {
    if (expression instanceof Bound.Assign assignment) {
      return assignments.assign(assignment, false);
    } else if (expression instanceof Bound.Update update) {
      return assignments.update(update, false);
    } else if (expression instanceof Bound.Comma comma) {
      return new Expression.Sequence(List.of(statement(comma.first())), effect(comma.second()));
    }
    return inOneCell(value(expression), expression.type());
  }

  Statement statement(Bound expression) {
    return code.evaluate(effect(expression), expression.span());
  }

  /** Something that is zero if the expression is false. */
  Expression condition(Bound expression) {
    if (expression instanceof Bound.Logical logical) {
      return logical(logical, condition(logical.left()), condition(logical.right()));
    }
    if (expression instanceof Bound.Comma comma && !comma.type().isReal()) {
      return new Expression.Sequence(List.of(statement(comma.first())), condition(comma.second()));
    }
    return ArithmeticLowering.condition(value(expression), expression.type());
  }

  /** A scalar itself, or the address of an array or a struct. */
  static Expression inOneCell(Expression value, CType type) {
    return type.isAggregate() ? Expressions.addressOf((Expression.Place) value) : value;
  }

  /** A value after some statements have run. */
  static Expression after(List<Statement> effects, Expression value, CType type) {
    if (effects.isEmpty()) {
      return value;
    }
    Expression sequence = new Expression.Sequence(effects, inOneCell(value, type));
    return type.isAggregate() ? new Expression.Dereference(sequence, type.layout()) : sequence;
  }

  /** Computes a scalar into a temporary. */
  Expression saved(Expression value, CType type, List<Statement> effects, Span span) {
    Expression.Place temporary = code.temporary(type.layout());
    effects.add(code.store(temporary, value, span));
    return temporary;
  }

  Expression operate(Operator operator, Expression left, CType one, Expression right, CType other) {
    Basic first = one.number();
    Basic second = other.number();
    return first != null && second != null
        ? arithmetic.binary(operator, left, first, right, second)
        : pointers.binary(operator, left, one, right, other);
  }

  Expression converted(Bound operand, CType to) {
    Expression value = value(operand);
    return to instanceof CType.Pointer pointer
        ? Pointers.convert(value, operand, pointer)
        : convert(value, operand.type(), to);
  }

  /** Converts to a number. A value of any other type stays as it is. */
  Expression convert(Expression value, CType from, CType to) {
    Basic number = to.number();
    if (number == null) {
      return value;
    }
    return number == Basic.BOOL
        ? ArithmeticLowering.truth(value, from)
        : arithmetic.convert(value, requireNonNull(from.number()), number);
  }

  @Override
  public Expression visit(Bound.Constant constant) {
    return new Expression.Constant(
        constant.isCharacter() ? Type.Scalar.CHAR : constant.type().layout(), constant.bits());
  }

  /** A string of the machine has its length before it, and its characters have no sign. */
  @Override
  public Expression visit(Bound.Text text) {
    List<Long> cells = new ArrayList<>();
    boolean ascii = true;
    for (char character : (text.bytes() + '\0').toCharArray()) {
      cells.add((long) (byte) character);
      ascii &= character <= Byte.MAX_VALUE;
    }
    Expression address =
        ascii
            ? new Expression.Offset(
                Expressions.text(text.bytes()), Expressions.integer(1), Type.Scalar.CHAR)
            : new Expression.Data(new Operand.Cells(cells));
    return new Expression.Dereference(address, text.type().layout());
  }

  @Override
  public Expression visit(Bound.Variable variable) {
    Long known = variable.symbol().known();
    return known != null
        ? new Expression.Constant(variable.type().layout(), known)
        : place(variable);
  }

  @Override
  public Expression visit(Bound.CompoundLiteral literal) {
    return variables.literal(literal);
  }

  @Override
  public Expression visit(Bound.Dereference target) {
    return dereference(target, false);
  }

  private Expression.Place dereference(Bound.Dereference target, boolean forAddress) {
    Expression pointer = value(target.pointer());
    boolean safe = forAddress || target.pointer() instanceof Bound.Decay;
    return new Expression.Dereference(
        safe ? pointer : Expressions.checkPointer(pointer), target.type().layout());
  }

  @Override
  public Expression visit(Bound.Element element) {
    return element(element, false);
  }

  private Expression.Place element(Bound.Element element, boolean forAddress) {
    return element.pointer() instanceof Bound.Decay decay
        ? pointers.element(
            place(decay.array()),
            (CType.Array) decay.array().type(),
            value(element.index()),
            forAddress)
        : pointers.element(
            value(element.pointer()), value(element.index()), element.type(), forAddress);
  }

  @Override
  public Expression visit(Bound.Member member) {
    StructType struct = (StructType) member.struct().type();
    return new Expression.Field(place(member.struct()), struct.fieldOf(member.member()));
  }

  @Override
  public Expression visit(Bound.AddressOf address) {
    Bound variable = address.variable();
    Expression.Place place =
        variable instanceof Bound.Dereference target
            ? dereference(target, true)
            : variable instanceof Bound.Element element ? element(element, true) : place(variable);
    limits.noteAddress(place);
    return Expressions.addressOf(place);
  }

  @Override
  public Expression visit(Bound.Decay decay) {
    return Expressions.addressOf(place(decay.array()));
  }

  @Override
  public Expression visit(Bound.Conversion conversion) {
    return conversion.type() == Basic.VOID
        ? effect(conversion.operand())
        : converted(conversion.operand(), conversion.type());
  }

  @Override
  public Expression visit(Bound.SizeOf size) {
    return sizes.bytes(size.measured());
  }

  @Override
  public Expression visit(Bound.WithLengths computed) {
    return after(variables.lengths(computed.lengths()), value(computed.value()), computed.type());
  }

  @Override
  public Expression visit(Bound.Unary unary) {
    Bound operand = unary.operand();
    return switch (unary.operator()) {
      case PLUS -> value(operand);
      case MINUS -> arithmetic.negate(value(operand), unary.type());
      case COMPLEMENT ->
          Expressions.binary(
              Opcode.XOR, value(operand), Expressions.integer(-1), unary.type().layout());
      case NOT -> Expressions.not(condition(operand));
    };
  }

  @Override
  public Expression visit(Bound.Binary binary) {
    Bound left = binary.left();
    Bound right = binary.right();
    return operate(binary.operator(), value(left), left.type(), value(right), right.type());
  }

  @Override
  public Expression visit(Bound.Logical logical) {
    Bound right = logical.right();
    return logical(
        logical, condition(logical.left()), ArithmeticLowering.truth(value(right), right.type()));
  }

  private static Expression logical(Bound.Logical logical, Expression left, Expression right) {
    Expression first =
        left instanceof Expression.Constant constant
            ? constant.bits() == 0 ? Expressions.FALSE : Expressions.TRUE
            : left;
    return Expressions.shortCircuit(logical.isAnd(), first, right);
  }

  @Override
  public Expression visit(Bound.Conditional choice) {
    CType type = choice.type();
    Expression condition = condition(choice.condition());
    if (type == Basic.VOID) {
      Statement either =
          new Statement.If(
              condition,
              statement(choice.then()),
              statement(choice.otherwise()),
              code.line(choice.span()));
      return new Expression.Sequence(List.of(either), Expressions.FALSE);
    }
    Expression then = value(choice.then());
    Expression otherwise = value(choice.otherwise());
    if (condition instanceof Expression.Constant constant) {
      return constant.bits() != 0 ? then : otherwise;
    }
    Expression chosen =
        new Expression.Conditional(condition, inOneCell(then, type), inOneCell(otherwise, type));
    return type.isAggregate() ? new Expression.Dereference(chosen, type.layout()) : chosen;
  }

  @Override
  public Expression visit(Bound.Comma comma) {
    return after(List.of(statement(comma.first())), value(comma.second()), comma.type());
  }

  @Override
  public Expression visit(Bound.Assign assignment) {
    return assignments.assign(assignment, true);
  }

  @Override
  public Expression visit(Bound.Update update) {
    return assignments.update(update, true);
  }

  @Override
  public Expression visit(Bound.Call call) {
    return calls.call(call);
  }

  @Override
  public Expression visit(Bound.LibraryCall call) {
    return calls.library(call);
  }

  @Override
  public Expression visit(Bound.Assertion assertion) {
    return calls.assertion(assertion);
  }
}
