package pvm.compiler.properties;

import java.util.List;

/**
 * Variant records. One without a tag is read through any variant, and one with a tag by its tag.
 */
record VariantTopic(Expressions any, Choices choices) implements Topic {
  /** A field, and the cast that makes any integer fit it. */
  private record Field(String selector, String cast) {}

  private static final List<Field> QUAD =
      List.of(
          new Field(".whole", "longint"),
          new Field(".card", "longword"),
          new Field(".w0", "word"),
          new Field(".w1", "word"),
          new Field(".b0", "byte"),
          new Field(".b2", "byte"),
          new Field(".b3", "byte"),
          new Field(".half", "smallint"),
          new Field(".s3", "shortint"));
  private static final List<Field> CELL =
      List.of(
          new Field(".all", "int64"),
          new Field(".rh", "integer"),
          new Field(".lh", "integer"),
          new Field(".h0", "word"),
          new Field(".h1", "word"),
          new Field(".first.w1", "word"),
          new Field(".second.b1", "byte"),
          new Field(".second.whole", "longint"));

  private Field field(Type type, int depth) {
    if (type == Type.CELL) {
      return choices.pick(CELL);
    }
    return choices.chance(5)
        ? new Field(".octets[" + any.index(4, depth) + "]", "byte")
        : choices.pick(QUAD);
  }

  @Override
  public String value(Type type, int depth) {
    return type == Type.QUAD && choices.chance(4)
        ? any.place(Type.CELL, depth) + choices.pick(".first", ".second")
        : any.place(type, depth);
  }

  @Override
  public String change(String place, Type type) {
    if (type == Type.SHAPE) {
      // The value comes first, as it may depend on the variant that is about to go.
      return "with %s do begin id := %s; %s end"
          .formatted(
              place,
              any.bounded(1),
              choices.pick(
                  "form := dot",
                  "form := disc; radius := id + g mod 7",
                  "form := slab; corner := PointAt(id, 3)",
                  "form := badge; mark := 'm'; level := id / 4"));
    }
    if (type == Type.CELL && choices.chance(5)) {
      return place + choices.pick(".first := ", ".second := ") + any.value(Type.QUAD, 1);
    }
    Field field = field(type, 1);
    return switch (choices.below(6)) {
      case 0 -> "Bump(" + any.bounded(0) + ", " + place + (type == Type.QUAD ? ".whole)" : ".lh)");
      case 1 -> "with %s do %s := 77".formatted(place, field.selector().substring(1));
      default ->
          "%s%s := %s(%s)"
              .formatted(
                  place,
                  field.selector(),
                  choices.risk() ? "g + " : field.cast(),
                  choices.chance(2) ? any.integer(2) : measure(type, 0));
    };
  }

  @Override
  public String measure(Type type, int depth) {
    return type == Type.SHAPE
        ? "Extent(" + any.value(type, depth) + ")"
        : "(int64(" + any.place(type, depth) + field(type, depth - 1).selector() + ") mod 100003)";
  }

  @Override
  public String test(Type type, int depth) {
    String place = any.place(type, depth);
    return type == Type.SHAPE
        ? "(" + place + ".form" + choices.pick(" = disc)", " in [dot, slab])", " > disc)")
        : "(" + place + field(type, depth - 1).selector() + any.relation() + "h)";
  }
}
