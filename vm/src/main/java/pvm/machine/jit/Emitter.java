package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LSTORE;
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
  record Held(Home.@Nullable Local local, long bits) {}

  /** The code for a failed check. It stands after the body, out of the way. */
  private record Failure(Label label, Site site, List<Held> operands) {}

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

  void push(Held value, boolean real) {
    Home.Local local = value.local();
    if (local != null) {
      load(local);
      convert(local.real(), real);
    } else if (real) {
      pushReal(Double.longBitsToDouble(value.bits()));
    } else {
      pushLong(value.bits());
    }
  }

  void push(Held value) {
    push(value, false);
  }

  void pushCalls() {
    code.visitVarInsn(LLOAD, calls);
  }

  void load(Home.Local local) {
    code.visitVarInsn(local.real() ? DLOAD : LLOAD, local.index());
  }

  void store(Home.Local local) {
    code.visitVarInsn(local.real() ? DSTORE : LSTORE, local.index());
  }

  /** Moves the top of the JVM's stack into a new temporary. */
  Held holdTop(boolean real) {
    Home.Local temporary = new Home.Local(nextTemporary, real);
    nextTemporary += 2;
    store(temporary);
    return new Held(temporary, 0);
  }

  /** Lets the bits on top of the JVM's stack count as the other type, if the types differ. */
  void convert(boolean fromReal, boolean toReal) {
    if (fromReal != toReal) {
      code.visitMethodInsn(
          INVOKESTATIC,
          "java/lang/Double",
          toReal ? "longBitsToDouble" : "doubleToRawLongBits",
          toReal ? "(J)D" : "(D)J",
          false);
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

  /** Compares a value with a constant, and jumps as {@code condition}, such as IFLT, says. */
  void jumpIf(Held value, int condition, long constant, Label target) {
    push(value);
    withLong(LCMP, constant);
    jump(condition, target);
  }

  void callMath(String method, String descriptor) {
    code.visitMethodInsn(INVOKESTATIC, "java/lang/Math", method, descriptor, false);
  }

  /** Calls a method of the {@link Support} that was pushed before the arguments. */
  void callSupport(String method, String descriptor) {
    code.visitMethodInsn(INVOKEVIRTUAL, SUPPORT, method, descriptor, false);
  }

  /** Says that the code from here on belongs to a source line. */
  void at(int line) {
    at(new Site(procedure, line, null));
  }

  private void at(Site site) {
    Label here = new Label();
    place(here);
    file.sites.add(site);
    code.visitLineNumber(file.sites.size(), here);
  }

  /** Has unusual operands looked at. The code goes on if the operation does not trap for them. */
  void examine(Value.Binary operation, Held a, Held b) {
    at(operation.line());
    pushInt(operation.opcode().number());
    push(a);
    push(b);
    pushCalls();
    code.visitMethodInsn(INVOKESTATIC, SUPPORT, "examine", "(IJJJ)V", false);
  }

  /** Returns where to go when the check of a value, or with none, of an address, fails. */
  Label failure(@Nullable Value check, int line, Held... operands) {
    Label label = new Label();
    failures.add(new Failure(label, new Site(procedure, line, check), List.of(operands)));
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
      pushCalls();
      code.visitMethodInsn(
          INVOKESTATIC,
          SUPPORT,
          "failed",
          (failure.operands().size() == 1 ? "(JJ)" : "(JJJ)") + THROWN,
          false);
      op(ATHROW);
    }
    Label end = new Label();
    place(end);
    code.visitMaxs(0, 0);
    return end.getOffset();
  }
}
