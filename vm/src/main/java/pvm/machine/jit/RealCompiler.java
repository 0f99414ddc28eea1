package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.D2F;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.L2D;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import pvm.machine.jit.Emitter.Held;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/** Emits the operations on reals. */
final class RealCompiler {
  private static final double TWO_TO_THE_63 = 0x1p63;

  /** The least real that rounds to an infinite single. */
  private static final double FIRST_BEYOND_SINGLE = 0x1.ffffffp127;

  /** An operation with the operands that it had. */
  private record Operation(Value.Binary binary, Held x, Held y) {}

  private final Emitter out;
  private final ValueCompiler values;

  RealCompiler(Emitter out, ValueCompiler values) {
    this.out = out;
    this.values = values;
  }

  /** Pushes the result, and returns its kind. */
  Kind unary(Value.Unary unary) {
    values.push(unary.value(), unary.opcode() == Opcode.FLT ? Kind.LONG : Kind.REAL);
    switch (unary.opcode()) {
      case FLT -> out.op(L2D);
      case NGR -> out.op(DNEG);
      case ABR -> out.callMath("abs", "(D)D");
      case SNG -> toSingle(unary);
      case SQT -> {
        Held x = out.holdTop(Kind.REAL);
        jumpIf(x, DCMPG, IFLT, 0, out.failure(unary, unary.origin(), x));
        out.push(x, Kind.REAL);
        out.callMath("sqrt", "(D)D");
      }
      default -> {
        toInteger(unary);
        return Kind.LONG;
      }
    }
    return Kind.REAL;
  }

  /** An infinity or a NaN stays what it is. Only a finite real can overflow. */
  private void toSingle(Value.Unary unary) {
    Held x = out.holdTop(Kind.REAL);
    Label fits = new Label();
    out.push(x, Kind.REAL);
    out.callMath("abs", "(D)D");
    Held size = out.holdTop(Kind.REAL);
    jumpIf(size, DCMPL, IFLT, FIRST_BEYOND_SINGLE, fits);
    jumpIf(size, DCMPG, IFLT, Double.POSITIVE_INFINITY, out.failure(unary, unary.origin(), x));
    out.place(fits);
    out.push(x, Kind.REAL);
    out.op(D2F);
    out.op(F2D);
  }

  private void toInteger(Value.Unary unary) {
    if (unary.opcode() == Opcode.RND) {
      out.callMath("rint", "(D)D");
    }
    Held x = out.holdTop(Kind.REAL);
    Label failure = out.failure(unary, unary.origin(), x);
    jumpIf(x, DCMPL, IFLT, -TWO_TO_THE_63, failure);
    jumpIf(x, DCMPG, IFGE, TWO_TO_THE_63, failure);
    out.push(x, Kind.REAL);
    out.op(D2L);
  }

  private void jumpIf(Held x, int comparison, int test, double constant, Label target) {
    out.push(x, Kind.REAL);
    out.pushReal(constant);
    out.op(comparison);
    out.jump(test, target);
  }

  /** Pushes the result, and returns its kind. */
  Kind binary(Value.Binary binary) {
    if (isChecked(binary.opcode())) {
      checked(binary);
    } else {
      values.push(binary.left(), Kind.REAL);
      values.push(binary.right(), Kind.REAL);
      out.op(opcodeFor(binary.opcode()));
    }
    return Kind.REAL;
  }

  /** Whether it is an operation whose result is a real. */
  static boolean givesReal(Value value) {
    Opcode opcode =
        value instanceof Value.Binary binary
            ? binary.opcode()
            : value instanceof Value.Unary unary ? unary.opcode() : Opcode.LDC;
    return switch (opcode) {
      case ADR, SBR, MPR, DVR, ADF, SBF, MPF, DVF, NGR, ABR, SQT, SNG, FLT -> true;
      default -> false;
    };
  }

  private static boolean isChecked(Opcode opcode) {
    return opcode == Opcode.ADR
        || opcode == Opcode.SBR
        || opcode == Opcode.MPR
        || opcode == Opcode.DVR;
  }

  private static int opcodeFor(Opcode opcode) {
    return switch (opcode) {
      case ADR, ADF -> DADD;
      case SBR, SBF -> DSUB;
      case MPR, MPF -> DMUL;
      default -> DDIV;
    };
  }

  /**
   * Only a result that is not finite can mean a trap. Such a value stays so through further sums
   * and products, and as a dividend, so one test at the root serves a whole tree of operations.
   */
  private void checked(Value.Binary root) {
    List<Operation> untested = new ArrayList<>();
    Held result = untested(root, untested);
    Label finite = new Label();
    out.push(result, Kind.REAL);
    out.callMath("abs", "(D)D");
    out.pushReal(Double.POSITIVE_INFINITY);
    out.op(DCMPG);
    out.jump(IFLT, finite);
    for (Operation operation : untested) {
      out.examine(operation.binary(), operation.x(), operation.y());
    }
    out.place(finite);
    out.push(result, Kind.REAL);
  }

  /** The test of a left operand cannot wait if a trap of the right one might overtake it. */
  private Held untested(Value.Binary binary, List<Operation> untested) {
    Held x = operand(binary.left(), isQuiet(binary.right(), binary), untested);
    Held y = operand(binary.right(), binary.opcode() != Opcode.DVR, untested);
    untested.add(new Operation(binary, x, y));
    out.push(x, Kind.REAL);
    out.push(y, Kind.REAL);
    out.op(opcodeFor(binary.opcode()));
    return out.holdTop(Kind.REAL);
  }

  private Held operand(Value value, boolean mayWait, List<Operation> untested) {
    return mayWait && value instanceof Value.Binary binary && isChecked(binary.opcode())
        ? untested(binary, untested)
        : values.hold(value, Kind.REAL);
  }

  /** Whether an operand makes no test of its own. */
  private boolean isQuiet(Value operand, Value.Binary parent) {
    if (operand instanceof Value.Binary binary && isChecked(binary.opcode())) {
      return parent.opcode() != Opcode.DVR
          && isQuiet(binary.left(), binary)
          && isQuiet(binary.right(), binary);
    }
    return !values.ranges.mayTrap(operand);
  }
}
