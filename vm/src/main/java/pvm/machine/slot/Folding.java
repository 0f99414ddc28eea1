package pvm.machine.slot;

import org.jspecify.annotations.Nullable;
import pvm.pcode.Opcode;
import pvm.pcode.Operations;
import pvm.pcode.Trap;

/** Works out what constant operands decide, and names the cell at an address that is known. */
public final class Folding {
  private Folding() {}

  /** Simplifies a value whose parts have been simplified. */
  static Value fold(Value value) {
    if (value instanceof Value.Index index) {
      return index(index.base(), index.index(), index.size());
    } else if (value instanceof Value.Load load) {
      Value.Cell cell = cellAt(load.address());
      return cell != null ? cell : load;
    }
    try {
      if (value instanceof Value.Unary unary
          && unary.opcode() != Opcode.LEN
          && unary.value() instanceof Value.Constant a) {
        return new Value.Constant(Operations.unary(unary.opcode(), unary.operand(), a.value()));
      } else if (value instanceof Value.Binary binary
          && binary.opcode() != Opcode.INN
          && binary.left() instanceof Value.Constant a
          && binary.right() instanceof Value.Constant b) {
        return new Value.Constant(Operations.binary(binary.opcode(), a.value(), b.value()));
      }
    } catch (Trap trap) {
      // It is left to trap when it runs, if it ever does.
    }
    return value instanceof Value.Unary check
            && check.opcode() == Opcode.CHN
            && check.value() instanceof Value.Address
        ? check.value()
        : value;
  }

  /** Simplifies a statement whose values have been simplified. */
  static Statement fold(Statement statement) {
    return statement instanceof Statement.Store store && store.address() instanceof Value.Address
        ? store(store.address(), store.value(), store.origin())
        : statement;
  }

  /** A constant index that stays within a variable gives another address that is known by name. */
  static Value index(Value base, Value index, int size) {
    if (index instanceof Value.Constant constant && constant.value() == (int) constant.value()) {
      long distance = constant.value() * size;
      if (distance == 0) {
        return base;
      }
      if (base instanceof Value.Address at
          && at.offset() + distance >= at.start()
          && at.offset() + distance < at.start() + (long) at.cells()) {
        return new Value.Address(at.hops(), at.offset() + (int) distance, at.start(), at.cells());
      }
    }
    return new Value.Index(base, index, size);
  }

  /** The address that is so many cells after another. */
  public static Value offset(Value address, int cells) {
    return index(address, new Value.Constant(cells), 1);
  }

  static Value.@Nullable Cell cellAt(Value address) {
    return address instanceof Value.Address known && known.cells() > 0
        ? new Value.Cell(known.hops(), known.offset())
        : null;
  }

  static Value load(Value address, int origin) {
    return fold(new Value.Load(address, origin));
  }

  static Statement store(Value address, Value value, int origin) {
    Value.Cell cell = cellAt(address);
    return cell != null
        ? new Statement.Assign(cell, value, origin)
        : new Statement.Store(address, value, origin);
  }
}
