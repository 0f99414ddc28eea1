package pvm.compiler.properties;

/** Writes Pascal about a family of types. A depth bounds how far expressions nest. */
interface Topic {
  /** An expression that can be assigned to the type, which is one of this family. */
  String value(Type type, int depth);

  /** Statements that change a variable of the type, other than by plain assignment. */
  String change(String place, Type type);

  /** An integer that depends on a value of the type. */
  String measure(Type type, int depth);

  /** A condition on values of the type. */
  String test(Type type, int depth);
}
