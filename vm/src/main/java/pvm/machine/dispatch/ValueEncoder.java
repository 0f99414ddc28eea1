package pvm.machine.dispatch;

import static pvm.machine.dispatch.Patterns.ZERO;

import pvm.machine.dispatch.Superinstruction.Wide;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;

/** Chooses the instructions that compute a value, covering as much of it with each as it can. */
final class ValueEncoder {
  private final Emitter out;
  private final AvailableValues available;
  private final AddressEncoder addresses;
  private final IntegerEncoder integers;
  private final RealEncoder reals;
  private final BranchEncoder branches;

  ValueEncoder(Emitter out, AvailableValues available) {
    this.out = out;
    this.available = available;
    this.addresses = new AddressEncoder(out, this);
    this.integers = new IntegerEncoder(out, this);
    this.reals = new RealEncoder(this);
    this.branches = new BranchEncoder(out, this);
  }

  AddressEncoder addresses() {
    return addresses;
  }

  BranchEncoder branches() {
    return branches;
  }

  /** Returns a cell that holds the value, computing it if no cell does yet. */
  int cell(Value value) {
    if (value instanceof Value.Cell cell) {
      return cell.offset();
    } else if (value instanceof Value.Constant constant) {
      return out.loader.constantCell(constant.value());
    }
    int found = available.find(value);
    if (found != 0) {
      return found;
    }
    int kept = available.take();
    int cell = kept != 0 ? kept : out.scratch();
    compute(value, cell);
    if (kept != 0) {
      available.add(value, kept);
    }
    return cell;
  }

  /** Computes a value into a cell, which only the last instruction sets. */
  void compute(Value value, int d) {
    int mark = out.mark();
    if (value.parts().isEmpty() || available.find(value) != 0) {
      plain(Op.MOVE, d, value, value);
    } else if (value instanceof Value.Load load) {
      addresses.load(load.address(), d);
    } else if (value instanceof Value.Index || value instanceof Value.Element) {
      addresses.address(value, d);
    } else if (!addresses.loadBits(value, d)
        && !integers.compute(value, d)
        && !reals.compute(value, d)) {
      other(value, d);
    }
    out.describeLast(Site.Role.VALUE, value);
    out.release(mark);
  }

  private void other(Value value, int d) {
    if (value instanceof Value.Unary unary) {
      switch (unary.opcode()) {
        case NOT -> plain(Op.IS_EQUAL, d, unary.value(), ZERO);
        case LEN -> plain(Op.LENGTH, d, unary.value(), ZERO);
        case CHN -> addConstant(Bounds.NOT_NIL, d, unary.value(), 0);
        default -> out.emit(new Superinstruction.Plain(Op.SUPERVISED), d, 0, 0);
      }
      return;
    }
    Value.Binary binary = (Value.Binary) value;
    switch (binary.opcode()) {
      case EQU -> plain(Op.IS_EQUAL, d, binary.left(), binary.right());
      case LES -> plain(Op.IS_LESS, d, binary.left(), binary.right());
      case GRT -> plain(Op.IS_LESS, d, binary.right(), binary.left());
      case CHB -> addresses.address(new Value.Index(ZERO, binary, 1), d);
      default -> truth(binary, d);
    }
  }

  /** The truth of any other comparison, by a jump between two moves. */
  private void truth(Value condition, int d) {
    int yes = out.newLabel();
    int end = out.newLabel();
    branches.branch(new Statement.Branch(condition, true, yes, 0));
    compute(ZERO, d);
    out.jump(end);
    out.place(yes);
    compute(Patterns.ONE, d);
    out.place(end);
  }

  /** With 0 for the constant, this is a check of the value. */
  void addConstant(Bounds bounds, int d, Value value, int constant) {
    out.emit(new Wide(Op.ADD_K, bounds), d, cell(value), 0).c = constant;
  }

  /** Two moves of cells or constants, one after the other. */
  void moveTwo(int d, Value x, int e, Value y) {
    out.emit(new Wide(Op.MOVE_TWO, Bounds.ALL), e, cell(x), cell(y)).e = d;
  }

  // Each of these emits an instruction of one format, after those for its operands.

  Superinstruction plain(int op, int d, Value x, Value y) {
    return out.emit(new Superinstruction.Plain(op), d, cell(x), cell(y));
  }

  Superinstruction immediate(int op, int d, Value x, long k) {
    return out.emit(new Superinstruction.Immediate(op, k), d, cell(x), 0);
  }

  Wide wide(int op, Bounds bounds, int d, Value x, Value y, Value z, Value w) {
    Wide wide = new Wide(op, bounds);
    wide.c = cell(z);
    wide.e = cell(w);
    return out.emit(wide, d, cell(x), cell(y));
  }

  Wide wide(int op, Bounds bounds, int d, Value x, Value y, Value z) {
    return wide(op, bounds, d, x, y, z, ZERO);
  }
}
