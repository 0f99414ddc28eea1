package pvm.machine.dispatch;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;
import static pvm.machine.memory.Memory.FIRST_ADDRESS;

import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.Instruction.Access;
import pvm.machine.dispatch.Instruction.Call;
import pvm.machine.dispatch.Instruction.Check;
import pvm.machine.dispatch.Instruction.Jump;
import pvm.machine.dispatch.Instruction.Slots;
import pvm.machine.dispatch.Instruction.Table;
import pvm.machine.dispatch.Instruction.WithConstant;
import pvm.machine.memory.FrameStack;

/**
 * The dispatch loop. {@link Op} says what each instruction does.
 *
 * <p>The loop calls nothing that HotSpot does not turn into a machine instruction, so its few
 * values stay in registers. It stops at any instruction that it cannot finish: one whose check
 * fails, a call that needs more room, or a rare one. The {@link Supervisor} takes over there. The
 * arms repeat themselves because HotSpot does not inline a helper into an arm that has hardly run.
 *
 * <p>{@code (at - FIRST_ADDRESS) >>> 31 != 0} finds an address that is near nil or beyond 32 bits.
 * Java's own check of the index does the rest.
 */
final class Interpreter extends CallStack {
  private final FrameStack frames;

  /** The instruction that the loop stopped at. */
  @Nullable Instruction stoppedAt;

  /** The frame pointer when it stopped. */
  int stoppedIn;

  Interpreter(Code code, FrameStack frames) {
    super(code);
    this.frames = frames;
  }

  /** Runs in the record at {@code fp} of the memory {@code m} for as long as it can. */
  void run(long[] m, int fp, Instruction instruction) {
    // Following one link takes longer than most instructions do, so it is started a step early.
    Instruction following = instruction.next;
    try {
      run:
      while (true) {
        switch (instruction.op) {
          // Moves
          case Op.MOVE -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a];
          }
          case Op.MOVE_TWO -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a];
            m[fp + x.c] = m[fp + x.b];
          }
          case Op.CONSTANT -> {
            WithConstant x = (WithConstant) instruction;
            m[fp + x.d] = x.k;
          }
          case Op.GET -> {
            WithConstant x = (WithConstant) instruction;
            m[fp + x.d] = m[(int) x.k];
          }
          case Op.PUT -> {
            WithConstant x = (WithConstant) instruction;
            m[(int) x.k] = m[fp + x.a];
          }
          case Op.LOCAL_ADDRESS -> {
            WithConstant x = (WithConstant) instruction;
            m[fp + x.d] = fp + x.k;
          }

