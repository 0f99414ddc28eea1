package pvm.machine.memory;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/**
 * Allocates blocks and reuses those that are disposed. Small blocks of one size share a page, so a
 * block needs no header: its page knows its size, and a bit says whether it is in use.
 */
public final class Heap {
  private static final int LARGEST_SMALL = Memory.PAGE / 2;

  private static final int MOST_HELD_BACK = 1 << 20;

  private final Memory memory;
  private final Deque<Integer> heldBack = new ArrayDeque<>();
  private long cellsHeldBack;

  /** For each size, a stack of the addresses of free blocks. */
  private final int[][] free = new int[LARGEST_SMALL + 1][];

  private final int[] freeCount = new int[LARGEST_SMALL + 1];

  /** For each page, the size of the blocks that start in it. */
  private int[] blockSize = new int[0];

  /** A bit for each address: whether a block in use starts there. */
  private long[] inUse = new long[0];

  public Heap(Memory memory) {
    this.memory = memory;
  }

  /** Returns the address of zeroed cells. */
  public int allocate(long cells) {
    if (cells < 0) {
      throw new Trap(TrapMessage.BLOCK_SIZE, cells);
    }
    int address = cells <= LARGEST_SMALL ? small(roundUp((int) cells)) : page(cells, cells);
    inUse[address >> 6] |= 1L << address;
    memory.unset(address, sizeOf(address));
    return address;
  }

  /** Frees a block for the program, which may still hold pointers to it. */
  public void dispose(long address) {
    free(address, true);
  }

  /** Frees a block that nothing refers to any more. */
  public void recycle(long address) {
    free(address, false);
  }

  private void free(long address, boolean watched) {
    if (!isAllocated(address)) {
      throw cannotDispose(address);
    }
    int at = (int) address;
    inUse[at >> 6] &= ~(1L << at);
    MemoryWatcher watcher = memory.watcher();
    if (watched && watcher != null) {
      holdBack(at, watcher);
    } else {
      reuse(at);
    }
  }

  /**
   * A stale pointer is only caught while nothing else has the block, so the newest are held back.
   */
  private void holdBack(int address, MemoryWatcher watcher) {
    watcher.disposing(address, sizeOf(address));
    heldBack.add(address);
    cellsHeldBack += sizeOf(address);
    while (heldBack.size() > 1
        && cellsHeldBack > Math.min(MOST_HELD_BACK, memory.available() / 4)) {
      int oldest = heldBack.remove();
      cellsHeldBack -= sizeOf(oldest);
      watcher.reusing(oldest, sizeOf(oldest));
      reuse(oldest);
    }
  }

  private void reuse(int at) {
    int size = sizeOf(at);
    if (size > LARGEST_SMALL) {
      memory.releasePages(at, size);
    } else {
      push(size, at);
    }
  }

  public boolean isAllocated(long address) {
    return address >= 0
        && address >> 6 < inUse.length
        && (inUse[(int) (address >> 6)] & (1L << address)) != 0;
  }

  /** The cells of an allocated block, which may be more than were asked for. */
  public int sizeOf(int address) {
    return blockSize[address / Memory.PAGE];
  }

  /** Sizes above 32 go in steps, so that strings of all lengths share a few kinds of page. */
  private static int roundUp(int cells) {
    int step = cells <= 32 ? 1 : Integer.highestOneBit(cells) / 8;
    return Math.max((cells + step - 1) & -step, 1);
  }

  private int small(int size) {
    if (freeCount[size] == 0) {
      int page = page(Memory.PAGE, size);
      for (int block = Memory.PAGE / size - 1; block >= 0; block--) {
        push(size, page + block * size);
      }
    }
    int address = free[size][--freeCount[size]];
    Arrays.fill(memory.cells, address, address + size, 0);
    return address;
  }

  private int page(long cells, long size) {
    int address = memory.reservePages(cells);
    if (address / Memory.PAGE >= blockSize.length) {
      blockSize = Arrays.copyOf(blockSize, memory.cells.length / Memory.PAGE + 1);
      inUse = Arrays.copyOf(inUse, blockSize.length * (Memory.PAGE / Long.SIZE));
    }
    blockSize[address / Memory.PAGE] =
        (int) (size > LARGEST_SMALL ? Memory.wholePages(size) : size);
    return address;
  }

  private void push(int size, int address) {
    if (free[size] == null) {
      free[size] = new int[Memory.PAGE / size];
    } else if (freeCount[size] == free[size].length) {
      free[size] = Arrays.copyOf(free[size], freeCount[size] * 2);
    }
    free[size][freeCount[size]++] = address;
  }

  private Trap cannotDispose(long address) {
    if (address == 0) {
      return new Trap(TrapMessage.NIL_DISPOSED);
    }
    int size = address > 0 && address / Memory.PAGE < blockSize.length ? sizeOf((int) address) : 0;
    return new Trap(
        size != 0 && address % Memory.PAGE % size == 0
            ? TrapMessage.DISPOSED_TWICE
            : TrapMessage.NO_BLOCK_DISPOSED);
  }
}
