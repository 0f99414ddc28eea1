package pvm.compiler.tac.expand;

import java.util.Locale;

/** The two ways from three-address code to P-code. */
public enum Expansion {
  /** Each instruction is expanded by itself, and every temporary is a variable. */
  MACRO,
  /** Expression trees are rebuilt, so temporaries that are used once stay on the stack. */
  TREE;

  /** Returns its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
