package pvm.machine.library.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Heap;
import pvm.machine.memory.Memory;
import pvm.machine.services.Services;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/**
 * Long strings and dynamic arrays. Each is a counted block on the heap, with the number of its
 * users in the cell before its length. The last user to let go frees it.
 */
public final class SharedBlocks {
  private static final int HEADER = 2;

  /** A block that has lost a user, and the type of a reference to it. */
  private record Released(long block, Type type) {}

  private final Memory memory;
  private final Heap heap;

  /** Freeing works off this list, so that a long chain of blocks needs no deep recursion. */
  private final Deque<Released> released = new ArrayDeque<>();

  public SharedBlocks(Services services) {
    this.memory = services.memory();
    this.heap = services.heap();
  }

  /** A zeroed block with one user, and room for {@code capacity} elements of {@code size} cells. */
  long allocate(long length, long capacity, long size) {
    if (length < 0) {
      throw new Trap(TrapMessage.NEGATIVE_LENGTH, length);
    }
    long cells = size != 0 && capacity > Type.HUGE / size ? Type.HUGE : capacity * size;
    int start = heap.allocate(HEADER + cells);
    memory.writable(start, heap.sizeOf(start));
    memory.cells[start] = 1;
    memory.cells[start + 1] = length;
    return start + 1L;
  }

  /** Whether a block has one user, and room for this many cells of elements. */
  boolean canChange(long block, long cells) {
    return cells <= roomIn(block);
  }

  /** How many cells of elements a block has room for if it has one user, and otherwise -1. */
  int roomIn(long block) {
    return heap.isAllocated(block - 1) && memory.cells[(int) block - 1] == 1
        ? heap.sizeOf((int) block - 1) - HEADER
        : -1;
  }

  /** Stores a reference whose user has been counted, and releases the one that it replaces. */
  void replace(long variable, long block, Type type) {
    // A variable on the heap starts as nil, though the sanitizer holds that it has no value.
    int at = memory.writable(variable, 1);
    long old = memory.cells[at];
    memory.cells[at] = block;
    if (loseUser(old)) {
      free(old, type);
    }
  }

  // These five are routines of the library, whose result means nothing.

  long share(long variable, long block, Type type) {
    count(block);
    replace(variable, block, type);
    return 0;
  }

  long retain(long address, Type type) {
    if (isReference(type)) {
      count(memory.cells[memory.check(address, 1)]);
    } else {
      visit(address, type, true);
    }
    return 0;
  }

  public long release(long address, Type type) {
    if (isReference(type)) {
      replace(address, 0, type);
    } else {
      visit(address, type, false);
      freeReleased();
    }
    return 0;
  }

  long copy(long to, long from, Type type) {
    if (to != from) {
      visit(from, type, true);
      visit(to, type, false);
      memory.copy(to, from, type.cells());
      freeReleased();
    }
    return 0;
  }

  long resize(long variable, long length, Type.DynamicArray type) {
    long old = memory.cells[memory.check(variable, 1)];
    long oldLength = CountedBlocks.length(memory, old);
    long size = type.element().cells();
    if (length >= oldLength && length < Type.MAX_CELLS && canChange(old, length * size)) {
      memory.store(old, length);
      return 0;
    }
    long block = successor(oldLength, length, size);
    copyElements(block + 1, old + 1, Math.min(length, oldLength), type.element());
    replace(variable, block, type);
    return 0;
  }

  /**
   * A block for an array's new length, with room to spare if it grows: it is likely to grow again.
   */
  private long successor(long oldLength, long length, long size) {
    boolean grows = oldLength > 0 && length > oldLength && length < Type.MAX_CELLS;
    return length == 0
        ? 0
        : allocate(length, grows ? Math.max(length, oldLength + oldLength / 2) : length, size);
  }

  long newArray(long variable, long elements, long count, Type.DynamicArray type) {
    long block = count <= 0 ? 0 : allocate(count, count, type.element().cells());
    copyElements(block + 1, elements, count, type.element());
    replace(variable, block, type);
    return block;
  }

  long slice(long variable, long block, long from, long count, Type.DynamicArray type) {
    long start = Math.max(from, 0);
    long taken =
        Math.min(from < 0 ? count + from : count, CountedBlocks.length(memory, block) - start);
    return newArray(variable, block + 1 + start * type.element().cells(), taken, type);
  }

  void splice(
      long variable, long at, long removed, long elements, long added, Type.DynamicArray type) {
    long old = memory.cells[memory.check(variable, 1)];
    long oldLength = CountedBlocks.length(memory, old);
    long size = type.element().cells();
    long start = Math.max(Math.min(at, oldLength), 0);
    long end = start + (at < 0 ? 0 : Math.max(Math.min(removed, oldLength - start), 0));
    long length = oldLength - (end - start) + added;
    if (start == oldLength
        && added > 0
        && length < Type.MAX_CELLS
        && canChange(old, length * size)) {
      copyElements(old + 1 + start * size, elements, added, type.element());
      memory.store(old, length);
      return;
    }
    long block = successor(oldLength, length, size);
    copyElements(block + 1, old + 1, start, type.element());
    copyElements(block + 1 + start * size, elements, added, type.element());
    copyElements(
        block + 1 + (start + added) * size, old + 1 + end * size, oldLength - end, type.element());
    replace(variable, block, type);
  }

  private void copyElements(long to, long from, long count, Type element) {
    if (count > 0) {
      memory.copy(to, from, count * element.cells());
      visitAll(to, count, element, true);
    }
  }

  private static boolean isReference(Type type) {
    return type == Type.Scalar.LONGSTRING || type instanceof Type.DynamicArray;
  }

  private void visit(long address, Type type, boolean retain) {
    if (isReference(type)) {
      long block = memory.cells[memory.check(address, 1)];
      if (retain) {
        count(block);
      } else {
        memory.store(address, 0);
        if (loseUser(block)) {
          released.push(new Released(block, type));
        }
      }
    } else if (type instanceof RecordType record) {
      List<RecordType.Field> fields = record.managedFields();
      for (int i = 0; i < fields.size(); i++) {
        visit(address + fields.get(i).cellOffset(), fields.get(i).type(), retain);
      }
    } else if (type instanceof Type.Array array) {
      visitAll(address, array.length(), array.element(), retain);
    }
  }

  private void visitAll(long address, long count, Type element, boolean retain) {
    long size = element.isManaged() ? element.cells() : 0;
    for (long i = 0; size > 0 && i < count; i++) {
      visit(address + i * size, element, retain);
    }
  }

  private void count(long block) {
    if (block != 0 && memory.load(block - 1) > 0) {
      memory.cells[(int) block - 1]++;
    }
  }

  /** Returns whether that was its last user. */
  private boolean loseUser(long block) {
    return block != 0 && memory.load(block - 1) > 0 && --memory.cells[(int) block - 1] == 0;
  }

  private void free(long block, Type type) {
    if (type instanceof Type.DynamicArray) {
      released.push(new Released(block, type));
      freeReleased();
    } else {
      heap.recycle(block - 1);
    }
  }

  private void freeReleased() {
    while (!released.isEmpty()) {
      Released last = released.pop();
      if (last.type() instanceof Type.DynamicArray array) {
        visitAll(last.block() + 1, memory.load(last.block()), array.element(), false);
      }
      heap.recycle(last.block() - 1);
    }
  }
}
