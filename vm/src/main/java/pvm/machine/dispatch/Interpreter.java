package pvm.machine.dispatch;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;
import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;
import static java.lang.Math.multiplyHigh;
import static java.lang.Math.subtractExact;
import static pvm.machine.memory.Memory.FIRST_ADDRESS;

import pvm.machine.dispatch.Superinstruction.Access;
import pvm.machine.dispatch.Superinstruction.Call;
import pvm.machine.dispatch.Superinstruction.Cutting;
import pvm.machine.dispatch.Superinstruction.Division;
import pvm.machine.dispatch.Superinstruction.Framing;
import pvm.machine.dispatch.Superinstruction.Immediate;
import pvm.machine.dispatch.Superinstruction.Plain;
import pvm.machine.dispatch.Superinstruction.Return;
import pvm.machine.dispatch.Superinstruction.Run;
import pvm.machine.dispatch.Superinstruction.Table;
import pvm.machine.dispatch.Superinstruction.Wide;

/**
 * The dispatch loop. {@link Op} says what each instruction does.
 *
 * <p>The loop calls nothing that HotSpot does not turn into a machine instruction, so its few
 * values stay in registers. It stops at any instruction that it cannot finish: one whose check
 * fails, a call that needs more room, or one for the library. That instruction has had no effect,
 * and the {@link Supervisor} takes over there.
 *
 * <p>The arms repeat themselves on purpose. HotSpot compiles at most 8,000 bytes as one piece, the
 * helpers that it inlines included, and a helper takes more of those than its work written out. And
 * each arm reads its operands through a cast of its own, because whatever two arms have in common
 * is computed ahead of the switch, for all of them.
 *
 * <p>{@code (at - FIRST_ADDRESS) >>> 31 != 0} finds an address that is near nil or beyond 32 bits.
 * Java's own check of the index does the rest.
 */
final class Interpreter {
  private Interpreter() {}

