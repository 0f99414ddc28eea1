package pvm.compiler.c.syntax;

import java.util.List;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;

/** The first value of a variable, or of a part of one. */
public sealed interface Initializer {
  Span span();

  /** An expression. */
  record Single(Expr value) implements Initializer {
    @Override
    public Span span() {
      return value.span();
    }
  }

  /** Values in braces. */
  record Braces(List<Item> items, Span span) implements Initializer {}

  /** A value in braces, after the designators that say where it goes. */
  record Item(List<Designator> designators, Initializer value) {}

  /** Names a part of an array or struct. */
  sealed interface Designator {}

  /** {@code [index]}. */
  record Element(Expr index) implements Designator {}

  /** {@code .name}. */
  record Member(Token name) implements Designator {}
}
