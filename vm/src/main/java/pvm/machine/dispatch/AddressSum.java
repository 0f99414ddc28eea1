package pvm.machine.dispatch;

import static pvm.machine.dispatch.Patterns.addend;
import static pvm.machine.dispatch.Patterns.isSmall;
import static pvm.machine.dispatch.Patterns.small;
import static pvm.machine.dispatch.Patterns.withoutAddend;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/**
 * An address taken apart into {@code base + offset + index * size + ...}, with the bounds of each
 * index.
 */
final class AddressSum {
  private static final int MAX_TERMS = 2;

  /** An index that nothing checks has these bounds, so that adding to it cannot overflow. */
  private static final long FAR = 1L << 62;

  /** An index from {@code low} to {@code high}. */
  record Term(Value index, long low, long high, int size) {
    Bounds bounds() {
      return Bounds.of(low, high);
    }
  }

  final List<Term> terms = new ArrayList<>();
  Value base;
  int offset;

  AddressSum(Value address) {
    base = address;
    while (base instanceof Value.Index index && absorb(index)) {
      base = index.base();
    }
  }

  /** In {@code a[i + 1]} the bounds and the offset move by one, and the addition goes. */
  private boolean absorb(Value.Index address) {
    Value index = withoutAddend(address.index());
    long shift = addend(address.index());
    Term term = null;
    if (isSmall(index)) {
      shift += small(index);
    } else if (terms.size() == MAX_TERMS || Patterns.is(index, Opcode.CHB)) {
      return false;
    } else if (index instanceof Value.Unary check
        && check.operand() instanceof Operand.Range range
        && isSmall(range.low())
        && isSmall(range.high())
        && range.low() <= range.high()) {
      int inner = addend(check.value());
      term =
          new Term(
              withoutAddend(check.value()),
              range.low() - inner,
              range.high() - inner,
              address.size());
      shift += inner;
    } else {
      term = new Term(index, -FAR, FAR, address.size());
    }
    long sum = offset + shift * address.size();
    if (!isSmall(shift) || !isSmall(sum)) {
      return false;
    }
    offset = (int) sum;
    if (term != null) {
      terms.add(0, term);
    }
    return true;
  }

  /** Whether all cells that it can lead to are in memory for good, so that they need no check. */
  boolean isFixed(Loader loader) {
    if (!isSmall(base)) {
      return false;
    }
    long lowest = (long) small(base) + offset;
    long highest = lowest;
    for (Term term : terms) {
      if (!isSmall(term.low()) || !isSmall(term.high()) || term.size() < 0) {
        return false;
      }
      lowest += term.low() * term.size();
      highest += term.high() * term.size();
    }
    return loader.isInMemory(lowest, highest);
  }
}
