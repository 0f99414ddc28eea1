package pvm.compiler.properties;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.properties.Routine.Kind;
import pvm.compiler.properties.Routine.Parameter;
import pvm.compiler.properties.Scope.Variable;

/**
 * Makes a well-typed Pascal program from a seed. It has small, nested and recursive routines over
 * every {@link Type}, aliases through var parameters and pointers, and values at the edges of their
 * types. Each program ends, often with a trap.
 */
public final class PascalPrograms {
  private final Choices choices;
  private final StringBuilder out = new StringBuilder();

  /** The few types that the routines of this program favour, so that their values meet. */
  private final List<Type> favourites = new ArrayList<>(List.of(Type.INTEGER, Type.INTEGER));

  private int names;

  private PascalPrograms(Choices choices) {
    this.choices = choices;
    for (int i = 0; i < 4; i++) {
      favourites.add(choices.pick(List.of(Type.values())));
    }
  }

  /**
   * Without side effects inside expressions, the order of evaluation is free, and any compiler must
   * agree. With them come procedure parameters and jumps out of routines, which Free Pascal lacks.
   */
  public static String generate(long seed, boolean sideEffects) {
    return new PascalPrograms(new Choices(seed, sideEffects)).program();
  }

  private String program() {
    out.append(choices.checked ? "" : "{$R-}{$Q-}\n").append(Prelude.DECLARATIONS);
    Scope scope = new Scope(choices, Kind.GENERAL, 0);
    Prelude.declareIn(scope);
    for (int i = 2 + choices.below(4); i > 0; i--) {
      declare(heading("Small", choices.chance(3) ? Kind.LEAF : Kind.PURE), scope);
    }
    // These come after the small routines, which could otherwise reach themselves through them.
    scope.routines.add(Routine.formula("rule"));
    scope.routines.add(Routine.action("act", Kind.GENERAL));
    List<Routine> routines = new ArrayList<>();
    for (int i = 1 + choices.below(3); i > 0; i--) {
      routines.add(heading("Large", Kind.GENERAL));
    }
    if (choices.chance(3)) {
      routines.forEach(routine -> out.append(routine.heading()).append("; forward;\n"));
      scope.routines.addAll(routines);
    }
    routines.forEach(routine -> declare(routine, scope));
    main(scope);
    return out.toString();
  }

  private void main(Scope scope) {
    out.append("begin\n").append(Prelude.SET_UP);
    List<Variable> globals = new ArrayList<>();
    for (Type type : Type.values()) {
      Variable global = scope.variable(each -> each.type() == type && each.isFixed());
      globals.add(global);
      out.append(type.initialize(global.path())).append(";\n");
    }
    // Some programs run long enough for an engine to find their routines hot.
    out.append("for lap := 1 to %d do begin\n".formatted(choices.pick(2, 3, 5, 10, 100)));
    Expressions any = new Expressions(scope);
    for (Routine routine : scope.routines(each -> each.name().startsWith("Large"))) {
      out.append("fuel := 15;\n").append(new Statements(scope, 0).sequence(3));
      out.append(any.call(routine, 1)).append("; Show;\n");
    }
    out.append("end;\n");
    globals.forEach(global -> out.append(global.type().digest(global.path())).append(";\n"));
    out.append("shows := 1; Show\nend.\n");
  }

  private Routine heading(String prefix, Kind kind) {
    String name = prefix + "_" + names++;
    if (choices.chance(4)) {
      return kind == Kind.PURE ? Routine.formula(name) : Routine.action(name, kind);
    }
    Type result = kind == Kind.PURE || choices.chance(2) ? choices.pick(favourites) : null;
    List<Parameter> parameters = new ArrayList<>();
    for (int i = choices.below(3); i >= 0; i--) {
      parameters.add(new Parameter(mode(kind), "v" + names++, typeLike(result)));
    }
    boolean visits = kind == Kind.GENERAL && choices.sideEffects && choices.chance(3);
    return new Routine(name, kind, parameters, visits ? "visit" + names++ : null, result);
  }

