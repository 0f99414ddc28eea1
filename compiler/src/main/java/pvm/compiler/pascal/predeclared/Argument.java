package pvm.compiler.pascal.predeclared;

/**
 * How one argument of a library routine comes from a call.
 *
 * @param value for {@link Kind#FIXED} the argument itself, and for {@link Kind#OPTIONAL} its
 *     default
 */
record Argument(Kind kind, long value) {
  enum Kind {
    INTEGER,
    ORDINAL,
    REAL,
    CHAR,
    STRING,
    STRING_VARIABLE,
    CHAR_SET,
    OPTIONAL,
    FIXED
  }

  static final Argument INTEGER = new Argument(Kind.INTEGER, 0);
  static final Argument ORDINAL = new Argument(Kind.ORDINAL, 0);
  static final Argument REAL = new Argument(Kind.REAL, 0);
  static final Argument CHAR = new Argument(Kind.CHAR, 0);
  static final Argument STRING = new Argument(Kind.STRING, 0);
  static final Argument STRING_VARIABLE = new Argument(Kind.STRING_VARIABLE, 0);
  static final Argument CHAR_SET = new Argument(Kind.CHAR_SET, 0);

  /** An integer that the call does not give. */
  static Argument fixed(long value) {
    return new Argument(Kind.FIXED, value);
  }

  /** A last integer that the call may leave out. */
  static Argument optional(long value) {
    return new Argument(Kind.OPTIONAL, value);
  }
}
