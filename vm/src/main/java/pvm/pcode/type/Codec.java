package pvm.pcode.type;

import java.util.Arrays;

/**
 * Converts between the cells of one type and the bytes that Free Pascal or gcc would hold for them
 * on x86-64. It is worked out once from the type, and then allocates nothing. The caller sees to it
 * that the cells and the bytes exist.
 */
public abstract class Codec {
  /** Where bytes come from, which decides the little that they do not say. */
  public enum Source {
    /**
     * A typed file, perhaps one from the release in which a currency was a real. Else as {@link
     * #PASCAL}.
     */
    FILE,
    /** A Pascal variable. They do not say which variant they are, so selectors are cleared. */
    PASCAL,
    /** Another variant of the same record, whose selectors stay. */
    OTHER_VARIANT,
    /** A C program, whose characters have a sign. */
    C
  }

  Codec() {}

  /** Writes a value's bytes from {@code at} on. It leaves any padding as it is. */
  public abstract void encode(long[] cells, int address, byte[] bytes, int at);

  /** Sets a value from its bytes. */
  public abstract void decode(byte[] bytes, int at, long[] cells, int address, Source source);

  public static Codec of(Type type) {
    if (type instanceof RecordType record) {
      return record.codec();
    } else if (type.cells() == 0) {
      return run(Type.Scalar.CHAR, 0);
    } else if (type instanceof Type.Array array) {
      return run(array.element(), array.length());
    } else if (type instanceof Type.ShortString) {
      return run(Type.Scalar.CHAR, type.cells());
    } else if (type instanceof Type.SetOf) {
      return new BitSet((int) type.bytes());
    } else if (type == Type.Scalar.REAL32) {
      return new Single();
    } else if (type == Type.Scalar.REAL80) {
      return new Extended();
    } else if (type == Type.Scalar.BOOLEAN) {
      return new Truth();
    } else if (type == Type.Scalar.SELECTOR) {
      return new Selector();
    }
    if (type == Type.Scalar.CURRENCY || type == Type.Scalar.COMP) {
      return type == Type.Scalar.COMP ? new Comp() : new Currency();
    }
    return type == Type.Scalar.CHAR
        ? new Letter()
        : new Integral((int) type.bytes(), BitField.isSigned(type));
  }

  /** For so many values in a row. */
  public static Codec run(Type element, long count) {
    return new Run(of(element), (int) count, (int) element.cells(), (int) element.bytes());
  }

  /** For the low bytes of a cell. */
  static Codec unsigned(int size) {
    return new Integral(size, false);
  }

  private static void put(long value, byte[] bytes, int at, int size) {
    for (int i = 0; i < size; i++) {
      bytes[at + i] = (byte) (value >> (i * Byte.SIZE));
    }
  }

