package pvm.machine.dispatch;

import static pvm.machine.dispatch.Patterns.first;
import static pvm.machine.dispatch.Patterns.is;
import static pvm.machine.dispatch.Patterns.second;

import pvm.machine.dispatch.Superinstruction.Access;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;

/**
 * Chooses one instruction for a store that changes what a cell held, so that the cell is found
 * once.
 */
final class UpdateEncoder {
  private static final Value REAL_ONE = new Value.Constant(Double.doubleToRawLongBits(1));

  private final Emitter out;
  private final ValueEncoder values;

  UpdateEncoder(Emitter out, ValueEncoder values) {
    this.out = out;
    this.values = values;
  }

  /** Returns whether the store is of such a kind. */
  boolean encode(Value address, Value value) {
    Bounds bounds = Bounds.checkedBy(value);
    Value sum = Patterns.asSum(bounds == null ? value : first(value));
    if (is(sum, Opcode.ADI) && isContentOf(address, first(sum))) {
      add(address, second(sum), bounds == null ? Bounds.ALL : bounds);
      return true;
    }
    if ((Patterns.isRealSum(value) || Patterns.isRealDifference(value))
        && isContentOf(address, first(value))) {
      addProduct(
          Patterns.isRealSum(value) ? Op.ADD_PRODUCT_TO_FIELD : Op.SUBTRACT_PRODUCT_FROM_FIELD,
          address,
          second(value));
      return true;
    }
    return is(value, Opcode.IOR)
        && storeBits(address, Bits.cutFrom(first(value)), Bits.cutFrom(second(value)));
  }

  private static boolean isContentOf(Value address, Value value) {
    return value instanceof Value.Load load && load.address().isSameAs(address);
  }

  private void add(Value address, Value amount, Bounds bounds) {
    Access access = values.addresses().simple(address, true);
    access.op = access.op == Op.LOAD_ELEMENT ? Op.ADD_TO_ELEMENT : Op.ADD_TO_FIELD;
    access.b = values.cell(amount);
    access.secondBias = bounds.bias();
    access.secondLast = bounds.last();
    out.emit(access);
  }

  private void addProduct(int op, Value address, Value amount) {
    boolean isProduct = Patterns.isRealProduct(amount);
    Access access = values.addresses().simple(address, false);
    access.op = op;
    access.b = values.cell(isProduct ? first(amount) : amount);
    access.c = values.cell(isProduct ? second(amount) : REAL_ONE);
    out.emit(access);
  }

  /** {@code (x shl k and mask) or (cell and not mask)}. */
  private boolean storeBits(Value address, Bits added, Bits kept) {
    if (!isContentOf(address, kept.source())
        || kept.mask() != ~added.mask()
        || (kept.sign() | added.sign()) != 0) {
      return false;
    }
    Value source = added.source();
    int shift =
        is(source, Opcode.SHL) && Patterns.isSmall(second(source))
            ? Patterns.small(second(source))
            : 0;
    boolean shifted = shift != 0 && (added.mask() >>> shift << shift) == added.mask();
    Access access = values.addresses().simple(address, true);
    access.op = access.op == Op.LOAD_ELEMENT ? Op.STORE_BITS_ELEMENT : Op.STORE_BITS_FIELD;
    access.b = values.cell(shifted ? first(source) : source);
    access.shift = shifted ? shift : 0;
    access.mask = added.mask() >>> access.shift;
    out.emit(access);
    return true;
  }
}
