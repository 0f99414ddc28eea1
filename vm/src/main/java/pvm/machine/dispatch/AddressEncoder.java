package pvm.machine.dispatch;

import static pvm.machine.dispatch.Patterns.addend;
import static pvm.machine.dispatch.Patterns.first;
import static pvm.machine.dispatch.Patterns.is;
import static pvm.machine.dispatch.Patterns.second;
import static pvm.machine.dispatch.Patterns.withoutAddend;

import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.AddressSum.Term;
import pvm.machine.dispatch.Superinstruction.Access;
import pvm.machine.memory.Memory;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/** Chooses the instruction that loads from, stores to, tests or yields an address. */
final class AddressEncoder {
  // The operations for one way to find a cell are numbered in this order.
  private static final int STORE = Op.STORE_ELEMENT - Op.LOAD_ELEMENT;
  private static final int ADDRESS = Op.ADDRESS_ELEMENT - Op.LOAD_ELEMENT;
  private static final int TEST = Op.TEST_ELEMENT - Op.LOAD_ELEMENT;

  private final Emitter out;
  private final ValueEncoder values;

  AddressEncoder(Emitter out, ValueEncoder values) {
    this.out = out;
    this.values = values;
  }

  void load(Value address, int d) {
    Access access = access(address);
    access.d = d;
    out.emit(access);
  }

  /** Returns whether the value is some bits of an element of an array at a fixed address. */
  boolean loadBits(Value value, int d) {
    Bits bits = Bits.fieldOf(value);
    if (!(bits.source() instanceof Value.Load load) || !isElement(new AddressSum(load.address()))) {
      return false;
    }
    Access access = access(load.address());
    access.op = Op.LOAD_BITS_ELEMENT;
    access.useBits(bits);
    access.d = d;
    out.emit(access);
    return true;
  }

  void address(Value address, int d) {
    AddressSum sum = new AddressSum(address);
    if (sum.base == address
        && address instanceof Value.Index index
        && !is(index.index(), Opcode.CHB)) {
      // Its constants are too large for an offset.
      Value distance =
          new Value.Binary(Opcode.MPW, index.index(), new Value.Constant(index.size()), 0);
      values.compute(new Value.Binary(Opcode.ADW, distance, index.base(), 0), d);
      return;
    }
    if (sum.terms.isEmpty() && isSimple(address)) {
      // Any pointer but nil gives a sum from offset + 1 upward, and around to offset - 1.
      Bounds bounds =
          is(sum.base, Opcode.CHN) ? Bounds.of(sum.offset + 1L, sum.offset - 1L) : Bounds.ALL;
      values.addConstant(bounds, d, unchecked(sum.base), sum.offset);
      return;
    }
    Access access = access(address);
    access.op += access.op < Op.LOAD_VIA_2D ? ADDRESS : Op.ADDRESS_VIA_2D - Op.LOAD_VIA_2D;
    access.d = d;
    out.emit(access);
  }

  /**
   * The value is computed before the address is checked; if both trap, {@link Replay} sorts it out.
   */
  void store(Value address, Value value) {
    out.emit(withOperand(STORE, address, value));
  }

  /** Emits a comparison of a value from memory with another, if one instruction can make it. */
  @Nullable Access test(Value value, int order, Value other) {
    if (!(value instanceof Value.Load load) || isRare(load.address())) {
      return null;
    }
    Access access = withOperand(TEST, load.address(), other);
    access.order = order;
    return out.emit(access);
  }

  /**
   * A load of the cell as an element or as a field, for the caller to make another operation of.
   * Any other address is computed first.
   */
  Access simple(Value address, boolean mayBeElement) {
    if (isSimple(address) && (mayBeElement || !isElement(new AddressSum(address)))) {
      return access(address);
    }
    Access access = new Access(Op.LOAD_FIELD);
    access.a = values.cell(address);
    return access;
  }

  private boolean isSimple(Value address) {
    AddressSum sum = new AddressSum(address);
    return isElement(sum)
        || (sum.terms.isEmpty() && !(sum.base instanceof Value.Element) && !isOpen(sum.base));
  }

  /** Whether there is only a load and an address for this way to find a cell. */
  private boolean isRare(Value address) {
    AddressSum sum = new AddressSum(address);
    return sum.terms.isEmpty()
        ? isOpen(sum.base)
        : sum.terms.size() > 1 && !sum.isFixed(out.loader);
  }

  private boolean isElement(AddressSum sum) {
    return sum.terms.size() == 1 && sum.isFixed(out.loader);
  }

  private static boolean isOpen(Value address) {
    return address instanceof Value.Index index && is(index.index(), Opcode.CHB);
  }

  private Access withOperand(int use, Value address, Value operand) {
    int cell = values.cell(operand);
    Access access = isRare(address) ? simple(address, false) : access(address);
    access.d = cell;
    access.op += use;
    return access;
  }

  /** A load from an address, after the instructions for its parts. It has not been emitted. */
  private Access access(Value address) {
    AddressSum sum = new AddressSum(address);
    Access access;
    if (!sum.terms.isEmpty()) {
      access = indexed(sum);
    } else if (sum.base instanceof Value.Element element) {
      access = bounded(Op.LOAD_COUNTED, element.block(), element.index(), element.size());
      access.bias -= element.first();
      // The elements follow the cell that counts them.
      access.offset = 1;
    } else if (isOpen(sum.base) && sum.base instanceof Value.Index element) {
      access = bounded(Op.LOAD_OPEN, element.base(), first(element.index()), element.size());
      access.c = values.cell(second(element.index()));
    } else {
      // Memory's first page traps, so an access near nil needs no check of its own.
      boolean nilStops = sum.offset >= 0 && sum.offset < Memory.FIRST_ADDRESS;
      access = new Access(Op.LOAD_FIELD);
      access.a = values.cell(nilStops ? unchecked(sum.base) : sum.base);
    }
    access.offset += sum.offset;
    return access;
  }

  private Access indexed(AddressSum sum) {
    Term first = sum.terms.get(0);
    Term second = sum.terms.size() == 1 ? null : sum.terms.get(1);
    int i = values.cell(first.index());
    int j = second == null ? 0 : values.cell(second.index());
    Access access;
    if (sum.isFixed(out.loader)) {
      access = new Access(second == null ? Op.LOAD_ELEMENT : Op.LOAD_2D);
      access.offset = Patterns.small(sum.base);
      access.a = i;
      access.b = j;
    } else {
      access = new Access(second == null ? Op.LOAD_VIA : Op.LOAD_VIA_2D);
      access.a = values.cell(unchecked(sum.base));
      access.b = i;
      access.c = j;
    }
    access.size = first.size();
    access.bias = first.bounds().bias();
    access.last = first.bounds().last();
    if (second != null) {
      access.secondSize = second.size();
      access.secondBias = second.bounds().bias();
      access.secondLast = second.bounds().last();
    }
    return access;
  }

  /** An element of an array whose length is only known when it runs. */
  private Access bounded(int op, Value pointer, Value index, int size) {
    Access access = new Access(op);
    access.a = values.cell(pointer);
    access.b = values.cell(withoutAddend(index));
    access.bias = addend(index);
    access.size = size;
    return access;
  }

  /** A pointer without its check, for an instruction that stops at nil anyway. */
  private static Value unchecked(Value pointer) {
    return is(pointer, Opcode.CHN) ? first(pointer) : pointer;
  }
}
