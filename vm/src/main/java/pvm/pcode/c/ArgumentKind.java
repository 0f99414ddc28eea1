package pvm.pcode.c;

/** The types that a format can ask for. A call passes one letter for each of its arguments. */
public enum ArgumentKind {
  INT('i', "int"),
  LONG('l', "long"),
  DOUBLE('d', "double"),
  STRING('s', "char *"),
  SHORT_POINTER('H', "short *"),
  INT_POINTER('I', "int *"),
  LONG_POINTER('L', "long *"),
  FLOAT_POINTER('F', "float *"),
  DOUBLE_POINTER('D', "double *"),
  POINTER('p', "void *");

  private final char letter;
  private final String spelling;

  ArgumentKind(char letter, String spelling) {
    this.letter = letter;
    this.spelling = spelling;
  }

  public char letter() {
    return letter;
  }

  /** Whether an argument with this letter will do. */
  public boolean accepts(char given) {
    return given == letter
        || (this == POINTER
            && given != INT.letter
            && given != LONG.letter
            && given != DOUBLE.letter);
  }

  /** How a message names it. */
  public String describe() {
    return "'" + spelling + "'";
  }
}
