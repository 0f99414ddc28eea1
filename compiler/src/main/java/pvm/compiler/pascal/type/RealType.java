package pvm.compiler.pascal.type;

import pvm.pcode.type.Type;

/**
 * A real type. All are 64 bits in the machine; they differ in native size and in how they print.
 */
public final class RealType extends PascalType {
  public static final RealType SINGLE = named("single", new RealType(Type.Scalar.REAL32));
  public static final RealType REAL = named("real", new RealType(Type.Scalar.REAL));
  public static final RealType EXTENDED = named("extended", new RealType(Type.Scalar.REAL80));

  /** The real of WEB programs. It is a single by another name. */
  public static final RealType SHORT = named("real", new RealType(Type.Scalar.REAL32));

  private final Type layout;

  private RealType(Type layout) {
    this.layout = layout;
  }

  @Override
  public Type layout() {
    return layout;
  }

  @Override
  String structure() {
    return "real";
  }
}
