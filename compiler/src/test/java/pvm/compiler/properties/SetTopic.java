package pvm.compiler.properties;

import java.util.StringJoiner;

/** Sets of 32, 64 and 256 elements. */
record SetTopic(Expressions any, Choices choices) implements Topic {
  @Override
  public String value(Type type, int depth) {
    return switch (choices.below(depth <= 0 ? 3 : 8)) {
      case 0, 1 -> any.place(type, depth);
      case 2, 3 -> constructor(type, depth);
      case 4 -> "(" + any.place(type, 0) + " + " + any.value(Type.BITS, depth - 1) + ")";
      default ->
          "("
              + any.place(type, depth - 1)
              + choices.pick(" + ", " - ", " * ", " >< ")
              + any.value(type, depth - 1)
              + ")";
    };
  }

  private String constructor(Type type, int depth) {
    StringJoiner members = new StringJoiner(", ", "[", "]");
    boolean constant = depth <= 0 || choices.chance(2);
    if (!constant) {
      members.add(member(type, depth - 1));
      members.add(member(type, 0) + (choices.chance(2) ? ".." + member(type, 0) : ""));
    }
    int size = size(type);
    for (int low = choices.below(size * 3 / 2); low < size; low += 4 + choices.below(size)) {
      // Free Pascal refuses a constant range after a member of another integer type.
      boolean range = constant && choices.chance(2);
      members.add(range ? low + ".." + Math.min(low + 3, size - 1) : "" + low);
    }
    return members.toString();
  }

  /** It is never a constant, because Free Pascal refuses constant members that repeat. */
  private String member(Type type, int depth) {
    return "byte((%s xor %s) and %d)"
        .formatted(any.place(Type.INTEGER, 0), any.bounded(depth), size(type) - 1);
  }

  private static int size(Type type) {
    return type == Type.BITS ? 32 : type == Type.BOARD ? 64 : 256;
  }

  @Override
  public String change(String place, Type type) {
    return choices.chance(2)
        ? choices.pick("include(", "exclude(") + place + ", " + member(type, 1) + ")"
        : place + " := " + place + choices.pick(" + ", " - ", " >< ") + any.value(type, 1);
  }

  @Override
  public String measure(Type type, int depth) {
    return "Count(" + any.value(type, depth) + ")";
  }

  @Override
  public String test(Type type, int depth) {
    return choices.chance(2)
        ? "(" + member(type, depth - 1) + " in " + any.value(type, depth) + ")"
        : "("
            + any.place(type, 0)
            + choices.pick(" = ", " <> ", " <= ", " >= ")
            + any.value(type, depth)
            + ")";
  }
}
