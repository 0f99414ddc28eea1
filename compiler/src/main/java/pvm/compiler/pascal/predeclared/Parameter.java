package pvm.compiler.pascal.predeclared;

/**
 * How one argument of a library routine comes from a call.
 *
 * @param value for {@link Kind#FIXED} the argument itself, and for {@link Kind#OPTIONAL} its
 *     default
 */
record Parameter(Kind kind, long value) {
  enum Kind {
    INTEGER,
    ORDINAL,
    REAL,
    CHAR,
    STRING,
    CHAR_SET,
    OPTIONAL,
    FIXED
  }

  static final Parameter INTEGER = new Parameter(Kind.INTEGER, 0);
  static final Parameter ORDINAL = new Parameter(Kind.ORDINAL, 0);
  static final Parameter REAL = new Parameter(Kind.REAL, 0);
  static final Parameter CHAR = new Parameter(Kind.CHAR, 0);
  static final Parameter STRING = new Parameter(Kind.STRING, 0);
  static final Parameter CHAR_SET = new Parameter(Kind.CHAR_SET, 0);

  /** An integer that the call does not give. */
  static Parameter fixed(long value) {
    return new Parameter(Kind.FIXED, value);
  }

  /** A last integer that the call may leave out. */
  static Parameter optional(long value) {
    return new Parameter(Kind.OPTIONAL, value);
  }
}
