package pvm.pcode.routine;

/** The screen and keyboard of the crt unit. Without a terminal, no escape code is written. */
public enum ScreenRoutine implements Routine {
  SCREEN_START(600, "->", "Follow the cursor through all later output."),
  CLEAR_SCREEN(601, "->", "Clear the window and go to its corner."),
  CLEAR_LINE(602, "->", "Clear the rest of the line."),
  GO_TO(603, "x y ->", "Move the cursor within the window."),
  WHERE_X(604, "-> x", "The cursor's column."),
  WHERE_Y(605, "-> y", "The cursor's row."),
  WINDOW(606, "left top right bottom ->", "Confine output to a rectangle."),
  ATTRIBUTE(607, "-> address", "The cell with the colours of the text, as on a PC."),
  SET_COLOUR(608, "bits mask ->", "Change those bits of that cell that the mask has."),
  INSERT_LINE(609, "->", "Open an empty line at the cursor."),
  DELETE_LINE(610, "->", "Remove the cursor's line."),
  SHOW_CURSOR(611, "on ->", "Show or hide the cursor."),
  READ_KEY(612, "-> c", "Wait for a key. A special key gives 0 and then its PC scan code."),
  KEY_PRESSED(613, "-> boolean", "Whether a key is waiting."),
  SCREEN_VARIABLE(
      614,
      "n -> address",
      "A variable: 0 to 5 are the corners of the window, 6 to 9 switches without effect.");

  private final Spec spec;

  ScreenRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
