package pvm.machine.jit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.FrameStack;
import pvm.machine.slot.ControlFlow;
import pvm.machine.slot.SlotProcedure;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;

/**
 * Makes the class of a procedure. Its static method holds the whole body if it can, and otherwise
 * sets up the record and leaves the rest to a {@link Driver}.
 */
final class ProcedureCompiler extends StatementCompiler {
  /** Estimates are high, so a body of up to this many bytes is tried in one method. */
  private static final int LARGEST_TRIED = 3 * CodeSize.LARGEST_COMPILED;

  private static final String DRIVER = ClassFile.nameOf(Driver.class);

  private static final int NO_DRIVER = -1;

  private final Homes homes;
  private final Signature signature;
  private final int frame;
  private final boolean resumes;

  private ProcedureCompiler(
      Emitter out, CodeLoader loader, Homes homes, int frame, ControlFlow flow, boolean resumes) {
    super(out, loader, new CellCompiler(out, loader, homes, frame, Signature.LINK), flow);
    this.homes = homes;
    this.signature = homes.signature;
    this.frame = frame;
    this.resumes = resumes;
  }

  static ClassFile compile(CodeLoader loader, LinkedProcedure procedure) {
    return compile(loader, loader.nameOf(procedure), procedure, null);
  }

  /** With the statements of a {@link Continuation}, it makes the class for that. */
  static ClassFile compile(
      CodeLoader loader,
      String name,
      LinkedProcedure procedure,
      @Nullable List<Statement> continuation) {
    ModulePlan plan = loader.planOf(procedure.module());
    SlotProcedure code = plan.codeOf(procedure);
    CodeSize size = new CodeSize(new Ranges(plan, procedure));
    boolean resumes = continuation != null;
    Simplifier simplified =
        new Simplifier(code, continuation != null ? continuation : code.statements(), size);
    ControlFlow flow = new ControlFlow(simplified.statements);
    long estimate = 0;
    for (int i = 0; i < flow.statements.size() && estimate <= LARGEST_TRIED; i++) {
      estimate += size.of(flow.statements.get(i));
    }
    // It is the driver that catches a gto, so a procedure that one leads to is always in parts.
    Set<Integer> farLabels = procedure.flow().farLabels();
    if (estimate <= LARGEST_TRIED && farLabels.isEmpty()) {
      ClassFile whole =
          compile(
              loader,
              new Homes(name, plan, procedure, simplified.temporaries, false),
              flow,
              NO_DRIVER,
              resumes);
      if (whole.codeBytes <= CodeSize.LARGEST_COMPILED) {
        return whole;
      }
    }
    Homes homes = new Homes(name, plan, procedure, simplified.temporaries, true);
    return compile(
        loader,
        homes,
        flow,
        loader.addDriver(homes, new Partition(flow, farLabels, size)),
        resumes);
  }

  private static ClassFile compile(
      CodeLoader loader, Homes homes, ControlFlow flow, int driver, boolean resumes) {
    ClassFile file = new ClassFile(homes.className, ClassFile.nameOf(Compiled.class));
    for (Home home : homes.cells.values()) {
      if (home instanceof Home.Field field && field.owner().equals(file.name)) {
        file.field(0, field.name(), field.descriptor());
      }
    }
    MethodVisitor code = file.method(ACC_STATIC, CodeLoader.METHOD, homes.signature.descriptor());
    Emitter out = new Emitter(file, code, homes.procedure, 0, homes.firstFreeLocal);
    ProcedureCompiler compiler =
        new ProcedureCompiler(out, loader, homes, out.reserveLocal(), flow, resumes);
    compiler.enter();
    if (driver != NO_DRIVER) {
      compiler.drive(file, driver);
    } else {
      out.at(flow.statements.get(0).origin());
      compiler.compile(flow.statements);
    }
    file.codeBytes = out.finish();
    addInvoke(file, homes.signature);
    return file;
  }

  /** This code has no site, so a limit that it meets is reported at the call. */
  private void enter() {
    Label allowed = new Label();
    out.pushCalls();
    out.withLong(LADD, (1L << Support.DEPTH_SHIFT) + (homes.hasFrame ? 0 : homes.frameSize));
    out.op(DUP2);
    out.code.visitVarInsn(LSTORE, out.calls);
    out.push(SharedClass.Constant.SUPPORT);
    out.code.visitFieldInsn(GETFIELD, Emitter.SUPPORT, "threshold", "J");
    out.op(LCMP);
    out.jump(IFLT, allowed);
    out.push(SharedClass.Constant.SUPPORT);
    out.pushCalls();
    out.callSupport("deepen", "(J)V");
    out.place(allowed);
    if (resumes) {
      takeOverRecord();
      return;
    }
    if (homes.hasFrame) {
      out.push(SharedClass.Constant.SUPPORT);
      out.pushInt(homes.frameSize);
      out.pushCalls();
      out.callSupport("allocate", "(IJ)I");
      out.code.visitVarInsn(ISTORE, frame);
    }
    cells.refresh();
    for (Home home : homes.cells.values()) {
      if (home instanceof Home.Local local && local.index() >= signature.slots) {
        out.push(Emitter.Held.of(0), local.kind());
        out.store(local);
      }
    }
    receiveArguments();
  }

