package pvm.compiler.pascal.check;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.PascalType;

/**
 * What lies outside the source that is being checked.
 *
 * @param scope the predeclared names, and those of earlier fragments
 * @param units the names that each unit adds
 * @param mayShareCell says, given the position of small variants without a tag, whether they may
 *     all lie in one cell
 */
public record Environment(
    Scope scope,
    Units units,
    Directives directives,
    Predicate<Integer> mayShareCell,
    Listener listener) {
  /** The library's units. */
  public interface Units {
    /** The names in a unit, or null if there is no such unit. */
    @Nullable Map<String, Symbol> namesIn(String unit);

    List<String> all();
  }

  /** Is told what the names in a source mean. */
  public interface Listener {
    Listener NONE = new Listener() {};

    /** A name is declared; {@code inferred} is its type if an assignment declares it. */
    default void declared(
        Expr.Name name, Symbol symbol, boolean global, @Nullable PascalType inferred) {}

    default void used(Expr.Name name, Symbol symbol) {}

    /** The block of a routine, or with none the main block, has these names. */
    default void opened(Symbol.@Nullable Subprogram routine, Scope scope) {}

    /** The fragment ends in an expression of this type. */
    default void yielded(PascalType type) {}
  }
}
