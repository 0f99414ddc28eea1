package pvm.machine.dispatch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.Instruction.Access;
import pvm.machine.memory.Memory;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/**
 * Chooses the instruction that loads from, stores to, tests or yields an address. It takes the
 * address apart into {@code base + offset + index * size + ...}, with each index's check folded in.
 */
final class AddressEncoder {
  private static final int MAX_TERMS = 2;

  private enum Use {
    LOAD,
    STORE,
    ADDRESS,
    TEST
  }

  /** A way to find a cell, and its operation for each use. */
  private enum Mode {
    ELEMENT(Op.LOAD_ELEMENT, Op.STORE_ELEMENT, Op.ADDRESS_ELEMENT, Op.TEST_ELEMENT),
    ELEMENT_2D(Op.LOAD_2D, Op.STORE_2D, Op.ADDRESS_2D, Op.TEST_2D),
    FIELD(Op.LOAD_FIELD, Op.STORE_FIELD, Op.ADDRESS_FIELD, Op.TEST_FIELD),
    VIA(Op.LOAD_VIA, Op.STORE_VIA, Op.ADDRESS_VIA, Op.TEST_VIA),
    VIA_2D(Op.LOAD_VIA_2D, Op.STORE_VIA_2D, Op.ADDRESS_VIA_2D, Op.TEST_VIA_2D),
    INDEXED(Op.LOAD_INDEXED, Op.STORE_INDEXED, Op.ADDRESS_INDEXED, Op.TEST_INDEXED),
    COUNTED(Op.LOAD_COUNTED, Op.STORE_COUNTED, Op.ADDRESS_COUNTED, Op.TEST_COUNTED);

    private final int load;
    private final int store;
    private final int address;
    private final int test;

    Mode(int load, int store, int address, int test) {
      this.load = load;
      this.store = store;
      this.address = address;
      this.test = test;
    }

    Access access(Use use) {
      return new Access(
          switch (use) {
            case LOAD -> load;
            case STORE -> store;
            case ADDRESS -> address;
            case TEST -> test;
          });
    }
  }

  /** A checked index: {@code value - low} must be less than {@code count}. */
  private record Term(Value value, int low, int count, int size) {
    Bounds bounds() {
      return Bounds.of(low, low + (count - 1L));
    }
  }

  /** An address as a sum. {@code base} is null when the offset is the whole fixed part. */
  private static final class Sum {
    @Nullable Value base;
    long offset;
    final List<Term> terms = new ArrayList<>();

    long span() {
      long span = 0;
      for (Term term : terms) {
        span += (term.count() - 1L) * term.size();
      }
      return span;
    }
  }

  private final Emitter out;
  private final ValueEncoder values;

  AddressEncoder(Emitter out, ValueEncoder values) {
    this.out = out;
    this.values = values;
  }

  void load(Value address, int target) {
    encode(Use.LOAD, address, target);
  }

  void address(Value address, int target) {
    encode(Use.ADDRESS, address, target);
  }

  /**
   * The value is computed before the address is checked; if both trap, {@link Replay} sorts it out.
   */
  void store(Value address, Value value) {
    storeSlot(address, values.slot(value));
  }

  void storeSlot(Value address, int slot) {
    encode(Use.STORE, address, slot);
  }

  /** A comparison of the cell at an address, which the caller completes and emits. */
  Access test(Value address) {
    return access(Use.TEST, split(address));
  }

  private void encode(Use use, Value address, int slot) {
    Sum sum = split(address);
    if (sum.terms.isEmpty() && isFixed(sum)) {
      int op = use == Use.LOAD ? Op.GET : use == Use.STORE ? Op.PUT : Op.CONSTANT;
      out.withConstant(op, slot, slot, sum.offset);
      return;
    }
    Access access = access(use, sum);
    access.slot = slot;
    out.emit(access);
  }

  private boolean isFixed(Sum sum) {
    return sum.base == null && out.loader.isInMemory(sum.offset, sum.offset + sum.span());
  }

  private Access access(Use use, Sum sum) {
    Access access =
        isFixed(sum) && !sum.terms.isEmpty()
            ? (sum.terms.size() == 1 ? Mode.ELEMENT : Mode.ELEMENT_2D).access(use)
            : throughPointer(use, sum);
    access.offset += (int) sum.offset;
    if (!sum.terms.isEmpty()) {
      Term first = sum.terms.get(0);
      access.i = values.slot(first.value());
      access.bias = first.bounds().bias();
      access.last = first.bounds().last();
      access.size = first.size();
    }
    if (sum.terms.size() == MAX_TERMS) {
      Term second = sum.terms.get(1);
      access.j = values.slot(second.value());
      access.secondBias = second.bounds().bias();
      access.secondLast = second.bounds().last();
      access.secondSize = second.size();
    }
    return access;
  }

