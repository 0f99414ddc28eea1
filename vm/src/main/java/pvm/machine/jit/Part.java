package pvm.machine.jit;

/** A run of statements from a procedure that does not fit in one method. */
public abstract class Part {
  /** What a part returns when its procedure does; the result is in {@link Support#result}. */
  static final int RETURN = -1;

  /** A place is the number of a part, followed by this many bits for one of its entries. */
  static final int ENTRY_BITS = 11;

  protected Part() {}

  /** Runs from one of its entries, and returns the place in another part where to go on. */
  public abstract int run(long calls, int frame, int entry);
}
