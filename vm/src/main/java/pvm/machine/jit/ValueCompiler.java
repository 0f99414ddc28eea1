package pvm.machine.jit;

import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IMUL;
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

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import pvm.machine.jit.Emitter.Held;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.type.Type;

/** Emits a value as an int, a long or a double, or as a jump. */
final class ValueCompiler {
  private record Known(Value address, Held held) {}

  final Ranges ranges;

  private final Emitter out;
  private final CellCompiler cells;
  private final IntegerCompiler integers;
  private final RealCompiler reals;
  private @Nullable Known known;

  ValueCompiler(Emitter out, CellCompiler cells) {
    this.out = out;
    this.cells = cells;
    this.ranges = cells.ranges;
    this.integers = new IntegerCompiler(out, this, ranges);
    this.reals = new RealCompiler(out, this);
  }

  /** Until {@link #forget}, a load from this address finds it where it is held. */
  void remember(Value address, Held held) {
    known = new Known(address, held);
  }

  void forget() {
    known = null;
  }

  /** Pushes a value as a long. */
  void push(Value value) {
    push(value, Kind.LONG);
  }

  /** Pushes a value. As an int, that is its low 32 bits, though all its checks see the whole. */
  void push(Value value, Kind kind) {
    if (value instanceof Value.Constant constant) {
      out.push(Held.of(constant.value()), kind);
    } else {
      out.convert(compute(value, kind == Kind.INT ? Kind.INT : Kind.LONG), kind);
    }
  }

  /** Computes an integer now, for use later. */
  Held hold(Value value) {
    return hold(value, ranges.of(value).kind());
  }

  Held hold(Value value, Kind kind) {
    if (value instanceof Value.Constant constant) {
      return Held.of(constant.value());
    }
    if (value instanceof Value.Cell cell && cells.homeOf(cell) instanceof Home.Local local) {
      return new Held(local, 0);
    }
    if (value instanceof Value.Unary check && check.opcode().isCheck()) {
      return integers.check(check);
    }
    push(value, kind);
    return out.holdTop(kind);
  }

