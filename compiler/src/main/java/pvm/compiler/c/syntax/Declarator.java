package pvm.compiler.c.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;

/**
 * The second part of a declaration, such as {@code *rows[10]}.
 *
 * @param steps what to make of the base type, in order: here a pointer, and then an array of those
 */
public record Declarator(@Nullable Token name, List<Step> steps, Span span) {
  /** Makes a type of another. */
  public sealed interface Step {}

  /** {@code *}, or {@code * const}. */
  public record Pointer(boolean readOnly) implements Step {}

  /** {@code [length]}, {@code []}, or in a prototype {@code [*]}. */
  public record Array(@Nullable Expr length, boolean star) implements Step {}

  /** {@code (parameters)}. An empty pair of parentheses is no prototype. */
  public record Parameters(List<TypeName> list, boolean prototype, boolean variadic)
      implements Step {}

  /** The parameters, if this declares a function. */
  public @Nullable Parameters parameters() {
    return !steps.isEmpty() && steps.get(steps.size() - 1) instanceof Parameters last ? last : null;
  }
}
