package pvm.machine;

import java.util.Locale;

/** The ways to run P-code. All give the same output, traps and source lines. */
public enum Engine {
  /** The plain stack machine, which defines what P-code means. */
  REFERENCE,

  /** One tight loop over slot code: the default. */
  SWITCH,

  /** Slot code compiled to JVM methods: the fastest once it is warm. */
  JIT;

  /** Returns its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
