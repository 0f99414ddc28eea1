package pvm.compiler.pascal.type;

import org.jspecify.annotations.Nullable;
import pvm.pcode.type.Type;

/** A set. */
public final class SetType extends PascalType {
  /** Whether a set is packed. The value of an expression in brackets goes with both kinds. */
  public enum Packing {
    PACKED,
    UNPACKED,
    EITHER
  }

  private static final int SMALL_SET_BYTES = 4;

  private final @Nullable OrdinalType element;
  private final Packing packing;
  private final Type layout;

  /** The element type of {@code []} is null. */
  public SetType(@Nullable OrdinalType element, Packing packing) {
    this.element = element;
    this.packing = packing;
    boolean small = element != null && element.high() < SMALL_SET_BYTES * Byte.SIZE;
    this.layout =
        new Type.SetOf(
            element == null ? Type.Scalar.UINT8 : element.layout(),
            small ? SMALL_SET_BYTES : Type.SetOf.CELLS * Long.BYTES);
  }

  public @Nullable OrdinalType element() {
    return element;
  }

  public Packing packing() {
    return packing;
  }

  @Override
  public Type layout() {
    return layout;
  }

  @Override
  String structure() {
    String base = element == OrdinalType.INT64 ? "byte" : String.valueOf(element);
    return element == null
        ? "the empty set"
        : (packing == Packing.PACKED ? "packed set of " : "set of ") + base;
  }
}
