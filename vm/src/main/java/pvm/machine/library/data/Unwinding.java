package pvm.machine.library.data;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.memory.Memory;
import pvm.pcode.type.Type;

/**
 * The counted variables of the calls in progress, so that a goto which leaves those calls can
 * release them.
 */
final class Unwinding {
  private static final int BYTES_EACH = 32;

  private record Entry(long address, Type type) {}

  private final Memory memory;
  private final SharedBlocks blocks;
  private final List<Entry> entries = new ArrayList<>();

  Unwinding(Memory memory, SharedBlocks blocks) {
    this.memory = memory;
    this.blocks = blocks;
  }

  long enlist(long address, Type type) {
    memory.charge(BYTES_EACH);
    entries.add(new Entry(address, type));
    return 0;
  }

  long count() {
    return entries.size();
  }

  long unwind(long kept) {
    while (entries.size() > Math.max(kept, 0)) {
      Entry last = entries.remove(entries.size() - 1);
      memory.charge(-BYTES_EACH);
      blocks.release(last.address(), last.type());
    }
    return 0;
  }
}
