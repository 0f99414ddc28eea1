package pvm.pcode.type;

/**
 * Some bits of a cell, which hold the native bytes of a value with the lowest byte first. The
 * fields of small variants without a tag are such, so that they overlay each other as they do
 * natively.
 */
public record BitField(int shift, int width) {
  /** How many bits of its significand a real loses when it becomes a single. */
  private static final int LOST_BITS = 29;

  /** The bits of a part that starts so many bytes into the value. */
  public BitField part(long byteOffset, Type type) {
    return new BitField(shift + (int) byteOffset * Byte.SIZE, widthOf(type));
  }

  /** These bits of a cell, as an ordinary variable of a scalar type would hold them. */
  public long load(long cell, Type type) {
    long top = cell << (Long.SIZE - shift - width);
    long bits = isSigned(type) ? top >> -width : top >>> -width;
    return type == Type.Scalar.REAL32
        ? bitsToSingle(bits)
        : type == Type.Scalar.BOOLEAN ? Long.signum(bits) : bits;
  }

  /** The cell with a scalar in these bits. */
  public long store(long cell, Type type, long value) {
    return insert(cell, type == Type.Scalar.REAL32 ? singleToBits(value) : value, shift, width);
  }

  /** The cell with {@code width} bits, from 1 to 64, replaced by the low bits of a value. */
  public static long insert(long cell, long value, long shift, long width) {
    long mask = (-1L >>> -width) << shift;
    return (cell & ~mask) | ((value << shift) & mask);
  }

  public static int widthOf(Type type) {
    return (int) type.bytes() * Byte.SIZE;
  }

  public static boolean isSigned(Type type) {
    return type instanceof Type.Enumeration
        || (type instanceof Type.Scalar scalar && scalar.isSigned());
  }

  /** Whether values of a type can be bit fields: ordinals, reals, pointers, and groups of those. */
  static boolean canHold(Type type) {
    if (type.bytes() < 1 || type.bytes() > Long.BYTES) {
      return false;
    } else if (type instanceof Type.Array array) {
      return array.element().bytes() < Long.BYTES && canHold(array.element());
    } else if (type instanceof RecordType record) {
      return record.isPlainBits();
    }
    return type instanceof Type.Enumeration
        || type instanceof Type.Pointer
        || (type instanceof Type.Scalar
            && !type.isManaged()
            && type != Type.Scalar.CLOSURE
            && type != Type.Scalar.CURRENCY);
  }

  /**
   * The 32 bits of the nearest single, and above them twice the distance to it. A single that has a
   * cell to itself is so as precise as any other real in the machine.
   */
  public static long singleToBits(long real) {
    float single = (float) Double.longBitsToDouble(real);
    long lost = isNormal(single) ? real - Double.doubleToRawLongBits(single) : 0;
    return ((2 * lost) << Integer.SIZE) | Integer.toUnsignedLong(Float.floatToRawIntBits(single));
  }

  /** The inverse. Halving makes nothing of the -1 that a negative integer leaves above its bits. */
  public static long bitsToSingle(long bits) {
    float single = Float.intBitsToFloat((int) bits);
    long lost = (bits >> Integer.SIZE) / 2;
    boolean refined = isNormal(single) && Math.abs(lost) < 1L << LOST_BITS;
    return Double.doubleToRawLongBits(single) + (refined ? lost : 0);
  }

  private static boolean isNormal(float single) {
    return Math.abs(single) >= Float.MIN_NORMAL && Math.abs(single) <= Float.MAX_VALUE;
  }
}