  private static long get(byte[] bytes, int at, int size) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value |= (bytes[at + i] & 0xFFL) << (i * Byte.SIZE);
    }
    return value;
  }

  /** Whatever is natively the low bytes of its cell: ordinals, addresses and 64-bit reals. */
  private static final class Integral extends Codec {
    private final int size;
    private final int signBits;

    Integral(int size, boolean signed) {
      this.size = size;
      this.signBits = signed ? Long.SIZE - size * Byte.SIZE : 0;
    }

    @Override
    public void encode(long[] cells, int address, byte[] bytes, int at) {
      put(cells[address], bytes, at, size);
    }

    @Override
    public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
      cells[address] = (get(bytes, at, size) << signBits) >> signBits;
    }
  }

  private static final class Letter extends Codec {
    @Override
    public void encode(long[] cells, int address, byte[] bytes, int at) {
      bytes[at] = (byte) cells[address];
    }

    @Override
    public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
      cells[address] = source == Source.C ? bytes[at] : Byte.toUnsignedInt(bytes[at]);
    }
  }

  private static final class Truth extends Codec {

    @Override
    public void encode(long[] cells, int address, byte[] bytes, int at) {
      bytes[at] = (byte) cells[address];
    }

    @Override
    public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
      cells[address] = bytes[at] == 0 ? 0 : 1;
    }
  }

  private static final class Selector extends Codec {

    @Override
    public void encode(long[] cells, int address, byte[] bytes, int at) {}

    @Override
    public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
      cells[address] = source == Source.OTHER_VARIANT ? cells[address] : 0;
    }
  }

  private static final class Single extends Codec {

    @Override
    public void encode(long[] cells, int address, byte[] bytes, int at) {
      float value = (float) Double.longBitsToDouble(cells[address]);
      put(Float.floatToRawIntBits(value), bytes, at, Float.BYTES);
    }

    @Override
    public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
      float value = Float.intBitsToFloat((int) get(bytes, at, Float.BYTES));
      cells[address] = Double.doubleToRawLongBits(value);
    }
  }

  /** The x87 format: 64 bits of significand with its leading one, then sign and exponent. */
  private static final class Extended extends Codec {
    private static final int BIAS = 16383;

    @Override
    public void encode(long[] cells, int address, byte[] bytes, int at) {
      double value = Double.longBitsToDouble(cells[address]);
      boolean tiny = Math.abs(value) < Double.MIN_NORMAL;
      double normal = tiny ? Math.scalb(value, Long.SIZE) : value;
      int exponent =
          !Double.isFinite(value)
              ? 0x7FFF
              : Math.getExponent(normal) - (tiny ? Long.SIZE : 0) + BIAS;
      long bits = Double.doubleToRawLongBits(normal);
      put(value == 0 ? 0 : (bits << 11) | Long.MIN_VALUE, bytes, at, Long.BYTES);
      put(
          (value == 0 ? 0 : exponent) | (bits < 0 ? 0x8000 : 0),
          bytes,
          at + Long.BYTES,
          Short.BYTES);
    }

    @Override
    public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
      long significand = get(bytes, at, Long.BYTES);
      int top = (short) get(bytes, at + Long.BYTES, Short.BYTES);
      int exponent = top & 0x7FFF;
      double magnitude =
          exponent == 0x7FFF && significand << 1 != 0
              ? Double.NaN
              : Math.scalb(
                  (double) ((significand >>> 1) | (significand & 1)), exponent - BIAS - 62);
      cells[address] = Double.doubleToRawLongBits(top < 0 ? -magnitude : magnitude);
    }
  }

  /**
   * The first release wrote a currency as a real. Its bits are those of no amount below 429 million
   * million, so in a file they are taken for such a real.
   */
  private static final class Currency extends Codec {
    private static final double UNITS = 10_000;

    @Override
    public void encode(long[] cells, int address, byte[] bytes, int at) {
      put(cells[address], bytes, at, Long.BYTES);
    }

    @Override
    public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
      long bits = get(bytes, at, Long.BYTES);
      double real = Double.longBitsToDouble(bits);
      boolean wasReal =
          source == Source.FILE
              && ((Math.abs(real) >= 0x1p-70 && Math.abs(real) < 0x1p63 / UNITS)
                  || bits == Long.MIN_VALUE);
      cells[address] = wasReal ? (long) Math.rint(real * UNITS) : bits;
    }
  }

  /** The x87 format again, which holds every integer of 64 bits. */
  private static final class Comp extends Codec {
    private static final int UNIT_EXPONENT = Extended.BIAS + Long.SIZE - 1;

    @Override
    public void encode(long[] cells, int address, byte[] bytes, int at) {
      long value = cells[address];
      int zeros = Long.numberOfLeadingZeros(Math.abs(value));
      put(Math.abs(value) << zeros, bytes, at, Long.BYTES);
      put(
          value == 0 ? 0 : (UNIT_EXPONENT - zeros) | (value < 0 ? 0x8000 : 0),
          bytes,
          at + Long.BYTES,
          Short.BYTES);
    }

    @Override
    public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
      int top = (short) get(bytes, at + Long.BYTES, Short.BYTES);
      int fraction = Math.max(UNIT_EXPONENT - (top & 0x7FFF), 0);
      long significand = get(bytes, at, Long.BYTES);
      long whole = fraction >= Long.SIZE ? 0 : significand >>> fraction;
      long half = fraction == 0 || fraction > Long.SIZE ? 0 : (significand >>> (fraction - 1)) & 1;
      cells[address] = top < 0 ? -(whole + half) : whole + half;
    }
  }

  private static final class BitSet extends Codec {
    private final int size;

    BitSet(int size) {
      this.size = size;
    }

    @Override
    public void encode(long[] cells, int address, byte[] bytes, int at) {
      for (int done = 0; done < size; done += Long.BYTES) {
        put(
            cells[address + done / Long.BYTES],
            bytes,
            at + done,
            Math.min(size - done, Long.BYTES));
      }
    }

    @Override
    public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
      Arrays.fill(cells, address, address + Type.SetOf.CELLS, 0);
      for (int done = 0; done < size; done += Long.BYTES) {
        cells[address + done / Long.BYTES] =
            get(bytes, at + done, Math.min(size - done, Long.BYTES));
      }
    }
  }

  private static final class Run extends Codec {
    private final Codec element;
    private final int count;
    private final int cellsEach;
    private final int bytesEach;

    Run(Codec element, int count, int cellsEach, int bytesEach) {
      this.element = element;
      this.count = count;
      this.cellsEach = cellsEach;
      this.bytesEach = bytesEach;
    }

    @Override
    public void encode(long[] cells, int address, byte[] bytes, int at) {
      for (int i = 0; i < count; i++) {
        element.encode(cells, address + i * cellsEach, bytes, at + i * bytesEach);
      }
    }

    @Override
    public void decode(byte[] bytes, int at, long[] cells, int address, Source source) {
      for (int i = 0; i < count; i++) {
        element.decode(bytes, at + i * bytesEach, cells, address + i * cellsEach, source);
      }
    }
  }
}
