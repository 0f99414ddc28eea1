package pvm.compiler.pascal.type;

/** An array with an index type: one whose bounds are fixed, or come with a call. */
public interface IndexedType {
  OrdinalType index();

  PascalType element();

  boolean isPacked();
}
