package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.POP2;

import java.util.List;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.Callee;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.Routine;

/** Emits calls of procedures, closures and routines. */
final class CallCompiler {
  private static final String COMPILED = ClassFile.nameOf(Compiled.class);

  private final Emitter out;
  private final CodeLoader loader;
  private final CellCompiler cells;
  private final ValueCompiler values;

  CallCompiler(Emitter out, CodeLoader loader, CellCompiler cells, ValueCompiler values) {
    this.out = out;
    this.loader = loader;
    this.cells = cells;
    this.values = values;
  }

  void compile(Statement.Call call) {
    Kind result = Kind.LONG;
    if (call.callee() instanceof Callee.Direct direct) {
      Signature signature =
          new Signature(loader.planOf(direct.procedure().module()), direct.procedure());
      direct(call, signature);
      result = signature.result == null ? result : signature.result;
    } else if (call.callee() instanceof Callee.Indirect indirect) {
      indirect(call, indirect.closure());
    } else {
      routine(call, ((Callee.Builtin) call.callee()).routine());
    }
    if (!(call.callee() instanceof Callee.Builtin builtin
        && builtin.routine() instanceof MathRoutine)) {
      cells.refresh();
    }
    if (call.target() != null) {
      cells.storeTop(call.target(), result);
    } else if (!(call.callee() instanceof Callee.Direct)) {
      out.op(POP2);
    }
  }

  private void direct(Statement.Call call, Signature signature) {
    if (signature.parameters.isEmpty()) {
      pass(call.arguments());
    }
    out.pushCalls();
    LinkedProcedure parent = signature.procedure.parent();
    if (parent != null) {
      cells.pushFrame(cells.homes.procedure.hopsTo(parent));
    }
    for (int i = 0; i < signature.parameters.size(); i++) {
      values.push(call.arguments().get(i), signature.parameters.get(i).kind());
    }
    out.at(call.origin());
    out.code.visitMethodInsn(
        INVOKESTATIC,
        loader.nameOf(signature.procedure),
        CodeLoader.METHOD,
        signature.descriptor(),
        false);
  }

  /**
   * Each such call is a virtual call of its own, so HotSpot learns what it calls and inlines that.
   */
  private void indirect(Statement.Call call, Value callee) {
    pass(call.arguments());
    Emitter.Held closure = values.hold(callee);
    out.at(call.origin());
    out.push(SharedClass.Constant.SUPPORT);
    out.push(closure);
    out.pushInt(call.arguments().size());
    out.pushInt(call.target() == null ? 0 : 1);
    out.pushCalls();
    out.callSupport("callee", "(JIIJ)L" + COMPILED + ";");
    out.push(closure);
    out.pushInt(Integer.SIZE);
    out.ops(LUSHR, L2I);
    out.pushCalls();
    out.code.visitMethodInsn(INVOKEVIRTUAL, COMPILED, "invoke", "(IJ)J", false);
  }

  private void routine(Statement.Call call, Routine routine) {
    for (Value argument : call.arguments()) {
      values.push(argument);
    }
    out.pushCalls();
    out.at(call.origin());
    out.code.visitMethodInsn(
        INVOKESTATIC,
        loader.nameOf(routine),
        RoutineClass.METHOD,
        RoutineClass.descriptorOf(routine),
        false);
  }

  private void pass(List<Value> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      out.push(SharedClass.Constant.PASSED);
      out.pushInt(i);
      values.push(arguments.get(i));
      out.op(LASTORE);
      out.releaseTemporaries();
    }
  }
}
