package pvm.machine.library.c;

import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.pcode.Trap;
import pvm.pcode.c.ArgumentKind;
import pvm.pcode.c.Conversion;
import pvm.pcode.message.TrapMessage;

/**
 * The arguments after a format. Each is checked, since the compiler sees only formats that are
 * literals.
 */
final class FormatArguments {
  private final Memory memory;
  private final long kinds;
  private final long count;
  private long nextCell;
  private int taken;

  FormatArguments(Memory memory, long kinds, long values) {
    this.memory = memory;
    this.kinds = kinds;
    this.count = CountedBlocks.length(memory, kinds);
    this.nextCell = values;
  }

  long next(Conversion conversion, ArgumentKind wanted) {
    if (taken >= count) {
      throw new Trap(TrapMessage.MISSING_FORMAT_ARGUMENT, conversion.describe());
    }
    taken++;
    if (!wanted.accepts((char) memory.load(kinds + taken))) {
      throw new Trap(TrapMessage.FORMAT_ARGUMENT_TYPE, conversion.describe(), wanted.describe());
    }
    return memory.load(nextCell++);
  }

  /** For scanf, the room at the address that was just taken. */
  long room() {
    return memory.load(nextCell++);
  }

  /** Stores as many bits of an integer as a conversion's size says. */
  void storeInteger(Conversion conversion, long address, long value) {
    int unused = Long.SIZE - conversion.bits();
    memory.store(address, value << unused >> unused);
  }
}