  /**
   * Runs in the memory {@code m} for as long as it can, and returns the instruction that it stops
   * at.
   */
  static Superinstruction run(Superinstruction i, long[] m) {
    try {
      while (true) {
        switch (i.op) {
          // Moves
          case Op.MOVE -> {
            Plain p = (Plain) i;
            m[p.d] = m[p.a];
          }
          case Op.DIVIDE -> {
            Plain p = (Plain) i;
            long y = m[p.b];
            m[p.d] = y == -1 ? Math.negateExact(m[p.a]) : m[p.a] / y;
          }
          case Op.REMAINDER -> {
            Plain p = (Plain) i;
            m[p.d] = m[p.a] % m[p.b];
          }
          case Op.MODULUS -> {
            Plain p = (Plain) i;
            long y = m[p.b];
            if (y < 0) {
              return i;
            }
            long rest = m[p.a] % y;
            m[p.d] = rest + ((rest >> 63) & y);
          }
          case Op.ABSOLUTE -> {
            Plain p = (Plain) i;
            long x = m[p.a];
            m[p.d] = subtractExact(x ^ (x >> 63), x >> 63);
          }
          case Op.AND -> {
            Plain p = (Plain) i;
            m[p.d] = m[p.a] & m[p.b];
          }
          case Op.OR -> {
            Plain p = (Plain) i;
            m[p.d] = m[p.a] | m[p.b];
          }
          case Op.XOR -> {
            Plain p = (Plain) i;
            m[p.d] = m[p.a] ^ m[p.b];
          }
          case Op.SHIFT_SIGNED -> {
            Plain p = (Plain) i;
            m[p.d] = m[p.a] >> m[p.b];
          }
          case Op.IS_EQUAL -> {
            Plain p = (Plain) i;
            m[p.d] = m[p.a] == m[p.b] ? 1 : 0;
          }
          case Op.IS_LESS -> {
            Plain p = (Plain) i;
            m[p.d] = m[p.a] < m[p.b] ? 1 : 0;
          }
          case Op.LENGTH -> {
            Plain p = (Plain) i;
            long x = m[p.a];
            if (x != 0 && (x - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            m[p.d] = x == 0 ? 0 : m[(int) x];
          }

          // Reals. A result must be finite.
          case Op.ADD_REAL -> {
            Plain p = (Plain) i;
            double result = longBitsToDouble(m[p.a]) + longBitsToDouble(m[p.b]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[p.d] = doubleToRawLongBits(result);
          }
          case Op.SUBTRACT_REAL -> {
            Plain p = (Plain) i;
            double result = longBitsToDouble(m[p.a]) - longBitsToDouble(m[p.b]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[p.d] = doubleToRawLongBits(result);
          }
          case Op.MULTIPLY_REAL -> {
            Plain p = (Plain) i;
            double result = longBitsToDouble(m[p.a]) * longBitsToDouble(m[p.b]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[p.d] = doubleToRawLongBits(result);
          }
          case Op.DIVIDE_REAL -> {
            Plain p = (Plain) i;
            double result = longBitsToDouble(m[p.a]) / longBitsToDouble(m[p.b]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[p.d] = doubleToRawLongBits(result);
          }
          case Op.SQUARE_ROOT -> {
            Plain p = (Plain) i;
            double result = Math.sqrt(longBitsToDouble(m[p.a]));
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[p.d] = doubleToRawLongBits(result);
          }
          case Op.TO_SINGLE -> {
            Plain p = (Plain) i;
            double result = (float) longBitsToDouble(m[p.a]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[p.d] = doubleToRawLongBits(result);
          }
          case Op.TO_REAL -> {
            Plain p = (Plain) i;
            m[p.d] = doubleToRawLongBits((double) m[p.a]);
          }
          case Op.TRUNCATE -> {
            Plain p = (Plain) i;
            double whole = longBitsToDouble(m[p.a]);
            if (!(Math.abs(whole) < 0x1p63)) {
              return i;
            }
            m[p.d] = (long) whole;
          }
          case Op.ROUND -> {
            Plain p = (Plain) i;
            double whole = Math.rint(longBitsToDouble(m[p.a]));
            if (!(Math.abs(whole) < 0x1p63)) {
              return i;
            }
            m[p.d] = (long) whole;
          }

          // Jumps
          case Op.JUMP -> {}
          case Op.IF_EQUAL -> {
            Plain p = (Plain) i;
            if (m[p.a] == m[p.b]) {
              i = p.target;
              continue;
            }
          }
          case Op.IF_LESS -> {
            Plain p = (Plain) i;
            if (m[p.a] < m[p.b]) {
              i = p.target;
              continue;
            }
          }
          case Op.IF_MULTIPLE -> {
            Plain p = (Plain) i;
            if (m[p.a] % m[p.b] == 0) {
              i = p.target;
              continue;
            }
          }
          case Op.IF_MEMBER -> {
            Plain p = (Plain) i;
            long x = m[p.a];
            if (x >>> 8 == 0) {
              long at = m[p.b] + (x >> 6);
              if ((at - FIRST_ADDRESS) >>> 31 != 0) {
                return i;
              }
              if (((m[(int) at] >>> x) & 1) != 0) {
                i = p.target;
                continue;
              }
            }
          }
          case Op.IF_EQUAL_REAL -> {
            Plain p = (Plain) i;
            if (longBitsToDouble(m[p.a]) == longBitsToDouble(m[p.b])) {
              i = p.target;
              continue;
            }
          }
          case Op.IF_LESS_REAL -> {
            Plain p = (Plain) i;
            if (longBitsToDouble(m[p.a]) < longBitsToDouble(m[p.b])) {
              i = p.target;
              continue;
            }
          }
          case Op.IF_AT_MOST_REAL -> {
            Plain p = (Plain) i;
            if (longBitsToDouble(m[p.a]) <= longBitsToDouble(m[p.b])) {
              i = p.target;
              continue;
            }
          }
          case Op.COUNT_UP -> {
            Plain p = (Plain) i;
            long x = m[p.a];
            if (x < m[p.b]) {
              m[p.a] = x + 1;
              i = p.target;
              continue;
            }
          }
          case Op.COUNT_DOWN -> {
            Plain p = (Plain) i;
            long x = m[p.a];
            if (x > m[p.b]) {
              m[p.a] = x - 1;
              i = p.target;
              continue;
            }
          }

          // The format Immediate
          case Op.HALVE -> {
            Immediate p = (Immediate) i;
            long x = m[p.a];
            m[p.d] = (x + ((x >> 63) >>> -p.k)) >> p.k;
          }
          case Op.LOW_BITS -> {
            Immediate p = (Immediate) i;
            long x = m[p.a];
            long bias = (x >> 63) & p.k;
            m[p.d] = ((x + bias) & p.k) - bias;
          }
          case Op.IF_EQUAL_K -> {
            Immediate p = (Immediate) i;
            if (m[p.a] == p.k) {
              i = p.target;
              continue;
            }
          }
          case Op.IF_NO_BITS -> {
            Immediate p = (Immediate) i;
            if ((m[p.a] & p.k) == 0) {
              i = p.target;
              continue;
            }
          }
          case Op.IF_MEMBER_K -> {
            Immediate p = (Immediate) i;
            long x = m[p.a];
            if (x >>> 8 == 0 && ((m[(int) (p.k + (x >> 6))] >>> x) & 1) != 0) {
              i = p.target;
              continue;
            }
          }
          case Op.COUNT_UP_K -> {
            Immediate p = (Immediate) i;
            long x = m[p.a];
            if (x < p.k) {
              m[p.a] = x + 1;
              i = p.target;
              continue;
            }
          }

          // The format Wide
          case Op.MOVE_TWO -> {
            Wide p = (Wide) i;
            m[p.e] = m[p.a];
            m[p.d] = m[p.b];
          }
          case Op.ADD_K -> {
            Wide p = (Wide) i;
            long result = addExact(m[p.a], p.c);
            if (result + p.bias > p.last) {
              return i;
            }
            m[p.d] = result;
          }
          case Op.ADD -> {
            Wide p = (Wide) i;
            long result = addExact(m[p.a], m[p.b]);
            if (result + p.bias > p.last) {
              return i;
            }
            m[p.d] = result;
          }
          case Op.SUBTRACT -> {
            Wide p = (Wide) i;
            long result = subtractExact(m[p.a], m[p.b]);
            if (result + p.bias > p.last) {
              return i;
            }
            m[p.d] = result;
          }
          case Op.MULTIPLY -> {
            Wide p = (Wide) i;
            long result = multiplyExact(m[p.a], m[p.b]);
            if (result + p.bias > p.last) {
              return i;
            }
            m[p.d] = result;
          }
          case Op.SUM_PLUS -> {
            Wide p = (Wide) i;
            long result = addExact(addExact(m[p.a], m[p.b]), m[p.c]);
            if (result + p.bias > p.last) {
              return i;
            }
            m[p.d] = result;
          }
          case Op.DIFFERENCE_PLUS -> {
            Wide p = (Wide) i;
            long result = addExact(subtractExact(m[p.a], m[p.b]), m[p.c]);
            if (result + p.bias > p.last) {
              return i;
            }
            m[p.d] = result;
          }
          case Op.PRODUCT_PLUS -> {
            Wide p = (Wide) i;
            long result = addExact(multiplyExact(m[p.a], m[p.b]), m[p.c]);
            if (result + p.bias > p.last) {
              return i;
            }
            m[p.d] = result;
          }
          case Op.PRODUCT_PLUS_MODULO -> {
            Wide p = (Wide) i;
            m[p.d] = addExact(multiplyExact(m[p.a], m[p.b]), m[p.c]) % m[p.e];
          }
          case Op.ADD_PRODUCT -> {
            Wide p = (Wide) i;
            double result =
                longBitsToDouble(m[p.a]) + longBitsToDouble(m[p.b]) * longBitsToDouble(m[p.c]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[p.d] = doubleToRawLongBits(result);
          }
          case Op.SUBTRACT_PRODUCT -> {
            Wide p = (Wide) i;
            double result =
                longBitsToDouble(m[p.a]) - longBitsToDouble(m[p.b]) * longBitsToDouble(m[p.c]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[p.d] = doubleToRawLongBits(result);
          }
          case Op.PRODUCT_TIMES -> {
            Wide p = (Wide) i;
            double result =
                longBitsToDouble(m[p.a]) * longBitsToDouble(m[p.b]) * longBitsToDouble(m[p.c]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[p.d] = doubleToRawLongBits(result);
          }
          case Op.SUM_OF_PRODUCTS -> {
            Wide p = (Wide) i;
            double result =
                longBitsToDouble(m[p.a]) * longBitsToDouble(m[p.b])
                    + longBitsToDouble(m[p.c]) * longBitsToDouble(m[p.e]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[p.d] = doubleToRawLongBits(result);
          }
          case Op.IF_WITHIN -> {
            Wide p = (Wide) i;
            if (m[p.a] + p.bias <= p.last) {
              i = p.target;
              continue;
            }
          }
          case Op.STEP_IF_LESS -> {
            Wide p = (Wide) i;
            long result = addExact(m[p.a], m[p.b]);
            if (result + p.bias > p.last) {
              return i;
            }
            m[p.d] = result;
            if (result < m[p.c]) {
              i = p.target;
              continue;
            }
          }
          case Op.STEP_IF_GREATER -> {
            Wide p = (Wide) i;
            long result = addExact(m[p.a], m[p.b]);
            if (result + p.bias > p.last) {
              return i;
            }
            m[p.d] = result;
            if (result > m[p.c]) {
              i = p.target;
              continue;
            }
          }

          // The format Cutting
          case Op.ADD_WRAPPING -> {
            Cutting p = (Cutting) i;
            m[p.d] = (((m[p.a] + m[p.b]) & p.mask) ^ p.sign) - p.sign;
          }
          case Op.PRODUCT_PLUS_WRAPPING -> {
            Cutting p = (Cutting) i;
            m[p.d] = (((m[p.a] * m[p.b] + m[p.c]) & p.mask) ^ p.sign) - p.sign;
          }
          case Op.PRODUCT_PLUS_CUT -> {
            Cutting p = (Cutting) i;
            m[p.d] = ((addExact(multiplyExact(m[p.a], m[p.b]), m[p.c]) & p.mask) ^ p.sign) - p.sign;
          }
          case Op.SHIFT_LEFT -> {
            Cutting p = (Cutting) i;
            m[p.d] = ((((m[p.a] << m[p.b]) & p.mask) ^ p.sign) - p.sign) ^ m[p.c];
          }
          case Op.SHIFT_RIGHT -> {
            Cutting p = (Cutting) i;
            m[p.d] = ((((m[p.a] >>> m[p.b]) & p.mask) ^ p.sign) - p.sign) ^ m[p.c];
          }

          // The format Division
          case Op.DIVIDE_K -> {
            Division p = (Division) i;
            long x = addExact(m[p.a], m[p.b]);
            m[p.d] = ((multiplyHigh(p.multiplier, x) + x) >> p.shift) - (x >> 63);
          }
          case Op.REMAINDER_K -> {
            Division p = (Division) i;
            long x = addExact(multiplyExact(m[p.a], m[p.b]), m[p.c]);
            long rest =
                x - (((multiplyHigh(p.multiplier, x) + x) >> p.shift) - (x >> 63)) * p.divisor;
            m[p.d] = rest + ((rest >> 63) & p.correction);
          }

          // The format Access
          case Op.LOAD_ELEMENT -> {
            Access p = (Access) i;
            long x = m[p.a];
            if (x + p.bias > p.last) {
              return i;
            }
            m[p.d] = m[p.offset + (int) x * p.size];
          }
          case Op.STORE_ELEMENT -> {
            Access p = (Access) i;
            long x = m[p.a];
            if (x + p.bias > p.last) {
              return i;
            }
            m[p.offset + (int) x * p.size] = m[p.d];
          }
          case Op.TEST_ELEMENT -> {
            Access p = (Access) i;
            long x = m[p.a];
            if (x + p.bias > p.last) {
              return i;
            }
            long cell = m[p.offset + (int) x * p.size];
            long other = m[p.d];
            if (p.order == 0 ? cell == other : p.order < 0 ? cell < other : cell > other) {
              i = p.target;
              continue;
            }
          }
          case Op.ADDRESS_ELEMENT -> {
            Access p = (Access) i;
            long x = m[p.a];
            if (x + p.bias > p.last) {
              return i;
            }
            m[p.d] = p.offset + x * p.size;
          }
          case Op.LOAD_2D -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b];
            if (x + p.bias > p.last || y + p.secondBias > p.secondLast) {
              return i;
            }
            m[p.d] = m[p.offset + (int) x * p.size + (int) y * p.secondSize];
          }
          case Op.STORE_2D -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b];
            if (x + p.bias > p.last || y + p.secondBias > p.secondLast) {
              return i;
            }
            m[p.offset + (int) x * p.size + (int) y * p.secondSize] = m[p.d];
          }
          case Op.TEST_2D -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b];
            if (x + p.bias > p.last || y + p.secondBias > p.secondLast) {
              return i;
            }
            long cell = m[p.offset + (int) x * p.size + (int) y * p.secondSize];
            long other = m[p.d];
            if (p.order == 0 ? cell == other : p.order < 0 ? cell < other : cell > other) {
              i = p.target;
              continue;
            }
          }
          case Op.ADDRESS_2D -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b];
            if (x + p.bias > p.last || y + p.secondBias > p.secondLast) {
              return i;
            }
            m[p.d] = p.offset + x * p.size + y * p.secondSize;
          }
          case Op.LOAD_FIELD -> {
            Access p = (Access) i;
            long at = m[p.a] + p.offset;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            m[p.d] = m[(int) at];
          }
          case Op.STORE_FIELD -> {
            Access p = (Access) i;
            long at = m[p.a] + p.offset;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            m[(int) at] = m[p.d];
          }
          case Op.TEST_FIELD -> {
            Access p = (Access) i;
            long at = m[p.a] + p.offset;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            long cell = m[(int) at];
            long other = m[p.d];
            if (p.order == 0 ? cell == other : p.order < 0 ? cell < other : cell > other) {
              i = p.target;
              continue;
            }
          }
          case Op.LOAD_VIA -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b];
            if (x == 0 || y + p.bias > p.last) {
              return i;
            }
            long at = x + p.offset + y * p.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            m[p.d] = m[(int) at];
          }
          case Op.STORE_VIA -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b];
            if (x == 0 || y + p.bias > p.last) {
              return i;
            }
            long at = x + p.offset + y * p.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            m[(int) at] = m[p.d];
          }
          case Op.TEST_VIA -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b];
            if (x == 0 || y + p.bias > p.last) {
              return i;
            }
            long at = x + p.offset + y * p.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            long cell = m[(int) at];
            long other = m[p.d];
            if (p.order == 0 ? cell == other : p.order < 0 ? cell < other : cell > other) {
              i = p.target;
              continue;
            }
          }
          case Op.ADDRESS_VIA -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b];
            if (x == 0 || y + p.bias > p.last) {
              return i;
            }
            m[p.d] = x + p.offset + y * p.size;
          }
          case Op.LOAD_COUNTED -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b] + p.bias;
            if ((x - FIRST_ADDRESS) >>> 31 != 0 || y < 0 || y >= m[(int) x]) {
              return i;
            }
            long at = x + p.offset + y * p.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            m[p.d] = m[(int) at];
          }
          case Op.STORE_COUNTED -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b] + p.bias;
            if ((x - FIRST_ADDRESS) >>> 31 != 0 || y < 0 || y >= m[(int) x]) {
              return i;
            }
            long at = x + p.offset + y * p.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            m[(int) at] = m[p.d];
          }
          case Op.TEST_COUNTED -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b] + p.bias;
            if ((x - FIRST_ADDRESS) >>> 31 != 0 || y < 0 || y >= m[(int) x]) {
              return i;
            }
            long at = x + p.offset + y * p.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            long cell = m[(int) at];
            long other = m[p.d];
            if (p.order == 0 ? cell == other : p.order < 0 ? cell < other : cell > other) {
              i = p.target;
              continue;
            }
          }
          case Op.ADDRESS_COUNTED -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b] + p.bias;
            if ((x - FIRST_ADDRESS) >>> 31 != 0 || y < 0 || y >= m[(int) x]) {
              return i;
            }
            m[p.d] = x + p.offset + y * p.size;
          }

          // Rarer ways
          case Op.LOAD_VIA_2D -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b];
            long z = m[p.c];
            if (x == 0 || y + p.bias > p.last || z + p.secondBias > p.secondLast) {
              return i;
            }
            long at = x + p.offset + y * p.size + z * p.secondSize;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            m[p.d] = m[(int) at];
          }
          case Op.ADDRESS_VIA_2D -> {
            Access p = (Access) i;
            long x = m[p.a];
            long y = m[p.b];
            long z = m[p.c];
            if (x == 0 || y + p.bias > p.last || z + p.secondBias > p.secondLast) {
              return i;
            }
            m[p.d] = x + p.offset + y * p.size + z * p.secondSize;
          }
          case Op.LOAD_OPEN -> {
            Access p = (Access) i;
            long y = m[p.b] + p.bias;
            if (y < 0 || y > m[p.c]) {
              return i;
            }
            long at = m[p.a] + p.offset + y * p.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            m[p.d] = m[(int) at];
          }
          case Op.ADDRESS_OPEN -> {
            Access p = (Access) i;
            long y = m[p.b] + p.bias;
            if (y < 0 || y > m[p.c]) {
              return i;
            }
            m[p.d] = m[p.a] + p.offset + y * p.size;
          }

          // Some of the bits of a cell
          case Op.LOAD_BITS_ELEMENT -> {
            Access p = (Access) i;
            long x = m[p.a];
            if (x + p.bias > p.last) {
              return i;
            }
            m[p.d] = (((m[p.offset + (int) x * p.size] >>> p.shift) & p.mask) ^ p.sign) - p.sign;
          }
          case Op.STORE_BITS_ELEMENT -> {
            Access p = (Access) i;
            long x = m[p.a];
            if (x + p.bias > p.last) {
              return i;
            }
            int at = p.offset + (int) x * p.size;
            m[at] ^= (((m[at] >>> p.shift) ^ m[p.b]) & p.mask) << p.shift;
          }
          case Op.STORE_BITS_FIELD -> {
            Access p = (Access) i;
            long at = m[p.a] + p.offset;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            m[(int) at] ^= (((m[(int) at] >>> p.shift) ^ m[p.b]) & p.mask) << p.shift;
          }
          case Op.ADD_TO_ELEMENT -> {
            Access p = (Access) i;
            long x = m[p.a];
            if (x + p.bias > p.last) {
              return i;
            }
            int at = p.offset + (int) x * p.size;
            long result = addExact(m[at], m[p.b]);
            if (result + p.secondBias > p.secondLast) {
              return i;
            }
            m[at] = result;
          }
          case Op.ADD_TO_FIELD -> {
            Access p = (Access) i;
            long at = m[p.a] + p.offset;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            long result = addExact(m[(int) at], m[p.b]);
            if (result + p.secondBias > p.secondLast) {
              return i;
            }
            m[(int) at] = result;
          }
          case Op.ADD_PRODUCT_TO_FIELD -> {
            Access p = (Access) i;
            long at = m[p.a] + p.offset;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            double result =
                longBitsToDouble(m[(int) at]) + longBitsToDouble(m[p.b]) * longBitsToDouble(m[p.c]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[(int) at] = doubleToRawLongBits(result);
          }
          case Op.SUBTRACT_PRODUCT_FROM_FIELD -> {
            Access p = (Access) i;
            long at = m[p.a] + p.offset;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              return i;
            }
            double result =
                longBitsToDouble(m[(int) at]) - longBitsToDouble(m[p.b]) * longBitsToDouble(m[p.c]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              return i;
            }
            m[(int) at] = doubleToRawLongBits(result);
          }

          // Each of these has a format of its own
          case Op.COPY_SHORT -> {
            // Two pairs, which may overlap. The highest cell is set first, so a run that is not all
            // in memory is left untouched.
            Run p = (Run) i;
            long x = m[p.a] + p.to;
            long y = m[p.b] + p.from;
            if (((x - FIRST_ADDRESS) | (y - FIRST_ADDRESS)) >>> 31 != 0) {
              return i;
            }
            int to = (int) x;
            int from = (int) y;
            int pair = p.size - 2;
            long first = m[from];
            long second = m[from + 1];
            long third = m[from + pair];
            m[to + pair + 1] = m[from + pair + 1];
            m[to + pair] = third;
            m[to + 1] = second;
            m[to] = first;
          }
          case Op.SWITCH -> {
            Table p = (Table) i;
            long number = m[p.a] - p.low;
            if (number >= 0 && number < p.cases.length) {
              i = p.cases[(int) number];
              continue;
            }
          }
          case Op.ENTER -> {
            Framing p = (Framing) i;
            int record = p.frames.top;
            if (record < p.frames.base || p.size > p.frames.limit - record) {
              return i;
            }
            p.frames.top = record + p.size;
            m[p.d] = record;
          }
          case Op.LEAVE -> {
            Framing p = (Framing) i;
            p.frames.top = (int) m[p.a];
          }
          case Op.CALL -> {
            Call p = (Call) i;
            Subroutine callee = p.callee;
            callee.caller = p.number;
            if (p.count != 0) {
              m[callee.parameters + 1] = m[p.b];
              m[callee.parameters] = m[p.a];
            }
            i = callee.entry;
            continue;
          }
          case Op.CALL_SAVING -> {
            Call p = (Call) i;
            long x = m[p.a] + p.step;
            long y = m[p.b];
            if (x + p.bias > p.last) {
              return i;
            }
            Subroutine callee = p.callee;
            long closure = 0;
            if (p.closure != 0) {
              closure = m[p.closure];
              callee = p.calls.code.subroutines[(int) closure];
              if (callee == null || callee.signature != p.signature) {
                return i;
              }
            }
            if (callee.active > 0) {
              CallStack calls = p.calls;
              int at = calls.top;
              if (at + callee.entrySize > calls.limit) {
                return i;
              }
              calls.top = at + callee.entrySize;
              long[] stack = calls.stack;
              stack[at + 2] = m[callee.secondSaved];
              stack[at + 1] = m[callee.firstSaved];
              stack[at] = callee.caller;
              for (Move save = callee.moreSaved; save != null; save = save.next) {
                stack[at + save.offset] = m[save.cell];
              }
            }
            callee.active += callee.counted;
            callee.caller = p.number;
            int to = callee.parameters;
            for (Move pass = p.moreArguments; pass != null; pass = pass.next) {
              m[to + pass.offset] = m[pass.cell];
            }
            m[to + p.firstOffset] = x;
            m[to + p.secondOffset] = y;
            if (closure != 0) {
              m[to - 1] = closure >>> Integer.SIZE;
            }
            i = callee.entry;
            continue;
          }
          case Op.RETURN -> {
            Return p = (Return) i;
            i = p.calls.sites[p.from.caller];
            m[i.d] = m[p.a];
          }
          case Op.RETURN_RESTORING -> {
            Return p = (Return) i;
            Subroutine from = p.from;
            CallStack calls = p.calls;
            long result = m[p.a];
            i = calls.sites[from.caller];
            if (--from.active > 0) {
              int at = calls.top - from.entrySize;
              calls.top = at;
              long[] stack = calls.stack;
              m[from.secondSaved] = stack[at + 2];
              m[from.firstSaved] = stack[at + 1];
              from.caller = (int) stack[at];
              for (Move save = from.moreSaved; save != null; save = save.next) {
                m[save.cell] = stack[at + save.offset];
              }
            }
            m[i.d] = result;
          }

          default -> {
            return i;
          }
        }
        i = i.next;
      }
    } catch (ArithmeticException | ArrayIndexOutOfBoundsException e) {
      // Java's checks of overflow, division and bounds stop the loop just as its own do.
      return i;
    }
  }
}
