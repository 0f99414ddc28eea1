package pvm.compiler.properties;

/** Arrays and records as whole values. Their parts are variables like any other. */
record RecordTopic(Expressions any, Choices choices) implements Topic {
  @Override
  public String value(Type type, int depth) {
    if (depth <= 0 || choices.chance(2)) {
      return any.place(type, depth);
    }
    return switch (type) {
      case POINT ->
          choices.chance(2)
              ? "PointAt(" + any.bounded(depth - 1) + ", " + any.bounded(0) + ")"
              : "Flipped(" + any.value(type, depth - 1) + ")";
      case BOX ->
          "BoxOf(" + any.value(Type.POINT, depth - 1) + ", " + any.value(Type.POINT, 0) + ")";
      default -> any.place(type, depth);
    };
  }

  @Override
  public String change(String place, Type type) {
    return switch (type) {
      case POINT -> "%1$s := Flipped(%1$s)".formatted(place);
      case BOX ->
          choices.chance(2)
              ? "%1$s := BoxOf(%1$s.most, %1$s.least)".formatted(place)
              : "%1$s.weight := %1$s.weight / 2 + %1$s.least.py".formatted(place);
      case ROW -> place + "[" + any.index(6, 1) + " - 1] := " + any.bounded(2);
      default -> "%1$s.note := %1$s.key".formatted(place);
    };
  }

  @Override
  public String measure(Type type, int depth) {
    return switch (type) {
      case POINT -> any.value(type, depth) + choices.pick(".px", ".py");
      case BOX -> any.value(type, depth) + choices.pick(".least.py", ".most.px");
      case ROW -> any.place(type, depth) + "[" + any.index(6, depth) + " - 1]";
      default -> "length(" + any.value(type, depth) + choices.pick(".key)", ".note)");
    };
  }

  @Override
  public String test(Type type, int depth) {
    return type == Type.BOX
        ? "(" + any.place(type, depth) + ".weight < x)"
        : "(" + measure(type, depth) + any.relation() + "g)";
  }
}
