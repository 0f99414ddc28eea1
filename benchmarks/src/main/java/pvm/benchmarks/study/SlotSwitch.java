package pvm.benchmarks.study;

import java.util.Arrays;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.pcode.Instruction;
import pvm.pcode.Operations;
import pvm.pcode.routine.Routine;

/** A switch over {@link SlotCode}: a register machine, which pushes and pops nothing. */
final class SlotSwitch extends StudyMachine {
  SlotSwitch(MachineState state) {
    super(state);
  }

  @Override
  public long[] run(LinkedModule module) {
    SlotCode program = new SlotCode(module);
    int[] code = program.words.stream().mapToInt(Integer::intValue).toArray();
    long[] constants = program.constants.stream().mapToLong(Long::longValue).toArray();
    Object[] objects = program.objects.toArray();
    int fp = enter(program.main, 0);
    long[] m = memory.cells;
    int pc = 0;
    while (true) {
      int at = pc;
      int d = fp + code[at + 1];
      int a = fp + code[at + 2];
      pc += SlotCode.WIDTH;
      switch (code[at]) {
        case SlotCode.MOVE -> m[d] = m[a];
        case StackCode.CONSTANT -> m[d] = constants[code[at + 4]];
        case StackCode.GLOBAL -> m[d] = m[code[at + 4]];
        case SlotCode.SET_GLOBAL -> m[code[at + 4]] = m[a];
        case StackCode.OUTER -> m[d] = m[enclosing(m, fp, code[at + 3]) + code[at + 4]];
        case StackCode.ADDRESS -> m[d] = (long) enclosing(m, fp, code[at + 3]) + code[at + 4];
        case StackCode.LOAD -> m[d] = m[memory.check(m[a], 1)];
        case StackCode.STORE -> m[memory.check(m[a], 1)] = m[fp + code[at + 3]];
        case StackCode.INDEX -> m[d] = m[a] + m[fp + code[at + 3]] * code[at + 4];
        case StackCode.COPY -> memory.copy(m[a], m[fp + code[at + 3]], code[at + 4]);
        case SlotCode.CLEAR -> Arrays.fill(m, d, d + code[at + 4], 0);
        case StackCode.ADD -> m[d] = Math.addExact(m[a], m[fp + code[at + 3]]);
        case StackCode.SUBTRACT -> m[d] = Math.subtractExact(m[a], m[fp + code[at + 3]]);
        case StackCode.MULTIPLY -> m[d] = Math.multiplyExact(m[a], m[fp + code[at + 3]]);
        case StackCode.DIVIDE -> m[d] = Operations.divide(m[a], m[fp + code[at + 3]]);
        case StackCode.REMAINDER -> m[d] = Operations.remainder(m[a], m[fp + code[at + 3]]);
        case StackCode.EQUAL -> m[d] = m[a] == m[fp + code[at + 3]] ? 1 : 0;
        case StackCode.UNEQUAL -> m[d] = m[a] != m[fp + code[at + 3]] ? 1 : 0;
        case StackCode.LESS -> m[d] = m[a] < m[fp + code[at + 3]] ? 1 : 0;
        case StackCode.AT_MOST -> m[d] = m[a] <= m[fp + code[at + 3]] ? 1 : 0;
        case StackCode.GREATER -> m[d] = m[a] > m[fp + code[at + 3]] ? 1 : 0;
        case StackCode.AT_LEAST -> m[d] = m[a] >= m[fp + code[at + 3]] ? 1 : 0;
        case StackCode.CHECK ->
            m[d] = Operations.checkValue(m[a], constants[code[at + 3]], constants[code[at + 4]]);
        case StackCode.UNARY -> m[d] = unary((Instruction) objects[code[at + 4]], m[a]);
        case StackCode.BINARY ->
            m[d] = binary((Instruction) objects[code[at + 4]], m[a], m[fp + code[at + 3]]);
        case StackCode.JUMP -> pc = code[at + 4];
        case StackCode.IF_FALSE -> pc = m[a] == 0 ? code[at + 4] : pc;
        case StackCode.IF_TRUE -> pc = m[a] != 0 ? code[at + 4] : pc;
        case StackCode.SELECT -> pc = ((JumpTable) objects[code[at + 4]]).select(m[a]);
        case StackCode.CALL -> {
          Target callee = (Target) objects[code[at + 4]];
          save(pc, fp, d);
          fp = enter(callee, fp, a);
          m = memory.cells;
          pc = program.entries[callee.index];
        }
        case StackCode.RETURN -> {
          leave(fp);
          m[savedMore()] = m[a];
          pc = savedPc();
          fp = savedFrame();
        }
        case StackCode.ROUTINE -> {
          long result = call((Routine) objects[code[at + 4]], a);
          m = memory.cells;
          m[d] = result;
        }
        default -> {
          return new long[0];
        }
      }
    }
  }
}
