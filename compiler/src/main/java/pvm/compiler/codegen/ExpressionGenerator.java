package pvm.compiler.codegen;

import java.util.List;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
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
    if (expression instanceof Expression.Place place) {
      load(place);
    } else if (expression instanceof Expression.Constant constant) {
      out.emit(Opcode.LDC, operandFor(constant));
    } else if (expression instanceof Expression.Binary binary) {
      value(binary.left());
      value(binary.right());
      out.emit(binary.opcode());
    } else if (expression instanceof Expression.Unary unary) {
      value(unary.value());
      out.emit(unary.opcode(), unary.operand());
    } else if (expression instanceof Expression.AddressOf address) {
      address(address.place());
    } else if (expression instanceof Expression.Offset offset) {
      value(offset.pointer());
      value(offset.count());
      out.emit(Opcode.IXA, offset.element().cells());
    } else if (expression instanceof Expression.Data data) {
      out.emit(Opcode.LCA, data.data());
    } else if (expression instanceof Expression.Layout layout) {
      out.emit(Opcode.LDT, new Operand.TypeRef(layout.described()));
    } else if (expression instanceof Expression.Closure closure) {
      out.emit(Opcode.LDP, new Operand.ProcedureRef(out.module.indexOf(closure.procedure())));
    } else if (expression instanceof Expression.Assign assign) {
      assign(assign, Opcode.STN);
    } else if (expression instanceof Expression.ShortCircuit logic) {
      choose(
          logic.left(),
          logic.isAnd() ? logic.right() : Expressions.TRUE,
          logic.isAnd() ? Expressions.FALSE : logic.right());
    } else if (expression instanceof Expression.Conditional choice) {
      choose(choice.condition(), choice.then(), choice.otherwise());
    } else if (expression instanceof Expression.Sequence sequence) {
      effects(sequence);
      value(sequence.value());
    } else {
      call(expression);
    }
  }

  void effect(Expression expression) {
    if (expression instanceof Expression.Assign assign) {
      assign(assign, Opcode.STO);
    } else if (expression instanceof Expression.Sequence sequence) {
      effects(sequence);
      effect(sequence.value());
    } else if (!(expression instanceof Expression.Constant
        || expression instanceof Expression.Name)) {
      value(expression);
      if (expression.hasValue()) {
        out.emit(Opcode.POP);
      }
    }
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
    if (place instanceof Expression.Name name) {
      out.emit(Opcode.LDA, out.reference(name.variable()));
    } else if (place instanceof Expression.Dereference target) {
      value(target.pointer());
    } else if (place instanceof Expression.Field field) {
      address(field.record());
      if (field.field().cellOffset() != 0) {
        out.constant(field.field().cellOffset());
        out.emit(Opcode.IXA, 1);
      }
    } else if (place instanceof Expression.Index index) {
      address(index.array());
      value(index.low() == 0 ? index.index() : fromZero(index));
      out.emit(Opcode.IXA, index.type().cells());
    } else if (place instanceof Expression.Element element) {
      value(element.block());
      value(element.index());
      out.emit(Opcode.IXD, new Operand.Stride((int) element.type().cells(), element.first()));
    }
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
      out.emit(Opcode.IND, field.field().cellOffset());
    } else {
      address(place);
      out.emit(Opcode.IND, 0);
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
      out.emit(store);
    }
  }

  private void choose(Expression condition, Expression then, Expression otherwise) {
    int second = out.module.newLabel();
    int end = out.module.newLabel();
    jump(condition, false, second);
    value(then);
    out.jump(Opcode.UJP, end);
    out.place(second);
    value(otherwise);
    out.place(end);
  }

  private void effects(Expression.Sequence sequence) {
    int line = out.line;
    for (Statement effect : sequence.effects()) {
      statements.statement(effect);
    }
    out.line = line;
  }

  private void call(Expression expression) {
    if (expression instanceof Expression.Call call) {
      out.emit(Opcode.MST);
      values(call.arguments());
      out.emit(Opcode.CUP, new Operand.ProcedureRef(out.module.indexOf(call.procedure())));
    } else if (expression instanceof Expression.ClosureCall call) {
      out.emit(Opcode.MST);
      values(call.arguments());
      value(call.closure());
      out.emit(Opcode.CIP, new Operand.Signature(call.arguments().size(), call.hasValue() ? 1 : 0));
    } else if (expression instanceof Expression.RoutineCall call) {
      values(call.arguments());
      if (call.routine() == SystemRoutine.WRITE_NUMBER) {
        out.emit(Opcode.WRI);
      } else {
        out.emit(Opcode.CSP, new Operand.RoutineRef(call.routine()));
      }
    }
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
