package pvm.compiler.c.syntax;

import java.util.List;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;

/** An expression as it is written. */
public sealed interface Expr {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of expression. */
  interface Visitor<R> {
    R visit(Literal expression);

    R visit(Name expression);

    R visit(Unary expression);

    R visit(Step expression);

    R visit(Binary expression);

    R visit(Assign expression);

    R visit(Conditional expression);

    R visit(Cast expression);

    R visit(CompoundLiteral expression);

    R visit(SizeOfValue expression);

    R visit(SizeOfType expression);

    R visit(Index expression);

    R visit(Member expression);

    R visit(Call expression);
  }

  /** A number, a character, or adjacent strings joined into one. */
  record Literal(Token token) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public Span span() {
      return token.span();
    }
  }

  /** A variable, a constant or a function. */
  record Name(String name, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** One of {@code + - ! ~ * &} before its operand. */
  record Unary(String operator, Expr operand, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code ++} or {@code --}, where the operator is {@code +} or {@code -}. */
  record Step(String operator, boolean prefix, Expr target, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operator between two operands; the comma is one. */
  record Binary(Token operator, Expr left, Expr right, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code =}, or an operator such as {@code +=}. */
  record Assign(Token operator, Expr target, Expr value, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code condition ? then : otherwise}. */
  record Conditional(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (type) operand}. */
  record Cast(TypeName type, Expr operand, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (type) {...}}. */
  record CompoundLiteral(TypeName type, Initializer values, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code sizeof operand}. */
  record SizeOfValue(Expr operand, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code sizeof(type)}. */
  record SizeOfType(TypeName type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code array[index]}. */
  record Index(Expr array, Expr index, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code struct.name}, or with an arrow {@code struct->name}. */
  record Member(Expr struct, boolean arrow, Token name, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code function(arguments)}. */
  record Call(Expr function, List<Expr> arguments, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
