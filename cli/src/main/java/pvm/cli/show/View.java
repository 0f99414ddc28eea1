package pvm.cli.show;

import java.util.Locale;

/** The stages that {@code pvm show} can print, in the order of the compiler. */
public enum View {
  TOKENS,
  AST,
  SYMBOLS,
  TAC,
  QUADS,
  TRIPLES,
  INDIRECT,
  CFG,
  DAG,
  PCODE,
  CONTAINER;

  public boolean isGraph() {
    return this == AST || this == CFG || this == DAG;
  }

  /** Whether it is a form of three-address code. */
  public boolean isThreeAddress() {
    return compareTo(TAC) >= 0 && compareTo(DAG) <= 0;
  }

  /** Returns its name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
