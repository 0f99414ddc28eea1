package pvm.compiler.pascal.type;

import pvm.pcode.type.Type;

/** An array with fixed bounds. */
public final class ArrayType extends PascalType implements IndexedType {
  private final OrdinalType index;
  private final PascalType element;
  private final boolean packed;
  private final Type layout;

  public ArrayType(OrdinalType index, PascalType element, boolean packed) {
    this.index = index;
    this.element = element;
    this.packed = packed;
    this.layout = new Type.Array(index.low(), index.high(), element.layout());
  }

  @Override
  public OrdinalType index() {
    return index;
  }

  @Override
  public PascalType element() {
    return element;
  }

  @Override
  public boolean isPacked() {
    return packed;
  }

  public long length() {
    return ((Type.Array) layout).length();
  }

  /** Whether it is what the standard calls a string type. */
  public boolean isStandardString() {
    return packed
        && element == OrdinalType.CHAR
        && index.isInteger()
        && index.low() == 1
        && index.high() > 1;
  }

  @Override
  public Type layout() {
    return layout;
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
    return (packed ? "packed " : "") + "array[" + index + "] of " + element;
  }
}
