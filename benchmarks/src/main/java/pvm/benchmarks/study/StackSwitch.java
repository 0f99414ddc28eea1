package pvm.benchmarks.study;

import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.pcode.Instruction;
import pvm.pcode.Operations;
import pvm.pcode.routine.Routine;

/** The textbook interpreter: one switch, and an operand stack in memory. */
final class StackSwitch extends StudyMachine {
  StackSwitch(MachineState state) {
    super(state);
  }

  @Override
  public long[] run(LinkedModule module) {
    StackCode code = new StackCode(module);
    int[] op = code.op;
    long[] a = code.a;
    int fp = enter(code.main, 0);
    int sp = fp + code.main.stackBase - 1; // The address of the top value.
    long[] m = memory.cells;
    int pc = 0;
    while (true) {
      int at = pc++;
      switch (op[at]) {
        case StackCode.CONSTANT -> m[++sp] = a[at];
        case StackCode.GLOBAL -> m[++sp] = m[(int) a[at]];
        case StackCode.LOCAL -> m[++sp] = m[fp + (int) a[at]];
        case StackCode.OUTER -> m[++sp] = m[enclosing(m, fp, code.b[at]) + (int) a[at]];
        case StackCode.ADDRESS -> m[++sp] = enclosing(m, fp, code.b[at]) + a[at];
        case StackCode.STORE -> {
          m[memory.check(m[sp - 1], 1)] = m[sp];
          sp -= 2;
        }
        case StackCode.STORE_KEEP -> {
          m[memory.check(m[--sp], 1)] = m[sp + 1];
          m[sp] = m[sp + 1];
        }
        case StackCode.LOAD -> m[sp] = m[memory.check(m[sp] + a[at], 1)];
        case StackCode.INDEX -> m[--sp] += m[sp + 1] * a[at];
        case StackCode.COPY -> {
          memory.copy(m[sp - 1], m[sp], a[at]);
          sp -= 2;
        }
        case StackCode.DUP -> m[++sp] = m[sp - 1];
        case StackCode.POP -> sp--;
        case StackCode.ADD -> m[--sp] = Math.addExact(m[sp], m[sp + 1]);
        case StackCode.SUBTRACT -> m[--sp] = Math.subtractExact(m[sp], m[sp + 1]);
        case StackCode.MULTIPLY -> m[--sp] = Math.multiplyExact(m[sp], m[sp + 1]);
        case StackCode.DIVIDE -> m[--sp] = Operations.divide(m[sp], m[sp + 1]);
        case StackCode.REMAINDER -> m[--sp] = Operations.remainder(m[sp], m[sp + 1]);
        case StackCode.EQUAL -> m[--sp] = m[sp] == m[sp + 1] ? 1 : 0;
        case StackCode.UNEQUAL -> m[--sp] = m[sp] != m[sp + 1] ? 1 : 0;
        case StackCode.LESS -> m[--sp] = m[sp] < m[sp + 1] ? 1 : 0;
        case StackCode.AT_MOST -> m[--sp] = m[sp] <= m[sp + 1] ? 1 : 0;
        case StackCode.GREATER -> m[--sp] = m[sp] > m[sp + 1] ? 1 : 0;
        case StackCode.AT_LEAST -> m[--sp] = m[sp] >= m[sp + 1] ? 1 : 0;
        case StackCode.CHECK -> Operations.checkValue(m[sp], a[at], code.b[at]);
        case StackCode.UNARY -> m[sp] = unary((Instruction) code.object[at], m[sp]);
        case StackCode.BINARY -> m[--sp] = binary((Instruction) code.object[at], m[sp], m[sp + 1]);
        case StackCode.JUMP -> pc = (int) a[at];
        case StackCode.IF_FALSE -> pc = m[sp--] == 0 ? (int) a[at] : pc;
        case StackCode.IF_TRUE -> pc = m[sp--] != 0 ? (int) a[at] : pc;
        case StackCode.SELECT -> pc = ((JumpTable) code.object[at]).select(m[sp--]);
        case StackCode.MARK -> {}
        case StackCode.CALL -> {
          Target callee = (Target) code.object[at];
          sp -= callee.parameters;
          save(pc, fp, sp);
          fp = enter(callee, fp, sp + 1);
          m = memory.cells;
          sp = fp + callee.stackBase - 1;
          pc = code.entries[callee.index];
        }
        case StackCode.RETURN -> {
          long result = m[sp];
          leave(fp);
          pc = savedPc();
          fp = savedFrame();
          sp = savedMore();
          if (a[at] > 0) {
            m[++sp] = result;
          }
        }
        case StackCode.ROUTINE -> {
          sp = callOnStack((Routine) code.object[at], sp);
          m = memory.cells;
        }
        default -> {
          return new long[0];
        }
      }
    }
  }
}
