package pvm.machine.io;

/** The terminal that a program's output goes to. */
public interface Terminal {
  /** Stands for no key in {@link #readKey}. */
  int NO_KEY = -2;

  int columns();

  int rows();

  /** Whether the program's input comes from it too. */
  boolean hasKeyboard();

  /**
   * Returns the next byte from the keyboard without echo and without waiting for a whole line; -1
   * at the end of the input; or {@link #NO_KEY} if none comes in that time.
   */
  int readKey(long milliseconds);

  /** Goes back to reading whole lines with echo. */
  void restore();

  /** Has these bytes written if the process is ended from outside, to undo colours and the like. */
  void writeOnExit(String escapes);
}