  /** Jumps if the truth of the condition is {@code when}. */
  void jump(Value condition, boolean when, Label target) {
    if (condition instanceof Value.Unary not && not.opcode() == Opcode.NOT) {
      jump(not.value(), !when, target);
      return;
    }
    Value.Binary comparison =
        condition instanceof Value.Binary binary && testFor(binary.opcode()) != NOP
            ? binary
            : new Value.Binary(Opcode.NEQ, condition, new Value.Constant(0), 0);
    int test = testFor(comparison.opcode());
    Kind kind =
        comparison.opcode().negated() == null
            ? Kind.REAL
            : ranges.of(comparison.left()).hull(ranges.of(comparison.right())).kind();
    push(comparison.left(), kind);
    push(comparison.right(), kind);
    // The JVM numbers its tests in pairs of opposites.
    int taken = when ? test : IFEQ + ((test - IFEQ) ^ 1);
    if (kind == Kind.REAL) {
      // The two comparisons of reals differ in what a NaN gives, and it must fail the test.
      out.op(test == IFLT || test == IFLE ? DCMPG : DCMPL);
      out.jump(taken, target);
    } else {
      out.compare(kind, taken, target);
    }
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

  /** Pushes a value, and returns its kind. With {@code wanted} INT, the low 32 bits will do. */
  private Kind compute(Value value, Kind wanted) {
    return switch (value.kind()) {
      case CONSTANT -> throw new IllegalArgumentException("a constant is pushed, not computed");
      case CELL -> {
        cells.load((Value.Cell) value);
        yield cells.kindOf((Value.Cell) value);
      }
      case ADDRESS -> {
        cells.pushAddress(((Value.Address) value).hops(), ((Value.Address) value).offset());
        yield Kind.INT;
      }
      case FRAME -> {
        cells.pushFrame(((Value.Frame) value).hops());
        yield Kind.INT;
      }
      case CLOSURE -> closure((Value.Closure) value);
      case LOAD -> {
        load((Value.Load) value);
        yield Kind.LONG;
      }
      case INDEX -> index((Value.Index) value, wanted);
      case ELEMENT -> {
        element((Value.Element) value);
        yield Kind.LONG;
      }
      case UNARY -> unary((Value.Unary) value, wanted);
      case BINARY -> binary((Value.Binary) value, wanted);
    };
  }

  private Kind index(Value.Index index, Kind wanted) {
    push(index.base(), wanted);
    push(index.index(), wanted);
    if (index.size() != 1) {
      out.push(Held.of(index.size()), wanted);
      out.op(wanted.opcode(IMUL));
    }
    out.op(wanted.opcode(IADD));
    return wanted;
  }

  private Kind closure(Value.Closure closure) {
    push(closure.staticLink());
    out.pushInt(Integer.SIZE);
    out.op(LSHL);
    out.withLong(LADD, closure.procedure().closure(0));
    return Kind.LONG;
  }

  private Kind unary(Value.Unary unary, Kind wanted) {
    return switch (unary.opcode()) {
      case NOT -> truth(unary);
      case LEN -> length(unary);
      case NGR, ABR, SQT, SNG, FLT, TRC, RND -> reals.unary(unary);
      default -> integers.unary(unary, wanted);
    };
  }

  private Kind binary(Value.Binary binary, Kind wanted) {
    return switch (binary.opcode()) {
      case INN -> membership(binary);
      case ADR, SBR, MPR, DVR, ADF, SBF, MPF, DVF -> reals.binary(binary);
      default -> testFor(binary.opcode()) != NOP ? truth(binary) : integers.binary(binary, wanted);
    };
  }

  private Kind truth(Value condition) {
    Label no = new Label();
    jump(condition, false, no);
    out.pushInt(1);
    return orZeroAt(no, Kind.INT);
  }

  /** Joins the code that has just pushed a value with code at a label that pushes 0. */
  private Kind orZeroAt(Label zero, Kind kind) {
    Label end = new Label();
    out.jump(GOTO, end);
    out.place(zero);
    out.push(Held.of(0), kind);
    out.place(end);
    return kind;
  }

  private void load(Value.Load load) {
    Held held = known != null && known.address().isSameAs(load.address()) ? known.held() : null;
    if (!ranges.isSafe(load.address(), 1)) {
      Held address = held != null ? held : hold(load.address());
      cells.loadChecked(address, null, load.origin(), address);
      return;
    }
    cells.pushMemory();
    if (held != null) {
      out.push(held, Kind.INT);
    } else {
      push(load.address(), Kind.INT);
    }
    out.op(LALOAD);
  }

  private Kind length(Value.Unary length) {
    Held block = hold(length.value());
    Label nil = new Label();
    out.jumpIf(block, IFEQ, 0, nil);
    cells.loadChecked(block, null, length.origin(), block);
    return orZeroAt(nil, Kind.LONG);
  }

  private void element(Value.Element element) {
    Held block = hold(element.block());
    Held index = hold(element.index());
    Label outside = out.failure(element, element.origin(), block, index);
    cells.loadChecked(block, element, element.origin(), block, index);
    out.withLong(LADD, element.first() - 1L);
    out.push(index);
    out.compare(Kind.LONG, IFLT, outside);
    out.jumpIf(index, IFLT, element.first(), outside);
    out.push(block);
    out.push(index);
    out.withLong(LMUL, element.size());
    out.op(LADD);
    out.withLong(LADD, 1 - (long) element.first() * element.size());
  }

  private Kind membership(Value.Binary test) {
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
    Held word = out.holdTop(Kind.LONG);
    cells.loadChecked(word, null, test.origin(), word);
    out.push(member, Kind.INT);
    out.ops(LUSHR, L2I);
    out.ops(ICONST_1, IAND);
    return orZeroAt(outside, Kind.INT);
  }
}
