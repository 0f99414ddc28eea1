package pvm.machine.dispatch;

import static pvm.machine.dispatch.Patterns.ONE;
import static pvm.machine.dispatch.Patterns.ZERO;
import static pvm.machine.dispatch.Patterns.asSum;
import static pvm.machine.dispatch.Patterns.first;
import static pvm.machine.dispatch.Patterns.is;
import static pvm.machine.dispatch.Patterns.second;

import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.Superinstruction.Cutting;
import pvm.machine.dispatch.Superinstruction.Division;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/**
 * Chooses the instructions for integers. One takes in up to two operations, and the check of their
 * range or the cut to their bits. Operands may change places: {@link Replay} knows their true
 * order.
 */
final class IntegerEncoder {
  /** A value as {@code x * y + z}. */
  private record Affine(Value x, Value y, Value z) {
    /** Null unless it is a sum or a product with these opcodes. */
    static @Nullable Affine of(Value value, Opcode plus, Opcode times) {
      if (is(value, times)) {
        return new Affine(first(value), second(value), ZERO);
      } else if (!is(value, plus)) {
        return null;
      }
      Value left = first(value);
      Value right = second(value);
      return is(left, times)
          ? new Affine(first(left), second(left), right)
          : is(right, times)
              ? new Affine(first(right), second(right), left)
              : new Affine(left, ONE, right);
    }

    static @Nullable Affine checked(Value value) {
      return of(asSum(value), Opcode.ADI, Opcode.MPI);
    }

    boolean isSum() {
      return y.isSameAs(ONE);
    }
  }

  private final Emitter out;
  private final ValueEncoder values;

  IntegerEncoder(Emitter out, ValueEncoder values) {
    this.out = out;
    this.values = values;
  }

  /** Returns whether the value is an operation that it knows. */
  boolean compute(Value value, int d) {
    Bounds bounds = Bounds.checkedBy(value);
    if (bounds != null) {
      if (!arithmetic(asSum(first(value)), bounds, d)) {
        values.addConstant(bounds, d, first(value), 0);
      }
      return true;
    }
    Bits bits = Bits.cutFrom(value);
    if (wrapping(bits, d) || arithmetic(asSum(value), Bounds.ALL, d)) {
      return true;
    }
    return value instanceof Value.Unary unary
        ? unary(unary, bits, d)
        : binary((Value.Binary) value, d);
  }

