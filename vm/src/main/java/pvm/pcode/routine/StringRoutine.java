package pvm.pcode.routine;

/**
 * Strings. An argument {@code s} is the address of a length and its characters, or nil. The pair
 * {@code to room} names a string variable: a short one of that capacity, or with room 0 a reference
 * to a long one. Positions count from 1.
 */
public enum StringRoutine implements Routine {
  STORE_STRING(200, "to room s ->", "Copy a string, cut to the room there is."),
  APPEND_STRING(201, "to room s ->", "Append a string, in place where it can."),
  APPEND_CHAR(202, "to room c ->", "Append a character, in place where it can."),
  CHAR_STRING(203, "c -> s", "The constant string of one character."),
  FROM_CHARS(204, "to room address n -> s", "The string of n characters in an array."),
  BEFORE_ZERO(226, "address n -> n", "How many of n characters come before the first zero."),
  TO_CHARS(205, "address n s ->", "Fill an array with a string and then zeros."),
  COMPARE_STRINGS(206, "s t -> order", "Less than, equal to or more than 0, as s is to t."),
  COMPARE_CELLS(207, "a b n -> order", "The same for two runs of n cells."),
  COMPARE_TEXT(208, "s t -> order", "The same for two strings, whatever their letter case."),
  SUBSTRING(209, "to room s i n -> s", "Up to n characters from position i."),
  POSITION(210, "part s from -> i", "Where part first stands in s from a position on, or 0."),
  LAST_POSITION(211, "part s -> i", "Where part last stands in s, or 0."),
  INSERT_STRING(212, "s to room i ->", "Insert s before position i."),
  DELETE_STRING(213, "to room i n ->", "Remove up to n characters from position i."),
  RESIZE_STRING(214, "to room n ->", "Set the length."),
  UNSHARE_STRING(215, "to -> s", "Give a long string a block of its own, to be changed."),
  UPPER_CASE(216, "to room s -> s", "With a..z made upper case."),
  LOWER_CASE(217, "to room s -> s", "With A..Z made lower case."),
  TRIM(218, "to room s sides -> s", "Without white space on the left (1), right (2) or both (3)."),
  REPEAT_STRING(219, "to room s n -> s", "n copies of s."),
  REVERSE_STRING(220, "to room s -> s", "Backwards."),
  REPLACE(
      221,
      "to room s old new flags -> s",
      "Replace the first match; flag 1 all, flag 2 in any case."),
  PAD(222, "to room c s n side -> s", "Filled to length n with c on the left (1) or right (2)."),
  WORD_COUNT(223, "s set -> n", "How many words the characters of a set separate."),
  SPLIT(
      225,
      "to s separators -> block",
      "Make a dynamic array of the pieces between any of these characters."),
  SPLIT_AT(
      227,
      "to s separator -> block",
      "Make a dynamic array of the pieces between the places where a string stands."),
  WORD(224, "to room n s set -> s", "Word number n.");

  private final Spec spec;

  StringRoutine(int number, String stack, String meaning) {
    this.spec = new Spec(number, stack, meaning);
  }

  @Override
  public Spec spec() {
    return spec;
  }
}