  /** Often the type of the result, for the sake of {@code r := f(r)}. */
  private Type typeLike(@Nullable Type result) {
    return result != null && choices.chance(2) ? result : choices.pick(favourites);
  }

  /** Whether a const parameter sees a change to its argument is each compiler's own affair. */
  private String mode(Kind kind) {
    return kind == Kind.PURE
        ? choices.pick("", "const ")
        : choices.pick("", "", "var ", "var ", choices.sideEffects ? "const " : "");
  }

  private void declare(Routine routine, Scope outer) {
    boolean general = routine.kind() == Kind.GENERAL;
    if (general && !outer.routines.contains(routine) && choices.chance(2)) {
      outer.routines.add(routine);
    }
    Scope scope = outer.forRoutine(routine.kind());
    if (!outer.routines.contains(routine)) {
      outer.routines.add(routine);
    }
    out.append(routine.heading()).append(";\n");
    boolean labelled = general && choices.sideEffects && choices.chance(2);
    int label = names++;
    if (labelled) {
      out.append("label ").append(label).append(";\n");
      scope.labels.add(label);
    }
    List<Parameter> locals = variables(routine, scope);
    for (int i = 0; general && scope.level < 3 && i < 2 && choices.chance(2 * scope.level); i++) {
      declare(heading("inner", choices.pick(List.of(Kind.values()))), scope);
    }
    out.append("begin\n");
    locals.forEach(local -> out.append(local.type().initialize(local.name())).append(";\n"));
    body(routine, scope);
    if (labelled) {
      out.append(label).append(":\n");
    }
    if (general) {
      locals.addAll(routine.parameters());
      locals.forEach(local -> out.append(local.type().digest(local.name())).append(";\n"));
    }
    out.append("end;\n");
  }

  /** Declares the parameters and some locals. Returns the locals, with the result among them. */
  private List<Parameter> variables(Routine routine, Scope scope) {
    for (Parameter parameter : routine.parameters()) {
      scope.declare(parameter.name(), parameter.type(), !parameter.mode().equals("const "));
    }
    if (routine.visitor() != null) {
      scope.routines.add(Routine.action(routine.visitor(), Kind.GENERAL));
    }
    List<Parameter> locals = new ArrayList<>();
    out.append("var i0, i1: integer;");
    for (int i = routine.kind() == Kind.GENERAL ? 2 + choices.below(2) : 1; i > 0; i--) {
      Parameter local = new Parameter("", "l" + names++, choices.pick(favourites));
      locals.add(local);
      scope.declare(local.name(), local.type(), true);
      out.append(' ').append(local).append(';');
    }
    out.append('\n');
    if (routine.result() != null) {
      locals.add(new Parameter("", "Result", routine.result()));
    }
    return locals;
  }

  private void body(Routine routine, Scope outer) {
    // Result is declared only now, because in a nested function it would be another variable.
    Scope scope = outer.forBlock();
    Type result = routine.result();
    if (result != null) {
      scope.declare("Result", result, true);
    }
    Expressions any = new Expressions(scope);
    Statements statements = new Statements(scope, 0);
    if (routine.kind() == Kind.GENERAL) {
      out.append("if fuel = 0 then exit;\ndec(fuel);\n");
      out.append(statements.sequence(3 + choices.below(4)));
    } else {
      out.append(statements.sequence(choices.below(2) + (result == null ? 1 : 0)));
      if (choices.chance(3)) {
        // A trap that comes late if at all, in a routine that an engine may well have inlined.
        out.append(
            "i0 := 100 div ((%s + lap) mod %d - 9);\n"
                .formatted(any.modulo(8, 0), choices.pick(11, 50)));
      }
    }
    if (result != null) {
      out.append("Result := ").append(any.value(result, 2)).append(";\n");
    }
  }
}
