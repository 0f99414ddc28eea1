package pvm.benchmarks.program;

/** Stops a benchmark with a message for its user. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Problem(String message) {
    super(message);
  }
}
