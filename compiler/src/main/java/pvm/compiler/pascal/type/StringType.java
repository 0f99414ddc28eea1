package pvm.compiler.pascal.type;

import pvm.pcode.type.Type;

/** A short string with a capacity, a long string, or the type of a literal. */
public final class StringType extends PascalType {
  public static final int MAX_CAPACITY = 255;

  public static final StringType SHORT = named("string", new StringType(MAX_CAPACITY));
  public static final StringType LONG = named("ansistring", new StringType(0));

  /** A literal lies in memory as both kinds do, and may be of any length. */
  public static final StringType LITERAL = named("string", new StringType(MAX_CAPACITY));

  private final int capacity;
  private final Type layout;

  public StringType(int capacity) {
    this.capacity = capacity;
    this.layout = capacity == 0 ? Type.Scalar.LONGSTRING : new Type.ShortString(capacity);
  }

  /** Its capacity, or 0 for a long string: what routines call its room. */
  public int room() {
    return capacity;
  }

  @Override
  public Type layout() {
    return layout;
  }

  @Override
  String structure() {
    return "string[" + capacity + "]";
  }
}
