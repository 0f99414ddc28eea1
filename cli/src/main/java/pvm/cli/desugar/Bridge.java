package pvm.cli.desugar;

import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * A static method that takes what a lambda has captured and then its arguments, casts, boxes or
 * unboxes them, and calls its body.
 *
 * @param factory from the captured values to the functional interface
 * @param erased the type of the interface's method
 * @param target the body of the lambda, or the method that is referred to
 * @param instantiated the type of the interface's method, with its type arguments here
 */
record Bridge(String name, Type factory, Type erased, Handle target, Type instantiated) {
  String descriptor() {
    return Type.getMethodDescriptor(
        erased.getReturnType(), afterCaptured(erased).toArray(Type[]::new));
  }

  /** A reference that widens a number, as from int to long, is rare and is left to the JVM. */
  boolean isPossible() {
    List<Type> given = afterCaptured(instantiated);
    for (int i = 0; i < given.size(); i++) {
      if (!converts(given.get(i), targetParameters().get(i))) {
        return false;
      }
    }
    return returnsNothing() || converts(targetResult(), instantiated.getReturnType());
  }

  void write(MethodVisitor out) {
    out.visitCode();
    if (isConstructor()) {
      out.visitTypeInsn(NEW, target.getOwner());
      out.visitInsn(DUP);
    }
    List<Type> parameters = afterCaptured(erased);
    for (int i = 0, slot = 0; i < parameters.size(); slot += parameters.get(i++).getSize()) {
      Type actual = afterCaptured(instantiated).get(i);
      out.visitVarInsn(parameters.get(i).getOpcode(ILOAD), slot);
      convert(out, parameters.get(i), actual);
      convert(out, actual, targetParameters().get(i));
    }
    out.visitMethodInsn(
        invocation(), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    if (!returnsNothing()) {
      convert(out, targetResult(), erased.getReturnType());
    }
    out.visitInsn(erased.getReturnType().getOpcode(IRETURN));
    out.visitMaxs(0, 0);
    out.visitEnd();
  }

  private int invocation() {
    return switch (target.getTag()) {
      case H_INVOKESTATIC -> INVOKESTATIC;
      case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
      case H_INVOKEINTERFACE -> INVOKEINTERFACE;
      default -> INVOKESPECIAL;
    };
  }

  private boolean isConstructor() {
    return target.getTag() == H_NEWINVOKESPECIAL;
  }

  private boolean returnsNothing() {
    return erased.getReturnType().equals(Type.VOID_TYPE);
  }

  private List<Type> afterCaptured(Type method) {
    List<Type> types = new ArrayList<>(List.of(factory.getArgumentTypes()));
    types.addAll(List.of(method.getArgumentTypes()));
    return types;
  }

  private List<Type> targetParameters() {
    List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    if (target.getTag() != H_INVOKESTATIC && !isConstructor()) {
      types.add(0, Type.getObjectType(target.getOwner()));
    }
    return types;
  }

  private Type targetResult() {
    return isConstructor()
        ? Type.getObjectType(target.getOwner())
        : Type.getReturnType(target.getDesc());
  }

  private static boolean converts(Type from, Type to) {
    return !Boxes.isPrimitive(to) || from.equals(to) || from.equals(Boxes.of(to));
  }

  private static void convert(MethodVisitor out, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (Boxes.isPrimitive(from)) {
      Type box = Boxes.of(from);
      out.visitMethodInsn(
          INVOKESTATIC,
          box.getInternalName(),
          "valueOf",
          Type.getMethodDescriptor(box, from),
          false);
    } else if (Boxes.isPrimitive(to)) {
      out.visitMethodInsn(
          INVOKEVIRTUAL,
          from.getInternalName(),
          to.getClassName() + "Value",
          Type.getMethodDescriptor(to),
          false);
    } else {
      out.visitTypeInsn(CHECKCAST, to.getInternalName());
    }
  }
}
