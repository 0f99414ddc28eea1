package pvm.pcode.routine;

/** What a program can learn of its surroundings: arguments, time and chance. */
public enum ProcessRoutine implements Routine {
  ARGUMENT_COUNT(800, "-> n", "How many arguments the program has."),
  ARGUMENT(801, "to room n -> s", "Argument n; 0 is the program's name."),
  SLEEP(802, "milliseconds ->", "Wait."),
  TICKS(803, "-> milliseconds", "A clock that only goes forwards."),
  NOW(804, "-> x", "The local time, in days since 30 December 1899."),
  TIME_PART(
      805,
      "x part -> a",
      "Its year, month, day, weekday, hour, minute, second or millisecond (0..7)."),
  TIME_TEXT(806, "to room pattern x -> s", "As FormatDateTime."),
  RANDOM_SEED(810, "-> address", "The cell that holds the seed of the Mersenne Twister."),
  RANDOMIZE(811, "->", "Take a seed from the clock."),
  RANDOM_REAL(812, "-> x", "A real from 0 up to 1."),
  RANDOM_INTEGER(813, "n -> a", "An integer from 0 up to the 32-bit n."),
  RANDOM_LONG(814, "n -> a", "An integer from 0 up to the 64-bit n."),
  CODE_PAGE(820, "name ->", "Convert the console's UTF-8 to and from this 8-bit encoding.");

  private final Spec spec;

  ProcessRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
