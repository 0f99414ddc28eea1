package pvm.compiler.pascal.check;

import pvm.compiler.pascal.type.PascalType;

/** Abandons the statement or declaration that is being checked. The error has been reported. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Mistake() {
    super(null, null, false, false);
  }

  /** Gives up in silence on whatever has a type whose declaration had an error. */
  static PascalType ifUnknown(PascalType type) {
    if (type == PascalType.UNKNOWN) {
      throw new Mistake();
    }
    return type;
  }
}
