package pvm.machine.jit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LCMP;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import pvm.machine.jit.Emitter.Held;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/** Emits the operations on integers, and the checks of ranges and pointers. */
final class IntegerCompiler {
  private final Emitter out;
  private final ValueCompiler values;
  private final Ranges ranges;

  IntegerCompiler(Emitter out, ValueCompiler values, Ranges ranges) {
    this.out = out;
    this.values = values;
    this.ranges = ranges;
  }

  /** Pushes the result, and returns its kind. With {@code wanted} INT, the low 32 bits will do. */
  Kind unary(Value.Unary unary, Kind wanted) {
    switch (unary.opcode()) {
      case NGI -> {
        return binary(
            new Value.Binary(Opcode.SBI, new Value.Constant(0), unary.value(), unary.origin()),
            wanted);
      }
      case ABI -> {
        Held value = values.hold(unary.value());
        if (ranges.of(unary.value()).low() == Long.MIN_VALUE) {
          out.jumpIf(value, IFEQ, Long.MIN_VALUE, out.failure(unary, unary.origin(), value));
        }
        out.push(value);
        out.callMath("abs", "(J)J");
        return Kind.LONG;
      }
      case SXT, ZXT -> {
        return narrow(
            unary.value(),
            ((Operand.Amount) unary.operand()).value(),
            unary.opcode() == Opcode.SXT);
      }
      default -> {
        out.push(check(unary), wanted);
        return wanted;
      }
    }
  }

  private Kind narrow(Value value, int bits, boolean signed) {
    Kind kind = bits < Integer.SIZE || (signed && bits == Integer.SIZE) ? Kind.INT : Kind.LONG;
    int unused = kind.slots * Integer.SIZE - bits;
    values.push(value, kind);
    if (unused > 0) {
      out.pushInt(unused);
      out.op(kind.opcode(ISHL));
      out.pushInt(unused);
      out.op(kind.opcode(signed ? ISHR : IUSHR));
    }
    return kind;
  }

  /** Emits {@code chk}, {@code chx} or {@code chn}, and returns the value that has passed. */
  Held check(Value.Unary check) {
    Interval known = ranges.of(check.value());
    if (!(check.operand() instanceof Operand.Range range)) {
      Held pointer = values.hold(check.value());
      if (known.low() <= 0) {
        out.jumpIf(pointer, IFEQ, 0, out.failure(check, check.origin(), pointer));
      }
      return pointer;
    }
    Interval allowed = new Interval(range.low(), range.high());
    if (!known.fitsInt()
        && allowed.fitsInt()
        && check.value() instanceof Value.Binary sum
        && isArithmeticOnInts(sum)) {
      return checkArithmetic(check, sum, known, allowed);
    }
    Held value = values.hold(check.value());
    if (known.isWithin(range.low(), range.high())) {
      return value;
    }
    Label failure = out.failure(check, check.origin(), value);
    if (range.low() == Integer.MIN_VALUE && range.high() == Integer.MAX_VALUE) {
      out.push(value, Kind.INT);
      out.op(I2L);
      out.push(value);
      out.op(LCMP);
      out.jump(IFNE, failure);
    } else {
      checkBounds(value, known, allowed, failure);
    }
    return value;
  }

  private void checkBounds(Held value, Interval known, Interval allowed, Label failure) {
    if (known.low() < allowed.low()) {
      out.jumpIf(value, IFLT, allowed.low(), failure);
    }
    if (known.high() > allowed.high()) {
      out.jumpIf(value, IFGT, allowed.high(), failure);
    }
  }

  private boolean isArithmeticOnInts(Value.Binary binary) {
    return exactMethod(binary.opcode()) != null
        && ranges.of(binary.left()).fitsInt()
        && ranges.of(binary.right()).fitsInt();
  }

  /** The most common check of all: that 64-bit arithmetic on 32-bit values gives one again. */
  private Held checkArithmetic(
      Value.Unary check, Value.Binary binary, Interval known, Interval allowed) {
    int opcode = opcodeFor(binary.opcode());
    Held a = values.hold(binary.left());
    Held b = values.hold(binary.right());
    out.push(a, Kind.INT);
    out.push(b, Kind.INT);
    long wrap = 1L << Integer.SIZE;
    if (known.isWithin(allowed.high() + 1 - wrap, allowed.low() - 1 + wrap)) {
      // A result that wraps around cannot land among the allowed values.
      out.op(opcode);
    } else {
      Label end =
          out.guard(
              out.failureOf(check, Kind.LONG.opcode(opcode), a, b), ArithmeticException.class);
      out.callMath(requireNonNull(exactMethod(binary.opcode())), "(II)I");
      out.place(end);
    }
    Held result = out.holdTop(Kind.INT);
    Interval ints = new Interval(Integer.MIN_VALUE, Integer.MAX_VALUE);
    if (!ints.isWithin(allowed.low(), allowed.high())) {
      checkBounds(result, ints, allowed, out.failureOf(check, Kind.LONG.opcode(opcode), a, b));
    }
    return result;
  }

