package pvm.machine.dispatch;

import static pvm.machine.dispatch.Patterns.ZERO;
import static pvm.machine.dispatch.Patterns.first;
import static pvm.machine.dispatch.Patterns.isRealProduct;
import static pvm.machine.dispatch.Patterns.second;

import pvm.machine.slot.Value;

/** Chooses the instructions for reals. Each step of a fused one is rounded as it would be alone. */
final class RealEncoder {
  private final ValueEncoder values;

  RealEncoder(ValueEncoder values) {
    this.values = values;
  }

  /** Returns whether the value is an operation that it knows. */
  boolean compute(Value value, int d) {
    return value instanceof Value.Unary unary ? unary(unary, d) : binary((Value.Binary) value, d);
  }

  private boolean unary(Value.Unary unary, int d) {
    Value x = unary.value();
    switch (unary.opcode()) {
      case NGR -> values.plain(Op.XOR, d, x, new Value.Constant(Long.MIN_VALUE));
      case ABR -> values.plain(Op.AND, d, x, new Value.Constant(Long.MAX_VALUE));
      case FLT -> values.plain(Op.TO_REAL, d, x, ZERO);
      case SQT -> values.plain(Op.SQUARE_ROOT, d, x, ZERO);
      case SNG -> values.plain(Op.TO_SINGLE, d, x, ZERO);
      case TRC -> values.plain(Op.TRUNCATE, d, x, ZERO);
      case RND -> values.plain(Op.ROUND, d, x, ZERO);
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean binary(Value.Binary binary, int d) {
    Value x = binary.left();
    Value y = binary.right();
    switch (binary.opcode()) {
      case ADR, ADF -> sum(d, isRealProduct(y) ? x : y, isRealProduct(y) ? y : x);
      case SBR, SBF -> difference(d, x, y);
      case MPR, MPF -> product(d, isRealProduct(x) ? x : y, isRealProduct(x) ? y : x);
      case DVR, DVF -> values.plain(Op.DIVIDE_REAL, d, x, y);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void sum(int d, Value x, Value y) {
    if (!isRealProduct(y)) {
      values.plain(Op.ADD_REAL, d, y, x);
    } else if (isRealProduct(x)) {
      values.wide(Op.SUM_OF_PRODUCTS, Bounds.ALL, d, first(x), second(x), first(y), second(y));
    } else {
      values.wide(Op.ADD_PRODUCT, Bounds.ALL, d, x, first(y), second(y));
    }
  }

  private void difference(int d, Value x, Value y) {
    if (!isRealProduct(y)) {
      values.plain(Op.SUBTRACT_REAL, d, x, y);
    } else {
      values.wide(Op.SUBTRACT_PRODUCT, Bounds.ALL, d, x, first(y), second(y));
    }
  }

  private void product(int d, Value x, Value y) {
    if (isRealProduct(x)) {
      values.wide(Op.PRODUCT_TIMES, Bounds.ALL, d, first(x), second(x), y);
    } else {
      values.plain(Op.MULTIPLY_REAL, d, y, x);
    }
  }
}
