package pvm.compiler.pascal.type;

import pvm.pcode.type.Type;

/** An array whose length is known only at run time: a dynamic one, or an open array parameter. */
public final class SequenceType extends PascalType {
  private final PascalType element;
  private final boolean open;
  private final Type layout;

  public SequenceType(PascalType element, boolean open) {
    this.element = element;
    this.open = open;
    this.layout =
        open ? new Type.OpenArray(element.layout()) : new Type.DynamicArray(element.layout());
  }

  public PascalType element() {
    return element;
  }

  public boolean isOpen() {
    return open;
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
  String structure() {
    return "array of " + element;
  }
}
