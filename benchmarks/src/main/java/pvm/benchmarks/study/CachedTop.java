package pvm.benchmarks.study;

import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.pcode.Instruction;
import pvm.pcode.Operations;
import pvm.pcode.routine.Routine;

/**
 * {@link StackSwitch} with the top of the stack in a local, which saves most instructions a load or
 * a store. Under the first value, the stack holds whatever was in that local before.
 */
final class CachedTop extends StudyMachine {
  CachedTop(MachineState state) {
    super(state);
  }

  @Override
  public long[] run(LinkedModule module) {
    StackCode code = new StackCode(module);
    int[] op = code.op;
    long[] a = code.a;
    int fp = enter(code.main, 0);
    int sp = fp + code.main.stackBase - 1; // The address of the value under the top one.
    long[] m = memory.cells;
    long top = 0;
    int pc = 0;
    while (true) {
      int at = pc++;
      switch (op[at]) {
        case StackCode.CONSTANT -> {
          m[++sp] = top;
          top = a[at];
        }
        case StackCode.GLOBAL -> {
          m[++sp] = top;
          top = m[(int) a[at]];
        }
        case StackCode.LOCAL -> {
          m[++sp] = top;
          top = m[fp + (int) a[at]];
        }
        case StackCode.OUTER -> {
          m[++sp] = top;
          top = m[enclosing(m, fp, code.b[at]) + (int) a[at]];
        }
        case StackCode.ADDRESS -> {
          m[++sp] = top;
          top = enclosing(m, fp, code.b[at]) + a[at];
        }
        case StackCode.STORE -> {
          m[memory.check(m[sp--], 1)] = top;
          top = m[sp--];
        }
        case StackCode.STORE_KEEP -> m[memory.check(m[sp--], 1)] = top;
        case StackCode.LOAD -> top = m[memory.check(top + a[at], 1)];
        case StackCode.INDEX -> top = m[sp--] + top * a[at];
        case StackCode.COPY -> {
          memory.copy(m[sp--], top, a[at]);
          top = m[sp--];
        }
        case StackCode.DUP -> m[++sp] = top;
        case StackCode.POP -> top = m[sp--];
        case StackCode.ADD -> top = Math.addExact(m[sp--], top);
        case StackCode.SUBTRACT -> top = Math.subtractExact(m[sp--], top);
        case StackCode.MULTIPLY -> top = Math.multiplyExact(m[sp--], top);
        case StackCode.DIVIDE -> top = Operations.divide(m[sp--], top);
        case StackCode.REMAINDER -> top = Operations.remainder(m[sp--], top);
        case StackCode.EQUAL -> top = m[sp--] == top ? 1 : 0;
        case StackCode.UNEQUAL -> top = m[sp--] != top ? 1 : 0;
        case StackCode.LESS -> top = m[sp--] < top ? 1 : 0;
        case StackCode.AT_MOST -> top = m[sp--] <= top ? 1 : 0;
        case StackCode.GREATER -> top = m[sp--] > top ? 1 : 0;
        case StackCode.AT_LEAST -> top = m[sp--] >= top ? 1 : 0;
        case StackCode.CHECK -> Operations.checkValue(top, a[at], code.b[at]);
        case StackCode.UNARY -> top = unary((Instruction) code.object[at], top);
        case StackCode.BINARY -> top = binary((Instruction) code.object[at], m[sp--], top);
        case StackCode.JUMP -> pc = (int) a[at];
        case StackCode.IF_FALSE -> {
          pc = top == 0 ? (int) a[at] : pc;
          top = m[sp--];
        }
        case StackCode.IF_TRUE -> {
          pc = top != 0 ? (int) a[at] : pc;
          top = m[sp--];
        }
        case StackCode.SELECT -> {
          pc = ((JumpTable) code.object[at]).select(top);
          top = m[sp--];
        }
        case StackCode.MARK -> {}
        case StackCode.CALL -> {
          Target callee = (Target) code.object[at];
          m[++sp] = top;
          sp -= callee.parameters;
          save(pc, fp, sp);
          fp = enter(callee, fp, sp + 1);
          m = memory.cells;
          sp = fp + callee.stackBase - 1;
          pc = code.entries[callee.index];
        }
        case StackCode.RETURN -> {
          leave(fp);
          pc = savedPc();
          fp = savedFrame();
          sp = savedMore();
          if (a[at] == 0) {
            top = m[sp--];
          }
        }
        case StackCode.ROUTINE -> {
          m[++sp] = top;
          sp = callOnStack((Routine) code.object[at], sp);
          m = memory.cells;
          top = m[sp--];
        }
        default -> {
          return new long[0];
        }
      }
    }
  }
}
