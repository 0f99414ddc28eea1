package pvm.machine.jit;

import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.Memory;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/**
 * Works out the values that an expression of one procedure can have if it does not trap. A check
 * that this proves is left out, and what fits is computed in ints, for which HotSpot has its best
 * treatment of loops and comparisons.
 */
final class Ranges {
  private static final Interval ADDRESS = new Interval(Memory.FIRST_ADDRESS, Integer.MAX_VALUE);

  private final ModulePlan plan;
  private final LinkedProcedure procedure;

  Ranges(ModulePlan plan, LinkedProcedure procedure) {
    this.plan = plan;
    this.procedure = procedure;
  }

  Interval of(Value value) {
    if (value instanceof Value.Constant constant) {
      return Interval.of(constant.value());
    } else if (value instanceof Value.Cell cell) {
      return plan.scope(procedure, cell.hops()).rangeOf(cell.offset());
    } else if (value instanceof Value.Address address) {
      return address.hops() == Value.GLOBAL ? Interval.of(address.offset()) : ADDRESS;
    } else if (value instanceof Value.Index index) {
      Interval sum = of(index.base()).plus(distance(index));
      return !sum.fitsInt() && staysInVariable(index, 1) ? ADDRESS : sum;
    } else if (value instanceof Value.Unary unary) {
      return ofUnary(unary);
    } else if (value instanceof Value.Binary binary) {
      return ofBinary(binary.opcode(), of(binary.left()), of(binary.right()));
    }
    return Interval.ALL;
  }

  /** Whether a run of cells at this address is sure to be in memory. */
  boolean isSafe(Value address, int cells) {
    return staysInVariable(address, cells)
        || of(address).isWithin(Memory.FIRST_ADDRESS, plan.endOfGlobals - cells);
  }

  /** Whether it is a check of a range that cannot fail. */
  boolean isProved(Value.Unary check) {
    return check.operand() instanceof Operand.Range range
        && of(check.value()).isWithin(range.low(), range.high());
  }

  /** False only for the simple values that are sure not to trap. */
  boolean mayTrap(Value value) {
    for (Value part : value.parts()) {
      if (mayTrap(part)) {
        return true;
      }
    }
    return switch (value.kind()) {
      case CONSTANT, CELL, ADDRESS, FRAME, CLOSURE, INDEX -> false;
      case ELEMENT -> true;
      case LOAD -> !isSafe(((Value.Load) value).address(), 1);
      case UNARY -> !isProved((Value.Unary) value) && ((Value.Unary) value).opcode() != Opcode.FLT;
      case BINARY -> mayOverflow((Value.Binary) value);
    };
  }

  private boolean mayOverflow(Value.Binary binary) {
    return (binary.opcode() != Opcode.ADI && binary.opcode() != Opcode.SBI) || of(binary).isAll();
  }

  private boolean staysInVariable(Value address, int cells) {
    Interval offset = Interval.of(0);
    Value base = address;
    while (base instanceof Value.Index index) {
      offset = offset.plus(distance(index));
      base = index.base();
    }
    return base instanceof Value.Address at
        && offset.isWithin(
            (long) at.start() - at.offset(), (long) at.start() + at.cells() - at.offset() - cells);
  }

  private Interval distance(Value.Index index) {
    return of(index.index()).times(Interval.of(index.size()));
  }

  private Interval ofUnary(Value.Unary unary) {
    if (unary.operand() instanceof Operand.Range range) {
      return of(unary.value()).checked(range.low(), range.high());
    }
    if (unary.operand() instanceof Operand.Amount bits && bits.value() < Long.SIZE) {
      long half = 1L << (bits.value() - 1);
      Interval kept =
          unary.opcode() == Opcode.SXT
              ? new Interval(-half, half - 1)
              : new Interval(0, half - 1 + half);
      Interval before = of(unary.value());
      return before.isWithin(kept.low(), kept.high()) ? before : kept;
    }
    return switch (unary.opcode()) {
      case NOT -> Interval.TRUTH;
      case CHN -> of(unary.value());
      case NGI -> Interval.of(0).minus(of(unary.value()));
      case ABI -> {
        Interval before = of(unary.value());
        yield before.hull(Interval.of(0).minus(before)).checked(0, Long.MAX_VALUE);
      }
      default -> Interval.ALL;
    };
  }

  private static Interval ofBinary(Opcode opcode, Interval a, Interval b) {
    boolean natural = a.low() >= 0;
    return switch (opcode) {
      case ADI, ADW -> a.plus(b);
      case SBI, SBW -> a.minus(b);
      case MPI, MPW -> a.times(b);
      case DVI ->
          b.low() > 0
              ? new Interval(Math.min(a.low() / b.low(), 0), Math.max(a.high() / b.low(), 0))
              : a.hull(Interval.of(0).minus(a)).hull(Interval.of(0));
      case MOD ->
          b.low() > 0
              ? new Interval(natural ? 0 : 1 - b.high(), b.high() - 1)
              : a.hull(Interval.of(0));
      case MDP -> new Interval(0, Math.max(b.high(), 1) - 1);
      case AND ->
          b.low() >= 0
              ? new Interval(0, b.high())
              : natural ? new Interval(0, a.high()) : bitwise(a, b);
      case IOR, XOR -> bitwise(a, b);
      case SHR ->
          b.isWithin(1, Long.SIZE - 1)
              ? new Interval(0, (natural ? a.high() : -1L) >>> b.low())
              : natural ? a.hull(Interval.of(0)) : Interval.ALL;
      case SAR ->
          a.hull(Interval.of(a.low() >> (Long.SIZE - 1)))
              .hull(Interval.of(a.high() >> (Long.SIZE - 1)));
      case CHB -> a.checked(0, b.high());
      case EQU, NEQ, LES, LEQ, GRT, GEQ, EQR, NER, LTR, LER, GTR, GER, INN -> Interval.TRUTH;
      default -> Interval.ALL;
    };
  }

  private static Interval bitwise(Interval a, Interval b) {
    return a.hull(b).fitsInt() ? new Interval(Integer.MIN_VALUE, Integer.MAX_VALUE) : Interval.ALL;
  }
}
