package pvm.compiler.properties;

import java.util.List;
import java.util.StringJoiner;
import pvm.compiler.properties.Routine.Kind;
import pvm.compiler.properties.Scope.Variable;

/** Writes the integers, conditions, places and calls of one scope; a {@link Topic} has the rest. */
final class Expressions {
  private static final List<String> EDGES =
      List.of("maxint", "(-maxint - 1)", "65536", "46341", "255", "256", "(-1)", "0");

  private final Scope scope;
  private final Choices choices;

  Expressions(Scope scope) {
    this.scope = scope;
    this.choices = scope.choices;
  }

  Topic topic(Type type) {
    return switch (type) {
      case INTEGER, LONGWORD, WORD, BYTE, DIGIT, OFFSET -> new OrdinalTopic(this, choices);
      case BITS, BOARD, BYTES -> new SetTopic(this, choices);
      case NAME, LINE, TEXT -> new StringTopic(this, choices);
      case ROW, POINT, BOX, ENTRY -> new RecordTopic(this, choices);
      case QUAD, CELL, SHAPE -> new VariantTopic(this, choices);
    };
  }

  String value(Type type, int depth) {
    List<Routine> functions = functions(type);
    return depth > 0 && !functions.isEmpty() && choices.chance(3)
        ? call(choices.pick(functions), depth - 1)
        : topic(type).value(type, depth);
  }

  private List<Routine> functions(Type result) {
    boolean anyKind = choices.sideEffects && choices.chance(2);
    return scope.routines(each -> each.result() == result && (anyKind || each.kind() == Kind.PURE));
  }

  String call(Routine routine, int depth) {
    StringJoiner arguments = new StringJoiner(", ", routine.name() + "(", ")");
    for (Routine.Parameter parameter : routine.parameters()) {
      arguments.add(
          parameter.mode().equals("var ")
              ? target(parameter.type(), depth)
              : value(parameter.type(), depth));
    }
    if (routine.visitor() != null) {
      arguments.add(choices.pick(scope.routines(Routine::isAction)).name());
    }
    return arguments.toString();
  }

  /** A variable to read. */
  String place(Type type, int depth) {
    return path(scope.variable(each -> each.type() == type), depth);
  }

  /** A variable to change. */
  String target(Type type, int depth) {
    return path(scope.variable(each -> each.type() == type && scope.mayChange(each)), depth);
  }

  String path(Variable variable, int depth) {
    StringBuilder path = new StringBuilder(variable.path());
    for (int at = path.indexOf("#"); at >= 0; at = path.indexOf("#")) {
      path.replace(at, at + 1, depth <= 0 ? "" + choices.below(3) : index(3, depth - 1));
    }
    return path.toString();
  }

  /** Only a checked program may index outside an array: any other could do anything. */
  String index(int length, int depth) {
    return choices.checked && choices.risk()
        ? "(" + modulo(length, depth) + " + ord(odd(g)))"
        : modulo(length, depth);
  }

  /** An integer from 0 to just below the bound. */
  String modulo(int bound, int depth) {
    return "((" + integer(depth) + " and 1023) mod " + bound + ")";
  }

  /** An integer of at most three digits. */
  String bounded(int depth) {
    return "(" + integer(depth) + " mod 1000)";
  }

  String integer(int depth) {
    if (depth <= 0) {
      return choices.chance(12)
          ? choices.pick(EDGES)
          : choices.chance(3) ? "" + choices.below(20) : place(Type.INTEGER, 0);
    }
    String a = integer(depth - 1);
    String b = place(Type.INTEGER, 0);
    return switch (choices.below(18)) {
      case 0, 1, 2, 3 -> "(" + b + choices.pick(" + ", " - ", " * ") + a + ")";
      case 4 -> "(" + a + " + " + place(Type.INTEGER, depth) + ")";
      case 5 ->
          "("
              + a
              + choices.pick(" div ", " mod ")
              + (choices.risk() ? b : choices.pick("2", "7", "16", "(-4)", "(h or 1)"))
              + ")";
      case 6 -> "(int64(" + a + ")" + choices.pick(" and ", " or ", " xor ") + "wide)";
      case 7 -> "(" + b + choices.pick(" shl ", " shr ") + choices.below(32) + ")";
      case 8 ->
          choices.pick("abs(wide mod 99 + ", "smallint(", "byte(", "-(wide mod 9 + ") + a + ")";
      case 9 -> "ord(" + condition(depth - 1) + ")";
      case 10 -> choices.sideEffects ? assignment(depth - 1) : a;
      case 11, 12, 13 -> {
        List<Routine> functions = functions(Type.INTEGER);
        yield functions.isEmpty() ? a : call(choices.pick(functions), depth - 1);
      }
      case 14, 15, 16 -> {
        Type type = scope.variable(each -> true).type();
        yield topic(type).measure(type, depth - 1);
      }
      default -> place(Type.INTEGER, depth);
    };
  }

  private String assignment(int depth) {
    return scope.has(each -> each.type() == Type.INTEGER && scope.mayChange(each))
        ? "(" + target(Type.INTEGER, depth) + " := " + bounded(depth) + ")"
        : integer(depth);
  }

  String condition(int depth) {
    return switch (choices.below(depth <= 0 ? 5 : 8)) {
      case 0, 1 -> "(" + place(Type.INTEGER, depth) + relation() + bounded(depth) + ")";
      case 2 -> choices.pick("ok", "(p = q)", "(x > g)", "(x <= h)");
      case 3, 4 -> {
        Type type = scope.variable(each -> each.type() != Type.INTEGER).type();
        yield topic(type).test(type, depth);
      }
      case 5 -> "not " + condition(depth - 1);
      default ->
          "("
              + condition(depth - 1)
              + choices.pick(" and ", " or ", " xor ")
              + condition(depth - 1)
              + ")";
    };
  }

  String relation() {
    return choices.pick(" < ", " <= ", " = ", " <> ", " > ", " >= ");
  }
}
