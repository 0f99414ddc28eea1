package pvm.compiler.c.type;

import org.jspecify.annotations.Nullable;
import pvm.pcode.type.Type;

/** Void and the numbers. Of two numbers in one operation, the earlier is converted to the later. */
public enum Basic implements CType {
  VOID("void", Type.Scalar.INT8),
  BOOL("bool", Type.Scalar.BOOLEAN),
  CHAR("char", Type.Scalar.CHAR),
  SHORT("short", Type.Scalar.INT16),
  INT("int", Type.Scalar.INT32),
  /** The type of a literal such as 0xFFFFFFFF. It can be converted, but nothing computes in it. */
  UNSIGNED("unsigned int", Type.Scalar.UINT32),
  LONG("long", Type.Scalar.INT64),
  /** What {@code sizeof} and {@code strlen} give: 64 bits without a sign. */
  SIZE("size_t", Type.Scalar.UINT64),
  FLOAT("float", Type.Scalar.REAL32),
  DOUBLE("double", Type.Scalar.REAL);

  private final String spelling;
  private final Type.Scalar layout;

  Basic(String spelling, Type.Scalar layout) {
    this.spelling = spelling;
    this.layout = layout;
  }

  /** The usual arithmetic conversions: the type in which two numbers meet. */
  public Basic meeting(Basic other) {
    return compareTo(other) > 0 ? promoted() : other.promoted();
  }

  /** The integer promotions. */
  public Basic promoted() {
    return compareTo(INT) < 0 ? INT : this;
  }

  public int bits() {
    return (int) layout.bytes() * Byte.SIZE;
  }

  @Override
  public Type.Scalar layout() {
    return layout;
  }

  @Override
  public @Nullable Basic number() {
    return this == VOID ? null : this;
  }

  @Override
  public boolean isComplete() {
    return this != VOID;
  }

  @Override
  public String declaring(String inner) {
    return inner.isEmpty() ? spelling : spelling + " " + inner;
  }
}
