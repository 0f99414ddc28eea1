package pvm.pcode.type;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a value lies in memory, and how to show it. */
public sealed interface Type
    permits Type.Scalar,
        Type.Enumeration,
        Type.Pointer,
        Type.Reference,
        Type.OpenArray,
        Type.Array,
        Type.DynamicArray,
        Type.ShortString,
        Type.SetOf,
        Type.FileOf,
        RecordType {
  /** The most cells that one variable, or one activation record, may have. */
  long MAX_CELLS = 1L << 30;

  /** Sizes stop growing here, so that the size of an absurd type cannot wrap around. */
  long HUGE = 1L << 40;

  /** Its size in the machine. */
  default long cells() {
    return 1;
  }

  /** Its size in native code, for {@code sizeof}, {@code fillchar} and typed files. */
  default long bytes() {
    return Long.BYTES;
  }

  /** Its alignment in native code. */
  default int alignment() {
    return (int) Math.min(bytes(), Long.BYTES);
  }

  /** Whether it holds references to blocks whose users are counted. */
  default boolean isManaged() {
    return false;
  }

  /** Whether its values travel by address and not on the operand stack. */
  default boolean isAggregate() {
    return false;
  }

  /** The type of its elements, or of what it points to; null if it has neither. */
  default @Nullable Type part() {
    if (this instanceof Array array) {
      return array.element();
    } else if (this instanceof DynamicArray array) {
      return array.element();
    } else if (this instanceof OpenArray array) {
      return array.element();
    } else if (this instanceof SetOf set) {
      return set.element();
    } else if (this instanceof FileOf file) {
      return file.element();
    } else if (this instanceof Reference reference) {
      return reference.target();
    }
    return this instanceof Pointer pointer ? pointer.target() : null;
  }

  /** The types of one cell that have no parts. Each is written as its name in lower case. */
  enum Scalar implements Type {
    INT8(1),
    INT16(2),
    INT32(4),
    INT64(8),
    UINT8(1),
    UINT16(2),
    UINT32(4),
    UINT64(8),
    /** A 64-bit real, like every real in the machine, that takes 4 bytes natively. */
    REAL32(4),
    REAL(8),
    /** A 64-bit real that takes 10 bytes natively. */
    REAL80(10),
    /** An integer that counts ten-thousandths. */
    CURRENCY(8),
    /** An integer, which is natively a real of 80 bits. */
    COMP(10),
    BOOLEAN(1),
    CHAR(1),
    /**
     * The hidden cell before variants without a tag. It tells which is in use or, if they are
     * small, holds their bits. Natively there is no such thing.
     */
    SELECTOR(0),
    /** A pointer to anything. */
    ADDRESS(8),
    /** What {@code ldp} pushes. */
    CLOSURE(8),
    /** A reference to a counted block of characters; nil is the empty string. */
    LONGSTRING(8);

    private final int bytes;

    Scalar(int bytes) {
      this.bytes = bytes;
    }

    @Override
    public long bytes() {
      return bytes;
    }

    @Override
    public int alignment() {
      return this == REAL80 || this == COMP ? 16 : Math.max(bytes, 1);
    }

    @Override
    public boolean isManaged() {
      return this == LONGSTRING;
    }

    public boolean isReal() {
      return this == REAL32 || this == REAL || this == REAL80;
    }

    public boolean isSigned() {
      return this == INT8 || this == INT16 || this == INT32 || this == INT64;
    }
  }

  /** Named values, in the order of their declaration. */
  record Enumeration(List<Member> members) implements Type {
    /** One of the values. */
    public record Member(String name, long value) {}

    @Override
    public long bytes() {
      return Integer.BYTES;
    }

    /** The name of a value, if it has one. */
    public @Nullable String nameOf(long value) {
      for (Member member : members) {
        if (member.value() == value) {
          return member.name();
        }
      }
      return null;
    }
  }

  /** The address of a variable, or nil. */
  record Pointer(Type target) implements Type {}

  /** An address that stands for the variable there, as a {@code var} parameter does. */
  record Reference(Type target) implements Type {}

  /** A parameter with the address of an array whose highest index is the next parameter. */
  record OpenArray(Type element) implements Type {}

  /** An array with fixed bounds. */
  record Array(long low, long high, Type element) implements Type {
    public long length() {
      long span = high - low;
      return high < low ? 0 : span < 0 || span >= HUGE ? HUGE : span + 1;
    }

    @Override
    public long cells() {
      return times(element.cells());
    }

    @Override
    public long bytes() {
      return times(element.bytes());
    }

    @Override
    public int alignment() {
      return element.alignment();
    }

    @Override
    public boolean isManaged() {
      return element.isManaged();
    }

    @Override
    public boolean isAggregate() {
      return true;
    }

    private long times(long size) {
      return size != 0 && length() > HUGE / size ? HUGE : length() * size;
    }
  }

  /** A reference to a counted block of elements; nil is the empty array. */
  record DynamicArray(Type element) implements Type {
    @Override
    public boolean isManaged() {
      return true;
    }
  }

  /** A length, and room for {@code capacity} characters. */
  record ShortString(int capacity) implements Type {
    @Override
    public long cells() {
      return capacity + 1L;
    }

    @Override
    public long bytes() {
      return capacity + 1L;
    }

    @Override
    public int alignment() {
      return 1;
    }

    @Override
    public boolean isAggregate() {
      return true;
    }
  }

  /** A bit for each of the values 0..255. Natively, a set of small values takes fewer bytes. */
  record SetOf(Type element, long bytes) implements Type {
    public static final int CELLS = 4;
    public static final int MAX_ELEMENT = 255;

    @Override
    public long cells() {
      return CELLS;
    }

    @Override
    public boolean isAggregate() {
      return true;
    }
  }

  /** A file variable: a number that the machine gives it, and a buffer for one element. */
  record FileOf(Type element) implements Type {
    @Override
    public long cells() {
      return 1 + element.cells();
    }

    @Override
    public boolean isAggregate() {
      return true;
    }
  }
}
