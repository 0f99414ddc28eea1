package pvm.machine.dispatch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pvm.pcode.routine.Routine;

/**
 * An instruction of the switch engine: an {@link Op}, and its operands in one of a few formats. A
 * slot is an offset from the frame pointer.
 *
 * <p>Linked objects beat an array of numbers. There, HotSpot computes {@code pc + 1}, {@code pc +
 * 2} and so on for all arms ahead of the switch, and runs out of registers. Here each arm casts to
 * its format, which keeps the loads of its operands in that arm, and they need no check of bounds.
 */
abstract sealed class Instruction {
  /** Only {@link Code#interrupt} changes it. */
  int op;

  /** Its place in the {@link Code}. */
  int number;

  Instruction next = this;
  Instruction afterNext = this;

  /** Where it goes instead if it jumps or calls. */
  Instruction target = this;

  Instruction afterTarget = this;

  Instruction(int op) {
    this.op = op;
  }

  /** Works on up to four slots. */
  static final class Slots extends Instruction {
    final int d;
    final int a;
    final int b;
    final int c;

    Slots(int op, int d, int a, int b, int c) {
      super(op);
      this.d = d;
      this.a = a;
      this.b = b;
      this.c = c;
    }
  }

  /** Sets the slot {@code d} from the slot {@code a} and the constant {@code k}. */
  static final class WithConstant extends Instruction {
    final int d;
    final int a;
    final long k;

    WithConstant(int op, int d, int a, long k) {
      super(op);
      this.d = d;
      this.a = a;
      this.k = k;
    }
  }

  /** Copies the slot {@code a} to {@code d} if it is within {@link Bounds}. */
  static final class Check extends Instruction {
    final int d;
    final int a;
    final long bias;
    final long last;

    Check(int d, int a, Bounds bounds) {
      super(Op.CHECK);
      this.d = d;
      this.a = a;
      this.bias = bounds.bias();
      this.last = bounds.last();
    }
  }

  /**
   * Uses the cell at {@code pointer + offset + i * size + j * secondSize}, or as much of that sum
   * as its operation has. Each index has its {@link Bounds}.
   */
  static final class Access extends Instruction {
    /** What is stored or compared with, or what gets the content or the address. */
    int slot;

    /** A test takes its slot as a {@link Source}. */
    int relative;

    /** A test jumps if the cell is less than the slot (-1), equal to it (0), or greater (1). */
    int order;

    int pointer;
    boolean checksNil;
    int offset;
    int i;
    long bias;
    long last;
    int size;
    int j;
    long secondBias;
    long secondLast;
    int secondSize;

    Access(int op) {
      super(op);
    }
  }

  /** Jumps after comparing the slot {@code a} with the slot {@code b} or the constant {@code k}. */
  static final class Jump extends Instruction {
    final int a;
    final int b;
    final long k;

    /** For operations that take a {@link Source} as {@code b}. */
    final int relative;

    int step;

    Jump(int op, int a, Source b, long k) {
      super(op);
      this.a = a;
      this.b = b.slot();
      this.relative = b.relative();
      this.k = k;
    }

    Jump(int op, int a, int b, long k) {
      this(op, a, Source.inRecord(b), k);
    }
  }

  /** Goes on at {@code cases[a - low]} if there is such an element. */
  static final class Table extends Instruction {
    final int a;
    final long low;
    final Instruction[] cases;

    Table(int a, long low, int count) {
      super(Op.SWITCH);
      this.a = a;
      this.low = low;
      this.cases = new Instruction[count];
    }
  }

  /**
   * Calls the procedure at its target. It copies {@code count} slots to the new record, from the
   * offset {@code first} on. The return puts the result, if there is one, into the slot {@code
   * result}.
   */
  static final class Call extends Instruction {
    /** The loop copies so many without a loop of its own, which would cost more than the copies. */
    static final int MOST_ARGUMENTS = 6;

    final int[] arguments;
    final int count;
    final int a;
    final int b;
    final int c;
    final int d;
    final int e;
    final int f;
    final int first;
    final int result;

    /** The size of the new record, or 0 if the procedure has a fixed one. */
    int frameSize;

    /**
     * Unless it is 0, the slot {@code stepped} first gets the 32-bit sum of it and the slot {@code
     * origin}.
     */
    int step;

    int origin;
    int stepped;

    Call(int op, int[] arguments, int first, int result) {
      super(arguments.length > MOST_ARGUMENTS ? Op.SUPERVISED : op);
      int[] padded = Arrays.copyOf(arguments, MOST_ARGUMENTS);
      this.arguments = arguments;
      this.count = arguments.length;
      this.a = padded[0];
      this.b = padded[1];
      this.c = padded[2];
      this.d = padded[3];
      this.e = padded[4];
      this.f = padded[5];
      this.first = first;
      this.result = result;
    }
  }

  /** Is left to the {@link Supervisor}, which does {@code task} on the slots. */
  static final class Supervised extends Instruction {
    /** Fewer are padded, so that most calls of a routine pass their arguments without a loop. */
    static final int LEAST_SLOTS = 3;

    /** A routine, a statement or a value. */
    final Object task;

    /** The task again if it is a routine, because a cast to an interface is slow. */
    final @Nullable Routine routine;

    final int result;
    final int[] slots;

    Supervised(Object task, int result, int... slots) {
      super(Op.SUPERVISED);
      this.task = task;
      this.routine = task instanceof Routine called ? called : null;
      this.result = result;
      this.slots = Arrays.copyOf(slots, Math.max(slots.length, LEAST_SLOTS));
    }
  }
}
