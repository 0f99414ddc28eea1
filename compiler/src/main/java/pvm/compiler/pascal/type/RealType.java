package pvm.compiler.pascal.type;

import pvm.pcode.type.Type;

/**
 * A real type. The cell of a currency or a comp holds an integer; that of any other holds a real of
 * 64 bits, which for a single has been rounded to 32.
 */
public final class RealType extends PascalType {
  public static final RealType SINGLE = named("single", new RealType(Type.Scalar.REAL32));
  public static final RealType REAL = named("real", new RealType(Type.Scalar.REAL));
  public static final RealType EXTENDED = named("extended", new RealType(Type.Scalar.REAL80));

  /** The real of WEB programs. It is a single by another name. */
  public static final RealType SHORT = named("real", new RealType(Type.Scalar.REAL32));

  public static final RealType CURRENCY = named("currency", new RealType(Type.Scalar.CURRENCY));
  public static final RealType COMP = named("comp", new RealType(Type.Scalar.COMP));

  /** How many of a currency's units make one. */
  public static final long CURRENCY_UNITS = 10_000;

  private final Type layout;

  private RealType(Type layout) {
    this.layout = layout;
  }

  /** Whether the cell of a type holds an integer, though it is a real type. */
  public static boolean isFixed(PascalType type) {
    return type == CURRENCY || type == COMP;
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
