package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V1_5;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** A class in the making. */
final class ClassFile {
  final String name;

  /** Line {@code n} of its code is the site with the index {@code n - 1}. */
  final List<Site> sites = new ArrayList<>();

  /** The size of the method that has the sites. */
  int codeBytes;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

  /** Starts a public class with a public constructor. */
  ClassFile(String name, String superclass) {
    this.name = name;
    // The last version that needs no stack map frames, which take longer than all the rest.
    writer.visit(V1_5, ACC_PUBLIC | ACC_SUPER, name, null, superclass, null);
    MethodVisitor constructor = method(0, "<init>", "()V");
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, superclass, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
  }

  static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  static String descriptorOf(Class<?> type) {
    return type.descriptorString();
  }

  /** Adds a public static field. */
  void field(int access, String field, String descriptor) {
    writer.visitField(ACC_PUBLIC | ACC_STATIC | access, field, descriptor, null, null);
  }

  /** Starts a public method. */
  MethodVisitor method(int access, String method, String descriptor) {
    MethodVisitor code = writer.visitMethod(ACC_PUBLIC | access, method, descriptor, null, null);
    code.visitCode();
    return code;
  }

  byte[] bytes() {
    return writer.toByteArray();
  }
}
