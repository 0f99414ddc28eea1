package pvm.compiler.pascal.type;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pvm.pcode.type.Type;

/** An integer, character, boolean or enumerated type, or a subrange of one. */
public final class OrdinalType extends PascalType {
  public static final OrdinalType INT64 =
      named("int64", new OrdinalType(null, Type.Scalar.INT64, Long.MIN_VALUE, Long.MAX_VALUE));
  public static final OrdinalType INTEGER =
      integer("integer", Integer.MIN_VALUE, Integer.MAX_VALUE);
  public static final OrdinalType SMALLINT = integer("smallint", Short.MIN_VALUE, Short.MAX_VALUE);
  public static final OrdinalType SHORTINT = integer("shortint", Byte.MIN_VALUE, Byte.MAX_VALUE);
  public static final OrdinalType BYTE = integer("byte", 0, 0xFF);
  public static final OrdinalType WORD = integer("word", 0, 0xFFFF);
  public static final OrdinalType CARDINAL = integer("cardinal", 0, 0xFFFFFFFFL);

  /** Its upper half is held as negative numbers, so its bounds here are those of the bits. */
  public static final OrdinalType QWORD =
      named("qword", new OrdinalType(INT64, Type.Scalar.UINT64, Long.MIN_VALUE, Long.MAX_VALUE));

  public static final OrdinalType CHAR =
      named("char", new OrdinalType(null, Type.Scalar.CHAR, 0, 0xFF));
  public static final OrdinalType BOOLEAN =
      named("boolean", new OrdinalType(null, Type.Scalar.BOOLEAN, 0, 1));

  /**
   * A length or a position. It counts as an int64, but no memory is large enough for more than
   * these.
   */
  public static final OrdinalType SIZE =
      named("int64", new OrdinalType(INT64, Type.Scalar.INT64, 0, Integer.MAX_VALUE));

  /** The types of constants, from the smallest. Messages call them what a person would. */
  private static final OrdinalType[] LITERALS = {
    integer("integer", Byte.MIN_VALUE, Byte.MAX_VALUE),
    integer("integer", 0, 0xFF),
    integer("integer", Short.MIN_VALUE, Short.MAX_VALUE),
    integer("integer", 0, 0xFFFF),
    INTEGER,
    integer("int64", 0, 0xFFFFFFFFL)
  };

  private final OrdinalType host;
  private final Type layout;
  private final long low;
  private final long high;

  private OrdinalType(@Nullable OrdinalType host, Type layout, long low, long high) {
    this.host = host == null ? this : host;
    this.layout = layout;
    this.low = low;
    this.high = high;
  }

  private static OrdinalType integer(String name, long low, long high) {
    return named(name, INT64.subrange(low, high));
  }

  /** Free Pascal gives a constant the smallest type that holds it. */
  public static OrdinalType ofLiteral(long value) {
    for (OrdinalType type : LITERALS) {
      if (value >= type.low && value <= type.high) {
        return type;
      }
    }
    return INT64;
  }

  public static OrdinalType enumeration(Type.Enumeration layout) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (Type.Enumeration.Member member : layout.members()) {
      low = Math.min(low, member.value());
      high = Math.max(high, member.value());
    }
    return new OrdinalType(null, layout, low, high);
  }

  /** A subrange of integers takes as few bytes as it can, as in Free Pascal. */
  public OrdinalType subrange(long from, long to) {
    if (host.layout != Type.Scalar.INT64) {
      return new OrdinalType(host, layout, from, to);
    }
    for (Type.Scalar size :
        List.of(
            Type.Scalar.UINT8,
            Type.Scalar.INT8,
            Type.Scalar.UINT16,
            Type.Scalar.INT16,
            Type.Scalar.UINT32,
            Type.Scalar.INT32)) {
      long values = 1L << (size.bytes() * Byte.SIZE);
      long lowest = size.isSigned() ? -values / 2 : 0;
      if (from >= lowest && to < lowest + values) {
        return new OrdinalType(host, size, from, to);
      }
    }
    return new OrdinalType(host, Type.Scalar.INT64, from, to);
  }

  /** The type that it is a subrange of, or itself. That of every integer type is int64. */
  public OrdinalType host() {
    return host;
  }

  public long low() {
    return low;
  }

  public long high() {
    return high;
  }

  /** The least of its values that one of another type can have: a qword is never negative. */
  public long lowFor(PascalType other) {
    return (other == QWORD) != (this == QWORD) ? Math.max(low, 0) : low;
  }

  public boolean isInteger() {
    return host == INT64;
  }

  /** The integer type that holds its bits natively. */
  public Type.Scalar storage() {
    return layout instanceof Type.Enumeration
        ? Type.Scalar.INT32
        : isInteger() ? (Type.Scalar) layout : Type.Scalar.UINT8;
  }

  /** One of its values, as a program would write it. */
  public String show(long value) {
    if (layout instanceof Type.Enumeration enumeration) {
      return Objects.requireNonNullElse(enumeration.nameOf(value), Long.toString(value));
    }
    if (this == QWORD) {
      return Long.toUnsignedString(value);
    }
    if (host == CHAR) {
      return value >= ' ' && value <= '~' && value != '\'' ? "'" + (char) value + "'" : "#" + value;
    }
    return host == BOOLEAN ? Boolean.toString(value != 0) : Long.toString(value);
  }

  @Override
  public Type layout() {
    return layout;
  }

  @Override
  String structure() {
    return show(low) + ".." + show(high);
  }
}