  private boolean unary(Value.Unary unary, Bits bits, int d) {
    switch (unary.opcode()) {
      case NGI -> values.wide(Op.SUBTRACT, Bounds.ALL, d, ZERO, unary.value(), ZERO);
      case ABI -> values.plain(Op.ABSOLUTE, d, unary.value(), ZERO);
      case ZXT -> values.plain(Op.AND, d, unary.value(), new Value.Constant(bits.mask()));
      case SXT -> cutting(Op.ADD_WRAPPING, bits, d, unary.value(), ZERO, ZERO);
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean binary(Value.Binary binary, int d) {
    switch (binary.opcode()) {
      case DVI, MOD, MDP -> divide(binary, d);
      case AND -> values.plain(Op.AND, d, binary.left(), binary.right());
      case IOR -> values.plain(Op.OR, d, binary.left(), binary.right());
      case SAR -> values.plain(Op.SHIFT_SIGNED, d, binary.left(), binary.right());
      case XOR -> {
        if (!xorShifted(binary.left(), binary.right(), d)
            && !xorShifted(binary.right(), binary.left(), d)) {
          values.plain(Op.XOR, d, binary.left(), binary.right());
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Addition, subtraction and multiplication that must not overflow. */
  private boolean arithmetic(Value value, Bounds bounds, int d) {
    if (is(value, Opcode.ADI)) {
      Value left = asSum(first(value));
      Value right = asSum(second(value));
      if (plus(left, right, bounds, d) || plus(right, left, bounds, d)) {
        return true;
      } else if (Patterns.isSmall(right) || Patterns.isSmall(left)) {
        boolean swap = !Patterns.isSmall(right);
        values.addConstant(bounds, d, swap ? right : left, Patterns.small(swap ? left : right));
      } else {
        values.wide(Op.ADD, bounds, d, left, right, ZERO);
      }
    } else if (is(value, Opcode.SBI) || is(value, Opcode.MPI)) {
      values.wide(
          is(value, Opcode.SBI) ? Op.SUBTRACT : Op.MULTIPLY,
          bounds,
          d,
          first(value),
          second(value),
          ZERO);
    } else {
      return false;
    }
    return true;
  }

  private boolean plus(Value inner, Value z, Bounds bounds, int d) {
    if (!is(inner, Opcode.MPI) && !is(inner, Opcode.ADI) && !is(inner, Opcode.SBI)) {
      return false;
    }
    int op =
        is(inner, Opcode.MPI)
            ? Op.PRODUCT_PLUS
            : is(inner, Opcode.ADI) ? Op.SUM_PLUS : Op.DIFFERENCE_PLUS;
    values.wide(op, bounds, d, first(inner), second(inner), z);
    return true;
  }

  /** An operation that wraps around, or any sum or product of which only some bits are kept. */
  private boolean wrapping(Bits bits, int d) {
    if (!(bits.source() instanceof Value.Binary binary)) {
      return false;
    }
    Affine wraps = Affine.of(binary, Opcode.ADW, Opcode.MPW);
    Affine affine = wraps != null || bits.isAll() ? wraps : Affine.checked(binary);
    if (wraps != null && wraps.isSum()) {
      cutting(Op.ADD_WRAPPING, bits, d, wraps.x(), wraps.z(), ZERO);
    } else if (affine != null) {
      cutting(
          wraps != null ? Op.PRODUCT_PLUS_WRAPPING : Op.PRODUCT_PLUS_CUT,
          bits,
          d,
          affine.x(),
          affine.y(),
          affine.z());
    } else if (binary.opcode() == Opcode.SBW) {
      cutting(
          Op.PRODUCT_PLUS_WRAPPING, bits, d, binary.right(), new Value.Constant(-1), binary.left());
    } else if (isShift(binary)) {
      cutting(
          binary.opcode() == Opcode.SHL ? Op.SHIFT_LEFT : Op.SHIFT_RIGHT,
          bits,
          d,
          binary.left(),
          binary.right(),
          ZERO);
    } else {
      return false;
    }
    return true;
  }

  private boolean xorShifted(Value shifted, Value z, int d) {
    Bits bits = Bits.cutFrom(shifted);
    Value shift = bits.source();
    if (isShift(shift)) {
      cutting(
          is(shift, Opcode.SHL) ? Op.SHIFT_LEFT : Op.SHIFT_RIGHT,
          bits,
          d,
          first(shift),
          second(shift),
          z);
    }
    return isShift(shift);
  }

  private static boolean isShift(Value value) {
    return is(value, Opcode.SHL) || is(value, Opcode.SHR);
  }

  private void cutting(int op, Bits bits, int d, Value x, Value y, Value z) {
    Cutting cutting = new Cutting(op, bits);
    cutting.c = values.cell(z);
    out.emit(cutting, d, values.cell(x), values.cell(y));
  }

  private void byPowerOfTwo(Opcode opcode, int d, Value dividend, long k) {
    switch (opcode) {
      case DVI -> values.immediate(Op.HALVE, d, dividend, Long.numberOfTrailingZeros(k));
      case MOD -> values.immediate(Op.LOW_BITS, d, dividend, k - 1);
      default -> values.plain(Op.AND, d, dividend, new Value.Constant(k - 1));
    }
  }

  private void divide(Value.Binary division, int d) {
    Opcode opcode = division.opcode();
    Value dividend = division.left();
    Affine affine = Affine.checked(dividend);
    long k = division.right() instanceof Value.Constant constant ? constant.value() : 0;
    boolean fuses = affine != null && (opcode != Opcode.DVI || affine.isSum());
    Affine parts = affine != null && fuses ? affine : new Affine(dividend, ONE, ZERO);
    if (k > 1 && !fuses && Long.bitCount(k) == 1) {
      byPowerOfTwo(opcode, d, dividend, k);
    } else if (k > 1 && opcode == Opcode.DVI) {
      out.emit(
          new Division(Op.DIVIDE_K, k, false), d, values.cell(parts.x()), values.cell(parts.z()));
    } else if (k > 1) {
      Division remainder = new Division(Op.REMAINDER_K, k, opcode == Opcode.MDP);
      remainder.c = values.cell(parts.z());
      out.emit(remainder, d, values.cell(parts.x()), values.cell(parts.y()));
    } else if (affine != null && opcode == Opcode.MOD) {
      values.wide(
          Op.PRODUCT_PLUS_MODULO,
          Bounds.ALL,
          d,
          affine.x(),
          affine.y(),
          affine.z(),
          division.right());
    } else {
      int op = opcode == Opcode.DVI ? Op.DIVIDE : opcode == Opcode.MOD ? Op.REMAINDER : Op.MODULUS;
      values.plain(op, d, dividend, division.right());
    }
  }
}
