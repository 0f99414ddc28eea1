package pvm.compiler.c.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;

/**
 * A checked program or fragment.
 *
 * @param items its declarations and functions, and the statements of a fragment
 * @param undeclared the globals that a fragment has made just by naming them
 * @param main the function to call after the items, and where it is defined
 */
public record BoundProgram(
    List<BoundStatement> items, List<Symbol.Variable> undeclared, @Nullable Main main) {
  /** The function {@code main}. It takes no arguments, or the two usual ones. */
  public record Main(Symbol.Function function, Span span) {}
}
