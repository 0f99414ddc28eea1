package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.LXOR;

import org.objectweb.asm.Label;
import pvm.machine.jit.Emitter.Held;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/** Emits the operations on integers, and the checks of ranges and pointers. */
final class IntegerCompiler {
  private final Emitter out;
  private final ValueCompiler values;

  IntegerCompiler(Emitter out, ValueCompiler values) {
    this.out = out;
    this.values = values;
  }

  void unary(Value.Unary unary) {
    switch (unary.opcode()) {
      case NGI ->
          binary(new Value.Binary(Opcode.SBI, new Value.Constant(0), unary.value(), unary.line()));
      case ABI -> {
        Held value = values.hold(unary.value());
        out.jumpIf(value, IFEQ, Long.MIN_VALUE, out.failure(unary, unary.line(), value));
        out.push(value);
        out.callMath("abs", "(J)J");
      }
      case SXT, ZXT -> narrow(unary);
      default -> out.push(check(unary));
    }
  }

  /** Emits {@code chk}, {@code chx} or {@code chn}, and returns the value that has passed. */
  Held check(Value.Unary check) {
    Held value = values.hold(check.value());
    if (!(check.operand() instanceof Operand.Range range)) {
      out.jumpIf(value, IFEQ, 0, out.failure(check, check.line(), value));
      return value;
    }
    Interval known = Interval.of(check.value());
    if (known.isWithin(range.low(), range.high())) {
      return value;
    }
    Label failure = out.failure(check, check.line(), value);
    if (range.low() == Integer.MIN_VALUE && range.high() == Integer.MAX_VALUE) {
      out.push(value);
      out.ops(L2I, I2L);
      out.push(value);
      out.op(LCMP);
      out.jump(IFNE, failure);
      return value;
    }
    if (known.low() < range.low()) {
      out.jumpIf(value, IFLT, range.low(), failure);
    }
    if (known.high() > range.high()) {
      out.jumpIf(value, IFGT, range.high(), failure);
    }
    return value;
  }

  private void narrow(Value.Unary unary) {
    int unused = Long.SIZE - ((Operand.Amount) unary.operand()).value();
    values.push(unary.value());
    if (unary.opcode() == Opcode.ZXT) {
      out.withLong(LAND, -1L >>> unused);
    } else if (unused == Integer.SIZE) {
      out.ops(L2I, I2L);
    } else {
      out.pushInt(unused);
      out.op(LSHL);
      out.pushInt(unused);
      out.op(LSHR);
    }
  }

  void binary(Value.Binary binary) {
    switch (binary.opcode()) {
      case ADI -> exact(binary, LADD, "addExact");
      case SBI -> exact(binary, LSUB, "subtractExact");
      case MPI -> exact(binary, LMUL, "multiplyExact");
      case DVI -> divide(binary, LDIV);
      case MOD -> divide(binary, LREM);
      case MDP -> modulus(binary);
      case ADW -> plain(binary, LADD);
      case SBW -> plain(binary, LSUB);
      case MPW -> plain(binary, LMUL);
      case AND -> plain(binary, LAND);
      case IOR -> plain(binary, LOR);
      case XOR -> plain(binary, LXOR);
      case SHL -> shift(binary, LSHL);
      case SHR -> shift(binary, LUSHR);
      case SAR -> shift(binary, LSHR);
      case CHB -> bound(binary);
      default ->
          throw new IllegalArgumentException(binary.opcode() + " is no operation on integers");
    }
  }

  private void plain(Value.Binary binary, int opcode) {
    values.push(binary.left());
    values.push(binary.right());
    out.op(opcode);
  }

  private void shift(Value.Binary binary, int opcode) {
    values.push(binary.left());
    values.pushInt(binary.right());
    out.op(opcode);
  }

  /** HotSpot turns these methods of {@link Math} into one instruction and a jump on overflow. */
  private void exact(Value.Binary binary, int opcode, String method) {
    if (!Interval.of(binary).isAll()) {
      plain(binary, opcode);
      return;
    }
    Held a = values.hold(binary.left());
    Held b = values.hold(binary.right());
    out.push(a);
    out.push(b);
    Label end = out.guard(out.failure(binary, binary.line(), a, b), ArithmeticException.class);
    out.callMath(method, "(JJ)J");
    out.place(end);
  }

  private void divide(Value.Binary binary, int opcode) {
    if (Interval.of(binary.right()).low() > 0) {
      plain(binary, opcode);
      return;
    }
    Held a = values.hold(binary.left());
    Held b = values.hold(binary.right());
    Label usual = new Label();
    out.jumpIf(b, IFGT, 0, usual);
    out.examine(binary, a, b);
    out.place(usual);
    out.push(a);
    out.push(b);
    out.op(opcode);
  }

  private void modulus(Value.Binary binary) {
    Held a = values.hold(binary.left());
    Held b = values.hold(binary.right());
    if (Interval.of(binary.right()).low() <= 0) {
      out.jumpIf(b, IFLE, 0, out.failure(binary, binary.line(), a, b));
    }
    out.push(a);
    out.push(b);
    out.ops(LREM, DUP2);
    // The sign of the remainder, in every bit, selects whether b is added.
    out.pushInt(Long.SIZE - 1);
    out.op(LSHR);
    out.push(b);
    out.ops(LAND, LADD);
  }

  private void bound(Value.Binary check) {
    Held index = values.hold(check.left());
    Held high = values.hold(check.right());
    Label failure = out.failure(check, check.line(), index, high);
    out.jumpIf(index, IFLT, 0, failure);
    out.push(index);
    out.push(high);
    out.op(LCMP);
    out.jump(IFGT, failure);
    out.push(index);
  }
}
