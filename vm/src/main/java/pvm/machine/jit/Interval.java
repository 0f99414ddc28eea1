package pvm.machine.jit;

import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/**
 * The values that an expression can have if it does not trap. Checks that it proves are left out.
 */
record Interval(long low, long high) {
  static final Interval ALL = new Interval(Long.MIN_VALUE, Long.MAX_VALUE);

  /** Sums and products of numbers up to this size do not overflow. */
  private static final long SMALL = 1L << 31;

  private static final Interval TRUTH = new Interval(0, 1);

  static Interval of(Value value) {
    if (value instanceof Value.Constant constant) {
      return new Interval(constant.value(), constant.value());
    } else if (value instanceof Value.Unary unary) {
      return ofUnary(unary);
    } else if (value instanceof Value.Binary binary) {
      return ofBinary(binary.opcode(), of(binary.left()), of(binary.right()));
    }
    return ALL;
  }

  /** Whether an address is a variable's plus an offset that cannot leave that variable. */
  static boolean staysInVariable(Value address, int cells) {
    Interval offset = new Interval(0, 0);
    Value base = address;
    while (base instanceof Value.Index index) {
      offset = offset.plus(of(index.index()).times(new Interval(index.size(), index.size())));
      base = index.base();
    }
    return base instanceof Value.Address at
        && offset.isWithin(
            (long) at.start() - at.offset(), (long) at.start() + at.cells() - at.offset() - cells);
  }

  boolean isWithin(long least, long most) {
    return low >= least && high <= most;
  }

  boolean isAll() {
    return low == Long.MIN_VALUE && high == Long.MAX_VALUE;
  }

  private static Interval ofUnary(Value.Unary unary) {
    if (unary.operand() instanceof Operand.Range range) {
      Interval before = of(unary.value());
      Interval after =
          new Interval(Math.max(range.low(), before.low), Math.min(range.high(), before.high));
      return after.low <= after.high ? after : ALL;
    }
    if (unary.operand() instanceof Operand.Amount bits && bits.value() < Long.SIZE) {
      long half = 1L << (bits.value() - 1);
      return unary.opcode() == Opcode.SXT
          ? new Interval(-half, half - 1)
          : new Interval(0, half - 1 + half);
    }
    return unary.opcode() == Opcode.NOT ? TRUTH : ALL;
  }

  private static Interval ofBinary(Opcode opcode, Interval a, Interval b) {
    return switch (opcode) {
      case ADI, ADW -> a.plus(b);
      case SBI, SBW -> b.low == Long.MIN_VALUE ? ALL : a.plus(new Interval(-b.high, -b.low));
      case MPI, MPW -> a.times(b);
      case DVI ->
          b.low > 0 ? new Interval(Math.min(a.low / b.low, 0), Math.max(a.high / b.low, 0)) : ALL;
      case MOD -> b.low > 0 ? new Interval(a.low >= 0 ? 0 : 1 - b.high, b.high - 1) : ALL;
      case MDP -> b.high > 0 ? new Interval(0, b.high - 1) : ALL;
      case AND -> b.low >= 0 ? new Interval(0, b.high) : a.low >= 0 ? new Interval(0, a.high) : ALL;
      case SHR ->
          b.isWithin(1, Long.SIZE - 1)
              ? new Interval(0, (a.low >= 0 ? a.high : -1L) >>> b.low)
              : ALL;
      case EQU, NEQ, LES, LEQ, GRT, GEQ, EQR, NER, LTR, LER, GTR, GER, INN -> TRUTH;
      default -> ALL;
    };
  }

  /** {@link #ALL} if the sum might overflow. */
  private Interval plus(Interval other) {
    long half = Long.MAX_VALUE / 2;
    return isWithin(-half, half) && other.isWithin(-half, half)
        ? new Interval(low + other.low, high + other.high)
        : ALL;
  }

  /** {@link #ALL} if the product might overflow. */
  private Interval times(Interval other) {
    if (!isWithin(-SMALL, SMALL) || !other.isWithin(-SMALL, SMALL)) {
      return ALL;
    }
    long a = low * other.low;
    long b = low * other.high;
    long c = high * other.low;
    long d = high * other.high;
    return new Interval(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }
}
