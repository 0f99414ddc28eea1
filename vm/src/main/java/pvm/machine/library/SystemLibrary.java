package pvm.machine.library;

import pvm.machine.io.ByteInput;
import pvm.machine.io.Console;
import pvm.machine.io.Halt;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Heap;
import pvm.machine.memory.Memory;
import pvm.machine.services.Primitive;
import pvm.machine.services.Services;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.syntax.Quoting;

/** The routines of {@link SystemRoutine}. */
final class SystemLibrary {
  private static final int LONGEST_WORD = 40;

  private final Memory memory;
  private final Heap heap;
  private final Console console;

  SystemLibrary(Services services) {
    this.memory = services.memory();
    this.heap = services.heap();
    this.console = services.console();
  }

  Primitive bind(SystemRoutine routine) {
    return switch (routine) {
      case NEW -> (a, b, c, d, e, f) -> heap.allocate(a);
      case DISPOSE -> (a, b, c, d, e, f) -> dispose(a);
      default -> Primitive.gathering(arguments -> rare(routine, arguments));
    };
  }

  private long dispose(long address) {
    heap.dispose(address);
    return 0;
  }

  private long rare(SystemRoutine routine, long[] a) {
    switch (routine) {
      case HALT -> throw new Halt((int) a[0] & 0xFF);
      case FAIL -> throw new Trap(TrapMessage.FAILURE, message(a[0]));
      case FAIL_WITH ->
          throw new Trap(TrapMessage.FAILURE, message(a[0]).replace("%", Long.toString(a[1])));
      case FAIL_ASSERTION -> throw new Trap(TrapMessage.ASSERTION, message(a[0]));
      case FAIL_CASE -> throw new Trap(TrapMessage.NO_MATCHING_CASE, a[0]);
      case FAIL_VARIANT -> throw new Trap(TrapMessage.INACTIVE_VARIANT, message(a[0]));
      case FAIL_INDEX -> throw new Trap(TrapMessage.INDEX, a[0], a[1], a[2]);
      case FILL -> memory.fill(a[0], a[1], a[2]);
      case COPY -> memory.copy(a[0], a[1], a[2]);
      case UNSET -> memory.unset(a[0], a[1]);
      case READ_NUMBER -> {
        return readNumber(console.in());
      }
      case READ_NUMBER_INTO -> memory.store(a[0], readNumber(console.in()));
      case WRITE_NUMBER -> {
        console.out().write(Long.toString(a[0]));
        console.out().write('\n');
        console.written();
      }
      default -> throw new IllegalArgumentException(routine + " is a frequent routine");
    }
    return 0;
  }

  private String message(long string) {
    return Quoting.printable(Quoting.fromBytes(CountedBlocks.text(memory, string)));
  }

  private static long readNumber(ByteInput in) {
    while (in.peek() != ByteInput.END && in.peek() <= ' ') {
      in.read();
    }
    StringBuilder word = new StringBuilder();
    while (in.peek() > ' ' && word.length() < LONGEST_WORD) {
      word.append((char) in.read());
    }
    if (word.length() == 0) {
      throw new Trap(TrapMessage.NO_INTEGER_LEFT);
    }
    try {
      return Long.parseLong(word.toString());
    } catch (NumberFormatException e) {
      throw new Trap(TrapMessage.NO_INTEGER, Quoting.printable(Quoting.fromBytes(word.toString())));
    }
  }
}
