package pvm.machine.dispatch;

import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/** Chooses the instructions that compute a value, covering as much of it with each as it can. */
final class ValueEncoder {
  private static final int NONE = -1;

  private final Emitter out;
  private final AddressEncoder addresses;

  ValueEncoder(Emitter out) {
    this.out = out;
    this.addresses = new AddressEncoder(out, this);
  }

  AddressEncoder addresses() {
    return addresses;
  }

  /** Returns a slot that holds the value, computing it if no slot does yet. */
  int slot(Value value) {
    if (value instanceof Value.Cell cell && out.slotOf(cell) >= 0) {
      return out.slotOf(cell);
    }
    if (out.layout.isFixed() && resolve(value) instanceof Value.Constant constant) {
      return out.loader.constantCell(constant.value());
    }
    int slot = out.scratch();
    compute(value, slot);
    return slot;
  }

  /** Like {@link #slot}, but a constant or a cell at a fixed address is used where it is. */
  Source source(Value value) {
    if (resolve(value) instanceof Value.Constant constant) {
      return Source.at(out.loader.constantCell(constant.value()));
    }
    int fixed = value instanceof Value.Cell cell ? out.fixedAddress(cell.hops(), cell.offset()) : 0;
    return fixed != 0 ? Source.at(fixed) : Source.inRecord(slot(value));
  }

  /** Rewrites an address, or a cell of another record, in terms of constants and static links. */
  Value resolve(Value value) {
    if (value instanceof Value.Frame frame) {
      return addressOf(frame.hops(), 0, value);
    }
    if (value instanceof Value.Address address) {
      return addressOf(address.hops(), address.offset(), value);
    }
    return value;
  }

  private Value addressOf(int hops, int offset, Value original) {
    int fixed = out.fixedAddress(hops, offset);
    if (fixed != 0) {
      return new Value.Constant(fixed);
    }
    return hops == 0
        ? original
        : new Value.Index(
            new Value.Cell(hops - 1, LinkedProcedure.STATIC_LINK), new Value.Constant(offset), 1);
  }

  /** Computes a value into a slot, which only the last instruction sets. */
  void compute(Value original, int target) {
    int mark = out.mark();
    Value value = resolve(original);
    if (value instanceof Value.Constant constant) {
      out.withConstant(Op.CONSTANT, target, 0, constant.value());
    } else if (value instanceof Value.Cell cell) {
      cell(cell, target);
    } else if (value instanceof Value.Address address) {
      out.withConstant(Op.LOCAL_ADDRESS, target, 0, address.offset());
    } else if (value instanceof Value.Frame) {
      out.withConstant(Op.LOCAL_ADDRESS, target, 0, 0);
    } else if (value instanceof Value.Closure closure) {
      out.supervised(closure, target, slot(closure.staticLink()));
    } else if (value instanceof Value.Load load) {
      addresses.load(load.address(), target);
    } else if (value instanceof Value.Unary unary) {
      unary(unary, target);
    } else if (value instanceof Value.Binary binary) {
      binary(binary, target);
    } else {
      addresses.address(value, target);
    }
    out.release(mark);
  }

  private void cell(Value.Cell cell, int target) {
    int fixed = out.fixedAddress(cell.hops(), cell.offset());
    if (out.slotOf(cell) >= 0) {
      out.slots(Op.MOVE, target, out.slotOf(cell));
    } else if (fixed != 0) {
      out.withConstant(Op.GET, target, 0, fixed);
    } else {
      addresses.load(Patterns.addressOf(cell), target);
    }
  }

  private void unary(Value.Unary unary, int target) {
    Value value = unary.value();
    if (Patterns.isIntCheck(unary)
        && value instanceof Value.Binary binary
        && arithmetic(binary, target, true)) {
      return;
    }
    if (unary.operand() instanceof Operand.Range range && range.low() <= range.high()) {
      out.emit(new Instruction.Check(target, slot(value), Bounds.of(range.low(), range.high())));
      return;
    }
    int bits = unary.operand() instanceof Operand.Amount amount ? amount.value() : 0;
    switch (unary.opcode()) {
      case NOT ->
          binary(new Value.Binary(Opcode.EQU, value, new Value.Constant(0), unary.line()), target);
      case NGI ->
          binary(new Value.Binary(Opcode.SBI, new Value.Constant(0), value, unary.line()), target);
      case ZXT ->
          binary(
              new Value.Binary(
                  Opcode.AND, value, new Value.Constant(-1L >>> (Long.SIZE - bits)), unary.line()),
              target);
      case NGR ->
          binary(
              new Value.Binary(Opcode.XOR, value, new Value.Constant(Long.MIN_VALUE), unary.line()),
              target);
      case ABR ->
          binary(
              new Value.Binary(Opcode.AND, value, new Value.Constant(Long.MAX_VALUE), unary.line()),
              target);
      case SXT -> out.withConstant(Op.SIGN_EXTEND, target, slot(value), Long.SIZE - bits);
      case ABI -> out.slots(Op.ABSOLUTE, target, slot(value));
      case CHN -> out.emit(new Instruction.Check(target, slot(value), Bounds.NOT_NIL));
      case FLT -> out.slots(Op.TO_REAL, target, slot(value));
      case SQT -> out.slots(Op.SQUARE_ROOT, target, slot(value));
      case TRC -> out.slots(Op.TRUNCATE, target, slot(value));
      case LEN -> out.slots(Op.LENGTH, target, slot(value));
      default -> out.supervised(unary, target, slot(value));
    }
  }

