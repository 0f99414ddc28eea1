package pvm.compiler.properties;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The heading of a generated routine.
 *
 * @param visitor the name of a last parameter that is itself a procedure
 */
record Routine(
    String name,
    Kind kind,
    List<Parameter> parameters,
    @Nullable String visitor,
    @Nullable Type result) {

  /** What a body may do. It calls only routines of its own kind and of those before it. */
  enum Kind {
    /** A small function that changes only its own variables. */
    PURE,
    /** A small routine without recursion, such as an engine would inline. */
    LEAF,
    /** Anything. Each call uses fuel, so recursion ends. */
    GENERAL
  }

  /** The mode is {@code "var "}, {@code "const "} or empty. */
  record Parameter(String mode, String name, Type type) {
    @Override
    public String toString() {
      return mode + name + ": " + type;
    }
  }

  /** A procedure that fits the type Action. */
  static Routine action(String name, Kind kind) {
    return new Routine(
        name,
        kind,
        List.of(
            new Parameter("", name + "v", Type.INTEGER),
            new Parameter("var ", name + "w", Type.INTEGER)),
        null,
        null);
  }

  /** A function that fits the type Formula. */
  static Routine formula(String name) {
    return new Routine(
        name,
        Kind.PURE,
        List.of(
            new Parameter("", name + "a", Type.INTEGER),
            new Parameter("", name + "b", Type.INTEGER)),
        null,
        Type.INTEGER);
  }

  boolean isAction() {
    return equals(action(name, kind));
  }

  boolean isFormula() {
    return equals(formula(name));
  }

  String heading() {
    String list =
        parameters.stream().map(Parameter::toString).collect(Collectors.joining("; "))
            + (visitor == null ? "" : "; " + action(visitor, Kind.GENERAL).heading());
    return result == null
        ? "procedure " + name + "(" + list + ")"
        : "function " + name + "(" + list + "): " + result;
  }
}
