package pvm.benchmarks.program;

import java.util.Locale;

/** The columns of workloads/sizes.txt. */
public enum Size {
  TINY,
  SMALL,
  STANDARD,
  LARGE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
