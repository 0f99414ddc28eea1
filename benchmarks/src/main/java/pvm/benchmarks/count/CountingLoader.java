package pvm.benchmarks.count;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Loads a second copy of pvm, in which each dispatch calls {@link Tally}. A dispatch is the switch
 * in an interpreter's method {@code run}, or a call of a study variant's handler or closure.
 */
final class CountingLoader extends ClassLoader {
  private static final String STUDY = "pvm/benchmarks/study/";
  private static final String PRODUCT = "pvm/machine/dispatch/";

  CountingLoader() {
    super(CountingLoader.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("pvm.") || name.equals(Tally.class.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> known = findLoadedClass(name);
    return known != null ? known : findClass(name);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String path = name.replace('.', '/');
    try (InputStream in = getParent().getResourceAsStream(path + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes =
          path.startsWith(STUDY) || path.startsWith(PRODUCT)
              ? instrument(in.readAllBytes(), path)
              : in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] instrument(byte[] original, String path) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            return new Counting(
                super.visitMethod(access, name, descriptor, signature, exceptions), path, name);
          }
        };
    new ClassReader(original).accept(visitor, 0);
    return writer.toByteArray();
  }

  private static final class Counting extends MethodVisitor {
    private final boolean isLoop;
    private final boolean isPrimer;

    Counting(MethodVisitor next, String path, String method) {
      super(Opcodes.ASM9, next);
      this.isLoop = method.equals("run");
      this.isPrimer = path.equals(PRODUCT + "Primer");
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
      if (isLoop) {
        count(Opcodes.DUP);
      }
      super.visitTableSwitchInsn(min, max, otherwise, labels);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (isPrimer && owner.equals(PRODUCT + "Interpreter") && name.equals("run")) {
        // What the primer runs is no part of the program. The first argument stands for the unused
        // result.
        super.visitInsn(Opcodes.POP);
        return;
      }
      if (opcode == Opcodes.INVOKEINTERFACE && owner.startsWith(STUDY)) {
        count(Opcodes.ICONST_0);
      }
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    }

    private void count(int pushOpcode) {
      super.visitInsn(pushOpcode);
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, Tally.class.getName().replace('.', '/'), "dispatch", "(I)V", false);
    }
  }
}
