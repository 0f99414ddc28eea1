package pvm.compiler.tac.translate;

import java.util.IdentityHashMap;
import java.util.List;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.AliasAnalysis;
import pvm.compiler.tree.Expression;

/**
 * Finds what the evaluation of an expression may change. In {@code x + f(y)} the instruction that
 * adds names {@code x} after the call, so its value must be saved if the call can change it.
 */
final class SideEffects {
  /** What an expression may change, from the least to the most. */
  enum Reach {
    NOTHING,
    /** Whatever a pointer or another procedure can get at. */
    EXPOSED,
    ANYTHING;

    Reach or(Reach other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private final AliasAnalysis aliasing;
  private final IdentityHashMap<Expression, Reach> known = new IdentityHashMap<>();

  SideEffects(AliasAnalysis aliasing) {
    this.aliasing = aliasing;
  }

  boolean mayChange(List<Expression> expressions, Address address) {
    if (!(address instanceof Address.Name)) {
      return false;
    }
    Reach reach = of(expressions);
    return reach == Reach.ANYTHING || (reach == Reach.EXPOSED && aliasing.isExposed(address));
  }

  private Reach of(List<Expression> expressions) {
    Reach reach = Reach.NOTHING;
    for (Expression expression : expressions) {
      Reach own = known.get(expression);
      if (own == null) {
        own = ofOperator(expression).or(of(expression.operands()));
        known.put(expression, own);
      }
      reach = reach.or(own);
    }
    return reach;
  }

  private static Reach ofOperator(Expression expression) {
    return switch (expression.kind()) {
      case ASSIGN, SEQUENCE -> Reach.ANYTHING;
      case CALL, CLOSURE_CALL, ROUTINE_CALL -> Reach.EXPOSED;
      case CONSTANT,
          DATA,
          LAYOUT,
          CLOSURE,
          NAME,
          DEREFERENCE,
          INDEX,
          FIELD,
          ELEMENT,
          ADDRESS_OF,
          OFFSET,
          UNARY,
          BINARY,
          SHORT_CIRCUIT,
          CONDITIONAL ->
          Reach.NOTHING;
    };
  }
}