  /** Pushes the result, and returns its kind. With {@code wanted} INT, the low 32 bits will do. */
  Kind binary(Value.Binary binary, Kind wanted) {
    return switch (binary.opcode()) {
      case ADI, SBI, MPI -> ranges.of(binary).isAll() ? exact(binary) : plain(binary, wanted);
      case DVI, MOD, MDP -> divide(binary);
      case SHL, SHR, SAR -> shift(binary);
      case CHB -> bound(binary);
      default -> plain(binary, wanted);
    };
  }

  /** The JVM's instruction, in its form for ints. */
  private static int opcodeFor(Opcode opcode) {
    return switch (opcode) {
      case ADI, ADW -> IADD;
      case SBI, SBW -> ISUB;
      case MPI, MPW -> IMUL;
      case DVI -> IDIV;
      case MOD, MDP -> IREM;
      case AND -> IAND;
      case IOR -> IOR;
      case XOR -> IXOR;
      case SHL -> ISHL;
      case SHR -> IUSHR;
      case SAR -> ISHR;
      default -> throw new IllegalArgumentException(opcode + " is no operation on integers");
    };
  }

  /** HotSpot turns these methods of {@link Math} into one instruction and a jump on overflow. */
  private static @Nullable String exactMethod(Opcode opcode) {
    return switch (opcode) {
      case ADI -> "addExact";
      case SBI -> "subtractExact";
      case MPI -> "multiplyExact";
      default -> null;
    };
  }

  private Kind plain(Value.Binary binary, Kind kind) {
    values.push(binary.left(), kind);
    values.push(binary.right(), kind);
    out.op(kind.opcode(opcodeFor(binary.opcode())));
    return kind;
  }

  private Kind shift(Value.Binary binary) {
    values.push(binary.left(), Kind.LONG);
    values.push(binary.right(), Kind.INT);
    out.op(Kind.LONG.opcode(opcodeFor(binary.opcode())));
    return Kind.LONG;
  }

  private Kind exact(Value.Binary binary) {
    Held a = values.hold(binary.left());
    Held b = values.hold(binary.right());
    out.push(a);
    out.push(b);
    Label end = out.guard(out.failure(binary, binary.origin(), a, b), ArithmeticException.class);
    out.callMath(requireNonNull(exactMethod(binary.opcode())), "(JJ)J");
    out.place(end);
    return Kind.LONG;
  }

  private Kind divide(Value.Binary binary) {
    Interval dividend = ranges.of(binary.left());
    Interval divisor = ranges.of(binary.right());
    Kind kind = dividend.hull(divisor).hull(ranges.of(binary)).kind();
    Held a = values.hold(binary.left());
    Held b = values.hold(binary.right());
    if (divisor.low() <= 0) {
      Label usual = new Label();
      out.jumpIf(b, IFGT, 0, usual);
      out.examine(binary, a, b);
      out.place(usual);
    }
    out.push(a, kind);
    out.push(b, kind);
    out.op(kind.opcode(opcodeFor(binary.opcode())));
    if (binary.opcode() == Opcode.MDP && dividend.low() < 0) {
      // The sign of the remainder, in every bit, selects whether b is added.
      out.op(kind == Kind.INT ? DUP : DUP2);
      out.pushInt(-1);
      out.op(kind.opcode(ISHR));
      out.push(b, kind);
      out.ops(kind.opcode(IAND), kind.opcode(IADD));
    }
    return kind;
  }

  private Kind bound(Value.Binary check) {
    Held index = values.hold(check.left());
    Held high = values.hold(check.right());
    Label failure = out.failure(check, check.origin(), index, high);
    out.jumpIf(index, IFLT, 0, failure);
    out.jumpIf(index, IFGT, high, failure);
    out.push(index, index.kind());
    return index.kind();
  }
}
