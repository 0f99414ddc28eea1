package pvm.compiler.pascal.type;

import pvm.pcode.type.Type;

/** A text, or a file of some type. */
public final class FileType extends PascalType {
  public static final FileType TEXT = named("text", new FileType(OrdinalType.CHAR));

  private final PascalType element;
  private final Type layout;

  public FileType(PascalType element) {
    this.element = element;
    this.layout = new Type.FileOf(element.layout());
  }

  public PascalType element() {
    return element;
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
    return true;
  }

  @Override
  String structure() {
    return "file of " + element;
  }
}
