package pvm.machine.library.data;

import java.util.ArrayDeque;
import java.util.Deque;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Heap;
import pvm.machine.memory.Memory;
import pvm.machine.services.Services;
import pvm.pcode.Trap;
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
      throw new Trap("the length " + length + " is negative");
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
    return heap.isAllocated(block - 1)
        && memory.load(block - 1) == 1
        && cells <= heap.sizeOf((int) block - 1) - HEADER;
  }

  /** Stores a reference whose user has been counted, and releases the one that it replaces. */
  void replace(long variable, long block, Type type) {
    // A variable on the heap starts as nil, though the sanitizer holds that it has no value.
    int at = memory.writable(variable, 1);
    drop(memory.cells[at], type);
    memory.cells[at] = block;
    freeReleased();
  }

  void share(long variable, long block, Type type) {
    count(block);
    replace(variable, block, type);
  }

  void retain(long address, Type type) {
    visit(address, type, true);
  }

  void release(long address, Type type) {
    visit(address, type, false);
    freeReleased();
  }

  void copy(long to, long from, Type type) {
    if (to != from) {
      visit(from, type, true);
      visit(to, type, false);
      memory.copy(to, from, type.cells());
      freeReleased();
    }
  }

  void resize(long variable, long length, Type.DynamicArray type) {
    long old = memory.cells[memory.check(variable, 1)];
    long oldLength = CountedBlocks.length(memory, old);
    long size = type.element().cells();
    if (length >= oldLength && length < Type.MAX_CELLS && canChange(old, length * size)) {
      memory.store(old, length);
      return;
    }
    // An array that grows is likely to grow again.
    boolean grows = oldLength > 0 && length > oldLength && length < Type.MAX_CELLS;
    long block =
        length == 0
            ? 0
            : allocate(length, grows ? Math.max(length, oldLength + oldLength / 2) : length, size);
    copyElements(block + 1, old + 1, Math.min(length, oldLength), type.element());
    replace(variable, block, type);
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
    long block = length == 0 ? 0 : allocate(length, length, size);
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

  private void visit(long address, Type type, boolean retain) {
    if (type instanceof Type.Array array) {
      visitAll(address, array.length(), array.element(), retain);
    } else if (type instanceof RecordType record) {
      for (RecordType.Field field : record.fields()) {
        if (field.type().isManaged()) {
          visit(address + field.cellOffset(), field.type(), retain);
        }
      }
    } else if (type.isManaged()) {
      int at = memory.check(address, 1);
      if (retain) {
        count(memory.cells[at]);
      } else {
        drop(memory.cells[at], type);
        memory.store(at, 0);
      }
    }
  }

  private void visitAll(long address, long count, Type element, boolean retain) {
    for (long i = 0; element.cells() > 0 && element.isManaged() && i < count; i++) {
      visit(address + i * element.cells(), element, retain);
    }
  }

  private void count(long block) {
    if (block != 0 && memory.load(block - 1) > 0) {
      memory.cells[(int) block - 1]++;
    }
  }

  private void drop(long block, Type type) {
    if (block != 0 && memory.load(block - 1) > 0 && --memory.cells[(int) block - 1] == 0) {
      released.push(new Released(block, type));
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
