package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.Memory;
import pvm.machine.slot.Value;

/** Emits the uses of cells, wherever they live, and of the records that hold them. */
final class CellCompiler {
  /** Stands for a JVM local that the method does not have. */
  static final int NONE = -1;

  /** More static links than this are followed by a loop. */
  private static final int MOST_HOPS_IN_LINE = 3;

  private static final String MEMORY = ClassFile.nameOf(Memory.class);

  final Homes homes;
  final Ranges ranges;

  private final Emitter out;
  private final CodeLoader loader;
  private final ModulePlan plan;
  private final int frame;
  private final int link;
  private final int cells;

  /** {@code frame} and {@code link} are the JVM locals with the addresses of two records. */
  CellCompiler(Emitter out, CodeLoader loader, Homes homes, int frame, int link) {
    this.out = out;
    this.loader = loader;
    this.plan = loader.planOf(homes.procedure.module());
    this.homes = homes;
    this.ranges = new Ranges(plan, homes.procedure);
    this.frame = frame;
    this.link = link;
    this.cells = out.reserveLocal();
  }

  /** Reads the memory's array again, which anything that allocates may have replaced. */
  void refresh() {
    out.push(SharedClass.Constant.MEMORY);
    out.code.visitFieldInsn(GETFIELD, MEMORY, "cells", "[J");
    out.code.visitVarInsn(ASTORE, cells);
  }

  void pushMemory() {
    out.code.visitVarInsn(ALOAD, cells);
  }

  @Nullable Home homeOf(Value.Cell cell) {
    if (cell.hops() == Value.GLOBAL) {
      return loader.shared().globals.get(cell.offset());
    }
    return cell.hops() == 0
        ? homes.cells.get(cell.offset())
        : plan.capturedFieldsOf(homes.procedure.enclosing(cell.hops())).get(cell.offset());
  }

  Kind kindOf(Value.Cell cell) {
    Home home = homeOf(cell);
    return home == null ? Kind.LONG : home.kind();
  }

  /** Pushes the content of a cell, as the type that {@link #kindOf} tells. */
  void load(Value.Cell cell) {
    Home home = homeOf(cell);
    if (home instanceof Home.Local local) {
      out.load(local);
    } else if (home instanceof Home.Field field) {
      access(GETSTATIC, field);
    } else {
      pushMemory();
      pushAddress(cell.hops(), cell.offset());
      out.op(LALOAD);
    }
  }

  /** Comes before the code that pushes the value for {@link #endStore}. */
  void beginStore(Value.Cell cell) {
    if (homeOf(cell) == null) {
      pushMemory();
      pushAddress(cell.hops(), cell.offset());
    }
  }

  void endStore(Value.Cell cell) {
    Home home = homeOf(cell);
    if (home instanceof Home.Local local) {
      out.store(local);
    } else if (home instanceof Home.Field field) {
      access(PUTSTATIC, field);
    } else {
      out.op(LASTORE);
    }
  }

  /** Moves the top of the JVM's stack into a cell. */
  void storeTop(Value.Cell cell, Kind kind) {
    out.convert(kind, kindOf(cell));
    if (homeOf(cell) == null) {
      Emitter.Held value = out.holdTop(Kind.LONG);
      beginStore(cell);
      out.push(value);
    }
    endStore(cell);
  }

  /** Pushes, as an int, the address of a global or of a cell in a record. */
  void pushAddress(int hops, int offset) {
    if (hops == Value.GLOBAL) {
      out.pushInt(offset);
    } else {
      pushFrame(hops);
      out.addInt(offset);
    }
  }

  /** Pushes, as an int, the address of the record that is {@code hops} static links away. */
  void pushFrame(int hops) {
    if (hops == 0) {
      out.code.visitVarInsn(ILOAD, frame);
    } else if (hops == 1 && link != NONE) {
      out.code.visitVarInsn(ILOAD, link);
    } else if (hops <= MOST_HOPS_IN_LINE) {
      pushMemory();
      pushAddress(hops - 1, LinkedProcedure.STATIC_LINK);
      out.ops(LALOAD, L2I);
    } else {
      out.push(SharedClass.Constant.SUPPORT);
      pushFrame(1);
      out.pushInt(hops - 1);
      out.callSupport("enclosing", "(II)I");
    }
  }

  /** Pushes the content of the cell at an address that may be anything. */
  void loadChecked(
      Emitter.Held address, @Nullable Value check, int origin, Emitter.Held... operands) {
    beginChecked(address, out.failure(check, origin, operands));
    endChecked(LALOAD, out.failure(check, origin, operands));
  }

  /** Sets the cell at an address that may be anything. */
  void storeChecked(Emitter.Held address, Emitter.Held value, int origin) {
    beginChecked(address, out.failure(null, origin, address));
    out.push(value);
    endChecked(LASTORE, out.failure(null, origin, address));
  }

  /** One test excludes nil and all that is too large for an int. The JVM checks the rest. */
  private void beginChecked(Emitter.Held address, Label failure) {
    if (address.kind() == Kind.INT) {
      out.jumpIf(address, IFLT, Memory.FIRST_ADDRESS, failure);
    } else {
      out.push(address);
      out.withLong(LSUB, Memory.FIRST_ADDRESS);
      out.pushInt(Integer.SIZE - 1);
      out.op(LUSHR);
      out.withLong(LCMP, 0);
      out.jump(IFNE, failure);
    }
    pushMemory();
    out.push(address, Kind.INT);
  }

  private void endChecked(int opcode, Label failure) {
    Label end = out.guard(failure, ArrayIndexOutOfBoundsException.class);
    out.op(opcode);
    out.place(end);
  }

  private void access(int opcode, Home.Field field) {
    out.code.visitFieldInsn(opcode, field.owner(), field.name(), field.descriptor());
  }
}
