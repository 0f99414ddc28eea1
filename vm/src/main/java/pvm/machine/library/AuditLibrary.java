package pvm.machine.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.syntax.Quoting;

/** The routines of {@link AuditRoutine}. */
final class AuditLibrary {
  /** What a note is taken to cost, against the memory limit. */
  private static final int BYTES_EACH = 64;

  private final Memory memory;
  private final List<Long> pins = new ArrayList<>();

  /** For each record that new made with variants, the addresses of their selectors. */
  private final Map<Long, List<Long>> choices = new HashMap<>();

  private final Map<Long, Long> variantAt = new HashMap<>();

  AuditLibrary(Memory memory) {
    this.memory = memory;
  }

  long call(AuditRoutine routine, long[] a) {
    switch (routine) {
      case PIN -> {
        memory.charge(BYTES_EACH);
        pins.add(a[0]);
      }
      case PIN_COUNT -> {
        return pins.size();
      }
      case UNPIN -> {
        while (pins.size() > Math.max(a[0], 0)) {
          pins.remove(pins.size() - 1);
          memory.charge(-BYTES_EACH);
        }
      }
      case CHECK_UNPINNED -> {
        for (long pin : pins) {
          if (pin >= a[0] && pin < a[0] + a[1]) {
            throw new Trap(
                TrapMessage.VARIABLE_IN_USE, Quoting.printable(CountedBlocks.text(memory, a[2])));
          }
        }
      }
      case FIX_VARIANT -> {
        memory.charge(BYTES_EACH);
        choices.computeIfAbsent(a[0], unused -> new ArrayList<>()).add(a[1]);
        variantAt.put(a[1], a[2]);
      }
      case CHECK_VARIANT -> {
        if (variantAt.getOrDefault(a[0], a[1]) != a[1]) {
          throw new Trap(TrapMessage.OTHER_VARIANT_THAN_NEW);
        }
      }
      case CHECK_CHOICES -> checkChoices(a[0], a[1]);
      case FORGET_CHOICES -> forget(a[0]);
      case CHECK_WHOLE -> {
        if (choices.containsKey(a[0])) {
          throw new Trap(TrapMessage.VARIANT_USED_WHOLE);
        }
      }
      case IS_SET -> {
        return memory.isSet(a[0]) ? 1 : 0;
      }
    }
    return a[0];
  }

  private void checkChoices(long record, long named) {
    int chosen = choices.getOrDefault(record, List.of()).size();
    if (chosen != named) {
      throw new Trap(TrapMessage.DISPOSE_UNLIKE_NEW, named, chosen);
    }
  }

  private void forget(long record) {
    for (long selector : Objects.requireNonNullElse(choices.remove(record), List.<Long>of())) {
      variantAt.remove(selector);
      memory.charge(-BYTES_EACH);
    }
  }
}
