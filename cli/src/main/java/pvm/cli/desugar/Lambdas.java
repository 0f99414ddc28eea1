package pvm.cli.desugar;

import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Gives each lambda and method reference of a class an ordinary class. Its method calls a {@link
 * Bridge} in the first class, because only that one may call the private body of a lambda.
 */
final class Lambdas extends ClassVisitor {
  private final List<Bridge> bridges = new ArrayList<>();
  private final Map<String, byte[]> classes = new LinkedHashMap<>();
  private String host = "";
  private boolean isInterface;

  Lambdas(ClassVisitor next) {
    super(ASM9, next);
  }

  /** The classes that have been made, by their internal names. */
  Map<String, byte[]> classes() {
    return classes;
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      String parent,
      String[] interfaces) {
    host = name;
    isInterface = (access & ACC_INTERFACE) != 0;
    super.visit(version, access, name, signature, parent, interfaces);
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
          String method, String factory, Handle bootstrap, Object... arguments) {
        if (!bootstrap.getName().equals("metafactory")
            || !replace(mv, method, Type.getType(factory), arguments)) {
          super.visitInvokeDynamicInsn(method, factory, bootstrap, arguments);
        }
      }
    };
  }

  private boolean replace(MethodVisitor out, String method, Type factory, Object[] arguments) {
    Bridge bridge =
        new Bridge(
            "bridge$" + bridges.size(),
            factory,
            (Type) arguments[0],
            (Handle) arguments[1],
            (Type) arguments[2]);
    if (!bridge.isPossible()) {
      return false;
    }
    String name = host + "$$Function" + bridges.size();
    bridges.add(bridge);
    classes.put(name, new LambdaClass(name, bridge).write(method, host, isInterface));
    out.visitMethodInsn(INVOKESTATIC, name, LambdaClass.FACTORY, factory.getDescriptor(), false);
    return true;
  }

  @Override
  public void visitEnd() {
    for (Bridge bridge : bridges) {
      int access = ACC_STATIC | ACC_SYNTHETIC | (isInterface ? ACC_PUBLIC : 0);
      bridge.write(cv.visitMethod(access, bridge.name(), bridge.descriptor(), null, null));
    }
    super.visitEnd();
  }
}
