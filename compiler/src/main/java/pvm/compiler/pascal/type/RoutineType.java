package pvm.compiler.pascal.type;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.pcode.type.Type;

/**
 * The parameters and result of a procedure or function. A variable of this type holds a closure.
 */
public final class RoutineType extends PascalType {
  /**
   * A parameter.
   *
   * @param section which of the groups between semicolons it stands in
   * @param byDefault the constant that a call may leave out
   */
  public record Parameter(
      Expr.Name name, TypeSpec.Mode mode, PascalType type, int section, @Nullable Expr byDefault) {}

  private final List<Parameter> parameters;
  private final PascalType result;

  /** The result of a procedure is {@link PascalType#NOTHING}. */
  public RoutineType(List<Parameter> parameters, PascalType result) {
    this.parameters = parameters;
    this.result = result;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  public PascalType result() {
    return result;
  }

  public boolean isFunction() {
    return result != NOTHING;
  }

  /** Whether the caller passes, as a last argument, the address of a place for the result. */
  public boolean returnsByAddress() {
    return result.layout().isAggregate() || result.layout().isManaged();
  }

  /** The type of what it leaves on the stack. */
  public @Nullable Type returned() {
    return isFunction() && !returnsByAddress() ? result.layout() : null;
  }

  /** The heading after the routine's name. */
  public String heading() {
    StringJoiner text = new StringJoiner("; ", "(", ")").setEmptyValue("");
    for (Parameter parameter : parameters) {
      String mode =
          parameter.mode() == TypeSpec.Mode.VALUE
              ? ""
              : parameter.mode().name().toLowerCase(Locale.ROOT) + " ";
      text.add(mode + parameter.name().text() + ": " + parameter.type());
    }
    return text + (isFunction() ? ": " + result : "");
  }

  @Override
  public Type layout() {
    return Type.Scalar.CLOSURE;
  }

  @Override
  String structure() {
    return (isFunction() ? "function" : "procedure") + heading();
  }
}
