package pvm.cli.desugar;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.V1_8;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The class of one lambda: a field for each captured value, and the method of its interface. */
final class LambdaClass {
  /** The name of the static method that takes the captured values and returns the lambda. */
  static final String FACTORY = "of$";

  private static final String OBJECT = "java/lang/Object";
  private static final String INSTANCE = "instance";

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final String name;
  private final Bridge bridge;
  private final Type[] captured;
  private final Type functional;
  private final String constructor;

  LambdaClass(String name, Bridge bridge) {
    this.name = name;
    this.bridge = bridge;
    this.captured = bridge.factory().getArgumentTypes();
    this.functional = bridge.factory().getReturnType();
    this.constructor = Type.getMethodDescriptor(Type.VOID_TYPE, captured);
  }

  byte[] write(String method, String host, boolean hostIsInterface) {
    writer.visit(
        V1_8,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        name,
        null,
        OBJECT,
        new String[] {functional.getInternalName()});
    constructor();
    factory();
    MethodVisitor out = begin(ACC_PUBLIC, method, bridge.erased().getDescriptor());
    for (int i = 0; i < captured.length; i++) {
      out.visitVarInsn(ALOAD, 0);
      out.visitFieldInsn(GETFIELD, name, "value" + i, captured[i].getDescriptor());
    }
    load(out, bridge.erased().getArgumentTypes(), 1);
    out.visitMethodInsn(INVOKESTATIC, host, bridge.name(), bridge.descriptor(), hostIsInterface);
    end(out, bridge.erased().getReturnType());
    return writer.toByteArray();
  }

  private void constructor() {
    MethodVisitor out = begin(ACC_PRIVATE, "<init>", constructor);
    out.visitVarInsn(ALOAD, 0);
    out.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    for (int i = 0, slot = 1; i < captured.length; slot += captured[i++].getSize()) {
      writer.visitField(
          ACC_PRIVATE | ACC_FINAL, "value" + i, captured[i].getDescriptor(), null, null);
      out.visitVarInsn(ALOAD, 0);
      out.visitVarInsn(captured[i].getOpcode(ILOAD), slot);
      out.visitFieldInsn(PUTFIELD, name, "value" + i, captured[i].getDescriptor());
    }
    end(out, Type.VOID_TYPE);
  }

  /** A lambda that captures nothing has one instance, as it has when the JVM makes it. */
  private void factory() {
    MethodVisitor out = begin(ACC_STATIC, FACTORY, bridge.factory().getDescriptor());
    if (captured.length > 0) {
      construct(out);
    } else {
      writer.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, INSTANCE, functional.getDescriptor(), null, null);
      MethodVisitor initializer = begin(ACC_STATIC, "<clinit>", "()V");
      construct(initializer);
      initializer.visitFieldInsn(PUTSTATIC, name, INSTANCE, functional.getDescriptor());
      end(initializer, Type.VOID_TYPE);
      out.visitFieldInsn(GETSTATIC, name, INSTANCE, functional.getDescriptor());
    }
    end(out, functional);
  }

  private void construct(MethodVisitor out) {
    out.visitTypeInsn(NEW, name);
    out.visitInsn(DUP);
    load(out, captured, 0);
    out.visitMethodInsn(INVOKESPECIAL, name, "<init>", constructor, false);
  }

  private static void load(MethodVisitor out, Type[] types, int firstSlot) {
    int slot = firstSlot;
    for (Type type : types) {
      out.visitVarInsn(type.getOpcode(ILOAD), slot);
      slot += type.getSize();
    }
  }

  private MethodVisitor begin(int access, String method, String descriptor) {
    MethodVisitor out = writer.visitMethod(access, method, descriptor, null, null);
    out.visitCode();
    return out;
  }

  private static void end(MethodVisitor out, Type result) {
    out.visitInsn(result.getOpcode(IRETURN));
    out.visitMaxs(0, 0);
    out.visitEnd();
  }
}
