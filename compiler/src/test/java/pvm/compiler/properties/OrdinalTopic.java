package pvm.compiler.properties;

/** Integers, subranges, and unsigned arithmetic with shifts and masks. */
record OrdinalTopic(Expressions any, Choices choices) implements Topic {
  @Override
  public String value(Type type, int depth) {
    if (choices.chance(5)) {
      return any.place(type, depth);
    }
    if (choices.risk()) {
      // It is not a constant, so a value that does not fit is found only when the program runs.
      return "(" + any.place(Type.INTEGER, 0) + " + " + any.integer(depth) + ")";
    }
    return switch (type) {
      case LONGWORD -> "longword(" + bits(depth) + ")";
      case WORD -> narrow("word", "$FFFF", depth);
      case BYTE -> narrow("byte", "255", depth);
      case DIGIT -> any.modulo(10, depth);
      case OFFSET -> "(" + any.modulo(6, depth) + " - 1)";
      default -> any.bounded(depth);
    };
  }

  private String narrow(String cast, String mask, int depth) {
    return choices.chance(2)
        ? cast + "(" + bits(depth) + ")"
        : "(" + bits(depth) + " and " + mask + ")";
  }

  /** A value of up to 32 bits, as hashes and generators of random numbers compute them. */
  private String bits(int depth) {
    if (depth <= 0) {
      return any.place(
          choices.chance(2) ? Type.LONGWORD : choices.chance(2) ? Type.WORD : Type.BYTE, 0);
    }
    String a = bits(depth - 1);
    return switch (choices.below(8)) {
      case 0, 1 -> "(" + a + choices.pick(" xor ", " or ", " and ") + bits(depth - 1) + ")";
      case 2 -> "longword(" + a + choices.pick(" shl ", " shr ") + choices.below(32) + ")";
      case 3 -> "longword(" + a + choices.pick(" shl ", " shr ") + any.modulo(32, 0) + ")";
      case 4 -> "(" + a + " and " + choices.pick("1", "$F0", "$FFFF", "$7FFFFFFF") + ")";
      case 5 -> "((" + a + " * " + choices.pick(31, 16777619) + " + 12345) and $FFFFFFFF)";
      case 6 -> "longword(" + choices.pick("not ", "int64(g) - ", "$FFFFFFF0 + ") + a + ")";
      default -> "(" + a + choices.pick(" div ", " mod ") + choices.pick(3, 8, 256, 65521) + ")";
    };
  }

  @Override
  public String change(String place, Type type) {
    if (type == Type.INTEGER || choices.risk()) {
      return choices.pick("inc(", "dec(") + place + choices.pick(")", ", 3)");
    }
    return switch (type) {
      case DIGIT, OFFSET -> "if %1$s < 4 then inc(%1$s) else %1$s := 0".formatted(place);
      default ->
          "%1$s := %1$s xor (%1$s shr %2$d) xor %3$s"
              .formatted(place, choices.below(8), any.place(Type.BYTE, 0));
    };
  }

  @Override
  public String measure(Type type, int depth) {
    return switch (type) {
      case LONGWORD -> "integer(" + bits(depth) + ")";
      // Without checks, a subrange may hold a value outside it.
      case OFFSET ->
          choices.checked
              ? any.place(Type.ROW, depth) + "[" + any.place(type, depth) + "]"
              : any.place(type, depth);
      default -> "integer(" + any.place(type, depth) + ")";
    };
  }

  @Override
  public String test(Type type, int depth) {
    return "(" + any.place(type, depth) + any.relation() + bits(depth) + ")";
  }
}
