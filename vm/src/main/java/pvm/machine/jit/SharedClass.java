package pvm.machine.jit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.lang.reflect.Field;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;

/**
 * The generated class that holds what the procedures of a run share: the parts of the machine, as
 * constants, the globals and the captured variables that are only used by name, and the flag that
 * stops loops.
 *
 * <p>Loops read that flag through a virtual method. HotSpot inlines the method and moves the read
 * out of the loop, so it costs nothing. But it may do so only while no class overrides the method.
 * Loading one that does sends every loop back to the JVM's interpreter, which reads the flag again.
 */
final class SharedClass {
  static final String NAME = "Shared";
  static final String DESCRIPTOR = "L" + NAME + ";";

  private static final String STOPPED = "stopped";

  final ModulePlan plan;

  /** The globals that live in fields, by their addresses. */
  final Map<Integer, Home.Field> globals;

  private final boolean timed;
  private @Nullable Class<?> defined;
  private boolean stopped;

  SharedClass(ModulePlan plan, boolean timed) {
    this.plan = plan;
    this.globals = plan.globalFields;
    this.timed = timed;
  }

  void define(CodeLoader loader) {
    ClassFile file = new ClassFile(NAME, ClassFile.nameOf(Object.class));
    for (Home.Field field : plan.sharedFields()) {
      file.field(0, field.name(), field.descriptor());
    }
    // HotSpot may let a counted loop run for long without a chance to deoptimize it. A time limit
    // has to hold all the same, so then the read stays in the loop.
    file.field(timed ? ACC_VOLATILE : 0, STOPPED, "Z");
    addPoll(file);
    addConstants(file);
    defined = loader.define(file);
  }

  private static void addPoll(ClassFile file) {
    MethodVisitor code = file.method(0, STOPPED, "()Z");
    code.visitFieldInsn(GETSTATIC, NAME, STOPPED, "Z");
    code.visitInsn(IRETURN);
    code.visitMaxs(0, 0);
  }

  private static void addConstants(ClassFile file) {
    String support = ClassFile.nameOf(Support.class);
    MethodVisitor code = file.method(ACC_STATIC, "<clinit>", "()V");
    code.visitLdcInsn(Type.getObjectType(NAME));
    code.visitMethodInsn(
        INVOKESTATIC, support, "of", "(Ljava/lang/Class;)L" + support + ";", false);
    for (Constant constant : Constant.values()) {
      file.field(ACC_FINAL, constant.field, constant.descriptor);
      code.visitInsn(DUP);
      if (constant != Constant.SUPPORT) {
        code.visitFieldInsn(GETFIELD, support, constant.field, constant.descriptor);
      }
      code.visitFieldInsn(PUTSTATIC, NAME, constant.field, constant.descriptor);
    }
    file.field(0, "poll", DESCRIPTOR);
    code.visitTypeInsn(NEW, NAME);
    code.visitInsn(DUP);
    code.visitMethodInsn(INVOKESPECIAL, NAME, "<init>", "()V", false);
    code.visitFieldInsn(PUTSTATIC, NAME, "poll", DESCRIPTOR);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  /** Emits code that pushes whether loops are to stop. */
  static void pushStopped(MethodVisitor code) {
    code.visitFieldInsn(GETSTATIC, NAME, "poll", DESCRIPTOR);
    code.visitMethodInsn(INVOKEVIRTUAL, NAME, STOPPED, "()Z", false);
  }

  /** Called from another thread than the program's. */
  synchronized void stopLoops() {
    set(STOPPED, true);
    if (!timed && !stopped) {
      stopped = true;
      ClassFile file = new ClassFile("Stopped", NAME);
      addPoll(file);
      CodeLoader.instanceOf(new Subclassing(requireNonNull(defined).getClassLoader()).define(file));
    }
  }

  /** Moves cells from memory into their fields, given by their offsets from an address. */
  void load(Map<Integer, Home.Field> fields, Memory memory, int address) {
    for (Map.Entry<Integer, Home.Field> cell : fields.entrySet()) {
      long bits = memory.cells[address + cell.getKey()];
      String name = cell.getValue().name();
      switch (cell.getValue().kind()) {
        case INT -> set(name, (int) bits);
        case LONG -> set(name, bits);
        case REAL -> set(name, Double.longBitsToDouble(bits));
      }
    }
  }

  /** Leaves the globals in memory, for later modules and for tools. */
  void storeGlobals(Memory memory) {
    for (Map.Entry<Integer, Home.Field> global : globals.entrySet()) {
      Object value = get(global.getValue().name());
      memory.cells[global.getKey()] =
          value instanceof Double real
              ? Double.doubleToRawLongBits(real)
              : ((Number) value).longValue();
    }
  }

  private Object get(String name) {
    try {
      return field(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + name, e);
    }
  }

  private void set(String name, Object value) {
    try {
      field(name).set(null, value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot set " + name, e);
    }
  }

  private Field field(String name) throws NoSuchFieldException {
    return requireNonNull(defined).getField(name);
  }

  /** The fields of {@link Support} that generated code reaches as constants, and itself. */
  enum Constant {
    SUPPORT("support", Support.class),
    MEMORY("memory", Memory.class),
    FRAMES("frames", FrameStack.class),

    PASSED("passed", long[].class);

    final String field;
    final String descriptor;

    Constant(String field, Class<?> type) {
      this.field = field;
      this.descriptor = type.descriptorString();
    }
  }

  /** A loader of its own keeps the stopping thread out of the program's tables. */
  private static final class Subclassing extends ClassLoader {
    Subclassing(ClassLoader parent) {
      super(parent);
    }

    Class<?> define(ClassFile file) {
      byte[] bytes = file.bytes();
      return defineClass(file.name, bytes, 0, bytes.length);
    }
  }
}
