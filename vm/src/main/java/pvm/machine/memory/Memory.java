package pvm.machine.memory;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/**
 * An array of 64-bit cells that grows on demand. An address is an index into it. It is handed out
 * in pages; the first page never is, so that nil, and nil plus a small offset, trap.
 */
public final class Memory {
  public static final int PAGE = 1024;

  /** The lowest address that a program may use. */
  public static final int FIRST_ADDRESS = PAGE;

  private static final int INITIAL_CELLS = 32 * PAGE;
  private static final int MAX_CELLS = Integer.MAX_VALUE - 2 * PAGE;

  /** The cells. Anything that allocates may replace the array, so engines read this field again. */
  public long[] cells = new long[INITIAL_CELLS];

  private final long limitBytes;
  private final int limit;

  /** The bytes that the program has outside the cells, such as those of temporary files. */
  private long charged;

  private int top = FIRST_ADDRESS;
  private int nextPermanent;
  private int endOfPermanent;
  private @Nullable FreePages free;
  private @Nullable MemoryWatcher watcher;

  public Memory(long limitBytes) {
    this.limitBytes = limitBytes;
    this.limit = (int) Math.min(limitBytes / Long.BYTES, MAX_CELLS);
  }

  public void watchWith(MemoryWatcher newWatcher) {
    watcher = newWatcher;
  }

  public long load(long address) {
    return cells[readable(address, 1)];
  }

  public void store(long address, long value) {
    cells[writable(address, 1)] = value;
  }

  /** Checks that a run of cells may be read, and returns its address as an index. */
  public int readable(long address, long count) {
    int at = check(address, count);
    if (watcher != null) {
      watcher.reading(at, (int) count);
    }
    return at;
  }

  /** Checks that a run of cells may be written, and returns its address as an index. */
  public int writable(long address, long count) {
    int at = check(address, count);
    if (watcher != null) {
      watcher.writing(at, (int) count);
    }
    return at;
  }

  public void copy(long to, long from, long count) {
    if (count == 0) {
      return;
    }
    int source = check(from, count);
    int target = check(to, count);
    if (watcher != null) {
      watcher.copying(target, source, (int) count);
    }
    System.arraycopy(cells, source, cells, target, (int) count);
  }

  public void fill(long address, long count, long value) {
    if (count != 0) {
      int at = writable(address, count);
      Arrays.fill(cells, at, at + (int) count, value);
    }
  }

  /** Tells the watcher, if there is one, that these cells have no values. */
  public void unset(long address, long count) {
    if (watcher != null && count != 0) {
      watcher.unset(check(address, count), (int) count);
    }
  }

  /** Whether a cell has a value. Without a watcher, every cell has. */
  public boolean isSet(long address) {
    return watcher == null || watcher.isSet(check(address, 1));
  }

  /** Counts bytes outside the cells against the limit; a negative number gives them back. */
  public void charge(long bytes) {
    if (bytes / Long.BYTES >= available() && bytes > 0) {
      throw exhausted();
    }
    charged += bytes;
  }

  /** Traps if this many cells could never be had, before work is done that would need them. */
  public void require(long count) {
    if (count > limit) {
      throw exhausted();
    }
  }

  @Nullable MemoryWatcher watcher() {
    return watcher;
  }

  /** Checks that a run of cells exists, without counting as a use of them. */
  public int check(long address, long count) {
    if (address < FIRST_ADDRESS || count < 0 || address > cells.length - count) {
      throw badAddress(address);
    }
    return (int) address;
  }

  /** The trap for a use of memory that starts at this address and is not all there. */
  public static Trap badAddress(long address) {
    return address >= 0 && address < FIRST_ADDRESS
        ? (address == 0 ? Operations.nilPointer() : new Trap(TrapMessage.NEAR_NIL, address))
        : new Trap(TrapMessage.ADDRESS_OUTSIDE, address);
  }

  /** Zeroed cells that are never given back, for globals and constants. Small runs share pages. */
  public int reservePermanent(long count) {
    if (count > endOfPermanent - nextPermanent || nextPermanent == 0) {
      nextPermanent = reservePages(count);
      endOfPermanent = nextPermanent + (int) wholePages(count);
    }
    nextPermanent += (int) count;
    return nextPermanent - (int) count;
  }

  /** Zeroed pages that hold at least {@code count} cells. */
  int reservePages(long count) {
    if (count > limit) {
      throw exhausted();
    }
    int size = (int) wholePages(count);
    int reused = free == null ? 0 : free.take(size);
    if (reused != 0) {
      Arrays.fill(cells, reused, reused + size, 0);
      return reused;
    }
    if (size > available()) {
      throw exhausted();
    }
    if (top + size > cells.length) {
      grow(top + size);
    }
    top += size;
    return top - size;
  }

  void releasePages(int address, int count) {
    if (free == null) {
      free = new FreePages();
    }
    free.add(address, (int) wholePages(count));
  }

  /** How many cells have never been handed out. */
  public int available() {
    return (int) Math.max(limit - top - charged / Long.BYTES, 0);
  }

  private void grow(int needed) {
    // The slack lets a program with one huge array start its stack and heap without a second copy.
    long least = needed + 64L * PAGE;
    // Where doubling does not fit, a step is still a share of the whole: each one copies it all.
    if (!resize(Math.max(least, cells.length * 2L))
        && !resize(Math.max(least, cells.length * 5L / 4))) {
      throw new Trap(TrapMessage.NO_ROOM_IN_JAVA_HEAP, describe((long) needed * Long.BYTES));
    }
  }

  private boolean resize(long wanted) {
    try {
      cells = Arrays.copyOf(cells, (int) Math.min(wanted, limit));
      return true;
    } catch (OutOfMemoryError e) {
      return false;
    }
  }

  static long wholePages(long count) {
    return Math.max((count + PAGE - 1) / PAGE, 1) * PAGE;
  }

  private Trap exhausted() {
    return new Trap(TrapMessage.MEMORY_LIMIT, describe(limitBytes));
  }

  private static String describe(long bytes) {
    return bytes >= 1 << 20 ? (bytes >> 20) + " MB" : (bytes >> 10) + " KB";
  }
}
