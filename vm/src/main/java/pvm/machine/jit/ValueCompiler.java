package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.NOP;

import org.objectweb.asm.Label;
import pvm.machine.jit.Emitter.Held;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.type.Type;

/** Emits a value as a long or a double, as an index into memory, or as a jump. */
final class ValueCompiler {
  private final Emitter out;
  private final CellCompiler cells;
  private final IntegerCompiler integers;
  private final RealCompiler reals;

  ValueCompiler(Emitter out, CellCompiler cells) {
    this.out = out;
    this.cells = cells;
    this.integers = new IntegerCompiler(out, this);
    this.reals = new RealCompiler(out, this);
  }

  /** Pushes a value as a long. */
  void push(Value value) {
    push(value, false);
  }

  void push(Value value, boolean real) {
    if (value instanceof Value.Constant constant) {
      out.push(new Held(null, constant.value()), real);
    } else {
      compute(value);
      out.convert(isReal(value), real);
    }
  }

  /** Computes a value now, for use as a real or not. */
  Held hold(Value value, boolean real) {
    if (value instanceof Value.Constant constant) {
      return new Held(null, constant.value());
    }
    if (value instanceof Value.Cell cell && cells.homeOf(cell) instanceof Home.Local local) {
      return new Held(local, 0);
    }
    if (value instanceof Value.Unary check && check.opcode().isCheck()) {
      return integers.check(check);
    }
    push(value, real);
    return out.holdTop(real);
  }

  Held hold(Value value) {
    return hold(value, false);
  }

  /**
   * Pushes the low 32 bits of a value as an int. Doing the arithmetic of an address in ints lets
   * HotSpot fold its constants into the machine instruction.
   */
  void pushInt(Value value) {
    if (value instanceof Value.Constant constant) {
      out.pushInt((int) constant.value());
    } else if (value instanceof Value.Address address) {
      cells.pushAddress(address.hops(), address.offset());
    } else if (value instanceof Value.Index index) {
      pushInt(index.base());
      pushInt(index.index());
      if (index.size() != 1) {
        out.pushInt(index.size());
        out.op(IMUL);
      }
      out.op(IADD);
    } else if (value instanceof Value.Binary binary
        && binary.opcode() == Opcode.SBI
        && !Interval.of(binary).isAll()) {
      pushInt(binary.left());
      pushInt(binary.right());
      out.op(ISUB);
    } else {
      push(value);
      out.op(L2I);
    }
  }

  /** Jumps if the truth of the condition is {@code when}. */
  void jump(Value condition, boolean when, Label target) {
    if (condition instanceof Value.Unary not && not.opcode() == Opcode.NOT) {
      jump(not.value(), !when, target);
      return;
    }
    int test = IFNE;
    if (condition instanceof Value.Binary comparison && testFor(comparison.opcode()) != NOP) {
      test = testFor(comparison.opcode());
      boolean real = comparison.opcode().negated() == null;
      push(comparison.left(), real);
      push(comparison.right(), real);
      // The two comparisons of reals differ in what a NaN gives, and it must fail the test.
      out.op(!real ? LCMP : test == IFLT || test == IFLE ? DCMPG : DCMPL);
    } else {
      push(condition);
      out.withLong(LCMP, 0);
    }
    // The JVM numbers its tests in pairs of opposites.
    out.jump(when ? test : IFEQ + ((test - IFEQ) ^ 1), target);
  }

  private static int testFor(Opcode opcode) {
    return switch (opcode) {
      case EQU, EQR -> IFEQ;
      case NEQ, NER -> IFNE;
      case LES, LTR -> IFLT;
      case LEQ, LER -> IFLE;
      case GRT, GTR -> IFGT;
      case GEQ, GER -> IFGE;
      default -> NOP;
    };
  }

  /** Whether {@link #compute} pushes a double. */
  private boolean isReal(Value value) {
    if (value instanceof Value.Cell cell) {
      return cells.isReal(cell);
    } else if (value instanceof Value.Unary unary) {
      return RealCompiler.givesReal(unary.opcode());
    }
    return value instanceof Value.Binary binary && RealCompiler.givesReal(binary.opcode());
  }

