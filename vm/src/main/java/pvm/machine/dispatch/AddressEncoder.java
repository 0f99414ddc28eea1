package pvm.machine.dispatch;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.memory.Memory;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/**
 * Chooses the instruction that loads from, stores to or yields an address. It takes the address
 * apart into {@code base + offset + index * size + ...}, with each index's check folded in.
 */
final class AddressEncoder {
  private enum Use {
    LOAD,
    STORE,
    ADDRESS
  }

  /** A checked index: {@code value - low} must be less than {@code count}. */
  private record Term(Value value, int low, int count, int size) {}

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

  private void encode(Use use, Value address, int slot) {
    Sum sum = split(address, 2);
    if (sum.base == null && out.loader.isInMemory(sum.offset, sum.offset + sum.span())) {
      fixed(use, sum, slot);
      return;
    }
    sum = split(address, 1);
    if (sum.base == null) {
      sum.base = new Value.Constant(0);
    }
    Value base = sum.base;
    int offset = (int) sum.offset;
    // Memory's first page traps, so an access near nil needs no check of its own.
    if (use != Use.ADDRESS
        && Patterns.is(base, Opcode.CHN)
        && offset >= 0
        && offset + sum.span() < Memory.FIRST_ADDRESS) {
      base = Patterns.first(base);
    }
    if (!sum.terms.isEmpty()) {
      Term term = sum.terms.get(0);
      out.emit(
          pick(use, Op.LOAD_VIA, Op.STORE_VIA, Op.ADDRESS_VIA),
          slot,
          values.slot(base),
          values.slot(term.value()),
          term.low(),
          term.count(),
          term.size(),
          offset);
    } else if (base instanceof Value.Element element) {
      int shift =
          Patterns.is(element.index(), Opcode.ADI) || Patterns.is(element.index(), Opcode.SBI)
              ? Patterns.addend(element.index())
              : 0;
      shift = Patterns.isSmall((long) element.first() - shift) ? shift : 0;
      Value index = shift == 0 ? element.index() : Patterns.first(element.index());
      out.emit(
          pick(use, Op.LOAD_COUNTED, Op.STORE_COUNTED, Op.ADDRESS_COUNTED),
          slot,
          values.slot(element.block()),
          values.slot(index),
          element.first() - shift,
          element.size(),
          offset + 1);
    } else if (base instanceof Value.Index index) {
      unchecked(use, index, offset, slot);

    } else {
      out.emit(
          pick(use, Op.LOAD_FIELD, Op.STORE_FIELD, Op.ADDRESS_FIELD),
          slot,
          values.slot(base),
          offset);
    }
  }

  private void fixed(Use use, Sum sum, int slot) {
    int address = (int) sum.offset;
    if (sum.terms.isEmpty()) {
      out.emit(pick(use, Op.GET, Op.PUT, Op.CONSTANT), slot, address);
      return;
    }
    Term term = sum.terms.get(0);
    int index = values.slot(term.value());
    if (sum.terms.size() == 2) {
      Term second = sum.terms.get(1);
      out.emit(
          pick(use, Op.LOAD_2D, Op.STORE_2D, Op.ADDRESS_2D),
          slot,
          index,
          term.low(),
          term.count(),
          term.size(),
          values.slot(second.value()),
          second.low(),
          second.count(),
          second.size(),
          address);
    } else if (term.size() == 1 && use != Use.ADDRESS) {
      out.emit(
          use == Use.LOAD ? Op.LOAD_ELEMENT : Op.STORE_ELEMENT,
          slot,
          index,
          term.low(),
          term.count(),
          address);
    } else {
      out.emit(
          pick(use, Op.LOAD_SCALED, Op.STORE_SCALED, Op.ADDRESS_SCALED),
          slot,
          index,
          term.low(),
          term.count(),
          term.size(),
          address);
    }
  }

  private void unchecked(Use use, Value.Index address, int offset, int slot) {
    Value index = address.index();
    long moved = offset + (long) Patterns.addend(index) * address.size();
    boolean fold =
        (Patterns.is(index, Opcode.ADW) || Patterns.is(index, Opcode.SBW))
            && moved != offset
            && Patterns.isSmall(moved);
    boolean checksNil = use != Use.ADDRESS && Patterns.is(address.base(), Opcode.CHN);
    out.emit(
        checksNil
            ? use == Use.LOAD ? Op.LOAD_POINTED : Op.STORE_POINTED
            : pick(use, Op.LOAD_INDEXED, Op.STORE_INDEXED, Op.ADDRESS_INDEXED),
        slot,
        values.slot(checksNil ? Patterns.first(address.base()) : address.base()),
        values.slot(fold ? Patterns.first(index) : index),
        address.size(),
        fold ? (int) moved : offset);
  }

  private static int pick(Use use, int load, int store, int address) {
    return switch (use) {
      case LOAD -> load;
      case STORE -> store;
      case ADDRESS -> address;
    };
  }

  private Sum split(Value address, int maxTerms) {
    Sum sum = new Sum();
    Value rest = values.resolve(address);
    while (rest instanceof Value.Index index && absorb(index, sum, maxTerms)) {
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
  private static boolean absorb(Value.Index address, Sum sum, int maxTerms) {
    Value index = address.index();
    long first = Patterns.addend(index);
    Value checked = first == 0 ? index : Patterns.first(index);
    Term term = null;
    if (Patterns.isSmall(index)) {
      first = Patterns.small(index);
    } else if (checked instanceof Value.Unary check
        && check.operand() instanceof Operand.Range range
        && sum.terms.size() < maxTerms) {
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