          // Integers
          case Op.ADD -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = Math.addExact(m[fp + x.a], m[fp + x.b]);
          }
          case Op.ADD_INT -> {
            Slots x = (Slots) instruction;
            long result = Math.addExact(m[fp + x.a], m[fp + x.b]);
            if (result != (int) result) {
              break run;
            }
            m[fp + x.d] = result;
          }
          case Op.ADD_K -> {
            WithConstant x = (WithConstant) instruction;
            m[fp + x.d] = Math.addExact(m[fp + x.a], x.k);
          }
          case Op.ADD_K_INT -> {
            WithConstant x = (WithConstant) instruction;
            long result = m[fp + x.a] + x.k;
            if (result != (int) result) {
              break run;
            }
            m[fp + x.d] = result;
          }
          case Op.SUBTRACT -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = Math.subtractExact(m[fp + x.a], m[fp + x.b]);
          }
          case Op.SUBTRACT_INT -> {
            Slots x = (Slots) instruction;
            long result = Math.subtractExact(m[fp + x.a], m[fp + x.b]);
            if (result != (int) result) {
              break run;
            }
            m[fp + x.d] = result;
          }
          case Op.MULTIPLY -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = Math.multiplyExact(m[fp + x.a], m[fp + x.b]);
          }
          case Op.MULTIPLY_INT -> {
            Slots x = (Slots) instruction;
            long result = Math.multiplyExact(m[fp + x.a], m[fp + x.b]);
            if (result != (int) result) {
              break run;
            }
            m[fp + x.d] = result;
          }
          case Op.MULTIPLY_K -> {
            WithConstant x = (WithConstant) instruction;
            m[fp + x.d] = Math.multiplyExact(m[fp + x.a], x.k);
          }
          case Op.MULTIPLY_K_INT -> {
            WithConstant x = (WithConstant) instruction;
            long result = Math.multiplyExact(m[fp + x.a], x.k);
            if (result != (int) result) {
              break run;
            }
            m[fp + x.d] = result;
          }
          case Op.DIVIDE -> {
            Slots x = (Slots) instruction;
            long divisor = m[fp + x.b];
            m[fp + x.d] = divisor == -1 ? Math.negateExact(m[fp + x.a]) : m[fp + x.a] / divisor;
          }
          case Op.DIVIDE_K -> {
            WithConstant x = (WithConstant) instruction;
            m[fp + x.d] = m[fp + x.a] / x.k;
          }
          case Op.HALVE -> {
            WithConstant x = (WithConstant) instruction;
            long a = m[fp + x.a];
            m[fp + x.d] = (a + ((a >> 63) >>> -x.k)) >> x.k;
          }
          case Op.REMAINDER -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] % m[fp + x.b];
          }
          case Op.REMAINDER_K -> {
            WithConstant x = (WithConstant) instruction;
            m[fp + x.d] = m[fp + x.a] % x.k;
          }
          case Op.MODULUS -> {
            Slots x = (Slots) instruction;
            long b = m[fp + x.b];
            if (b <= 0) {
              break run;
            }
            long rest = m[fp + x.a] % b;
            m[fp + x.d] = rest + ((rest >> 63) & b);
          }
          case Op.LOW_BITS -> {
            WithConstant x = (WithConstant) instruction;
            long a = m[fp + x.a];
            long bias = (a >> 63) & x.k;
            m[fp + x.d] = ((a + bias) & x.k) - bias;
          }
          case Op.ABSOLUTE -> {
            Slots x = (Slots) instruction;
            long a = m[fp + x.a];
            m[fp + x.d] = Math.subtractExact(a ^ (a >> 63), a >> 63);
          }
          case Op.ADD_WRAPPING -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] + m[fp + x.b];
          }
          case Op.SUBTRACT_WRAPPING -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] - m[fp + x.b];
          }
          case Op.MULTIPLY_WRAPPING -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] * m[fp + x.b];
          }
          case Op.AND -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] & m[fp + x.b];
          }
          case Op.OR -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] | m[fp + x.b];
          }
          case Op.XOR -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] ^ m[fp + x.b];
          }
          case Op.SHIFT_LEFT -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] << m[fp + x.b];
          }
          case Op.SHIFT_RIGHT -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] >>> m[fp + x.b];
          }
          case Op.SHIFT_SIGNED -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] >> m[fp + x.b];
          }
          case Op.AND_K -> {
            WithConstant x = (WithConstant) instruction;
            m[fp + x.d] = m[fp + x.a] & x.k;
          }
          case Op.SIGN_EXTEND -> {
            WithConstant x = (WithConstant) instruction;
            m[fp + x.d] = m[fp + x.a] << x.k >> x.k;
          }
          case Op.IS_EQUAL -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] == m[fp + x.b] ? 1 : 0;
          }
          case Op.IS_UNEQUAL -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] != m[fp + x.b] ? 1 : 0;
          }
          case Op.IS_LESS -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] < m[fp + x.b] ? 1 : 0;
          }
          case Op.IS_AT_MOST -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = m[fp + x.a] <= m[fp + x.b] ? 1 : 0;
          }
          case Op.IS_MEMBER -> {
            Slots x = (Slots) instruction;
            long a = m[fp + x.a];
            long bits = 0;
            if (a >>> 8 == 0) {
              long at = m[fp + x.b] + (a >> 6);
              if ((at - FIRST_ADDRESS) >>> 31 != 0) {
                break run;
              }
              bits = m[(int) at];
            }
            m[fp + x.d] = (bits >>> a) & 1;
          }

          // Checks, which pass the value on
          case Op.CHECK -> {
            Check x = (Check) instruction;
            long a = m[fp + x.a];
            if (a + x.bias > x.last) {
              break run;
            }
            m[fp + x.d] = a;
          }
          case Op.CHECK_BOUND -> {
            Slots x = (Slots) instruction;
            long a = m[fp + x.a];
            if (a < 0 || a > m[fp + x.b]) {
              break run;
            }
            m[fp + x.d] = a;
          }

          // Reals
          case Op.ADD_REAL -> {
            Slots x = (Slots) instruction;
            double result = longBitsToDouble(m[fp + x.a]) + longBitsToDouble(m[fp + x.b]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              break run;
            }
            m[fp + x.d] = doubleToRawLongBits(result);
          }
          case Op.SUBTRACT_REAL -> {
            Slots x = (Slots) instruction;
            double result = longBitsToDouble(m[fp + x.a]) - longBitsToDouble(m[fp + x.b]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              break run;
            }
            m[fp + x.d] = doubleToRawLongBits(result);
          }
          case Op.MULTIPLY_REAL -> {
            Slots x = (Slots) instruction;
            double result = longBitsToDouble(m[fp + x.a]) * longBitsToDouble(m[fp + x.b]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              break run;
            }
            m[fp + x.d] = doubleToRawLongBits(result);
          }
          case Op.DIVIDE_REAL -> {
            Slots x = (Slots) instruction;
            double result = longBitsToDouble(m[fp + x.a]) / longBitsToDouble(m[fp + x.b]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              break run;
            }
            m[fp + x.d] = doubleToRawLongBits(result);
          }
          case Op.ADD_PRODUCT -> {
            Slots x = (Slots) instruction;
            double result =
                longBitsToDouble(m[fp + x.a])
                    + longBitsToDouble(m[fp + x.b]) * longBitsToDouble(m[fp + x.c]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              break run;
            }
            m[fp + x.d] = doubleToRawLongBits(result);
          }
          case Op.SUBTRACT_PRODUCT -> {
            Slots x = (Slots) instruction;
            double result =
                longBitsToDouble(m[fp + x.a])
                    - longBitsToDouble(m[fp + x.b]) * longBitsToDouble(m[fp + x.c]);
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              break run;
            }
            m[fp + x.d] = doubleToRawLongBits(result);
          }
          case Op.SQUARE_ROOT -> {
            Slots x = (Slots) instruction;
            double result = Math.sqrt(longBitsToDouble(m[fp + x.a]));
            if (!(Math.abs(result) <= Double.MAX_VALUE)) {
              break run;
            }
            m[fp + x.d] = doubleToRawLongBits(result);
          }
          case Op.TO_REAL -> {
            Slots x = (Slots) instruction;
            m[fp + x.d] = doubleToRawLongBits((double) m[fp + x.a]);
          }
          case Op.TRUNCATE -> {
            Slots x = (Slots) instruction;
            double a = longBitsToDouble(m[fp + x.a]);
            if (!(a >= -0x1p63 && a < 0x1p63)) {
              break run;
            }
            m[fp + x.d] = (long) a;
          }

          // Memory
          case Op.LOAD_ELEMENT -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            if (i > x.last) {
              break run;
            }
            m[fp + x.slot] = m[x.offset + (int) i * x.size];
          }
          case Op.STORE_ELEMENT -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            if (i > x.last) {
              break run;
            }
            m[x.offset + (int) i * x.size] = m[fp + x.slot];
          }
          case Op.ADDRESS_ELEMENT -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            if (i > x.last) {
              break run;
            }
            m[fp + x.slot] = x.offset + (int) i * (long) x.size;
          }
          case Op.TEST_ELEMENT -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            if (i > x.last) {
              break run;
            }
            long value = m[x.offset + (int) i * x.size];
            long other = m[(fp & x.relative) + x.slot];
            if (x.order == 0 ? value == other : x.order < 0 ? value < other : value > other) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.LOAD_2D -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            long j = m[fp + x.j] + x.secondBias;
            if (i > x.last || j > x.secondLast) {
              break run;
            }
            m[fp + x.slot] = m[x.offset + (int) i * x.size + (int) j * x.secondSize];
          }
          case Op.STORE_2D -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            long j = m[fp + x.j] + x.secondBias;
            if (i > x.last || j > x.secondLast) {
              break run;
            }
            m[x.offset + (int) i * x.size + (int) j * x.secondSize] = m[fp + x.slot];
          }
          case Op.ADDRESS_2D -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            long j = m[fp + x.j] + x.secondBias;
            if (i > x.last || j > x.secondLast) {
              break run;
            }
            m[fp + x.slot] = x.offset + (int) i * (long) x.size + (int) j * (long) x.secondSize;
          }
          case Op.TEST_2D -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            long j = m[fp + x.j] + x.secondBias;
            if (i > x.last || j > x.secondLast) {
              break run;
            }
            long value = m[x.offset + (int) i * x.size + (int) j * x.secondSize];
            long other = m[(fp & x.relative) + x.slot];
            if (x.order == 0 ? value == other : x.order < 0 ? value < other : value > other) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.LOAD_FIELD -> {
            Access x = (Access) instruction;
            long at = m[fp + x.pointer] + x.offset;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[fp + x.slot] = m[(int) at];
          }
          case Op.STORE_FIELD -> {
            Access x = (Access) instruction;
            long at = m[fp + x.pointer] + x.offset;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[(int) at] = m[fp + x.slot];
          }
          case Op.ADDRESS_FIELD -> {
            Access x = (Access) instruction;
            if (m[fp + x.pointer] == 0 && x.checksNil) {
              break run;
            }
            m[fp + x.slot] = m[fp + x.pointer] + x.offset;
          }
          case Op.TEST_FIELD -> {
            Access x = (Access) instruction;
            long at = m[fp + x.pointer] + x.offset;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            long value = m[(int) at];
            long other = m[(fp & x.relative) + x.slot];
            if (x.order == 0 ? value == other : x.order < 0 ? value < other : value > other) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.LOAD_VIA -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            if (i > x.last) {
              break run;
            }
            long at = m[fp + x.pointer] + x.offset + (int) i * (long) x.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[fp + x.slot] = m[(int) at];
          }
          case Op.STORE_VIA -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            if (i > x.last) {
              break run;
            }
            long at = m[fp + x.pointer] + x.offset + (int) i * (long) x.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[(int) at] = m[fp + x.slot];
          }
          case Op.ADDRESS_VIA -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            if (i > x.last) {
              break run;
            }
            m[fp + x.slot] = m[fp + x.pointer] + x.offset + (int) i * (long) x.size;
          }
          case Op.TEST_VIA -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            if (i > x.last) {
              break run;
            }
            long at = m[fp + x.pointer] + x.offset + (int) i * (long) x.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            long value = m[(int) at];
            long other = m[(fp & x.relative) + x.slot];
            if (x.order == 0 ? value == other : x.order < 0 ? value < other : value > other) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.LOAD_VIA_2D -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            long j = m[fp + x.j] + x.secondBias;
            if (i > x.last || j > x.secondLast) {
              break run;
            }
            long at =
                m[fp + x.pointer]
                    + x.offset
                    + (int) i * (long) x.size
                    + (int) j * (long) x.secondSize;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[fp + x.slot] = m[(int) at];
          }
          case Op.STORE_VIA_2D -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            long j = m[fp + x.j] + x.secondBias;
            if (i > x.last || j > x.secondLast) {
              break run;
            }
            long at =
                m[fp + x.pointer]
                    + x.offset
                    + (int) i * (long) x.size
                    + (int) j * (long) x.secondSize;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[(int) at] = m[fp + x.slot];
          }
          case Op.ADDRESS_VIA_2D -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            long j = m[fp + x.j] + x.secondBias;
            if (i > x.last || j > x.secondLast) {
              break run;
            }
            m[fp + x.slot] =
                m[fp + x.pointer]
                    + x.offset
                    + (int) i * (long) x.size
                    + (int) j * (long) x.secondSize;
          }
          case Op.TEST_VIA_2D -> {
            Access x = (Access) instruction;
            long i = m[fp + x.i] + x.bias;
            long j = m[fp + x.j] + x.secondBias;
            if (i > x.last || j > x.secondLast) {
              break run;
            }
            long at =
                m[fp + x.pointer]
                    + x.offset
                    + (int) i * (long) x.size
                    + (int) j * (long) x.secondSize;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            long value = m[(int) at];
            long other = m[(fp & x.relative) + x.slot];
            if (x.order == 0 ? value == other : x.order < 0 ? value < other : value > other) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.LOAD_INDEXED -> {
            Access x = (Access) instruction;
            long row = m[fp + x.pointer];
            if (row == 0 && x.checksNil) {
              break run;
            }
            if (x.size != 0) {
              long i = m[fp + x.i] + x.bias;
              if (i > x.last) {
                break run;
              }
              row += (int) i * (long) x.size;
            }
            long at = row + x.offset + m[fp + x.j] * x.secondSize;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[fp + x.slot] = m[(int) at];
          }
          case Op.STORE_INDEXED -> {
            Access x = (Access) instruction;
            long row = m[fp + x.pointer];
            if (row == 0 && x.checksNil) {
              break run;
            }
            if (x.size != 0) {
              long i = m[fp + x.i] + x.bias;
              if (i > x.last) {
                break run;
              }
              row += (int) i * (long) x.size;
            }
            long at = row + x.offset + m[fp + x.j] * x.secondSize;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[(int) at] = m[fp + x.slot];
          }
          case Op.ADDRESS_INDEXED -> {
            Access x = (Access) instruction;
            long row = m[fp + x.pointer];
            if (row == 0 && x.checksNil) {
              break run;
            }
            if (x.size != 0) {
              long i = m[fp + x.i] + x.bias;
              if (i > x.last) {
                break run;
              }
              row += (int) i * (long) x.size;
            }
            m[fp + x.slot] = row + x.offset + m[fp + x.j] * x.secondSize;
          }
          case Op.TEST_INDEXED -> {
            Access x = (Access) instruction;
            long row = m[fp + x.pointer];
            if (row == 0 && x.checksNil) {
              break run;
            }
            if (x.size != 0) {
              long i = m[fp + x.i] + x.bias;
              if (i > x.last) {
                break run;
              }
              row += (int) i * (long) x.size;
            }
            long at = row + x.offset + m[fp + x.j] * x.secondSize;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            long value = m[(int) at];
            long other = m[(fp & x.relative) + x.slot];
            if (x.order == 0 ? value == other : x.order < 0 ? value < other : value > other) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.LOAD_COUNTED -> {
            Access x = (Access) instruction;
            long block = m[fp + x.pointer];
            long i = m[fp + x.i] + x.bias;
            if ((block - FIRST_ADDRESS) >>> 31 != 0 || i < 0 || i >= m[(int) block]) {
              break run;
            }
            long at = block + x.offset + i * x.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[fp + x.slot] = m[(int) at];
          }
          case Op.STORE_COUNTED -> {
            Access x = (Access) instruction;
            long block = m[fp + x.pointer];
            long i = m[fp + x.i] + x.bias;
            if ((block - FIRST_ADDRESS) >>> 31 != 0 || i < 0 || i >= m[(int) block]) {
              break run;
            }
            long at = block + x.offset + i * x.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[(int) at] = m[fp + x.slot];
          }
          case Op.ADDRESS_COUNTED -> {
            Access x = (Access) instruction;
            long block = m[fp + x.pointer];
            long i = m[fp + x.i] + x.bias;
            if ((block - FIRST_ADDRESS) >>> 31 != 0 || i < 0 || i >= m[(int) block]) {
              break run;
            }
            m[fp + x.slot] = block + x.offset + i * x.size;
          }
          case Op.TEST_COUNTED -> {
            Access x = (Access) instruction;
            long block = m[fp + x.pointer];
            long i = m[fp + x.i] + x.bias;
            if ((block - FIRST_ADDRESS) >>> 31 != 0 || i < 0 || i >= m[(int) block]) {
              break run;
            }
            long at = block + x.offset + i * x.size;
            if ((at - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            long value = m[(int) at];
            long other = m[(fp & x.relative) + x.slot];
            if (x.order == 0 ? value == other : x.order < 0 ? value < other : value > other) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.LENGTH -> {
            Slots x = (Slots) instruction;
            long block = m[fp + x.a];
            if (block != 0 && (block - FIRST_ADDRESS) >>> 31 != 0) {
              break run;
            }
            m[fp + x.d] = block == 0 ? 0 : m[(int) block];
          }

          // Jumps
          case Op.JUMP -> {}

          case Op.IF_EQUAL -> {
            Jump x = (Jump) instruction;
            if (m[fp + x.a] == m[fp + x.b]) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.IF_EQUAL_K -> {
            Jump x = (Jump) instruction;
            if (m[fp + x.a] == x.k) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.IF_LESS -> {
            Jump x = (Jump) instruction;
            if (m[fp + x.a] < m[fp + x.b]) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.IF_LESS_K -> {
            Jump x = (Jump) instruction;
            if (m[fp + x.a] < x.k) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.IF_EQUAL_REAL -> {
            Jump x = (Jump) instruction;
            if (longBitsToDouble(m[fp + x.a]) == longBitsToDouble(m[fp + x.b])) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.IF_LESS_REAL -> {
            Jump x = (Jump) instruction;
            if (longBitsToDouble(m[fp + x.a]) < longBitsToDouble(m[fp + x.b])) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.IF_AT_MOST_REAL -> {
            Jump x = (Jump) instruction;
            if (longBitsToDouble(m[fp + x.a]) <= longBitsToDouble(m[fp + x.b])) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.IF_NO_BITS -> {
            Jump x = (Jump) instruction;
            if ((m[fp + x.a] & x.k) == 0) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.IF_MULTIPLE -> {
            Jump x = (Jump) instruction;
            if (m[fp + x.a] % m[(fp & x.relative) + x.b] == 0) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.IF_MEMBER -> {
            Jump x = (Jump) instruction;
            long a = m[fp + x.a];
            if (a >>> 8 == 0 && (m[(int) (x.k + (a >> 6))] >>> a & 1) != 0) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.COUNT_UP -> {
            Jump x = (Jump) instruction;
            long a = m[fp + x.a];
            if (a < m[fp + x.b]) {
              m[fp + x.a] = a + 1;
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.COUNT_UP_K -> {
            Jump x = (Jump) instruction;
            long a = m[fp + x.a];
            if (a < x.k) {
              m[fp + x.a] = a + 1;
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.COUNT_DOWN -> {
            Jump x = (Jump) instruction;
            long a = m[fp + x.a];
            if (a > m[(fp & x.relative) + x.b]) {
              m[fp + x.a] = a - 1;
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.STEP -> {
            Jump x = (Jump) instruction;
            long a = Math.addExact(m[fp + x.a], m[fp + x.step]);
            if (a != (int) a) {
              break run;
            }
            m[fp + x.a] = a;
            if (a + x.k < m[(fp & x.relative) + x.b]) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.STEP_K -> {
            Jump x = (Jump) instruction;
            long a = m[fp + x.a] + x.step;
            if (a != (int) a) {
              break run;
            }
            m[fp + x.a] = a;
            if (a + x.k < m[(fp & x.relative) + x.b]) {
              instruction = x.target;
              following = x.afterTarget;
              continue;
            }
          }
          case Op.SWITCH -> {
            Table x = (Table) instruction;
            long i = m[fp + x.a] - x.low;
            if (i >= 0 && i < x.cases.length) {
              instruction = x.cases[(int) i];
              following = instruction.next;
              continue;
            }
          }

          // Calls
          case Op.CALL -> {
            Call x = (Call) instruction;
            if (x.step != 0) {
              long stepped = m[fp + x.origin] + x.step;
              if (stepped != (int) stepped) {
                break run;
              }
              m[fp + x.stepped] = stepped;
            }
            if (depth >= returns.length) {
              break run;
            }
            returns[depth] = (long) fp << 32 | x.number;
            int frame = 0;
            if (x.frameSize != 0) {
              frame = frames.top;
              if (frame < frames.base || x.frameSize > frames.limit - frame) {
                break run;
              }
              frames.top = frame + x.frameSize;
            }
            depth++;
            int first = frame + x.first;
            if (x.count > 0) {
              m[first] = m[fp + x.a];
              if (x.count > 1) {
                m[first + 1] = m[fp + x.b];
                if (x.count > 2) {
                  m[first + 2] = m[fp + x.c];
                  if (x.count > 3) {
                    m[first + 3] = m[fp + x.d];
                    if (x.count > 4) {
                      m[first + 4] = m[fp + x.e];
                      if (x.count > 5) {
                        m[first + 5] = m[fp + x.f];
                      }
                    }
                  }
                }
              }
            }
            fp = frame;
            instruction = x.target;
            following = x.afterTarget;
            continue;
          }
          case Op.RETURN -> {
            if (fp != 0) {
              frames.top = fp;
            }
            long caller = returns[--depth];
            fp = (int) (caller >> 32);
            instruction = code.instructions[(int) caller];
            following = instruction.next;
          }
          case Op.RETURN_VALUE -> {
            long result = m[fp + ((Slots) instruction).a];
            if (fp != 0) {
              frames.top = fp;
            }
            long caller = returns[--depth];
            fp = (int) (caller >> 32);
            instruction = code.instructions[(int) caller];
            following = instruction.next;
            m[fp + ((Call) instruction).result] = result;
          }

          default -> {
            break run;
          }
        }
        Instruction afterNext = instruction.afterNext;
        instruction = following;
        following = afterNext;
      }
    } catch (ArithmeticException | ArrayIndexOutOfBoundsException e) {
      // Java's checks of overflow, division and bounds stop the loop just as its own do.
    }
    stoppedAt = instruction;
    stoppedIn = fp;
  }
}
