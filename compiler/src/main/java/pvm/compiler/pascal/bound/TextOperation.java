package pvm.compiler.pascal.bound;

import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Span;

/** An expression on <em>texts</em>: strings of any kind, characters and arrays of characters. */
public sealed interface TextOperation extends Bound {
  <R> R accept(Visitor<R> visitor);

  @Override
  default <R> R accept(Bound.Visitor<R> visitor) {
    return visitor.visit(this);
  }

  /** One method for each kind of operation. */
  interface Visitor<R> {
    R visit(Literal literal);

    R visit(Concatenation sum);

    R visit(Order order);

    R visit(Length length);

    R visit(Conversion conversion);

    R visit(Reference reference);
  }

  /** A constant string, with one byte in each char. */
  record Literal(String text, Span span) implements TextOperation {
    @Override
    public PascalType type() {
      return StringType.LITERAL;
    }

    @Override
    public <R> R accept(TextOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code +}. */
  record Concatenation(Bound left, Bound right, StringType type, Span span)
      implements TextOperation {
    @Override
    public <R> R accept(TextOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A number that is below, at or above zero as one text is to another.
   *
   * @param length how long both are, under the standard's rules; otherwise 0
   */
  record Order(Bound left, Bound right, long length, Span span) implements TextOperation {
    @Override
    public PascalType type() {
      return OrdinalType.INT64;
    }

    @Override
    public <R> R accept(TextOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** How many characters a text has. */
  record Length(Bound value, Span span) implements TextOperation {
    @Override
    public PascalType type() {
      return OrdinalType.INT64;
    }

    @Override
    public <R> R accept(TextOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A cast to a string type. */
  record Conversion(Bound value, StringType type, Span span) implements TextOperation {
    @Override
    public <R> R accept(TextOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A text as the run-time library takes it, whatever its kind. */
  record Reference(Bound value) implements TextOperation {
    @Override
    public PascalType type() {
      return PointerType.ANY;
    }

    @Override
    public Span span() {
      return value.span();
    }

    @Override
    public <R> R accept(TextOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
