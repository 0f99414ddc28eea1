package pvm.compiler.pascal.type;

import org.jspecify.annotations.Nullable;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** A pointer. Its target may be defined after it is. */
public final class PointerType extends PascalType {
  /** The type of nil and of {@code @x}, which go with every pointer. */
  public static final PointerType ANY = named("pointer", new PointerType());

  private @Nullable PascalType target;
  private @Nullable RecordType announced;
  private @Nullable Type layout;

  /** A pointer to a type that is not known yet. */
  public PointerType() {}

  public PointerType(PascalType target) {
    this.target = target;
  }

  /** Says that the target will be a record with this layout, which may then hold such pointers. */
  public void announce(RecordType record) {
    announced = record;
  }

  public void resolve(PascalType type) {
    target = type;
  }

  public @Nullable PascalType target() {
    return target;
  }

  /** A layout can lead back to itself only through a record; other circles get a bare address. */
  @Override
  public Type layout() {
    if (layout == null) {
      layout = Type.Scalar.ADDRESS;
      boolean simple =
          target != null
              && !(target instanceof PointerType)
              && target.depth() < TypeRules.MAX_DEPTH / 2;
      layout =
          announced != null
              ? new Type.Pointer(announced)
              : target != null && simple ? new Type.Pointer(target.layout()) : layout;
    }
    return layout;
  }

  @Override
  String structure() {
    return "^"
        + (announced != null
            ? announced.name()
            : target == null || target instanceof PointerType ? "pointer" : target);
  }
}