  private void binary(Value.Binary binary, int target) {
    if (arithmetic(binary, target, false) || multiplyAdd(binary, target)) {
      return;
    }
    Opcode opcode = binary.opcode();
    int left = slot(binary.left());
    if (binary.right() instanceof Value.Constant constant
        && constant.value() > 1
        && withConstant(opcode, target, left, constant.value())) {
      return;
    }
    int right = slot(binary.right());
    int op = opFor(opcode);
    if (op == NONE) {
      out.supervised(binary, target, left, right);
    } else if (opcode == Opcode.GRT || opcode == Opcode.GEQ) {
      out.slots(op, target, right, left);
    } else {
      out.slots(op, target, left, right);
    }
  }

  private boolean withConstant(Opcode opcode, int target, int left, long constant) {
    boolean isPowerOfTwo = Long.bitCount(constant) == 1;
    if (opcode == Opcode.DVI && isPowerOfTwo) {
      out.withConstant(Op.HALVE, target, left, Long.numberOfTrailingZeros(constant));
    } else if (opcode == Opcode.MOD && isPowerOfTwo) {
      out.withConstant(Op.LOW_BITS, target, left, constant - 1);
    } else if (opcode == Opcode.DVI || opcode == Opcode.MOD) {
      out.withConstant(opcode == Opcode.DVI ? Op.DIVIDE_K : Op.REMAINDER_K, target, left, constant);
    } else if (opcode == Opcode.AND) {
      out.withConstant(Op.AND_K, target, left, constant);
    } else {
      return false;
    }
    return true;
  }

  /** Checked addition, subtraction and multiplication, whose result may have to fit in 32 bits. */
  private boolean arithmetic(Value.Binary binary, int target, boolean narrow) {
    Opcode opcode = binary.opcode();
    if (opcode != Opcode.ADI && opcode != Opcode.SBI && opcode != Opcode.MPI) {
      return false;
    }
    boolean swap = opcode != Opcode.SBI && Patterns.isSmall(binary.left());
    Value left = swap ? binary.right() : binary.left();
    Value right = swap ? binary.left() : binary.right();
    if (Patterns.isSmall(right)) {
      int op =
          opcode == Opcode.MPI
              ? narrow ? Op.MULTIPLY_K_INT : Op.MULTIPLY_K
              : narrow ? Op.ADD_K_INT : Op.ADD_K;
      out.withConstant(
          op,
          target,
          slot(left),
          opcode == Opcode.SBI ? -Patterns.small(right) : Patterns.small(right));
    } else {
      int op =
          switch (opcode) {
            case ADI -> narrow ? Op.ADD_INT : Op.ADD;
            case SBI -> narrow ? Op.SUBTRACT_INT : Op.SUBTRACT;
            default -> narrow ? Op.MULTIPLY_INT : Op.MULTIPLY;
          };
      out.slots(op, target, slot(left), slot(right));
    }
    return true;
  }

  /** {@code a + b * c} and {@code a - b * c} on reals, each step rounded as it would be alone. */
  private boolean multiplyAdd(Value.Binary binary, int target) {
    int op = opFor(binary.opcode());
    if (op != Op.ADD_REAL && op != Op.SUBTRACT_REAL) {
      return false;
    }
    boolean swap = op == Op.ADD_REAL && !isProduct(binary.right());
    Value product = swap ? binary.left() : binary.right();
    if (!isProduct(product)) {
      return false;
    }
    out.emit(
        new Instruction.Slots(
            op == Op.ADD_REAL ? Op.ADD_PRODUCT : Op.SUBTRACT_PRODUCT,
            target,
            slot(swap ? binary.right() : binary.left()),
            slot(product.parts().get(0)),
            slot(product.parts().get(1))));
    return true;
  }

  private static boolean isProduct(Value value) {
    return Patterns.is(value, Opcode.MPR) || Patterns.is(value, Opcode.MPF);
  }

  private static int opFor(Opcode opcode) {
    return switch (opcode) {
      case DVI -> Op.DIVIDE;
      case MOD -> Op.REMAINDER;
      case MDP -> Op.MODULUS;
      case ADW -> Op.ADD_WRAPPING;
      case SBW -> Op.SUBTRACT_WRAPPING;
      case MPW -> Op.MULTIPLY_WRAPPING;
      case AND -> Op.AND;
      case IOR -> Op.OR;
      case XOR -> Op.XOR;
      case SHL -> Op.SHIFT_LEFT;
      case SHR -> Op.SHIFT_RIGHT;
      case SAR -> Op.SHIFT_SIGNED;
      case EQU -> Op.IS_EQUAL;
      case NEQ -> Op.IS_UNEQUAL;
      case LES, GRT -> Op.IS_LESS;
      case LEQ, GEQ -> Op.IS_AT_MOST;
      case ADR, ADF -> Op.ADD_REAL;
      case SBR, SBF -> Op.SUBTRACT_REAL;
      case MPR, MPF -> Op.MULTIPLY_REAL;
      case DVR, DVF -> Op.DIVIDE_REAL;
      case CHB -> Op.CHECK_BOUND;
      case INN -> Op.IS_MEMBER;
      default -> NONE;
    };
  }
}
