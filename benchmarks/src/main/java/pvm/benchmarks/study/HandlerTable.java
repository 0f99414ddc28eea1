package pvm.benchmarks.study;

import java.util.Arrays;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.pcode.Instruction;
import pvm.pcode.Operations;
import pvm.pcode.routine.Routine;

/**
 * The opcode selects an object from a table, and a virtual call runs it. This is as near as Java
 * comes to a table of function pointers. The registers must be fields, so they live in memory.
 */
final class HandlerTable extends StudyMachine {
  private interface Handler {
    void handle(int at);
  }

  private long[] m = memory.cells;
  private int pc;
  private int sp;
  private int fp;

  HandlerTable(MachineState state) {
    super(state);
  }

  @Override
  public long[] run(LinkedModule module) {
    StackCode code = new StackCode(module);
    Handler[] table = new Handler[StackCode.STOP + 1];
    Arrays.setAll(table, op -> handler(op, code, code.a));
    fp = enter(code.main, 0);
    sp = fp + code.main.stackBase - 1;
    m = memory.cells;
    int[] op = code.op;
    while (pc >= 0) {
      int at = pc++;
      table[op[at]].handle(at);
    }
    return new long[0];
  }

  private Handler handler(int op, StackCode code, long[] a) {
    return switch (op) {
      case StackCode.CONSTANT -> at -> m[++sp] = a[at];
      case StackCode.GLOBAL -> at -> m[++sp] = m[(int) a[at]];
      case StackCode.LOCAL -> at -> m[++sp] = m[fp + (int) a[at]];
      case StackCode.OUTER -> at -> m[++sp] = m[enclosing(m, fp, code.b[at]) + (int) a[at]];
      case StackCode.ADDRESS -> at -> m[++sp] = enclosing(m, fp, code.b[at]) + a[at];
      case StackCode.STORE ->
          at -> {
            m[memory.check(m[sp - 1], 1)] = m[sp];
            sp -= 2;
          };
      case StackCode.STORE_KEEP ->
          at -> {
            m[memory.check(m[--sp], 1)] = m[sp + 1];
            m[sp] = m[sp + 1];
          };
      case StackCode.LOAD -> at -> m[sp] = m[memory.check(m[sp] + a[at], 1)];
      case StackCode.INDEX -> at -> m[--sp] += m[sp + 1] * a[at];
      case StackCode.COPY ->
          at -> {
            memory.copy(m[sp - 1], m[sp], a[at]);
            sp -= 2;
          };
      case StackCode.DUP -> at -> m[++sp] = m[sp - 1];
      case StackCode.POP -> at -> sp--;
      case StackCode.ADD -> at -> m[--sp] = Math.addExact(m[sp], m[sp + 1]);
      case StackCode.SUBTRACT -> at -> m[--sp] = Math.subtractExact(m[sp], m[sp + 1]);
      case StackCode.MULTIPLY -> at -> m[--sp] = Math.multiplyExact(m[sp], m[sp + 1]);
      case StackCode.DIVIDE -> at -> m[--sp] = Operations.divide(m[sp], m[sp + 1]);
      case StackCode.REMAINDER -> at -> m[--sp] = Operations.remainder(m[sp], m[sp + 1]);
      case StackCode.EQUAL -> at -> m[--sp] = m[sp] == m[sp + 1] ? 1 : 0;
      case StackCode.UNEQUAL -> at -> m[--sp] = m[sp] != m[sp + 1] ? 1 : 0;
      case StackCode.LESS -> at -> m[--sp] = m[sp] < m[sp + 1] ? 1 : 0;
      case StackCode.AT_MOST -> at -> m[--sp] = m[sp] <= m[sp + 1] ? 1 : 0;
      case StackCode.GREATER -> at -> m[--sp] = m[sp] > m[sp + 1] ? 1 : 0;
      case StackCode.AT_LEAST -> at -> m[--sp] = m[sp] >= m[sp + 1] ? 1 : 0;
      case StackCode.CHECK -> at -> Operations.checkValue(m[sp], a[at], code.b[at]);
      case StackCode.UNARY -> at -> m[sp] = unary((Instruction) code.object[at], m[sp]);
      case StackCode.BINARY ->
          at -> m[--sp] = binary((Instruction) code.object[at], m[sp], m[sp + 1]);
      case StackCode.JUMP -> at -> pc = (int) a[at];
      case StackCode.IF_FALSE -> at -> pc = m[sp--] == 0 ? (int) a[at] : pc;
      case StackCode.IF_TRUE -> at -> pc = m[sp--] != 0 ? (int) a[at] : pc;
      case StackCode.SELECT -> at -> pc = ((JumpTable) code.object[at]).select(m[sp--]);
      case StackCode.MARK -> at -> {};
      case StackCode.CALL -> at -> callProcedure((Target) code.object[at], code.entries);
      case StackCode.RETURN -> at -> returnWith(a[at]);
      case StackCode.ROUTINE ->
          at -> {
            sp = callOnStack((Routine) code.object[at], sp);
            m = memory.cells;
          };
      default -> at -> pc = -1;
    };
  }

  private void callProcedure(Target callee, int[] entries) {
    sp -= callee.parameters;
    save(pc, fp, sp);
    fp = enter(callee, fp, sp + 1);
    m = memory.cells;
    sp = fp + callee.stackBase - 1;
    pc = entries[callee.index];
  }

  private void returnWith(long results) {
    long result = m[sp];
    leave(fp);
    pc = savedPc();
    fp = savedFrame();
    sp = savedMore();
    if (results > 0) {
      m[++sp] = result;
    }
  }
}
