package pvm.compiler.pascal.type;

import java.util.List;
import pvm.compiler.pascal.syntax.Expr;
import pvm.pcode.type.Type;

/**
 * A conformant array parameter of ISO 7185, or a row of one. Its bounds come with each call. The
 * machine sees an open array of its innermost elements.
 */
public final class ConformantType extends PascalType implements IndexedType {
  private final Expr.Name low;
  private final Expr.Name high;
  private final OrdinalType index;
  private final PascalType element;
  private final boolean packed;

  public ConformantType(
      Expr.Name low, Expr.Name high, OrdinalType index, PascalType element, boolean packed) {
    this.low = low;
    this.high = high;
    this.index = index;
    this.element = element;
    this.packed = packed;
  }

  /** The names of its low and its high bound. */
  public List<Expr.Name> boundNames() {
    return List.of(low, high);
  }

  /** The type of its bounds. */
  @Override
  public OrdinalType index() {
    return index;
  }

  @Override
  public PascalType element() {
    return element;
  }

  /** The first element type whose size is known. */
  public PascalType innermost() {
    return element instanceof ConformantType row ? row.innermost() : element;
  }

  @Override
  public boolean isPacked() {
    return packed;
  }

  @Override
  public Type layout() {
    return new Type.OpenArray(innermost().layout());
  }

  @Override
  public int depth() {
    return element.depth() + 1;
  }

  @Override
  public boolean containsFile() {
    return element.containsFile();
  }

  @Override
  String structure() {
    return (packed ? "packed " : "")
        + "array["
        + low.text()
        + ".."
        + high.text()
        + ": "
        + index
        + "] of "
        + element;
  }
}
