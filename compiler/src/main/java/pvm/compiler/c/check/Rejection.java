package pvm.compiler.c.check;

/** Gives up on a statement or a declarator. What is wrong with it has been reported. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Rejection() {
    super(null, null, false, false);
  }
}