  private void compute(Value value) {
    if (value instanceof Value.Cell cell) {
      cells.load(cell);
    } else if (value instanceof Value.Address address) {
      pushInt(address);
      out.op(I2L);
    } else if (value instanceof Value.Frame frame) {
      cells.pushFrame(frame.hops());
      out.op(I2L);
    } else if (value instanceof Value.Closure closure) {
      push(closure.staticLink());
      out.pushInt(Integer.SIZE);
      out.op(LSHL);
      out.withLong(LADD, closure.procedure().closure(0));
    } else if (value instanceof Value.Load load) {
      load(load);
    } else if (value instanceof Value.Index index) {
      push(index.base());
      push(index.index());
      out.withLong(LMUL, index.size());
      out.op(LADD);
    } else if (value instanceof Value.Element element) {
      element(element);
    } else if (value instanceof Value.Unary unary) {
      unary(unary);
    } else {
      binary((Value.Binary) value);
    }
  }

  private void unary(Value.Unary unary) {
    switch (unary.opcode()) {
      case NOT -> truth(unary);
      case LEN -> length(unary);
      case NGR, ABR, SQT, FLT, TRC, RND -> reals.unary(unary);
      default -> integers.unary(unary);
    }
  }

  private void binary(Value.Binary binary) {
    if (testFor(binary.opcode()) != NOP) {
      truth(binary);
    } else if (binary.opcode() == Opcode.INN) {
      membership(binary);
    } else if (RealCompiler.givesReal(binary.opcode())) {
      reals.binary(binary);
    } else {
      integers.binary(binary);
    }
  }

  private void truth(Value condition) {
    Label no = new Label();
    jump(condition, false, no);
    out.pushLong(1);
    orZeroAt(no);
  }

  /** Joins the code that has just pushed a long with code at a label that pushes 0. */
  private void orZeroAt(Label zero) {
    Label end = new Label();
    out.jump(GOTO, end);
    out.place(zero);
    out.pushLong(0);
    out.place(end);
  }

  private void load(Value.Load load) {
    if (Interval.staysInVariable(load.address(), 1)) {
      cells.pushMemory();
      pushInt(load.address());
      out.op(LALOAD);
    } else {
      Held address = hold(load.address());
      cells.loadChecked(address, null, load.line(), address);
    }
  }

  private void length(Value.Unary length) {
    Held block = hold(length.value());
    Label nil = new Label();
    out.jumpIf(block, IFEQ, 0, nil);
    cells.loadChecked(block, null, length.line(), block);
    orZeroAt(nil);
  }

  private void element(Value.Element element) {
    Held block = hold(element.block());
    Held index = hold(element.index());
    Label outside = out.failure(element, element.line(), block, index);
    cells.loadChecked(block, element, element.line(), block, index);
    out.withLong(LADD, element.first() - 1L);
    out.push(index);
    out.op(LCMP);
    out.jump(IFLT, outside);
    out.jumpIf(index, IFLT, element.first(), outside);
    out.push(block);
    out.push(index);
    out.withLong(LMUL, element.size());
    out.op(LADD);
    out.withLong(LADD, 1 - (long) element.first() * element.size());
  }

  private void membership(Value.Binary test) {
    Held member = hold(test.left());
    Held set = hold(test.right());
    Label outside = new Label();
    out.push(member);
    out.withLong(LAND, ~(long) Type.SetOf.MAX_ELEMENT);
    out.withLong(LCMP, 0);
    out.jump(IFNE, outside);
    out.push(set);
    out.push(member);
    out.pushInt(Integer.numberOfTrailingZeros(Long.SIZE));
    out.ops(LSHR, LADD);
    Held word = out.holdTop(false);
    cells.loadChecked(word, null, test.line(), word);
    out.push(member);
    out.ops(L2I, LUSHR);
    out.withLong(LAND, 1);
    orZeroAt(outside);
  }
}
