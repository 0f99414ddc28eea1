package pvm.compiler.properties;

import java.util.List;
import pvm.compiler.properties.Routine.Kind;
import pvm.compiler.properties.Scope.Variable;

/** Writes the statements of one scope. */
final class Statements {
  /** How deep statements nest. Each body declares a loop counter for each depth. */
  private static final int DEEPEST = 2;

  private final Scope scope;
  private final Choices choices;
  private final Expressions any;
  private final int depth;
  private final String counter;

  Statements(Scope scope, int depth) {
    this.scope = scope;
    this.choices = scope.choices;
    this.any = new Expressions(scope);
    this.depth = depth;
    this.counter = "i" + depth;
  }

  String sequence(int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(statement()).append(";\n");
    }
    return text.toString();
  }

  private String statement() {
    if (depth < DEEPEST && choices.chance(scope.kind == Kind.GENERAL ? 4 : 6)) {
      return structured();
    }
    if (scope.kind == Kind.PURE) {
      return change();
    }
    return switch (choices.below(10)) {
      case 0, 1, 2 -> call();
      case 3, 4 -> aboutGlobals();
      default -> change();
    };
  }

  private String change() {
    // The type comes first, or most changes would be to the many integers.
    Type type = choices.pick(List.of(Type.values()));
    boolean ofType = choices.chance(2) && scope.has(v -> v.type() == type && scope.mayChange(v));
    Variable variable = scope.variable(v -> scope.mayChange(v) && (!ofType || v.type() == type));
    if (choices.chance(variable.type() == Type.INTEGER ? 6 : 2)) {
      // Such a statement may name the place twice, so its indexes are constants.
      return any.topic(variable.type()).change(any.path(variable, 0), variable.type());
    }
    return any.path(variable, 2) + " := " + any.value(variable.type(), 1 + choices.below(3));
  }

  private String aboutGlobals() {
    return switch (choices.below(9)) {
      case 0 -> "wide := " + any.integer(3) + (choices.risk() ? "" : " mod 10000019");
      case 1 -> "ok := " + any.condition(2);
      case 2 -> "x := x / 2 + " + any.bounded(2) + " / 8";
      case 3 -> "q := " + (choices.risk() ? "q^.next" : choices.pick("p", "p^.next", "@nodes[2]"));
      case 4 -> choose();
      case 5 -> leave();
      default -> "Show";
    };
  }

  /** Only a general routine may point a procedural variable elsewhere, as only it sees them all. */
  private String choose() {
    if (scope.kind != Kind.GENERAL) {
      return "Show";
    }
    return choices.chance(2)
        ? "rule := @"
            + choices.pick(scope.routines(each -> isGlobal(each) && each.isFormula())).name()
        : "act := @"
            + choices.pick(scope.routines(each -> isGlobal(each) && each.isAction())).name();
  }

  /** Global routines, and no others, have names that begin with a capital. */
  private static boolean isGlobal(Routine routine) {
    return Character.isUpperCase(routine.name().charAt(0));
  }

  private String leave() {
    if (!scope.labels.isEmpty()) {
      return "if " + any.condition(1) + " then goto " + choices.pick(scope.labels);
    }
    return scope.level == 0 ? "Show" : "if " + any.condition(1) + " then exit";
  }

  private String call() {
    List<Routine> general = scope.routines(each -> each.kind() == Kind.GENERAL);
    Routine routine =
        choices.pick(general.isEmpty() || choices.chance(3) ? scope.routines : general);
    Type result = routine.result();
    if (result == null) {
      return any.call(routine, 1);
    }
    Variable target = scope.variable(v -> v.type() == result && v.writable() && v.isFixed());
    return target.path() + " := " + any.call(routine, 1);
  }

  private String structured() {
    return switch (choices.below(8)) {
      case 0, 1, 2 ->
          "if "
              + any.condition(2)
              + " then "
              + block(scope)
              + (choices.chance(2) ? "" : " else " + block(scope));
      case 3 ->
          "for %s := %s %s do begin if %s then %s; %s end"
              .formatted(
                  counter,
                  choices.pick("-1 to", "3 downto"),
                  any.modulo(4, 1),
                  any.condition(1),
                  choices.pick("break", "continue"),
                  loopBody());
      case 4 ->
          "begin %1$s := 0; while (%1$s < 3) and %2$s do begin %3$s; inc(%1$s) end end"
              .formatted(counter, any.condition(1), loopBody());
      case 5 ->
          "for %s in %s * [0..2, 31] do %s".formatted(counter, any.place(Type.BITS, 0), loopBody());
      case 6 ->
          "case %s of 0, 5: %s; 1..2: %s; %s %s end"
              .formatted(
                  any.modulo(8, 2),
                  block(scope),
                  block(scope),
                  choices.pick("100:", "else"),
                  block(scope));
      default -> with();
    };
  }

  private String loopBody() {
    Scope inner = scope.forBlock();
    inner.declare(counter, Type.INTEGER, false);
    return block(inner);
  }

  private String with() {
    Variable record = scope.variable(v -> v.type() == Type.POINT || v.type() == Type.BOX);
    Scope inner = scope.forBlock();
    for (Type.Part part : record.type().parts()) {
      inner.hide(part.selector().substring(1));
      inner.declare(part.selector().substring(1), part.type(), scope.mayChange(record));
    }
    return "with " + any.path(record, 1) + " do " + block(inner);
  }

  private String block(Scope inner) {
    return "begin\n" + new Statements(inner, depth + 1).sequence(1 + choices.below(2)) + "end";
  }
}
