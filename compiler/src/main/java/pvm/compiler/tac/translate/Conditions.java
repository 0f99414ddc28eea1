package pvm.compiler.tac.translate;

import java.util.Locale;

/** The three translations of a condition. */
public enum Conditions {
  /** A comparison goes into a temporary, which a jump then tests. */
  VALUE,
  /** Each comparison has one jump for true and one for false. */
  JUMPS,
  /** The same, without the jump to the instruction that comes next anyway. */
  FALLTHROUGH;

  /** Returns its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
