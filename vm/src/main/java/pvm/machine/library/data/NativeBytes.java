package pvm.machine.library.data;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import pvm.machine.memory.Memory;
import pvm.pcode.Trap;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Converts between cells and the bytes that Free Pascal would hold for them on x86-64. */
public final class NativeBytes {
  private static final int EXTENDED_BIAS = 16383;

  private final Memory memory;

  /** Bytes from outside do not say which variant they are; those of a change of variant do. */
  private boolean keepSelectors;

  public NativeBytes(Memory memory) {
    this.memory = memory;
  }

  /** The bytes of {@code count} values in a row. */
  public byte[] encode(long address, Type type, long count) {
    int start = memory.check(address, count * type.cells());
    ByteBuffer out = ByteBuffer.allocate(size(type, count)).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < count; i++) {
      transfer(true, start + i * (int) type.cells(), type, out, i * (int) type.bytes());
    }
    return out.array();
  }

  /** Sets as many values in a row as there are bytes for. */
  public void decode(long address, Type type, byte[] bytes) {
    long count = type.bytes() == 0 ? 0 : bytes.length / type.bytes();
    int start = memory.writable(address, count * type.cells());
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < count; i++) {
      transfer(false, start + i * (int) type.cells(), type, in, i * (int) type.bytes());
    }
  }

  /** How many bytes {@code count} values take. */
  public static int size(Type type, long count) {
    if (type.bytes() != 0 && count > Type.MAX_CELLS / type.bytes()) {
      throw new Trap(
          Trap.Kind.LIMIT, "out of memory: more than 1 GB cannot be treated as bytes at once");
    }
    return (int) (count * type.bytes());
  }

  /** Lets a program see one variant of a record through another, as it could natively. */
  void changeVariant(long record, Type type, long selector, long variant) {
    byte[] bytes = encode(record, type, 1);
    int start = memory.check(record, selector - record);
    long[] before = Arrays.copyOfRange(memory.cells, start, (int) selector);
    memory.store(selector, variant);
    keepSelectors = true;
    decode(record, type, bytes);
    System.arraycopy(before, 0, memory.cells, start, before.length);
  }

  void fill(long address, Type type, long bytes, byte value) {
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

  void move(long from, Type fromType, long to, Type toType, long bytes) {
    Type source = unitOf(fromType);
    Type target = unitOf(toType);
    if (bytes <= 0 || source.bytes() == 0 || target.bytes() == 0) {
      return;
    }
    long count = Math.min(bytes, Type.MAX_CELLS * Long.BYTES);
    if (source == target && count % source.bytes() == 0) {
      memory.copy(to, from, count / source.bytes() * source.cells());
      return;
    }
    byte[] moved = encode(from, source, (count + source.bytes() - 1) / source.bytes());
    byte[] result = encode(to, target, (count + target.bytes() - 1) / target.bytes());
    System.arraycopy(moved, 0, result, 0, (int) count);
    decode(to, target, result);
  }

  /** An array is a run of its elements. */
  private static Type unitOf(Type type) {
    return type instanceof Type.Array array
        ? unitOf(array.element())
        : type instanceof Type.ShortString ? Type.Scalar.CHAR : type;
  }

  /** Copies one value out to the bytes, or in from them. */
  private void transfer(boolean out, int address, Type type, ByteBuffer bytes, int at) {
    if (type.cells() == 0 || (type == Type.Scalar.SELECTOR && keepSelectors)) {
      return;
    }
    if (type instanceof RecordType record) {
      for (RecordType.Field field :
          record.activeFields(tag -> transferTag(out, address, tag, bytes, at))) {
        if (field.bits() != null) {
          int cell = address + (int) field.cellOffset();
          long value = 0;
          for (int i = 0; i < field.bits().width() / 8; i++) {
            if (out) {
              bytes.put(at + (int) field.byteOffset() + i, (byte) (memory.cells[cell] >> (8 * i)));
            }
            value |= (bytes.get(at + (int) field.byteOffset() + i) & 0xFFL) << (8 * i);
          }
          memory.cells[cell] = out ? memory.cells[cell] : value;
          continue;
        }
        transfer(
            out,
            address + (int) field.cellOffset(),
            field.type(),
            bytes,
            at + (int) field.byteOffset());
      }
    } else if (type instanceof Type.SetOf) {
      transferSet(out, address, (int) type.bytes(), bytes, at);
    } else if (type instanceof Type.Array || type instanceof Type.ShortString) {
      Type unit = unitOf(type);
      for (int i = 0; i < type.cells() / unit.cells(); i++) {
        transfer(out, address + i * (int) unit.cells(), unit, bytes, at + i * (int) unit.bytes());
      }
    } else if (out) {
      put(memory.cells[address], type, bytes, at);
    } else {
      memory.cells[address] = get(type, bytes, at);
    }
  }

  private long transferTag(
      boolean out, int address, RecordType.Field tag, ByteBuffer bytes, int at) {
    transfer(out, address + (int) tag.cellOffset(), tag.type(), bytes, at + (int) tag.byteOffset());
    return tag.type().cells() == 0 ? 0 : memory.cells[address + (int) tag.cellOffset()];
  }

  private void transferSet(boolean out, int address, int size, ByteBuffer bytes, int at) {
    if (!out) {
      Arrays.fill(memory.cells, address, address + Type.SetOf.CELLS, 0);
    }
    for (int i = 0; i < size; i++) {
      if (out) {
        bytes.put(at + i, (byte) (memory.cells[address + i / Long.BYTES] >> (i * Byte.SIZE)));
      } else {
        memory.cells[address + i / Long.BYTES] |= (bytes.get(at + i) & 0xFFL) << (i * Byte.SIZE);
      }
    }
  }

  private static void put(long cell, Type type, ByteBuffer bytes, int at) {
    if (type == Type.Scalar.REAL32) {
      bytes.putFloat(at, (float) Double.longBitsToDouble(cell));
    } else if (type == Type.Scalar.REAL80) {
      putExtended(Double.longBitsToDouble(cell), bytes, at);
    } else {
      for (int i = 0; i < type.bytes(); i++) {
        bytes.put(at + i, (byte) (cell >> (i * Byte.SIZE)));
      }
    }
  }

  private static long get(Type type, ByteBuffer bytes, int at) {
    if (type == Type.Scalar.REAL32 || type == Type.Scalar.REAL80) {
      return Double.doubleToRawLongBits(
          type == Type.Scalar.REAL32 ? bytes.getFloat(at) : getExtended(bytes, at));
    }
    long value = 0;
    for (int i = 0; i < type.bytes(); i++) {
      value |= (bytes.get(at + i) & 0xFFL) << (i * Byte.SIZE);
    }
    int unused = Long.SIZE - (int) type.bytes() * Byte.SIZE;
    boolean signed =
        type instanceof Type.Enumeration
            || (type instanceof Type.Scalar scalar && scalar.isSigned());
    return type == Type.Scalar.BOOLEAN
        ? Long.signum(value)
        : signed ? value << unused >> unused : value;
  }

  /**
   * The x87 format: 64 bits of significand with its leading one, then the sign and the exponent.
   */
  private static void putExtended(double value, ByteBuffer bytes, int at) {
    boolean tiny = Math.abs(value) < Double.MIN_NORMAL;
    double normal = tiny ? Math.scalb(value, Long.SIZE) : value;
    int exponent =
        !Double.isFinite(value)
            ? 0x7FFF
            : Math.getExponent(normal) - (tiny ? Long.SIZE : 0) + EXTENDED_BIAS;
    long bits = Double.doubleToRawLongBits(normal);
    bytes.putLong(at, value == 0 ? 0 : (bits << 11) | Long.MIN_VALUE);
    bytes.putShort(
        at + Long.BYTES, (short) ((value == 0 ? 0 : exponent) | (bits < 0 ? 0x8000 : 0)));
  }

  private static double getExtended(ByteBuffer bytes, int at) {
    long significand = bytes.getLong(at);
    int top = bytes.getShort(at + Long.BYTES);
    int exponent = top & 0x7FFF;
    double magnitude =
        exponent == 0x7FFF && significand << 1 != 0
            ? Double.NaN
            : Math.scalb(
                (double) ((significand >>> 1) | (significand & 1)), exponent - EXTENDED_BIAS - 62);
    return top < 0 ? -magnitude : magnitude;
  }
}
