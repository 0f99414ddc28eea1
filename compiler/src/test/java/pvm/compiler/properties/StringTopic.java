package pvm.compiler.properties;

import java.util.List;

/** Short and long strings. */
record StringTopic(Expressions any, Choices choices) implements Topic {
  private static final List<Type> TYPES = List.of(Type.NAME, Type.LINE, Type.TEXT);

  /** A value has at most 300 characters, or a few rounds of doubling would fill the memory. */
  @Override
  public String value(Type type, int depth) {
    if (depth <= 0 && choices.chance(4)) {
      return choices.pick("''", "'ab'", "'name'", "'the quick brown fox'");
    }
    String some = any.place(choices.chance(3) ? choices.pick(TYPES) : type, depth);
    return switch (depth <= 0 ? 0 : choices.below(6)) {
      case 0 -> some;
      case 1 -> "copy(%s, %s, %s)".formatted(some, position(depth - 1), any.modulo(30, 0));
      case 2 -> limited(type, some + " + " + character(depth - 1));
      case 3 -> limited(type, character(0) + " + " + some + " + '-' + " + any.place(type, 0));
      default -> limited(type, some + " + " + any.value(type, depth - 1));
    };
  }

  private static String limited(Type type, String value) {
    return type == Type.TEXT ? "copy(" + value + ", 1, 300)" : "(" + value + ")";
  }

  private String character(int depth) {
    return "chr(97 + " + any.modulo(26, depth) + ")";
  }

  private String position(int depth) {
    return "1 + " + any.modulo(12, depth);
  }

  @Override
  public String change(String place, Type type) {
    String other = any.value(type, 1);
    String shorten = "; if length(%1$s) > 260 then setlength(%1$s, 9)".formatted(place);
    String limit = type == Type.TEXT ? shorten : "";
    return switch (choices.below(8)) {
      case 0 -> place + " := " + place + " + " + character(1) + limit;
      case 1 -> place + " := " + place + " + " + other + limit;
      case 2 -> place + " := " + other + " + " + place + limit;
      // Free Pascal's insert reads what it has just overwritten if the two strings are one.
      case 3 ->
          "insert(copy(%s + '+', 1, 5), %s, %s)".formatted(any.place(type, 0), place, position(1))
              + limit;
      case 4 -> "delete(%s, %s, %s)".formatted(place, position(1), any.modulo(6, 0));
      case 5 -> "str(" + any.place(Type.INTEGER, 1) + ", " + place + ")";
      default -> {
        int index = 1 + choices.below(8);
        yield "if %s then %s[%d] := %s"
            .formatted(reaches(place, type, index), place, index, character(1));
      }
    };
  }

  /**
   * Guards an index. Only a long string has its length checked, and only there may it be left out.
   */
  private String reaches(String place, Type type, int index) {
    return type == Type.TEXT && choices.checked && choices.risk()
        ? "true"
        : "(length(" + place + ") >= " + index + ")";
  }

  @Override
  public String measure(Type type, int depth) {
    return switch (choices.below(3)) {
      case 0 -> "length(" + any.value(type, depth) + ")";
      case 1 -> "pos(" + character(0) + ", " + any.place(type, depth) + ")";
      default -> "pos(" + any.value(type, depth) + ", " + any.place(type, 0) + ")";
    };
  }

  @Override
  public String test(Type type, int depth) {
    String place = any.place(type, 0);
    if (choices.chance(2)) {
      return "(" + place + any.relation() + any.value(choices.pick(TYPES), depth) + ")";
    }
    int index = 1 + choices.below(8);
    String test = choices.chance(2) ? " in ['a'..'m', ' ']" : any.relation() + character(0);
    return "(%s and (%s[%d]%s))".formatted(reaches(place, type, index), place, index, test);
  }
}
