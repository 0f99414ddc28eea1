package pvm.machine.dispatch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pvm.machine.memory.FrameStack;
import pvm.machine.services.Primitive;
import pvm.pcode.routine.Routine;

/**
 * An instruction of the switch engine: an {@link Op}, and its operands in one of a few formats.
 * Every operand is the address of a cell, and a constant has a cell of its own.
 *
 * <p>Linked objects beat an array of numbers. There, HotSpot computes {@code pc + 1}, {@code pc +
 * 2} and so on for all arms ahead of the switch, and runs out of registers. Here each arm casts to
 * its format, which keeps the loads of its operands in that arm, and they need no check of bounds.
 */
abstract sealed class Superinstruction implements Cloneable {
  /** Only {@link LoadedCode} changes it, to stop the loop. */
  int op;

  int a;
  int b;
  int d;
  Superinstruction next = this;

  /** Where it goes instead if it jumps. */
  Superinstruction target = this;

  /** Whether no other instruction of its statement runs before it. */
  boolean startsStatement;

  /** What it stands for. The loop never looks at this. */
  @Nullable Site site;

  Superinstruction(int op) {
    this.op = op;
  }

  /** A copy that lies in the Java heap right after whatever was allocated last. */
  final Superinstruction copy() {
    try {
      return (Superinstruction) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Has just the cells that all instructions have. */
  static final class Plain extends Superinstruction {
    Plain(int op) {
      super(op);
    }
  }

  /** Has a constant in the place of the cell {@code b}. */
  static final class Immediate extends Superinstruction {
    final long k;

    Immediate(int op, long k) {
      super(op);
      this.k = k;
    }
  }

  /** Has two more operands, and {@link Bounds} for its result. */
  static final class Wide extends Superinstruction {
    int c;
    int e;
    final long bias;
    final long last;

    Wide(int op, Bounds bounds) {
      super(op);
      this.bias = bounds.bias();
      this.last = bounds.last();
    }
  }

  /** Has a third operand, and keeps only some bits of its result. */
  static final class Cutting extends Superinstruction {
    int c;
    final long mask;
    final long sign;

    Cutting(int op, Bits bits) {
      super(op);
      this.mask = bits.mask();
      this.sign = bits.sign();
    }
  }

  /**
   * Divides by a constant above 1 with a multiplication, as Granlund and Montgomery describe in
   * "Division by Invariant Integers using Multiplication".
   */
  static final class Division extends Superinstruction {
    int c;
    final long divisor;
    final long multiplier;
    final int shift;

    /** What a negative remainder gets added. */
    final long correction;

    Division(int op, long divisor, boolean neverNegative) {
      super(op);
      this.divisor = divisor;
      this.shift = Long.SIZE - 1 - Long.numberOfLeadingZeros(divisor - 1);
      this.correction = neverNegative ? divisor : 0;
      // The low 64 bits of 2^(64 + shift) / divisor + 1, by long division.
      long quotient = 0;
      long rest = 1L << shift;
      for (int bit = 0; bit < Long.SIZE; bit++) {
        rest <<= 1;
        boolean goes = Long.compareUnsigned(rest, divisor) >= 0;
        quotient = quotient << 1 | (goes ? 1 : 0);
        rest -= goes ? divisor : 0;
      }
      this.multiplier = quotient + 1;
    }
  }

  /**
   * An instruction that uses the cell at {@code pointer + offset + i * size + j * secondSize}, or
   * as much of that sum as its operation has. Each index has its {@link Bounds}.
   */
  static final class Access extends Superinstruction {
    int c;
    int offset;
    int size;
    long bias;
    long last;
    int secondSize;
    long secondBias;
    long secondLast;

    /** A test jumps if the cell is less than {@code d} (-1), equal to it (0), or greater (1). */
    int order;

    /** The {@link Bits} that it uses, if not the whole cell. */
    int shift;

    long mask;
    long sign;

    Access(int op) {
      super(op);
    }

    void useBits(Bits bits) {
      shift = bits.shift();
      mask = bits.mask();
      sign = bits.sign();
    }
  }

  /** Sets {@code size} cells from the address {@code x + to}, to those from {@code y + from}. */
  static final class Run extends Superinstruction {
    final int size;
    final int to;
    final int from;

    Run(int op, int size, int to, int from) {
      super(op);
      this.size = size;
      this.to = to;
      this.from = from;
    }
  }

  /** Takes or gives back a record of {@code size} cells. */
  static final class Framing extends Superinstruction {
    final FrameStack frames;
    final int size;

    Framing(int op, FrameStack frames, int size) {
      super(op);
      this.frames = frames;
      this.size = size;
    }
  }

  /** Goes on at {@code cases[x - low]} if there is such an element. */
  static final class Table extends Superinstruction {
    final long low;
    final Superinstruction[] cases;

    Table(long low, int count) {
      super(Op.SWITCH);
      this.low = low;
      this.cases = new Superinstruction[count];
    }
  }

  /**
   * Calls a procedure, whose return puts any result into the cell {@code d}. The cells {@code a}
   * and {@code b} are two of its arguments.
   */
  static final class Call extends Superinstruction {
    final CallStack calls;

    /** What it calls, unless it has a {@link #closure}. */
    final Subroutine callee;

    final int count;

    /** See {@link Subroutine#signature}. */
    final int signature;

    /** Its place in {@link CallStack#sites}. */
    int number;

    /** The cell with the closure to call, or 0. */
    int closure;

    /** Which parameters {@code a} and {@code b} go to, and the arguments for the others. */
    int firstOffset;

    int secondOffset = 1;
    @Nullable Move moreArguments;

    /** What is added to the argument {@code a}, and the bounds of that sum. */
    long step;

    long bias = Bounds.ALL.bias();
    long last = Bounds.ALL.last();

    Call(int op, CallStack calls, Subroutine callee, int count, int results) {
      super(op);
      this.calls = calls;
      this.callee = callee;
      this.count = count;
      this.signature = Subroutine.signature(count, results);
    }
  }

  /** Returns from a procedure. */
  static final class Return extends Superinstruction {
    final Subroutine from;
    final CallStack calls;

    Return(CallStack calls, Subroutine from) {
      super(from.isRecursive() ? Op.RETURN_RESTORING : Op.RETURN);
      this.from = from;
      this.calls = calls;
    }
  }

  /** Stands for the first instruction of a procedure that has not been loaded yet. */
  static final class Stub extends Superinstruction {
    final Subroutine of;

    Stub(Subroutine of) {
      super(Op.SUPERVISED);
      this.of = of;
    }
  }

  /**
   * Calls a routine of the library, whose first two arguments are {@code x + offset} and {@code y}.
   */
  static final class RoutineCall extends Superinstruction {
    private final Primitive primitive;
    private final boolean isShort;
    private final int offset;
    private final int third;
    private final int fourth;
    private final int fifth;
    private final int sixth;

    RoutineCall(Primitive primitive, int[] arguments, int offset) {
      super(Op.ROUTINE);
      int[] padded = Arrays.copyOf(arguments, Routine.MAX_ARGUMENTS);
      this.primitive = primitive;
      this.isShort = arguments.length <= 3;
      this.offset = offset;
      this.a = padded[0];
      this.b = padded[1];
      this.third = padded[2];
      this.fourth = padded[3];
      this.fifth = padded[4];
      this.sixth = padded[5];
    }

    long call(long[] m) {
      return isShort
          ? primitive.call(m[a] + offset, m[b], m[third], 0, 0, 0)
          : primitive.call(m[a] + offset, m[b], m[third], m[fourth], m[fifth], m[sixth]);
    }
  }
}
