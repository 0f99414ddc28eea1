package pvm.compiler.codegen;

import java.util.List;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** Generates an expression as a value, as an address, for its effect, or as jumps. */
final class ExpressionGenerator {
  private final CodeBuffer out;
  private final StatementGenerator statements;

  ExpressionGenerator(CodeBuffer out, StatementGenerator statements) {
    this.out = out;
    this.statements = statements;
  }

  void value(Expression expression) {
    Span outer = out.enter(expression);
    switch (expression.kind()) {
      case CONSTANT -> out.emit(Opcode.LDC, operandFor((Expression.Constant) expression));
      case DATA -> out.emit(Opcode.LCA, ((Expression.Data) expression).data());
      case LAYOUT ->
          out.emit(Opcode.LDT, new Operand.TypeRef(((Expression.Layout) expression).described()));
      case CLOSURE ->
          out.emit(Opcode.LDP, referenceTo(((Expression.Closure) expression).procedure()));
      case NAME, DEREFERENCE, INDEX, FIELD, ELEMENT -> load((Expression.Place) expression);
      case ADDRESS_OF -> address(((Expression.AddressOf) expression).place());
      case OFFSET -> offset((Expression.Offset) expression);
      case UNARY -> unary((Expression.Unary) expression);
      case BINARY -> binary((Expression.Binary) expression);
      case SHORT_CIRCUIT -> truth((Expression.ShortCircuit) expression);
      case CONDITIONAL -> choose((Expression.Conditional) expression);
      case ASSIGN -> assign((Expression.Assign) expression, Opcode.STN);
      case SEQUENCE -> value(afterEffects((Expression.Sequence) expression));
      case CALL -> call((Expression.Call) expression);
      case CLOSURE_CALL -> call((Expression.ClosureCall) expression);
      case ROUTINE_CALL -> call((Expression.RoutineCall) expression);
    }
    out.span = outer;
  }

  void effect(Expression expression) {
    Span outer = out.enter(expression);
    if (expression instanceof Expression.Assign assign) {
      assign(assign, Opcode.STO);
    } else if (expression instanceof Expression.Sequence sequence) {
      effect(afterEffects(sequence));
    } else if (!(expression instanceof Expression.Constant
        || expression instanceof Expression.Name)) {
      value(expression);
      if (expression.hasValue()) {
        out.emit(Opcode.POP);
      }
    }
    out.span = outer;
  }

  /** Jumps to the label if the truth of the condition is {@code when}, and otherwise goes on. */
  void jump(Expression condition, boolean when, int label) {
    if (condition instanceof Expression.Unary not && not.opcode() == Opcode.NOT) {
      jump(not.value(), !when, label);
    } else if (condition instanceof Expression.ShortCircuit logic) {
      boolean leftDecides = logic.isAnd() != when;
      int skip = leftDecides ? label : out.module.newLabel();
      jump(logic.left(), !logic.isAnd(), skip);
      jump(logic.right(), when, label);
      if (!leftDecides) {
        out.place(skip);
      }
    } else if (condition instanceof Expression.Constant constant) {
      if ((constant.bits() != 0) == when) {
        out.jump(Opcode.UJP, label);
      }
    } else {
      value(condition);
      out.jump(when ? Opcode.TJP : Opcode.FJP, label);
    }
  }

  void address(Expression.Place place) {
    Span outer = out.enter(place);
    switch (place.placeKind()) {
      case NAME -> out.emit(Opcode.LDA, out.reference(((Expression.Name) place).variable()));
      case DEREFERENCE -> value(((Expression.Dereference) place).pointer());
      case FIELD -> addressOfField((Expression.Field) place);
      case INDEX -> addressOfIndex((Expression.Index) place);
      case ELEMENT -> addressOfElement((Expression.Element) place);
    }
    out.span = outer;
  }

  private void addressOfField(Expression.Field field) {
    address(field.record());
    if (field.field().cellOffset() != 0) {
      out.constant(field.field().cellOffset());
      out.emit(Opcode.IXA, 1);
    }
  }

  private void addressOfIndex(Expression.Index index) {
    address(index.array());
    value(index.low() == 0 ? index.index() : fromZero(index));
    out.emit(Opcode.IXA, index.type().cells());
  }

  private void addressOfElement(Expression.Element element) {
    value(element.block());
    value(element.index());
    out.emit(Opcode.IXD, new Operand.Stride((int) element.type().cells(), element.first()));
  }

