package pvm.cli.desugar;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes out the implicit {@code equals} and {@code hashCode} of a record, as the JDK has them. */
final class RecordMethods extends ClassVisitor {
  private static final String OBJECTS = "java/util/Objects";

  RecordMethods(ClassVisitor next) {
    super(ASM9, next);
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    return new MethodVisitor(
        ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitInvokeDynamicInsn(
          String method, String type, Handle bootstrap, Object... arguments) {
        if (!bootstrap.getOwner().equals("java/lang/runtime/ObjectMethods")
            || method.equals("toString")) {
          super.visitInvokeDynamicInsn(method, type, bootstrap, arguments);
          return;
        }
        // The arguments are the class, the names of its fields in one string, and the fields.
        List<Handle> fields = Stream.of(arguments).skip(2).map(Handle.class::cast).toList();
        if (method.equals("equals")) {
          writeEquals(mv, ((Type) arguments[0]).getInternalName(), fields);
        } else {
          writeHashCode(mv, fields);
        }
      }
    };
  }

  /** The method has pushed {@code this} and the other object, and will return what is left. */
  private static void writeEquals(MethodVisitor out, String record, List<Handle> fields) {
    Label different = new Label();
    out.visitInsn(POP2);
    out.visitVarInsn(ALOAD, 1);
    out.visitTypeInsn(INSTANCEOF, record);
    out.visitJumpInsn(IFEQ, different);
    for (Handle field : fields) {
      load(out, 0, field);
      load(out, 1, field);
      Type type = Type.getType(field.getDesc());
      if (Boxes.isPrimitive(type)) {
        out.visitMethodInsn(
            INVOKESTATIC,
            Boxes.of(type).getInternalName(),
            "compare",
            Type.getMethodDescriptor(Type.INT_TYPE, type, type),
            false);
        out.visitJumpInsn(IFNE, different);
      } else {
        out.visitMethodInsn(
            INVOKESTATIC, OBJECTS, "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z", false);
        out.visitJumpInsn(IFEQ, different);
      }
    }
    out.visitInsn(ICONST_1);
    out.visitInsn(IRETURN);
    out.visitLabel(different);
    out.visitFrame(F_SAME, 0, null, 0, null);
    out.visitInsn(ICONST_0);
  }

  /** The method has pushed {@code this}, and will return what is left. */
  private static void writeHashCode(MethodVisitor out, List<Handle> fields) {
    out.visitInsn(POP);
    out.visitInsn(ICONST_0);
    for (Handle field : fields) {
      out.visitIntInsn(BIPUSH, 31);
      out.visitInsn(IMUL);
      load(out, 0, field);
      Type type = Type.getType(field.getDesc());
      if (Boxes.isPrimitive(type)) {
        out.visitMethodInsn(
            INVOKESTATIC,
            Boxes.of(type).getInternalName(),
            "hashCode",
            Type.getMethodDescriptor(Type.INT_TYPE, type),
            false);
      } else {
        out.visitMethodInsn(INVOKESTATIC, OBJECTS, "hashCode", "(Ljava/lang/Object;)I", false);
      }
      out.visitInsn(IADD);
    }
  }

  private static void load(MethodVisitor out, int variable, Handle field) {
    out.visitVarInsn(ALOAD, variable);
    out.visitTypeInsn(CHECKCAST, field.getOwner());
    out.visitFieldInsn(GETFIELD, field.getOwner(), field.getName(), field.getDesc());
  }
}
