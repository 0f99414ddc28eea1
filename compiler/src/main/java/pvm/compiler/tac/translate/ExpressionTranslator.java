package pvm.compiler.tac.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Place;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.QuadBuffer;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** Translates an expression for its value, for its place, or for its effect. */
final class ExpressionTranslator {
  private final TacTranslator program;
  private final QuadBuffer out;
  private final StatementTranslator statements;

  ExpressionTranslator(TacTranslator program, QuadBuffer out, StatementTranslator statements) {
    this.program = program;
    this.out = out;
    this.statements = statements;
  }

  /** Emits what computes an expression, and returns where its value is. */
  Address value(Expression expression) {
    return switch (expression.kind()) {
      case CONSTANT -> new Address.Literal(Literals.of((Expression.Constant) expression));
      case DATA -> new Address.Literal(((Expression.Data) expression).data());
      case LAYOUT ->
          new Address.Literal(new Operand.TypeRef(((Expression.Layout) expression).described()));
      case CLOSURE ->
          new Address.Literal(referenceTo(((Expression.Closure) expression).procedure()));
      case NAME, DEREFERENCE, INDEX, FIELD, ELEMENT ->
          out.load(place((Expression.Place) expression));
      case ADDRESS_OF -> out.addressOf(place(((Expression.AddressOf) expression).place()));
      case OFFSET -> offset((Expression.Offset) expression);
      case UNARY -> {
        Expression.Unary unary = (Expression.Unary) expression;
        yield out.compute(Operator.of(unary.opcode()), unary.operand(), operands(unary));
      }
      case BINARY ->
          out.compute(
              Operator.of(((Expression.Binary) expression).opcode()),
              Operand.NONE,
              operands(expression));
      case SHORT_CIRCUIT -> statements.conditions.truth((Expression.ShortCircuit) expression);
      case CONDITIONAL -> {
        Expression.Conditional choice = (Expression.Conditional) expression;
        yield statements.conditions.choose(choice.condition(), choice.then(), choice.otherwise());
      }
      case ASSIGN -> assign((Expression.Assign) expression);
      case SEQUENCE -> {
        Expression.Sequence sequence = (Expression.Sequence) expression;
        statements.within(sequence);
        yield value(sequence.value());
      }
      case CALL, CLOSURE_CALL, ROUTINE_CALL -> call(expression);
    };
  }

  private Address offset(Expression.Offset offset) {
    List<Address> operands = operands(offset);
    Operand.Constant count = operands.get(1).constant();
    Address distance =
        count != null
            ? Address.integer(count.bits() * program.scheme.width(offset.element()))
            : scale(operands.get(1), offset.element());
    return out.compute(Operator.ADD_OFFSET, operands.get(0), distance);
  }

  void effect(Expression expression) {
    if (expression instanceof Expression.Sequence sequence) {
      statements.within(sequence);
      effect(sequence.value());
    } else if (expression instanceof Expression.Assign assign
        && assign.target() instanceof Expression.Name name
        && assign.value() instanceof Expression.RoutineCall call
        && call.routine() == SystemRoutine.READ_NUMBER) {
      out.read(program.nameOf(name.variable()));
    } else if (!(expression instanceof Expression.Name)) {
      value(expression);
    }
  }

  /** The values of an expression's operands, each safe from the evaluation of the later ones. */
  List<Address> operands(Expression expression) {
    List<Expression> operands = expression.operands();
    List<Address> values = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      values.add(hold(value(operands.get(i)), operands.subList(i + 1, operands.size())));
    }
    return values;
  }

  private Address hold(Address value, List<Expression> later) {
    return program.effects.mayChange(later, value) ? out.save(value) : value;
  }

  private Place hold(Place place, Expression later) {
    return place.map(part -> hold(part, List.of(later)));
  }

  private Place place(Expression.Place place) {
    return switch (place.placeKind()) {
      case NAME ->
          new Place(new Address.Location(program.nameOf(((Expression.Name) place).variable())));
      case DEREFERENCE -> new Place(value(((Expression.Dereference) place).pointer()));
      case FIELD -> field((Expression.Field) place);
      case INDEX -> index((Expression.Index) place);
      case ELEMENT -> element((Expression.Element) place);
    };
  }

  private Place field(Expression.Field field) {
    return out.advance(
        place(field.record()), Address.integer(program.scheme.offset(field.field())));
  }

  private Place index(Expression.Index index) {
    Place array = hold(place(index.array()), index.index());
    return out.advance(array, scale(fromZero(index), index.type()));
  }

  private Place element(Expression.Element element) {
    Operand stride =
        new Operand.Stride((int) program.scheme.width(element.type()), element.first());
    return new Place(out.compute(Operator.ELEMENT, stride, operands(element)));
  }

  private Address fromZero(Expression.Index index) {
    Address value = value(index.index());
    Operand.Constant constant = value.constant();
    if (constant != null && index.low() != 0) {
      return Address.integer(constant.bits() - index.low());
    }
    boolean checked =
        index.index() instanceof Expression.Unary check && check.opcode() == Opcode.CHX;
    return index.low() == 0
        ? value
        : out.compute(
            checked ? Operator.SUBTRACT : Operator.SUBTRACT_OFFSET,
            value,
            Address.integer(index.low()));
  }

  private Address scale(Address index, Type element) {
    return out.compute(Operator.SCALE, index, Address.integer(program.scheme.width(element)));
  }

  private Address assign(Expression.Assign assign) {
    Type type = assign.target().type();
    Place target = place(assign.target());
    if (type.isAggregate()) {
      Address to = hold(out.addressOf(target), List.of(assign.value()));
      Address from = out.addressOf(place((Expression.Place) assign.value()));
      out.emit(
          Quad.Kind.MOVE,
          new Operand.Amount((int) Math.min(program.scheme.width(type), Integer.MAX_VALUE)),
          List.of(to, from));
      return to;
    }
    target = hold(target, assign.value());
    Address value = value(assign.value());
    out.store(target, value);
    return value;
  }

  /** A call without a result is never asked for its value; it gives 0. */
  private Address call(Expression expression) {
    List<Address> values = operands(expression);
    Operand callee;
    if (expression instanceof Expression.Call call) {
      callee = referenceTo(call.procedure());
    } else if (expression instanceof Expression.RoutineCall call) {
      if (call.routine() == SystemRoutine.WRITE_NUMBER) {
        out.emit(Quad.Kind.WRITE, Operand.NONE, values);
        return Address.integer(0);
      }
      callee = new Operand.RoutineRef(call.routine());
    } else {
      callee = new Operand.Signature(values.size() - 1, expression.hasValue() ? 1 : 0);
    }
    return Objects.requireNonNullElse(
        out.call(callee, values, expression.hasValue()), Address.integer(0));
  }

  private Operand referenceTo(ProcedureSymbol procedure) {
    return new Operand.ProcedureRef(program.numberOf(procedure));
  }
}
