package pvm.compiler.tac.simulate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Place;
import pvm.compiler.tac.code.QuadBuffer;

/** The operand stack of the simulation. Each entry says where its value is to be found. */
final class NameStack {
  /** How far below the top a variable may stand for its value. It bounds the work of a store. */
  private static final int WINDOW = 32;

  private record Entry(Place value, boolean enclosed) {}

  private final QuadBuffer out;
  private final List<Entry> entries = new ArrayList<>();

  /** For each depth, the temporary in which the ways to a label leave their value. */
  private final Map<Integer, Address> slots = new HashMap<>();

  private final Set<Address> slotNames = new HashSet<>();

  /** How many entries at the bottom are as a label needs them. */
  private int settled;

  NameStack(QuadBuffer out) {
    this.out = out;
  }

  int size() {
    return entries.size();
  }

  void push(Place value, boolean enclosed) {
    entries.add(
        new Entry(value.map(part -> slotNames.contains(part) ? out.save(part) : part), enclosed));
    if (size() > WINDOW) {
      save(size() - WINDOW - 1, name -> true);
    }
  }

  Place popPlace() {
    Place top = entries.remove(size() - 1).value();
    settled = Math.min(settled, size());
    return top;
  }

  Address pop() {
    return out.addressOf(popPlace());
  }

  /** Takes values, and returns them with the deepest first. */
  List<Address> pop(int count) {
    List<Address> values = peek(count);
    entries.subList(size() - count, size()).clear();
    settled = Math.min(settled, size());
    return values;
  }

  List<Address> peek(int count) {
    return entries.subList(size() - count, size()).stream()
        .map(entry -> out.addressOf(entry.value()))
        .toList();
  }

  /** Saves the values of those variables on the stack that are about to change. */
  void protect(Predicate<Address> changes) {
    for (int depth = Math.max(0, size() - WINDOW); depth < size(); depth++) {
      save(depth, changes);
    }
  }

  /** Puts each value where the code after a label looks for it. */
  void settle() {
    for (; settled < size(); settled++) {
      Entry entry = entries.get(settled);
      if (entry.enclosed()) {
        save(settled, name -> true);
      } else {
        Address value = out.addressOf(entry.value());
        out.copy(slot(settled), value);
        entries.set(settled, new Entry(new Place(slot(settled)), false));
      }
    }
  }

  /** Goes on at a label that the instruction before it does not lead to. */
  void resume(int depth) {
    while (size() > depth) {
      popPlace();
    }
    for (; settled < depth; settled++) {
      Entry entry = new Entry(new Place(slot(settled)), false);
      if (settled == size()) {
        entries.add(entry);
      } else if (!entries.get(settled).enclosed()) {
        entries.set(settled, entry);
      }
    }
  }

  /** Lets the labels from here on have fresh temporaries. */
  void forgetSlots() {
    if (!slots.isEmpty()) {
      slots.clear();
      slotNames.clear();
    }
  }

  private Address slot(int depth) {
    Address slot = slots.computeIfAbsent(depth, unused -> out.fresh());
    slotNames.add(slot);
    return slot;
  }

  private void save(int depth, Predicate<Address> changes) {
    Entry entry = entries.get(depth);
    Place saved =
        entry
            .value()
            .map(
                part -> part instanceof Address.Name && changes.test(part) ? out.save(part) : part);
    entries.set(depth, new Entry(saved, entry.enclosed()));
  }
}
