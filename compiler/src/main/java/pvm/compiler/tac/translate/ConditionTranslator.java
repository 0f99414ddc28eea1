package pvm.compiler.tac.translate;

import java.util.List;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.QuadBuffer;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;

/** Translates a condition into jumps, and returns the lists of those for true and for false. */
final class ConditionTranslator {
  /** The jumps that a condition takes when it holds, and those that it takes when it does not. */
  record Exits(JumpList whenTrue, JumpList whenFalse) {
    static Exits of(boolean truth, JumpList these, JumpList others) {
      return truth ? new Exits(these, others) : new Exits(others, these);
    }

    JumpList when(boolean truth) {
      return truth ? whenTrue : whenFalse;
    }
  }

  private final TacTranslator program;
  private final QuadBuffer out;
  private final Backpatcher jumps;
  private final ExpressionTranslator expressions;
  private final Conditions style;

  ConditionTranslator(
      TacTranslator program, QuadBuffer out, Backpatcher jumps, ExpressionTranslator expressions) {
    this.program = program;
    this.out = out;
    this.jumps = jumps;
    this.expressions = expressions;
    this.style = program.scheme.conditions();
  }

  /**
   * Translates a condition.
   *
   * @param next the outcome whose code comes next, so that it may do without a jump
   */
  Exits condition(Expression condition, boolean next) {
    if (condition instanceof Expression.Unary not && not.opcode() == Opcode.NOT) {
      Exits inner = condition(not.value(), !next);
      return explained("not B", Exits.of(false, inner.whenTrue(), inner.whenFalse()));
    } else if (condition instanceof Expression.ShortCircuit logic) {
      return explained(logic.isAnd() ? "B1 and B2" : "B1 or B2", shortCircuit(logic, next));
    } else if (condition instanceof Expression.Constant constant) {
      boolean truth = constant.bits() != 0;
      boolean falls = truth == next && style != Conditions.JUMPS;
      return explained(
          String.valueOf(truth),
          Exits.of(truth, falls ? JumpList.EMPTY : jumps.jump(), JumpList.EMPTY));
    }
    return explained("test", test(condition, next));
  }

  /** Emits a condition and places the code for true after it. Returns the jumps for false. */
  JumpList guard(Expression condition, Marker then) {
    Exits exits = condition(condition, true);
    jumps.place(then, exits.whenTrue());
    return exits.whenFalse();
  }

  /** The value of {@code and} or {@code or}. */
  Address truth(Expression.ShortCircuit logic) {
    if (style != Conditions.VALUE) {
      return choose(logic, Expressions.TRUE, Expressions.FALSE);
    }
    return logic.isAnd()
        ? choose(logic.left(), logic.right(), Expressions.FALSE)
        : choose(logic.left(), Expressions.TRUE, logic.right());
  }

  Address choose(Expression condition, Expression then, Expression otherwise) {
    Marker first = program.newMarker();
    Marker second = program.newMarker();
    Marker end = program.newMarker();
    JumpList whenFalse = guard(condition, first);
    Address result = out.save(expressions.value(then));
    JumpList done = jumps.jump();
    jumps.place(second, whenFalse);
    out.copy(result, expressions.value(otherwise));
    jumps.place(end, done);
    return result;
  }

  private Exits shortCircuit(Expression.ShortCircuit logic, boolean next) {
    boolean goOn = logic.isAnd();
    Marker second = program.newMarker();
    Exits left = condition(logic.left(), goOn);
    jumps.place(second, left.when(goOn));
    Exits right = condition(logic.right(), next);
    return Exits.of(goOn, right.when(goOn), left.when(!goOn).merge(right.when(!goOn)));
  }

  private Exits test(Expression condition, boolean next) {
    Operator relation =
        style != Conditions.VALUE
                && condition instanceof Expression.Binary binary
                && Operator.of(binary.opcode()).isRelation()
            ? Operator.of(binary.opcode())
            : null;
    List<Address> operands =
        relation != null ? expressions.operands(condition) : List.of(expressions.value(condition));
    if (style == Conditions.JUMPS) {
      return new Exits(jumps.jump(Quad.Kind.IF, relation, operands), jumps.jump());
    }
    return Exits.of(
        next,
        JumpList.EMPTY,
        jumps.jump(next ? Quad.Kind.IF_FALSE : Quad.Kind.IF, relation, operands));
  }

  private Exits explained(String rule, Exits exits) {
    jumps.remark(
        () -> rule + ": truelist = " + exits.whenTrue() + ", falselist = " + exits.whenFalse());
    return exits;
  }
}
