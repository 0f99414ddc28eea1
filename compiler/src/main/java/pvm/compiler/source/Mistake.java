package pvm.compiler.source;

/** Abandons the statement or declaration that is being checked. The error has been reported. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Mistake() {
    super(null, null, false, false);
  }
}
