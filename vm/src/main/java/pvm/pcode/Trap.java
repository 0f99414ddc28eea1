package pvm.pcode;

/** Stops a running program. The engine that catches it adds the source line and the call chain. */
public final class Trap extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The kinds of trap that callers treat differently. */
  public enum Kind {
    /** An integer result that is too large. */
    OVERFLOW,
    /** A value outside the range of its type. */
    RANGE,
    /** Any other fault of the program. */
    ERROR,
    /** The limit on time, steps, memory or call depth. */
    LIMIT,
    /** A request to stop, such as Ctrl-C. */
    INTERRUPT
  }

  private final Kind kind;

  public Trap(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  /** A trap of the kind {@link Kind#ERROR}. */
  public Trap(String message) {
    this(Kind.ERROR, message);
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
