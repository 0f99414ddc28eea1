package pvm.machine.jit;

/** The superclass of the class of each procedure. Direct calls go to its static method instead. */
public abstract class Compiled {
  protected Compiled() {}

  /** Runs the procedure on {@link Support#passed}. {@link Support} explains {@code calls}. */
  public abstract long invoke(int staticLink, long calls);
}
