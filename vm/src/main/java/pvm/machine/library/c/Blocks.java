package pvm.machine.library.c;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.library.data.NativeBytes;
import pvm.machine.link.Linker;
import pvm.machine.memory.Heap;
import pvm.machine.memory.Memory;
import pvm.machine.services.Services;
import pvm.pcode.Trap;
import pvm.pcode.c.StrictAliasing;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.type.Codec;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypePrinter;

/**
 * The heap, and memory behind a {@code void *}. C counts bytes and the machine has cells, so these
 * routines need types: an allocation is told one, and a void pointer carries one in its high bits.
 */
final class Blocks {
  private final Memory memory;
  private final Heap heap;
  private final Linker linker;
  private final NativeBytes nativeBytes;

  Blocks(Services services) {
    this.memory = services.memory();
    this.heap = services.heap();
    this.linker = services.linker();
    this.nativeBytes = new NativeBytes(memory, Codec.Source.C);
  }

  long call(CRoutine routine, long[] a) {
    return switch (routine) {
      case MALLOC -> isAbsurd(a[0]) ? 0 : heap.allocate(cells(a[0], a[1]));
      case CALLOC -> zeroed(a[0], a[1], a[2]);
      case REALLOC -> resize(address(a[0]), a[1], a[2]);
      case FREE -> free(address(a[0]));
      case TO_VOID -> a[0] == 0 ? 0 : address(a[0]) | (a[1] + 1) << StrictAliasing.ADDRESS_BITS;
      case FROM_VOID -> restore(a[0], linker.type(a[1]));
      case MEMSET -> {
        CStrings.requireRoom(a[1], CStrings.atMost(a[3]));
        nativeBytes.fill(address(a[0]), typeOf(a[0], a[0]), size(a[3]), (byte) a[2]);
        yield a[0];
      }
      case MEMMOVE -> {
        CStrings.requireRoom(a[1], CStrings.atMost(a[3]));
        nativeBytes.move(
            address(a[2]), typeOf(a[2], a[0]), address(a[0]), typeOf(a[0], a[2]), size(a[3]));
        yield a[0];
      }
      case MEMCMP ->
          nativeBytes.compare(
              address(a[0]), typeOf(a[0], a[1]), address(a[1]), typeOf(a[1], a[0]), size(a[2]));
      default -> arrayLength(a[0], a[1]);
    };
  }

  /**
   * No machine has so much, so the program gets its null pointer. Other sizes meet the memory
   * limit.
   */
  private static boolean isAbsurd(long bytes) {
    return bytes < 0 || bytes > Type.HUGE;
  }

  private static long address(long pointer) {
    return pointer & StrictAliasing.ADDRESS_MASK;
  }

  private long cells(long bytes, long typeNumber) {
    Type type = linker.type(typeNumber);
    long each = Math.max(type.bytes(), 1);
    return bytes == each ? type.cells() : (bytes + each - 1) / each * type.cells();
  }

  private long zeroed(long count, long size, long type) {
    if (isAbsurd(count) || isAbsurd(size) || (size != 0 && count > Type.HUGE / size)) {
      return 0;
    }
    long cells = cells(count * size, type);
    int block = heap.allocate(cells);
    memory.fill(block, cells, 0);
    return block;
  }

  private long resize(long block, long bytes, long type) {
    if (block != 0 && (bytes == 0 || !heap.isAllocated(block))) {
      return free(block);
    }
    if (isAbsurd(bytes)) {
      return 0;
    }
    long cells = cells(bytes, type);
    int old = block == 0 ? 0 : heap.sizeOf((int) block);
    if (cells <= old && cells > old / 2) {
      return block;
    }
    int moved = heap.allocate(cells);
    memory.copy(moved, block, Math.min(old, cells));
    free(block);
    return moved;
  }

  private long free(long block) {
    if (block != 0) {
      heap.dispose(block);
    }
    return 0;
  }

  /** The type that a void pointer came from; null for a block that has had none yet. */
  private @Nullable Type targetOf(long pointer) {
    long tag = pointer >>> StrictAliasing.ADDRESS_BITS;
    return tag == 0 ? null : linker.type(tag - 1);
  }

  private long restore(long pointer, Type wanted) {
    Type actual = targetOf(pointer);
    if (actual != null && actual != wanted && !StrictAliasing.permits(actual, wanted)) {
      TypePrinter printer = new TypePrinter(List.of(actual, wanted));
      throw new Trap(TrapMessage.BYTES_REINTERPRETED, printer.print(actual), printer.print(wanted));
    }
    return address(pointer);
  }

  /** A block without a type takes that of the other side, or else is taken for characters. */
  private Type typeOf(long pointer, long other) {
    Type type = targetOf(targetOf(pointer) == null ? other : pointer);
    return type == null || type.bytes() == 0 ? Type.Scalar.CHAR : type;
  }

  private static long size(long bytes) {
    if (isAbsurd(bytes)) {
      throw new Trap(TrapMessage.SIZE_TOO_LARGE, Long.toUnsignedString(bytes));
    }
    return bytes;
  }

  private static long arrayLength(long length, long elementCells) {
    if (length < 0) {
      throw new Trap(TrapMessage.ARRAY_LENGTH, length);
    }
    if (length > Type.MAX_CELLS / Math.max(elementCells, 1)) {
      throw new Trap(TrapMessage.ARRAY_TOO_LARGE, length);
    }
    return length;
  }
}