  /** An index that nothing has checked must not trap in this subtraction either. */
  private static Expression fromZero(Expression.Index index) {
    boolean checked =
        index.index() instanceof Expression.Unary check && check.opcode() == Opcode.CHX;
    return Expressions.binary(
        checked ? Opcode.SBI : Opcode.SBW,
        index.index(),
        Expressions.integer(index.low()),
        Type.Scalar.INT64);
  }

  private void load(Expression.Place place) {
    if (place instanceof Expression.Name name) {
      out.emit(Opcode.LOD, out.reference(name.variable()));
    } else if (place instanceof Expression.Field field) {
      address(field.record());
      out.access(Opcode.IND, new Operand.Amount((int) field.field().cellOffset()), place);
    } else {
      address(place);
      out.access(Opcode.IND, new Operand.Amount(0), place);
    }
  }

  private void assign(Expression.Assign assign, Opcode store) {
    address(assign.target());
    if (assign.target().type().isAggregate()) {
      address((Expression.Place) assign.value());
      out.emit(Opcode.MOV, assign.target().type().cells());
    } else if (store == Opcode.STO
        && assign.value() instanceof Expression.RoutineCall call
        && call.routine() == SystemRoutine.READ_NUMBER) {
      out.emit(Opcode.RDI);
    } else {
      value(assign.value());
      out.access(store, Operand.NONE, assign.target());
    }
  }

  private void offset(Expression.Offset offset) {
    value(offset.pointer());
    value(offset.count());
    out.emit(Opcode.IXA, offset.element().cells());
  }

  private void unary(Expression.Unary unary) {
    value(unary.value());
    out.emit(unary.opcode(), unary.operand());
  }

  private void binary(Expression.Binary binary) {
    value(binary.left());
    value(binary.right());
    out.emit(binary.opcode());
  }

  private void truth(Expression.ShortCircuit logic) {
    choose(
        logic.isAnd()
            ? new Expression.Conditional(logic.left(), logic.right(), Expressions.FALSE)
            : new Expression.Conditional(logic.left(), Expressions.TRUE, logic.right()));
  }

  private void choose(Expression.Conditional choice) {
    int second = out.module.newLabel();
    int end = out.module.newLabel();
    jump(choice.condition(), false, second);
    value(choice.then());
    out.jump(Opcode.UJP, end);
    out.place(second);
    value(choice.otherwise());
    out.place(end);
  }

  /** Generates the statements of a sequence, and returns what is left of it. */
  private Expression afterEffects(Expression.Sequence sequence) {
    int line = out.line;
    for (Statement effect : sequence.effects()) {
      statements.statement(effect);
    }
    out.line = line;
    return sequence.value();
  }

  private void call(Expression.Call call) {
    out.emit(Opcode.MST);
    values(call.arguments());
    out.emit(Opcode.CUP, referenceTo(call.procedure()));
  }

  private void call(Expression.ClosureCall call) {
    out.emit(Opcode.MST);
    values(call.arguments());
    value(call.closure());
    out.emit(Opcode.CIP, new Operand.Signature(call.arguments().size(), call.hasValue() ? 1 : 0));
  }

  private void call(Expression.RoutineCall call) {
    values(call.arguments());
    if (call.routine() == SystemRoutine.WRITE_NUMBER) {
      out.emit(Opcode.WRI);
    } else {
      out.emit(Opcode.CSP, new Operand.RoutineRef(call.routine()));
    }
  }

  private Operand referenceTo(ProcedureSymbol procedure) {
    return new Operand.ProcedureRef(out.module.indexOf(procedure));
  }

  private void values(List<Expression> expressions) {
    for (Expression expression : expressions) {
      value(expression);
    }
  }

  private static Operand operandFor(Expression.Constant constant) {
    Operand.Constant.Kind kind = Operand.Constant.Kind.INTEGER;
    if (constant.type() instanceof Type.Scalar scalar && scalar.isReal()) {
      kind = Operand.Constant.Kind.REAL;
    } else if (constant.type() == Type.Scalar.BOOLEAN && constant.bits() >>> 1 == 0) {
      kind = Operand.Constant.Kind.BOOLEAN;
    } else if (constant.type() == Type.Scalar.CHAR && constant.bits() >>> Byte.SIZE == 0) {
      kind = Operand.Constant.Kind.CHARACTER;
    }
    return new Operand.Constant(kind, constant.bits());
  }
}
