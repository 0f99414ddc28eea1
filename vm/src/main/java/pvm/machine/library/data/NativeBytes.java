package pvm.machine.library.data;

import java.util.Arrays;
import pvm.machine.memory.Memory;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.type.Codec;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Lets a program treat its variables as the bytes that they would be natively. */
public final class NativeBytes {
  private final Memory memory;
  private final Codec.Source language;

  public NativeBytes(Memory memory, Codec.Source language) {
    this.memory = memory;
    this.language = language;
  }

  /** The bytes of {@code count} values in a row. */
  private byte[] encode(long address, Type type, long count) {
    int start = memory.check(address, count * type.cells());
    byte[] bytes = new byte[size(type, count)];
    Codec.run(type, count).encode(memory.cells, start, bytes, 0);
    return bytes;
  }

  /** Sets as many values in a row as there are bytes for. */
  private void decode(long address, Type type, byte[] bytes) {
    long count = bytes.length / type.bytes();
    int start = memory.writable(address, count * type.cells());
    Codec.run(type, count).decode(bytes, 0, memory.cells, start, language);
  }

  /** How many bytes {@code count} values take. */
  public static int size(Type type, long count) {
    if ((double) count * type.bytes() > Type.MAX_CELLS) {
      throw new Trap(TrapMessage.TOO_MANY_BYTES);
    }
    return (int) (count * type.bytes());
  }

  /** Lets a program see one variant of a record through another, as it could natively. */
  void changeVariant(long record, Type type, long selector, long variant) {
    if (!(type instanceof RecordType layout)) {
      throw new Trap(TrapMessage.RECORD_TYPE_NEEDED);
    }
    size(layout, 1);
    int start = memory.writable(record, layout.cells());
    layout.codec().changeVariant(memory.cells, start, memory.writable(selector, 1), variant);
  }

  public void fill(long address, Type type, long bytes, byte value) {
    Type unit = unitOf(type);
    if (bytes <= 0 || unit.bytes() == 0) {
      return;
    }
    long whole = Math.min(bytes / unit.bytes(), Type.MAX_CELLS);
    long cells = whole * unit.cells();
    if (value == 0) {
      memory.fill(address, cells, 0);
    } else if (whole > 0) {
      memory.check(address, cells);
      patch(address, unit, unit.bytes(), value);
      for (long done = unit.cells(); done < cells; done *= 2) {
        memory.copy(address + done, address, Math.min(done, cells - done));
      }
    }
    if (bytes % unit.bytes() != 0) {
      patch(address + cells, unit, bytes % unit.bytes(), value);
    }
  }

  private void patch(long address, Type unit, long count, byte value) {
    byte[] bytes = encode(address, unit, 1);
    Arrays.fill(bytes, 0, (int) count, value);
    decode(address, unit, bytes);
  }

  public void move(long from, Type fromType, long to, Type toType, long bytes) {
    Type source = unitOf(fromType);
    Type target = unitOf(toType);
    if (bytes <= 0 || source.bytes() == 0 || target.bytes() == 0) {
      return;
    }
    long count = Math.min(bytes, Type.MAX_CELLS * Long.BYTES);
    boolean alike =
        source == target || (source instanceof Type.Pointer && target instanceof Type.Pointer);
    if (alike && count % source.bytes() == 0) {
      memory.copy(to, from, count / source.bytes() * source.cells());
      return;
    }
    byte[] moved = covering(from, source, count);
    byte[] result = covering(to, target, count);
    System.arraycopy(moved, 0, result, 0, (int) count);
    decode(to, target, result);
  }

  /** The difference of the first two bytes that differ, or 0. Padding reads as zero. */
  public int compare(long left, Type leftType, long right, Type rightType, long bytes) {
    Type a = unitOf(leftType);
    Type b = unitOf(rightType);

    if (a == Type.Scalar.CHAR && b == Type.Scalar.CHAR) {
      return compareCharacters(left, right, bytes);
    }
    // Whole values of both types at a time, so that little beyond the first difference is read.
    long step = a.bytes() == b.bytes() ? a.bytes() : a.bytes() * b.bytes();
    for (long done = 0; done < bytes; done += step) {
      int count = (int) Math.min(step, bytes - done);
      byte[] first = covering(left + done / a.bytes() * a.cells(), a, count);
      byte[] second = covering(right + done / b.bytes() * b.cells(), b, count);
      int at = Arrays.mismatch(first, 0, count, second, 0, count);
      if (at >= 0) {
        return Byte.toUnsignedInt(first[at]) - Byte.toUnsignedInt(second[at]);
      }
    }
    return 0;
  }

  private int compareCharacters(long left, long right, long count) {
    long order = 0;
    for (long at = 0; at < count && order == 0; at++) {
      order = (memory.load(left + at) & 0xFF) - (memory.load(right + at) & 0xFF);
    }
    return (int) order;
  }

  /** The bytes of as many values as it takes to have so many. */
  private byte[] covering(long address, Type unit, long bytes) {
    return encode(address, unit, (bytes + unit.bytes() - 1) / unit.bytes());
  }

  /** An array is a run of its elements. */
  private static Type unitOf(Type type) {
    return type instanceof Type.Array array
        ? unitOf(array.element())
        : type instanceof Type.ShortString ? Type.Scalar.CHAR : type;
  }
}
