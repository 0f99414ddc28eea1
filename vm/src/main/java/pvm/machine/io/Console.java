package pvm.machine.io;

/** The three standard streams of a program. */
public final class Console {
  private final ByteInput in;
  private final ByteOutput out;
  private final ByteOutput err;
  private final boolean interactive;

  public Console(Environment environment, Interruption interruption) {
    this.in =
        new ByteInput(
            new StandardInput(environment.in(), this, environment.timed() ? interruption : null));
    this.out = new ByteOutput(environment.out(), interruption);
    this.err = new ByteOutput(environment.err(), interruption);
    this.interactive = environment.terminal() != null;
  }

  public ByteInput in() {
    return in;
  }

  public ByteOutput out() {
    return out;
  }

  public ByteOutput err() {
    return err;
  }

  /** Ends a piece of output. Someone who watches sees it now; a pipe gets it a buffer at a time. */
  public void written() {
    if (interactive) {
      flush();
    }
  }

  public void flush() {
    out.flush();
    err.flush();
  }
}
