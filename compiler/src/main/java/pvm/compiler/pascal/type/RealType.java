package pvm.compiler.pascal.type;

import pvm.pcode.type.Type;

/**
 * A real type. All are 64 bits in the machine; they differ in native size and in how they print.
 */
public final class RealType extends PascalType {
  public static final RealType SINGLE = new RealType("single", Type.Scalar.REAL32);
  public static final RealType REAL = new RealType("real", Type.Scalar.REAL);
  public static final RealType EXTENDED = new RealType("extended", Type.Scalar.REAL80);

  /** The real of WEB programs. It is a single by another name. */
  public static final RealType SHORT = new RealType("real", Type.Scalar.REAL32);

  private final String name;
  private final Type layout;

  private RealType(String name, Type layout) {
    this.name = name;
    this.layout = layout;
  }

  @Override
  public Type layout() {
    return layout;
  }

  @Override
  String structure() {
    return name;
  }
}
