package pvm.pcode.routine;

/** The standard library of C. */
public enum CRoutine implements Routine {
  PUTCHAR(700, "c -> c", "Write a character.");

  private final Spec spec;

  CRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
