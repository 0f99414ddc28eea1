package pvm.pcode.routine;

/**
 * Between numbers and strings, in the forms of Free Pascal. {@link StringRoutine} explains the
 * arguments. For a real, {@code bytes} is 4, 8 or 10 and decides how many digits are shown; a
 * negative {@code places} asks for an exponent.
 */
public enum ConversionRoutine implements Routine {
  INTEGER_TEXT(300, "to room a width -> s", "An integer in decimal."),
  UNSIGNED_TEXT(301, "to room a width -> s", "An unsigned integer in decimal."),
  REAL_TEXT(302, "to room x width places bytes -> s", "A real, as write_real gives it."),
  NAME_TEXT(303, "to room a width type -> s", "A boolean or a named value."),
  RADIX_TEXT(304, "to room a digits bits -> s", "Digits of so many bits each; -n for at least n."),
  PARSE_INTEGER(305, "s code -> a", "Store 0 at code, or the position of the first bad character."),
  PARSE_REAL(306, "s code -> x", "The same for a real."),
  STRING_TO_INTEGER(307, "s -> a", "The integer in a string; anything else traps."),
  STRING_TO_REAL(308, "s -> x", "The real in a string; anything else traps."),
  FLOAT_TEXT(309, "to room x style precision digits -> s", "As FloatToStrF."),
  FORMAT_FLOAT(310, "to room pattern x -> s", "As FormatFloat."),
  SCAN(
      312,
      "s pattern items n -> count",
      "As SScanf; an item is an address and, for a string, its room."),
  FORMAT(
      311,
      "to room pattern items n -> s",
      "As Format; an item is a kind (i, l for 64 bits, r or s) and a value."),
  PARSE_SIZED(
      313,
      "s code type -> a",
      "As parse_integer, for a variable of an integer type, signed or not."),
  FIXED_TEXT(
      314,
      "to room a width places decimals -> s",
      "A currency, which has 4 decimals, or a comp, which has none.");

  private final Spec spec;

  ConversionRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