  /** The record exists, and holds even the cells that are to live elsewhere. */
  private void takeOverRecord() {
    out.push(SharedClass.Constant.SUPPORT);
    out.code.visitFieldInsn(GETFIELD, Emitter.SUPPORT, "resumed", "I");
    out.code.visitVarInsn(ISTORE, frame);
    cells.refresh();
    for (Map.Entry<Integer, Home> cell : homes.cells.headMap(homes.frameSize).entrySet()) {
      if (!(cell.getValue() instanceof Home.Field field) || field.owner().equals(homes.className)) {
        cells.pushMemory();
        cells.pushAddress(0, cell.getKey());
        out.op(LALOAD);
        cells.storeTop(new Value.Cell(0, cell.getKey()), Kind.LONG);
      }
    }
  }

  private void receiveArguments() {
    if (homes.hasFrame && signature.isNested()) {
      cells.pushMemory();
      cells.pushAddress(0, LinkedProcedure.STATIC_LINK);
      cells.pushFrame(1);
      out.ops(I2L, LASTORE);
    }
    for (int i = 0; i < homes.procedure.definition().parameters(); i++) {
      Value.Cell cell = new Value.Cell(0, LinkedProcedure.FIRST_PARAMETER + i);
      Home home = cells.homeOf(cell);
      boolean inLocal = i < signature.parameters.size();
      if (home == null ? !homes.hasFrame : inLocal && home instanceof Home.Local) {
        continue;
      }
      cells.beginStore(cell);
      if (inLocal) {
        out.load(signature.parameters.get(i));
      } else {
        pushPassed(out, i);
      }
      out.convert(inLocal ? signature.parameters.get(i).kind() : Kind.LONG, cells.kindOf(cell));
      cells.endStore(cell);
    }
  }

  private void drive(ClassFile file, int driver) {
    file.field(ACC_FINAL, "driver", "L" + DRIVER + ";");
    Emitter setUp =
        new Emitter(file, file.method(ACC_STATIC, "<clinit>", "()V"), homes.procedure, 0, 0);
    setUp.push(SharedClass.Constant.SUPPORT);
    setUp.pushInt(driver);
    setUp.callSupport("driver", "(I)L" + DRIVER + ";");
    setUp.code.visitFieldInsn(PUTSTATIC, file.name, "driver", "L" + DRIVER + ";");
    setUp.op(RETURN);
    setUp.finish();

    out.code.visitFieldInsn(GETSTATIC, file.name, "driver", "L" + DRIVER + ";");
    cells.pushFrame(0);
    out.pushCalls();
    out.code.visitMethodInsn(INVOKEVIRTUAL, DRIVER, "run", "(IJ)J", false);
    out.convert(Kind.LONG, signature.result == null ? Kind.LONG : signature.result);
    returnTop();
  }

  @Override
  void leave(@Nullable Value result) {
    if (result != null) {
      values.push(result, requireNonNull(signature.result));
    }
    returnTop();
  }

  private void returnTop() {
    if (homes.hasFrame && !resumes) {
      out.push(SharedClass.Constant.FRAMES);
      cells.pushFrame(0);
      out.code.visitFieldInsn(PUTFIELD, ClassFile.nameOf(FrameStack.class), "top", "I");
    }
    out.op(signature.result == null ? RETURN : signature.result.opcode(IRETURN));
  }

  /** Implements {@link Compiled#invoke}. */
  private static void addInvoke(ClassFile file, Signature signature) {
    Emitter out = new Emitter(file, file.method(0, "invoke", "(IJ)J"), signature.procedure, 2, 4);
    out.pushCalls();
    if (signature.isNested()) {
      out.code.visitVarInsn(ILOAD, 1);
    }
    for (int i = 0; i < signature.parameters.size(); i++) {
      pushPassed(out, i);
      out.convert(Kind.LONG, signature.parameters.get(i).kind());
    }
    out.code.visitMethodInsn(
        INVOKESTATIC, file.name, CodeLoader.METHOD, signature.descriptor(), false);
    if (signature.result != null) {
      out.convert(signature.result, Kind.LONG);
    } else {
      out.pushLong(0);
    }
    out.op(LRETURN);
    out.finish();
  }

  private static void pushPassed(Emitter out, int index) {
    out.push(SharedClass.Constant.PASSED);
    out.pushInt(index);
    out.op(LALOAD);
  }
}
