package pvm.machine.io;

/** Ends a program early, without a fault. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  public Halt(int status) {
    super(null, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
