package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import pvm.machine.services.Primitive;
import pvm.pcode.routine.Routine;

/**
 * Makes the class through which generated code calls one routine of the library. The routine's
 * {@link Primitive} is a constant there, so HotSpot can inline it.
 */
final class RoutineClass {
  /** It takes the arguments, and then {@code calls} (see {@link Support}). */
  static final String METHOD = "call";

  private static final String FIELD = "primitive";
  private static final String PRIMITIVE = ClassFile.descriptorOf(Primitive.class);

  private RoutineClass() {}

  static String descriptorOf(Routine routine) {
    return descriptor(routine.spec().arguments() + 1);
  }

  private static String descriptor(int longs) {
    return "(" + "J".repeat(longs) + ")J";
  }

  static ClassFile compile(String name, Routine routine) {
    ClassFile file = new ClassFile(name, ClassFile.nameOf(Object.class));
    addConstant(file, routine);
    int count = routine.spec().arguments();
    MethodVisitor code = file.method(ACC_STATIC, METHOD, descriptorOf(routine));
    Label start = new Label();
    Label failed = new Label();
    code.visitTryCatchBlock(start, failed, failed, ClassFile.nameOf(RuntimeException.class));
    code.visitLabel(start);
    code.visitFieldInsn(GETSTATIC, name, FIELD, PRIMITIVE);
    for (int i = 0; i < Routine.MAX_ARGUMENTS; i++) {
      if (i < count) {
        code.visitVarInsn(LLOAD, Kind.LONG.slots * i);
      } else {
        code.visitInsn(LCONST_0);
      }
    }
    code.visitMethodInsn(
        INVOKEINTERFACE,
        ClassFile.nameOf(Primitive.class),
        "call",
        descriptor(Routine.MAX_ARGUMENTS),
        true);
    code.visitInsn(LRETURN);
    code.visitLabel(failed);
    code.visitVarInsn(LLOAD, Kind.LONG.slots * count);
    code.visitMethodInsn(
        INVOKESTATIC,
        Emitter.SUPPORT,
        "thrown",
        "(" + Emitter.THROWN + "J)" + Emitter.THROWN,
        false);
    code.visitInsn(ATHROW);
    code.visitMaxs(0, 0);
    return file;
  }

  private static void addConstant(ClassFile file, Routine routine) {
    SharedClass.Constant support = SharedClass.Constant.SUPPORT;
    file.field(ACC_FINAL, FIELD, PRIMITIVE);
    MethodVisitor code = file.method(ACC_STATIC, "<clinit>", "()V");
    code.visitFieldInsn(GETSTATIC, SharedClass.NAME, support.field, support.descriptor);
    code.visitLdcInsn(routine.spec().number());
    code.visitMethodInsn(INVOKEVIRTUAL, Emitter.SUPPORT, "primitive", "(I)" + PRIMITIVE, false);
    code.visitFieldInsn(PUTSTATIC, file.name, FIELD, PRIMITIVE);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }
}
