package pvm.machine.library.c;

import org.jspecify.annotations.Nullable;
import pvm.machine.memory.Memory;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** A run of values of one type, seen as the bytes that x86-64 would hold. Padding reads as zero. */
final class ByteView {
  /** A scalar's cell, and which of its bytes is meant. */
  private record Position(long address, Type type, int shift) {}

  private final Memory memory;
  private final long address;
  private final Type type;
  private final long length;

  ByteView(Memory memory, long address, Type type, long length) {
    this.memory = memory;
    this.address = address;
    this.type = type;
    this.length = length;
    if (length < 0 || length > Type.HUGE) {
      throw new Trap(TrapMessage.SIZE_TOO_LARGE, Long.toUnsignedString(length));
    }
    if (wholeValues() > 0) {
      memory.check(address, wholeValues() * type.cells());
    }
  }

  void fill(int value) {
    long whole = wholeValues();
    long cells = type.cells();
    memory.fill(address, whole * cells, 0);
    if (value != 0 && whole > 0) {
      for (long at = 0; at < type.bytes(); at++) {
        set(at, value);
      }
      for (long done = 1; done < whole; done *= 2) {
        memory.copy(address + done * cells, address, Math.min(done, whole - done) * cells);
      }
    }
    for (long at = whole * type.bytes(); at < length; at++) {
      set(at, value);
    }
  }

  void copyFrom(ByteView source) {
    boolean alike =
        type == source.type
            || (type instanceof Type.Pointer && source.type instanceof Type.Pointer);
    long whole = alike ? wholeValues() : 0;
    long from = whole * type.bytes();
    byte[] rest = new byte[(int) Operations.checkValue(length - from, 0, Type.MAX_CELLS)];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = (byte) source.get(from + i);
    }
    memory.copy(address, source.address, whole * type.cells());
    for (int i = 0; i < rest.length; i++) {
      set(from + i, rest[i] & 0xFF);
    }
  }

  int orderAgainst(ByteView other) {
    int order = 0;
    for (long at = 0; at < length && order == 0; at++) {
      order = get(at) - other.get(at);
    }
    return order;
  }

  private long wholeValues() {
    return length / type.bytes();
  }

  private int get(long offset) {
    Position position = find(address, type, offset);
    return position == null
        ? 0
        : (int) (nativeBits(position.type(), memory.load(position.address())) >> position.shift())
            & 0xFF;
  }

  private void set(long offset, int value) {
    Position position = find(address, type, offset);
    if (position != null) {
      // The other bytes of the cell may have no value yet, so looking at them is not a use.
      int cell = memory.writable(position.address(), 1);
      long others = nativeBits(position.type(), memory.cells[cell]) & ~(0xFFL << position.shift());
      memory.cells[cell] = cellBits(position.type(), others | (long) value << position.shift());
    }
  }

  /** Finds a byte among values of a type that start at an address; null for padding. */
  private static @Nullable Position find(long start, Type type, long offset) {
    if (type instanceof Type.Array array) {
      return find(start, array.element(), offset);
    }
    long value = start + offset / type.bytes() * type.cells();
    long within = offset % type.bytes();
    if (!(type instanceof RecordType record)) {
      return new Position(value, type, (int) within * Byte.SIZE);
    }
    for (RecordType.Field field : record.fields()) {
      if (within >= field.byteOffset() && within < field.byteOffset() + field.type().bytes()) {
        return find(value + field.cellOffset(), field.type(), within - field.byteOffset());
      }
    }
    return null;
  }

  private static long nativeBits(Type type, long cell) {
    return type == Type.Scalar.REAL32
        ? Float.floatToRawIntBits((float) Double.longBitsToDouble(cell))
        : cell;
  }

  private static long cellBits(Type type, long bits) {
    int unused = Long.SIZE - (int) type.bytes() * Byte.SIZE;
    return type == Type.Scalar.REAL32
        ? Double.doubleToRawLongBits(Float.intBitsToFloat((int) bits))
        : bits << unused >> unused;
  }
}
