package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.L2D;

import org.objectweb.asm.Label;
import pvm.machine.jit.Emitter.Held;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/** Emits the operations on reals. */
final class RealCompiler {
  private static final double TWO_TO_THE_63 = 0x1p63;

  private final Emitter out;
  private final ValueCompiler values;

  RealCompiler(Emitter out, ValueCompiler values) {
    this.out = out;
    this.values = values;
  }

  static boolean givesReal(Opcode opcode) {
    return switch (opcode) {
      case ADR, SBR, MPR, DVR, ADF, SBF, MPF, DVF, NGR, ABR, SQT, FLT -> true;
      default -> false;
    };
  }

  void unary(Value.Unary unary) {
    values.push(unary.value(), unary.opcode() != Opcode.FLT);
    switch (unary.opcode()) {
      case FLT -> out.op(L2D);
      case NGR -> out.op(DNEG);
      case ABR -> out.callMath("abs", "(D)D");
      case SQT -> {
        Held x = out.holdTop(true);
        jumpIf(x, DCMPG, IFLT, 0, out.failure(unary, unary.line(), x));
        out.push(x, true);
        out.callMath("sqrt", "(D)D");
      }
      default -> toInteger(unary);
    }
  }

  private void toInteger(Value.Unary unary) {
    if (unary.opcode() == Opcode.RND) {
      out.callMath("rint", "(D)D");
    }
    Held x = out.holdTop(true);
    Label failure = out.failure(unary, unary.line(), x);
    jumpIf(x, DCMPL, IFLT, -TWO_TO_THE_63, failure);
    jumpIf(x, DCMPG, IFGE, TWO_TO_THE_63, failure);
    out.push(x, true);
    out.op(D2L);
  }

  private void jumpIf(Held x, int comparison, int test, double constant, Label target) {
    out.push(x, true);
    out.pushReal(constant);
    out.op(comparison);
    out.jump(test, target);
  }

  void binary(Value.Binary binary) {
    switch (binary.opcode()) {
      case ADR -> checked(binary, DADD);
      case SBR -> checked(binary, DSUB);
      case MPR -> checked(binary, DMUL);
      case DVR -> checked(binary, DDIV);
      case ADF -> plain(binary, DADD);
      case SBF -> plain(binary, DSUB);
      case MPF -> plain(binary, DMUL);
      default -> plain(binary, DDIV);
    }
  }

  private void plain(Value.Binary binary, int opcode) {
    values.push(binary.left(), true);
    values.push(binary.right(), true);
    out.op(opcode);
  }

  /** Only a result that is not finite can mean a trap. */
  private void checked(Value.Binary binary, int opcode) {
    Held x = values.hold(binary.left(), true);
    Held y = values.hold(binary.right(), true);
    Label finite = new Label();
    out.push(x, true);
    out.push(y, true);
    out.ops(opcode, DUP2);
    out.callMath("abs", "(D)D");
    out.pushReal(Double.POSITIVE_INFINITY);
    out.op(DCMPG);
    out.jump(IFLT, finite);
    out.examine(binary, x, y);
    out.place(finite);
  }
}
