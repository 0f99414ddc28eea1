package pvm.compiler.c.syntax;

import pvm.compiler.source.Span;
import pvm.compiler.source.Token;

/** Specifiers with one declarator: a parameter, a function's heading, or the type in a cast. */
public record TypeName(Specifiers specifiers, Declarator declarator) {
  /** The place of its name, or of the whole if it has none. */
  public Span span() {
    Token name = declarator.name();
    return name == null ? specifiers.span().to(declarator.span()) : name.span();
  }
}
