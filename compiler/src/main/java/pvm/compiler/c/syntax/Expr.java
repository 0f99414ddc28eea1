package pvm.compiler.c.syntax;

import java.util.List;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;

/** An expression as it is written. */
public sealed interface Expr {
  Span span();

  /** A number, a character, or adjacent strings joined into one. */
  record Literal(Token token) implements Expr {
    @Override
    public Span span() {
      return token.span();
    }
  }

  /** A variable, a constant or a function. */
  record Name(String name, Span span) implements Expr {}

  /** One of {@code + - ! ~ * &} before its operand. */
  record Unary(String operator, Expr operand, Span span) implements Expr {}

  /** {@code ++} or {@code --}, where the operator is {@code +} or {@code -}. */
  record Step(String operator, boolean prefix, Expr target, Span span) implements Expr {}

  /** An operator between two operands; the comma is one. */
  record Binary(Token operator, Expr left, Expr right, Span span) implements Expr {}

  /** {@code =}, or an operator such as {@code +=}. */
  record Assign(Token operator, Expr target, Expr value, Span span) implements Expr {}

  /** {@code condition ? then : otherwise}. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {}

  /** {@code (type) operand}. */
  record Cast(TypeName type, Expr operand, Span span) implements Expr {}

  /** {@code (type) {...}}. */
  record CompoundLiteral(TypeName type, Initializer values, Span span) implements Expr {}

  /** {@code sizeof operand}. */
  record SizeOfValue(Expr operand, Span span) implements Expr {}

  /** {@code sizeof(type)}. */
  record SizeOfType(TypeName type, Span span) implements Expr {}

  /** {@code array[index]}. */
  record Index(Expr array, Expr index, Span span) implements Expr {}

  /** {@code struct.name}, or with an arrow {@code struct->name}. */
  record Member(Expr struct, boolean arrow, Token name, Span span) implements Expr {}

  /** {@code function(arguments)}. */
  record Call(Expr function, List<Expr> arguments, Span span) implements Expr {}
}
