package pvm.compiler.pascal.bound;

/** What is done with a variable. */
public enum Access {
  READ,
  WRITE,
  /** Its address is taken, to be read or written later. */
  REFER
}
