package pvm.compiler.pascal.predeclared;

import pvm.compiler.pascal.type.OrdinalType;

/**
 * How one argument of a library routine comes from a call.
 *
 * @param value for {@link Kind#FIXED} the argument itself, and for {@link Kind#OPTIONAL} its
 *     default
 * @param type for an integer, the type that Free Pascal declares, which must hold the argument
 */
record Parameter(Kind kind, long value, OrdinalType type) {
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

  static final Parameter SIZE = integer(OrdinalType.INT64);
  static final Parameter INTEGER = integer(OrdinalType.INTEGER);
  static final Parameter CARDINAL = integer(OrdinalType.CARDINAL);
  static final Parameter WORD = integer(OrdinalType.WORD);
  static final Parameter BYTE = integer(OrdinalType.BYTE);
  static final Parameter ORDINAL = of(Kind.ORDINAL, 0);
  static final Parameter REAL = of(Kind.REAL, 0);
  static final Parameter CHAR = of(Kind.CHAR, 0);
  static final Parameter STRING = of(Kind.STRING, 0);
  static final Parameter CHAR_SET = of(Kind.CHAR_SET, 0);

  static Parameter integer(OrdinalType type) {
    return new Parameter(Kind.INTEGER, 0, type);
  }

  /** An integer that the call does not give. */
  static Parameter fixed(long value) {
    return of(Kind.FIXED, value);
  }

  /** A last integer that the call may leave out. */
  static Parameter optional(long value) {
    return of(Kind.OPTIONAL, value);
  }

  private static Parameter of(Kind kind, long value) {
    return new Parameter(kind, value, OrdinalType.INT64);
  }
}