  private Access throughPointer(Use use, Sum sum) {
    Value base = sum.base == null ? new Value.Constant(0) : sum.base;
    // Memory's first page traps, so an access near nil needs no check of its own.
    if (use != Use.ADDRESS
        && Patterns.is(base, Opcode.CHN)
        && sum.offset >= 0
        && sum.offset + sum.span() < Memory.FIRST_ADDRESS) {
      base = Patterns.first(base);
    }
    if (sum.terms.isEmpty() && base instanceof Value.Element element) {
      return counted(use, element);
    } else if (sum.terms.size() < MAX_TERMS && base instanceof Value.Index index) {
      return unchecked(use, index, sum.offset);
    }
    Access access = List.of(Mode.FIELD, Mode.VIA, Mode.VIA_2D).get(sum.terms.size()).access(use);
    access.checksNil = use == Use.ADDRESS && sum.terms.isEmpty() && Patterns.is(base, Opcode.CHN);
    access.pointer = values.slot(access.checksNil ? Patterns.first(base) : base);
    return access;
  }

  private Access counted(Use use, Value.Element element) {
    Value index = element.index();
    int shift =
        Patterns.is(index, Opcode.ADI) || Patterns.is(index, Opcode.SBI)
            ? Patterns.addend(index)
            : 0;
    Access access = Mode.COUNTED.access(use);
    access.pointer = values.slot(element.block());
    access.i = values.slot(shift == 0 ? index : Patterns.first(index));
    access.bias = (long) shift - element.first();
    access.size = element.size();
    // The elements follow the cell that counts them.
    access.offset = 1;
    return access;
  }

  private Access unchecked(Use use, Value.Index address, long offset) {
    Value index = address.index();
    long shift = (long) Patterns.addend(index) * address.size();
    boolean fold =
        (Patterns.is(index, Opcode.ADW) || Patterns.is(index, Opcode.SBW))
            && shift != 0
            && Patterns.isSmall(offset + shift);
    Access access = Mode.INDEXED.access(use);
    access.checksNil = Patterns.is(address.base(), Opcode.CHN);
    access.pointer =
        values.slot(access.checksNil ? Patterns.first(address.base()) : address.base());
    access.j = values.slot(fold ? Patterns.first(index) : index);
    access.secondSize = address.size();
    access.offset = fold ? (int) shift : 0;
    return access;
  }

  private Sum split(Value address) {
    Sum sum = new Sum();
    Value rest = values.resolve(address);
    while (rest instanceof Value.Index index && absorb(index, sum)) {
      rest = values.resolve(index.base());
    }
    if (Patterns.isSmall(rest) && Patterns.isSmall(sum.offset + Patterns.small(rest))) {
      sum.offset += Patterns.small(rest);
    } else {
      sum.base = rest;
    }
    return sum;
  }

  /** Takes a constant index, or one that is checked against small bounds, into the sum. */
  private static boolean absorb(Value.Index address, Sum sum) {
    Value index = address.index();
    long first = Patterns.addend(index);
    Value checked = first == 0 ? index : Patterns.first(index);
    Term term = null;
    if (Patterns.isSmall(index)) {
      first = Patterns.small(index);
    } else if (checked instanceof Value.Unary check
        && check.operand() instanceof Operand.Range range
        && sum.terms.size() < MAX_TERMS) {
      term = term(check.value(), range, address.size());
      first += range.low();
    }
    long offset = sum.offset + first * address.size();
    if ((term == null && !Patterns.isSmall(index))
        || !Patterns.isSmall(first)
        || !Patterns.isSmall(offset)
        || !Patterns.isSmall(offset + 1)) {
      return false;
    }
    sum.offset = offset;
    if (term != null) {
      sum.terms.add(0, term);
    }
    return true;
  }

  /** In {@code a[i + 1]} the bounds move by one and the addition goes. */
  private static @Nullable Term term(Value index, Operand.Range range, int size) {
    int shift = Patterns.addend(index);
    long count = range.high() - range.low() + 1;
    if (!Patterns.isSmall(range.low())
        || !Patterns.isSmall(range.high())
        || !Patterns.isSmall(range.low() - shift)
        || count <= 0
        || size <= 0
        || !Patterns.isSmall(count * size)) {
      return null;
    }
    return new Term(
        shift == 0 ? index : Patterns.first(index), (int) range.low() - shift, (int) count, size);
  }
}
