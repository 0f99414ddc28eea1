package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.Value;

/**
 * Writes the code of one method: short forms of instructions, temporaries, sites and failed checks.
 */
final class Emitter {
  static final String SUPPORT = ClassFile.nameOf(Support.class);
  static final String THROWN = ClassFile.descriptorOf(RuntimeException.class);

  /** A value that can be pushed any number of times: a JVM local, or with none, a constant. */
  record Held(Home.@Nullable Local local, long bits) {
    static Held of(long constant) {
      return new Held(null, constant);
    }

    /** The kind in which it can be compared as an integer. */
    Kind kind() {
      return (local == null ? bits == (int) bits : local.kind() == Kind.INT) ? Kind.INT : Kind.LONG;
    }
  }

  /** The code for a failed check. It stands after the body, out of the way. */
  private record Failure(Label label, Site site, List<Held> operands, int combination) {}

  final MethodVisitor code;

  /** The JVM local of {@code calls}. */
  final int calls;

  private final ClassFile file;
  private final LinkedProcedure procedure;
  private final List<Failure> failures = new ArrayList<>();
  private int firstTemporary;
  private int nextTemporary;

  Emitter(
      ClassFile file,
      MethodVisitor code,
      LinkedProcedure procedure,
      int calls,
      int firstFreeLocal) {
    this.file = file;
    this.code = code;
    this.procedure = procedure;
    this.calls = calls;
    this.firstTemporary = firstFreeLocal;
    this.nextTemporary = firstFreeLocal;
  }

  /** Takes a one-word JVM local for the whole method. */
  int reserveLocal() {
    nextTemporary++;
    return firstTemporary++;
  }

  /** Frees all temporaries. None outlives its statement. */
  void releaseTemporaries() {
    nextTemporary = firstTemporary;
  }

  void op(int opcode) {
    code.visitInsn(opcode);
  }

  void ops(int first, int second) {
    op(first);
    op(second);
  }

  void jump(int opcode, Label target) {
    code.visitJumpInsn(opcode, target);
  }

  void place(Label label) {
    code.visitLabel(label);
  }

