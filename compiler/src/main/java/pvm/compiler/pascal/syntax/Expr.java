package pvm.compiler.pascal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;

/** An expression as it is written. */
public sealed interface Expr {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of expression. */
  interface Visitor<R> {
    R visit(Whole whole);

    R visit(Real real);

    R visit(Text text);

    R visit(Nil nil);

    R visit(Unary unary);

    R visit(Binary binary);

    R visit(Range range);

    R visit(Brackets brackets);

    R visit(Parentheses parentheses);

    R visit(Fields fields);

    R visit(Formatted formatted);

    R visit(Selection selection);
  }

  /** The expressions within it. */
  default List<Expr> parts() {
    return List.of();
  }

  /** A name, or something that is selected from another expression. It may be a variable. */
  sealed interface Selection extends Expr {
    <R, A> R accept(Selection.Visitor<R, A> visitor, A argument);

    @Override
    default <R> R accept(Expr.Visitor<R> visitor) {
      return visitor.visit(this);
    }

    /** One method for each kind of selection. */
    interface Visitor<R, A> {
      R visit(Name name, A argument);

      R visit(Call call, A argument);

      R visit(Index index, A argument);

      R visit(Field field, A argument);

      R visit(Dereference dereference, A argument);
    }
  }

  /** An identifier. {@code key} is its text in lower case. */
  record Name(String text, String key, Span span) implements Selection {
    static Name of(Token token) {
      return new Name(token.text(), token.text().toLowerCase(Locale.ROOT), token.span());
    }

    @Override
    public <R, A> R accept(Selection.Visitor<R, A> visitor, A argument) {
      return visitor.visit(this, argument);
    }
  }

  /** A whole number; {@code unsigned} if it needs all 64 bits. */
  record Whole(long value, boolean unsigned, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A real; {@code exact} if the double is just what the digits say. */
  record Real(double value, boolean exact, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A string or a character. */
  record Text(String bytes, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code nil}. */
  record Nil(Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A sign, {@code not} or {@code @}. */
  record Unary(String operator, Expr operand, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(operand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operator between two operands. Within brackets, {@code :=} is one too. */
  record Binary(String operator, Expr left, Expr right, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(left, right);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call or a cast. */
  record Call(Expr callee, List<Expr> arguments, Span span) implements Selection {
    @Override
    public List<Expr> parts() {
      return Stream.concat(Stream.of(callee), arguments.stream()).toList();
    }

    @Override
    public <R, A> R accept(Selection.Visitor<R, A> visitor, A argument) {
      return visitor.visit(this, argument);
    }
  }

  /** {@code a[i]}; {@code a[i, j]} is two of them. */
  record Index(Expr array, Expr index, Span span) implements Selection {
    @Override
    public List<Expr> parts() {
      return List.of(array, index);
    }

    @Override
    public <R, A> R accept(Selection.Visitor<R, A> visitor, A argument) {
      return visitor.visit(this, argument);
    }
  }

  /** {@code r.f}. */
  record Field(Expr record, Name field, Span span) implements Selection {
    @Override
    public List<Expr> parts() {
      return List.of(record);
    }

    @Override
    public <R, A> R accept(Selection.Visitor<R, A> visitor, A argument) {
      return visitor.visit(this, argument);
    }
  }

  /** {@code p^}. */
  record Dereference(Expr pointer, Span span) implements Selection {
    @Override
    public List<Expr> parts() {
      return List.of(pointer);
    }

    @Override
    public <R, A> R accept(Selection.Visitor<R, A> visitor, A argument) {
      return visitor.visit(this, argument);
    }
  }

  /** {@code low..high}, in a set, a case label or a slice. */
  record Range(Expr low, Expr high, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(low, high);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code [a, b..c]}: a set, or the elements of an array. */
  record Brackets(List<Expr> parts, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (a)}, or {@code (a, b)} as the initial value of an array. */
  record Parentheses(List<Expr> parts, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (x: 1; y: 2)}, the initial value of a record. */
  record Fields(List<Name> names, List<Expr> parts, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code x:width:places}, an argument of write or str. */
  record Formatted(Expr value, Expr width, @Nullable Expr places, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return places == null ? List.of(value, width) : List.of(value, width, places);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
