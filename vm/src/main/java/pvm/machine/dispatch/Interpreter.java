package pvm.machine.dispatch;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import java.util.Arrays;
import pvm.machine.engine.MachineState;
import pvm.machine.memory.Memory;
import pvm.pcode.Trap;

/**
 * The dispatch loop. {@link Op} lists the operands of each instruction.
 *
 * <p>The loop keeps four values in locals, so that they stay in registers. No arm builds a message:
 * when a check fails, or Java's own checks of overflow, division and array bounds do, {@link
 * Replay} works out what happened. HotSpot does not compile a method of more than 8,000 bytes, and
 * inlines into one only up to that sum, so whatever is rare is in {@link SlowPaths}.
 */
final class Interpreter extends SlowPaths {
  Interpreter(MachineState state, Loader loader) {
    super(state, loader);
  }

  /**
   * Runs from {@code start} until the program stops, and returns the operand stack that it left.
   */
  long[] run(int start) {
    int[] code = loader.code.words;
    long[] m = memory.cells;
    int pc = start;
    int fp = 0;
    try {
      while (true) {
        switch (code[pc]) {
          // Moves
          case Op.MOVE -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]];
            pc += 3;
          }
          case Op.CONSTANT -> {
            m[fp + code[pc + 1]] = code[pc + 2];
            pc += 3;
          }
          case Op.GET -> {
            m[fp + code[pc + 1]] = m[code[pc + 2]];
            pc += 3;
          }
          case Op.PUT -> {
            m[code[pc + 2]] = m[fp + code[pc + 1]];
            pc += 3;
          }
          case Op.LOCAL_ADDRESS -> {
            m[fp + code[pc + 1]] = (long) fp + code[pc + 2];
            pc += 3;
          }

          // Integers
          case Op.ADD -> {
            m[fp + code[pc + 1]] = Math.addExact(m[fp + code[pc + 2]], m[fp + code[pc + 3]]);
            pc += 4;
          }
          case Op.ADD_INT -> {
            long result = Math.addExact(m[fp + code[pc + 2]], m[fp + code[pc + 3]]);
            if (result != (int) result) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = result;
            pc += 4;
          }
          case Op.ADD_K -> {
            m[fp + code[pc + 1]] = Math.addExact(m[fp + code[pc + 2]], (long) code[pc + 3]);
            pc += 4;
          }
          case Op.ADD_K_INT -> {
            long result = Math.addExact(m[fp + code[pc + 2]], (long) code[pc + 3]);
            if (result != (int) result) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = result;
            pc += 4;
          }
          case Op.SUBTRACT -> {
            m[fp + code[pc + 1]] = Math.subtractExact(m[fp + code[pc + 2]], m[fp + code[pc + 3]]);
            pc += 4;
          }
          case Op.SUBTRACT_INT -> {
            long result = Math.subtractExact(m[fp + code[pc + 2]], m[fp + code[pc + 3]]);
            if (result != (int) result) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = result;
            pc += 4;
          }
          case Op.MULTIPLY -> {
            m[fp + code[pc + 1]] = Math.multiplyExact(m[fp + code[pc + 2]], m[fp + code[pc + 3]]);
            pc += 4;
          }
          case Op.MULTIPLY_INT -> {
            long result = Math.multiplyExact(m[fp + code[pc + 2]], m[fp + code[pc + 3]]);
            if (result != (int) result) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = result;
            pc += 4;
          }
          case Op.MULTIPLY_K -> {
            m[fp + code[pc + 1]] = Math.multiplyExact(m[fp + code[pc + 2]], (long) code[pc + 3]);
            pc += 4;
          }
          case Op.MULTIPLY_K_INT -> {
            long result = Math.multiplyExact(m[fp + code[pc + 2]], (long) code[pc + 3]);
            if (result != (int) result) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = result;
            pc += 4;
          }
          case Op.DIVIDE -> {
            long divisor = m[fp + code[pc + 3]];
            m[fp + code[pc + 1]] =
                divisor == -1
                    ? Math.negateExact(m[fp + code[pc + 2]])
                    : m[fp + code[pc + 2]] / divisor;
            pc += 4;
          }
          case Op.DIVIDE_K -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] / code[pc + 3];
            pc += 4;
          }
          case Op.HALVE -> {
            long a = m[fp + code[pc + 2]];
            m[fp + code[pc + 1]] = (a + ((a >> 63) & code[pc + 4])) >> code[pc + 3];
            pc += 5;
          }
          case Op.REMAINDER -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] % m[fp + code[pc + 3]];
            pc += 4;
          }
          case Op.REMAINDER_K -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] % code[pc + 3];
            pc += 4;
          }
          case Op.LOW_BITS -> {
            long a = m[fp + code[pc + 2]];
            long bias = (a >> 63) & code[pc + 3];
            m[fp + code[pc + 1]] = ((a + bias) & code[pc + 3]) - bias;
            pc += 4;
          }
          case Op.ABSOLUTE -> {
            long a = m[fp + code[pc + 2]];
            if (a == Long.MIN_VALUE) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = Math.abs(a);
            pc += 3;
          }
          case Op.ADD_WRAPPING -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] + m[fp + code[pc + 3]];
            pc += 4;
          }
          case Op.SUBTRACT_WRAPPING -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] - m[fp + code[pc + 3]];
            pc += 4;
          }
          case Op.MULTIPLY_WRAPPING -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] * m[fp + code[pc + 3]];
            pc += 4;
          }
          case Op.AND -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] & m[fp + code[pc + 3]];
            pc += 4;
          }
          case Op.OR -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] | m[fp + code[pc + 3]];
            pc += 4;
          }
          case Op.XOR -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] ^ m[fp + code[pc + 3]];
            pc += 4;
          }
          case Op.SHIFT_LEFT -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] << m[fp + code[pc + 3]];
            pc += 4;
          }
          case Op.SHIFT_RIGHT -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] >>> m[fp + code[pc + 3]];
            pc += 4;
          }
          case Op.AND_K -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] & code[pc + 3];
            pc += 4;
          }
          case Op.SIGN_EXTEND -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] << code[pc + 3] >> code[pc + 3];
            pc += 4;
          }
          case Op.IS_EQUAL -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] == m[fp + code[pc + 3]] ? 1 : 0;
            pc += 4;
          }
          case Op.IS_UNEQUAL -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] != m[fp + code[pc + 3]] ? 1 : 0;
            pc += 4;
          }
          case Op.IS_LESS -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] < m[fp + code[pc + 3]] ? 1 : 0;
            pc += 4;
          }
          case Op.IS_AT_MOST -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] <= m[fp + code[pc + 3]] ? 1 : 0;
            pc += 4;
          }
          case Op.IS_MEMBER -> {
            long a = m[fp + code[pc + 2]];
            m[fp + code[pc + 1]] =
                a >>> 8 != 0 ? 0 : (m[index(m[fp + code[pc + 3]] + (a >> 6))] >>> a) & 1;
            pc += 4;
          }

          // Checks
          case Op.CHECK -> {
            long a = m[fp + code[pc + 2]];
            if (a < code[pc + 3] || a > code[pc + 4]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = a;
            pc += 5;
          }
          case Op.CHECK_BOUND -> {
            long i = m[fp + code[pc + 2]];
            if (i < 0 || i > m[fp + code[pc + 3]]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = i;
            pc += 4;
          }
          case Op.CHECK_NIL -> {
            long p = m[fp + code[pc + 2]];
            if (p == 0) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = p;
            pc += 3;
          }

          // Reals
          case Op.ADD_REAL -> {
            double result =
                longBitsToDouble(m[fp + code[pc + 2]]) + longBitsToDouble(m[fp + code[pc + 3]]);
            m[fp + code[pc + 1]] =
                doubleToRawLongBits(
                    Math.abs(result) <= Double.MAX_VALUE ? result : notFinite(result, pc, fp));
            pc += 4;
          }
          case Op.SUBTRACT_REAL -> {
            double result =
                longBitsToDouble(m[fp + code[pc + 2]]) - longBitsToDouble(m[fp + code[pc + 3]]);
            m[fp + code[pc + 1]] =
                doubleToRawLongBits(
                    Math.abs(result) <= Double.MAX_VALUE ? result : notFinite(result, pc, fp));
            pc += 4;
          }
          case Op.MULTIPLY_REAL -> {
            double result =
                longBitsToDouble(m[fp + code[pc + 2]]) * longBitsToDouble(m[fp + code[pc + 3]]);
            m[fp + code[pc + 1]] =
                doubleToRawLongBits(
                    Math.abs(result) <= Double.MAX_VALUE ? result : notFinite(result, pc, fp));
            pc += 4;
          }
          case Op.DIVIDE_REAL -> {
            double result =
                longBitsToDouble(m[fp + code[pc + 2]]) / longBitsToDouble(m[fp + code[pc + 3]]);
            m[fp + code[pc + 1]] =
                doubleToRawLongBits(
                    Math.abs(result) <= Double.MAX_VALUE ? result : notFinite(result, pc, fp));
            pc += 4;
          }
          case Op.ADD_PRODUCT -> {
            double result =
                longBitsToDouble(m[fp + code[pc + 2]])
                    + longBitsToDouble(m[fp + code[pc + 3]])
                        * longBitsToDouble(m[fp + code[pc + 4]]);
            m[fp + code[pc + 1]] =
                doubleToRawLongBits(
                    Math.abs(result) <= Double.MAX_VALUE ? result : notFinite(result, pc, fp));
            pc += 5;
          }
          case Op.SUBTRACT_PRODUCT -> {
            double result =
                longBitsToDouble(m[fp + code[pc + 2]])
                    - longBitsToDouble(m[fp + code[pc + 3]])
                        * longBitsToDouble(m[fp + code[pc + 4]]);
            m[fp + code[pc + 1]] =
                doubleToRawLongBits(
                    Math.abs(result) <= Double.MAX_VALUE ? result : notFinite(result, pc, fp));
            pc += 5;
          }
          case Op.SQUARE_ROOT -> {
            double result = Math.sqrt(longBitsToDouble(m[fp + code[pc + 2]]));
            m[fp + code[pc + 1]] =
                doubleToRawLongBits(
                    Math.abs(result) <= Double.MAX_VALUE ? result : notFinite(result, pc, fp));
            pc += 3;
          }
          case Op.TO_REAL -> {
            m[fp + code[pc + 1]] = doubleToRawLongBits((double) m[fp + code[pc + 2]]);
            pc += 3;
          }

          // Memory
          case Op.LOAD_ELEMENT -> {
            long i = m[fp + code[pc + 2]] - code[pc + 3];
            if (i < 0 || i >= code[pc + 4]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = m[code[pc + 5] + (int) i];
            pc += 6;
          }
          case Op.STORE_ELEMENT -> {
            long i = m[fp + code[pc + 2]] - code[pc + 3];
            if (i < 0 || i >= code[pc + 4]) {
              throw fault(pc, fp);
            }
            m[code[pc + 5] + (int) i] = m[fp + code[pc + 1]];
            pc += 6;
          }
          case Op.LOAD_SCALED -> {
            long i = m[fp + code[pc + 2]] - code[pc + 3];
            if (i < 0 || i >= code[pc + 4]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = m[code[pc + 6] + (int) i * code[pc + 5]];
            pc += 7;
          }
          case Op.STORE_SCALED -> {
            long i = m[fp + code[pc + 2]] - code[pc + 3];
            if (i < 0 || i >= code[pc + 4]) {
              throw fault(pc, fp);
            }
            m[code[pc + 6] + (int) i * code[pc + 5]] = m[fp + code[pc + 1]];
            pc += 7;
          }
          case Op.ADDRESS_SCALED -> {
            long i = m[fp + code[pc + 2]] - code[pc + 3];
            if (i < 0 || i >= code[pc + 4]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = code[pc + 6] + i * code[pc + 5];
            pc += 7;
          }
          case Op.LOAD_2D -> {
            long i = m[fp + code[pc + 2]] - code[pc + 3];
            if (i < 0 || i >= code[pc + 4]) {
              throw fault(pc, fp);
            }
            long j = m[fp + code[pc + 6]] - code[pc + 7];
            if (j < 0 || j >= code[pc + 8]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] =
                m[code[pc + 10] + (int) i * code[pc + 5] + (int) j * code[pc + 9]];
            pc += 11;
          }
          case Op.STORE_2D -> {
            long i = m[fp + code[pc + 2]] - code[pc + 3];
            if (i < 0 || i >= code[pc + 4]) {
              throw fault(pc, fp);
            }
            long j = m[fp + code[pc + 6]] - code[pc + 7];
            if (j < 0 || j >= code[pc + 8]) {
              throw fault(pc, fp);
            }
            m[code[pc + 10] + (int) i * code[pc + 5] + (int) j * code[pc + 9]] =
                m[fp + code[pc + 1]];
            pc += 11;
          }
          case Op.ADDRESS_2D -> {
            long i = m[fp + code[pc + 2]] - code[pc + 3];
            if (i < 0 || i >= code[pc + 4]) {
              throw fault(pc, fp);
            }
            long j = m[fp + code[pc + 6]] - code[pc + 7];
            if (j < 0 || j >= code[pc + 8]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = code[pc + 10] + i * code[pc + 5] + j * code[pc + 9];
            pc += 11;
          }
          case Op.LOAD_FIELD -> {
            m[fp + code[pc + 1]] = m[index(m[fp + code[pc + 2]] + code[pc + 3])];
            pc += 4;
          }
          case Op.STORE_FIELD -> {
            m[index(m[fp + code[pc + 2]] + code[pc + 3])] = m[fp + code[pc + 1]];
            pc += 4;
          }
          case Op.ADDRESS_FIELD -> {
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] + code[pc + 3];
            pc += 4;
          }
          case Op.LOAD_VIA -> {
            long i = m[fp + code[pc + 3]] - code[pc + 4];
            if (i < 0 || i >= code[pc + 5]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = m[index(m[fp + code[pc + 2]] + i * code[pc + 6] + code[pc + 7])];
            pc += 8;
          }
          case Op.STORE_VIA -> {
            long i = m[fp + code[pc + 3]] - code[pc + 4];
            if (i < 0 || i >= code[pc + 5]) {
              throw fault(pc, fp);
            }
            m[index(m[fp + code[pc + 2]] + i * code[pc + 6] + code[pc + 7])] = m[fp + code[pc + 1]];
            pc += 8;
          }
          case Op.ADDRESS_VIA -> {
            long i = m[fp + code[pc + 3]] - code[pc + 4];
            if (i < 0 || i >= code[pc + 5]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = m[fp + code[pc + 2]] + i * code[pc + 6] + code[pc + 7];
            pc += 8;
          }
          case Op.LOAD_INDEXED -> {
            m[fp + code[pc + 1]] =
                m[index(m[fp + code[pc + 2]] + m[fp + code[pc + 3]] * code[pc + 4] + code[pc + 5])];
            pc += 6;
          }
          case Op.STORE_INDEXED -> {
            m[index(m[fp + code[pc + 2]] + m[fp + code[pc + 3]] * code[pc + 4] + code[pc + 5])] =
                m[fp + code[pc + 1]];
            pc += 6;
          }
          case Op.LOAD_POINTED -> {
            long p = m[fp + code[pc + 2]];
            m[fp + code[pc + 1]] =
                m[p == 0 ? -1 : index(p + m[fp + code[pc + 3]] * code[pc + 4] + code[pc + 5])];
            pc += 6;
          }
          case Op.STORE_POINTED -> {
            long p = m[fp + code[pc + 2]];
            m[p == 0 ? -1 : index(p + m[fp + code[pc + 3]] * code[pc + 4] + code[pc + 5])] =
                m[fp + code[pc + 1]];
            pc += 6;
          }
          case Op.ADDRESS_INDEXED -> {
            m[fp + code[pc + 1]] =
                m[fp + code[pc + 2]] + m[fp + code[pc + 3]] * code[pc + 4] + code[pc + 5];
            pc += 6;
          }
          case Op.LOAD_COUNTED -> {
            long block = m[fp + code[pc + 2]];
            long i = m[fp + code[pc + 3]] - code[pc + 4];
            if (i < 0 || i >= m[index(block)]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = m[index(block + i * code[pc + 5] + code[pc + 6])];
            pc += 7;
          }
          case Op.STORE_COUNTED -> {
            long block = m[fp + code[pc + 2]];
            long i = m[fp + code[pc + 3]] - code[pc + 4];
            if (i < 0 || i >= m[index(block)]) {
              throw fault(pc, fp);
            }
            m[index(block + i * code[pc + 5] + code[pc + 6])] = m[fp + code[pc + 1]];
            pc += 7;
          }
          case Op.ADDRESS_COUNTED -> {
            long block = m[fp + code[pc + 2]];
            long i = m[fp + code[pc + 3]] - code[pc + 4];
            if (i < 0 || i >= m[index(block)]) {
              throw fault(pc, fp);
            }
            m[fp + code[pc + 1]] = block + i * code[pc + 5] + code[pc + 6];
            pc += 7;
          }
          case Op.LENGTH -> {
            long block = m[fp + code[pc + 2]];
            m[fp + code[pc + 1]] = block == 0 ? 0 : m[index(block)];
            pc += 3;
          }

          // Jumps
          case Op.JUMP -> pc = code[pc + 1];
          case Op.IF_EQUAL -> {
            if (m[fp + code[pc + 1]] == m[fp + code[pc + 2]]) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.IF_UNEQUAL -> {
            if (m[fp + code[pc + 1]] != m[fp + code[pc + 2]]) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.IF_LESS -> {
            if (m[fp + code[pc + 1]] < m[fp + code[pc + 2]]) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.IF_AT_MOST -> {
            if (m[fp + code[pc + 1]] <= m[fp + code[pc + 2]]) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.IF_EQUAL_K -> {
            if (m[fp + code[pc + 1]] == code[pc + 2]) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.IF_UNEQUAL_K -> {
            if (m[fp + code[pc + 1]] != code[pc + 2]) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.IF_LESS_K -> {
            if (m[fp + code[pc + 1]] < code[pc + 2]) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.IF_GREATER_K -> {
            if (m[fp + code[pc + 1]] > code[pc + 2]) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.IF_LESS_REAL -> {
            if (longBitsToDouble(m[fp + code[pc + 1]]) < longBitsToDouble(m[fp + code[pc + 2]])) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.UNLESS_LESS_REAL -> {
            if (!(longBitsToDouble(m[fp + code[pc + 1]])
                < longBitsToDouble(m[fp + code[pc + 2]]))) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.IF_AT_MOST_REAL -> {
            if (longBitsToDouble(m[fp + code[pc + 1]]) <= longBitsToDouble(m[fp + code[pc + 2]])) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.UNLESS_AT_MOST_REAL -> {
            if (!(longBitsToDouble(m[fp + code[pc + 1]])
                <= longBitsToDouble(m[fp + code[pc + 2]]))) {
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.COUNT_UP -> {
            int counter = fp + code[pc + 1];
            long i = m[counter];
            if (i < m[fp + code[pc + 2]]) {
              m[counter] = i + 1;
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.COUNT_DOWN -> {
            int counter = fp + code[pc + 1];
            long i = m[counter];
            if (i > m[fp + code[pc + 2]]) {
              m[counter] = i - 1;
              pc = code[pc + 3];
            } else {
              pc += 4;
            }
          }
          case Op.STEP_IF_LESS -> {
            int counter = fp + code[pc + 1];
            long i = m[counter] + code[pc + 2];
            if (i != (int) i) {
              throw fault(pc, fp);
            }
            m[counter] = i;
            if (i < m[fp + code[pc + 3]]) {
              pc = code[pc + 4];
            } else {
              pc += 5;
            }
          }
          case Op.STEP_IF_AT_MOST -> {
            int counter = fp + code[pc + 1];
            long i = m[counter] + code[pc + 2];
            if (i != (int) i) {
              throw fault(pc, fp);
            }
            m[counter] = i;
            if (i <= m[fp + code[pc + 3]]) {
              pc = code[pc + 4];
            } else {
              pc += 5;
            }
          }
          case Op.SWITCH -> {
            long i = m[fp + code[pc + 1]] - m[code[pc + 2]];
            if (i >= 0 && i < code[pc + 3]) {
              pc = code[pc + 5 + (int) i];
            } else {
              pc = code[pc + 4];
            }
          }

          // Calls
          case Op.CALL -> {
            if (used == returns.length) {
              grow();
            }
            int entry = code[pc + 1];
            int frame = frames.allocate(code[entry - 1]);
            m = memory.cells;
            pass(code, pc, m, fp, frame + code[pc + 2]);
            fp = frame;
            pc = entry;
          }
          case Op.CALL_FIXED -> {
            if (used == returns.length) {
              grow();
            }
            pass(code, pc, m, fp, code[pc + 2]);
            fp = 0;
            pc = code[pc + 1];
          }
          case Op.RETURN -> {
            if (fp != 0) {
              frames.top = fp;
            }
            fp = returns[--used];
            pc = returns[--used];
          }
          case Op.RETURN_VALUE -> {
            long result = m[fp + code[pc + 1]];
            if (fp != 0) {
              frames.top = fp;
            }
            fp = returns[--used];
            pc = returns[--used];
            m[fp + code[pc - 1]] = result;
          }
          case Op.ROUTINE -> {
            pc = routine(code, pc, fp);
            m = memory.cells;
          }
          case Op.CALL_CLOSURE -> {
            pc = transfer(Op.CALL_CLOSURE, code, pc, fp);
            fp = newFp;
            m = memory.cells;
          }
          case Op.FAR_JUMP -> {
            pc = transfer(Op.FAR_JUMP, code, pc, fp);
            fp = newFp;
          }
          case Op.STOP -> {
            return Arrays.copyOfRange(m, fp + code[pc + 1], fp + code[pc + 1] + code[pc + 2]);
          }

          default -> pc = rare(code[pc], code, pc, fp);
        }
      }
    } catch (ArithmeticException | ArrayIndexOutOfBoundsException e) {
      throw fault(pc, fp);
    } catch (Trap trap) {
      throw crash(trap, pc);
    }
  }

  /** An address as an index into the cells. One near nil or beyond 32 bits gives a bad index. */
  private static int index(long address) {
    return (address - Memory.FIRST_ADDRESS) >>> 31 == 0 ? (int) address : -1;
  }

  /**
   * Copies a call's arguments and notes where to return. A Java loop costs more than the copies.
   */
  private void pass(int[] code, int pc, long[] m, int fp, int first) {
    int count = code[pc + 3];
    if (count > 0) {
      m[first] = m[fp + code[pc + 4]];
      if (count > 1) {
        m[first + 1] = m[fp + code[pc + 5]];
        if (count > 2) {
          m[first + 2] = m[fp + code[pc + 6]];
          for (int i = 3; i < count; i++) {
            m[first + i] = m[fp + code[pc + 4 + i]];
          }
        }
      }
    }
    returns[used] = pc + 5 + count;
    returns[used + 1] = fp;
    used += 2;
  }
}