  void pushInt(int value) {
    if (value >= -1 && value <= 5) {
      op(ICONST_0 + value);
    } else if (value == (short) value) {
      code.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  void pushLong(long value) {
    if (value == 0 || value == 1) {
      op(LCONST_0 + (int) value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  void pushReal(double value) {
    if (Double.doubleToRawLongBits(value) == 0) {
      op(DCONST_0);
    } else {
      code.visitLdcInsn(value);
    }
  }

  void push(SharedClass.Constant constant) {
    code.visitFieldInsn(GETSTATIC, SharedClass.NAME, constant.field, constant.descriptor);
  }

  void push(Held value, Kind kind) {
    Home.Local local = value.local();
    if (local != null) {
      load(local);
      convert(local.kind(), kind);
    } else if (kind == Kind.REAL) {
      pushReal(Double.longBitsToDouble(value.bits()));
    } else if (kind == Kind.LONG) {
      pushLong(value.bits());
    } else {
      pushInt((int) value.bits());
    }
  }

  void push(Held value) {
    push(value, Kind.LONG);
  }

  void pushCalls() {
    code.visitVarInsn(LLOAD, calls);
  }

  void load(Home.Local local) {
    code.visitVarInsn(local.kind().opcode(ILOAD), local.index());
  }

  void store(Home.Local local) {
    code.visitVarInsn(local.kind().opcode(ISTORE), local.index());
  }

  /** Moves the top of the JVM's stack into a new temporary. */
  Held holdTop(Kind kind) {
    Home.Local temporary = new Home.Local(nextTemporary, kind);
    nextTemporary += kind.slots;
    store(temporary);
    return new Held(temporary, 0);
  }

  /** Lets the bits on top of the JVM's stack count as another kind. */
  void convert(Kind from, Kind to) {
    if (from == to) {
      return;
    }
    if (from == Kind.INT) {
      op(I2L);
    } else if (from == Kind.REAL) {
      code.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "doubleToRawLongBits", "(D)J", false);
    }
    if (to == Kind.INT) {
      op(L2I);
    } else if (to == Kind.REAL) {
      code.visitMethodInsn(INVOKESTATIC, "java/lang/Double", "longBitsToDouble", "(J)D", false);
    }
  }

  /** Adds to the int on top of the JVM's stack. */
  void addInt(int amount) {
    if (amount != 0) {
      pushInt(amount);
      op(IADD);
    }
  }

  /** Applies an operation to the long on top of the JVM's stack and a constant. */
  void withLong(int opcode, long constant) {
    if (constant != (opcode == LMUL ? 1 : 0) || opcode == LAND || opcode == LCMP) {
      pushLong(constant);
      op(opcode);
    }
  }

  /**
   * Compares the two integers on top of the JVM's stack, and jumps as {@code test}, such as IFLT,
   * says.
   */
  void compare(Kind kind, int test, Label target) {
    if (kind == Kind.INT) {
      jump(test - IFEQ + IF_ICMPEQ, target);
    } else {
      op(LCMP);
      jump(test, target);
    }
  }

  void jumpIf(Held a, int test, Held b, Label target) {
    Kind kind = a.kind() == b.kind() ? a.kind() : Kind.LONG;
    push(a, kind);
    push(b, kind);
    compare(kind, test, target);
  }

  void jumpIf(Held value, int test, long constant, Label target) {
    jumpIf(value, test, Held.of(constant), target);
  }

  void callMath(String method, String descriptor) {
    code.visitMethodInsn(INVOKESTATIC, "java/lang/Math", method, descriptor, false);
  }

  /** Calls a method of the {@link Support} that was pushed before the arguments. */
  void callSupport(String method, String descriptor) {
    code.visitMethodInsn(INVOKEVIRTUAL, SUPPORT, method, descriptor, false);
  }

  /** Says that the code from here on comes from some P-code instruction. */
  void at(int origin) {
    at(new Site(procedure, origin, null));
  }

  private void at(Site site) {
    Label here = new Label();
    place(here);
    file.sites.add(site);
    code.visitLineNumber(file.sites.size(), here);
  }

  /** Has unusual operands looked at. The code goes on if the operation does not trap for them. */
  void examine(Value.Binary operation, Held a, Held b) {
    at(operation.origin());
    pushInt(operation.opcode().number());
    push(a);
    push(b);
    pushCalls();
    code.visitMethodInsn(INVOKESTATIC, SUPPORT, "examine", "(IJJJ)V", false);
  }

  /** Returns where to go when the check of a value, or with none, of an address, fails. */
  Label failure(@Nullable Value check, int origin, Held... operands) {
    Label label = new Label();
    failures.add(new Failure(label, new Site(procedure, origin, check), List.of(operands), NOP));
    return label;
  }

  /** The same for the check of what a JVM instruction makes of two longs. */
  Label failureOf(Value.Unary check, int opcode, Held a, Held b) {
    Label label = new Label();
    failures.add(
        new Failure(label, new Site(procedure, check.origin(), check), List.of(a, b), opcode));
    return label;
  }

  /**
   * Lets the JVM make a check: an exception from here to the returned label, which the caller must
   * place, goes to {@code failure}.
   */
  Label guard(Label failure, Class<? extends RuntimeException> exception) {
    Label start = new Label();
    Label end = new Label();
    code.visitTryCatchBlock(start, end, failure, ClassFile.nameOf(exception));
    place(start);
    return end;
  }

  /** Ends the method, and returns its size in bytes. */
  int finish() {
    for (Failure failure : failures) {
      place(failure.label());
      at(failure.site());
      for (Held operand : failure.operands()) {
        push(operand);
      }
      boolean single = failure.operands().size() == 1 || failure.combination() != NOP;
      if (failure.combination() != NOP) {
        op(failure.combination());
      }
      pushCalls();
      code.visitMethodInsn(
          INVOKESTATIC, SUPPORT, "failed", (single ? "(JJ)" : "(JJJ)") + THROWN, false);
      op(ATHROW);
    }
    Label end = new Label();
    place(end);
    code.visitMaxs(0, 0);
    return end.getOffset();
  }
}
