package pvm.compiler.c.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;

/**
 * The first part of a declaration, such as {@code static const int}.
 *
 * @param storage {@code typedef}, {@code static} or the like, or the empty string
 */
public record Specifiers(String storage, boolean readOnly, Base base, Span span) {
  /** The type that the declarators start from. */
  public sealed interface Base {}

  /** Keywords such as {@code long int}. None at all mean {@code int}. */
  public record Keywords(List<String> words) implements Base {}

  /** A name that {@code typedef} has declared. */
  public record Named(Token name) implements Base {}

  /** A struct; one with members defines it. */
  public record Struct(@Nullable Token tag, @Nullable List<Stmt.Declaration> members)
      implements Base {}

  /** An enum; one with enumerators defines it. */
  public record Enumeration(@Nullable Token tag, @Nullable List<Enumerator> enumerators)
      implements Base {}

  /** A constant of an enum. */
  public record Enumerator(Token name, @Nullable Expr value) {}
}
