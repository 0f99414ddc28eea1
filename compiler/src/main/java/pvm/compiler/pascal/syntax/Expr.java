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

  /** The expressions within it. */
  default List<Expr> parts() {
    return List.of();
  }

  /** An identifier. {@code key} is its text in lower case. */
  record Name(String text, String key, Span span) implements Expr {
    static Name of(Token token) {
      return new Name(token.text(), token.text().toLowerCase(Locale.ROOT), token.span());
    }
  }

  /** A whole number; {@code unsigned} if it needs all 64 bits. */
  record Whole(long value, boolean unsigned, Span span) implements Expr {}

  /** A real; {@code exact} if the double is just what the digits say. */
  record Real(double value, boolean exact, Span span) implements Expr {}

  /** A string or a character. */
  record Text(String bytes, Span span) implements Expr {}

  /** {@code nil}. */
  record Nil(Span span) implements Expr {}

  /** A sign, {@code not} or {@code @}. */
  record Unary(String operator, Expr operand, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(operand);
    }
  }

  /** An operator between two operands. Within brackets, {@code :=} is one too. */
  record Binary(String operator, Expr left, Expr right, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(left, right);
    }
  }

  /** A call or a cast. */
  record Call(Expr callee, List<Expr> arguments, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return Stream.concat(Stream.of(callee), arguments.stream()).toList();
    }
  }

  /** {@code a[i]}; {@code a[i, j]} is two of them. */
  record Index(Expr array, Expr index, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(array, index);
    }
  }

  /** {@code r.f}. */
  record Field(Expr record, Name field, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(record);
    }
  }

  /** {@code p^}. */
  record Dereference(Expr pointer, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(pointer);
    }
  }

  /** {@code low..high}, in a set, a case label or a slice. */
  record Range(Expr low, Expr high, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(low, high);
    }
  }

  /** {@code [a, b..c]}: a set, or the elements of an array. */
  record Brackets(List<Expr> parts, Span span) implements Expr {}

  /** {@code (a)}, or {@code (a, b)} as the initial value of an array. */
  record Parentheses(List<Expr> parts, Span span) implements Expr {}

  /** {@code (x: 1; y: 2)}, the initial value of a record. */
  record Fields(List<Name> names, List<Expr> parts, Span span) implements Expr {}

  /** {@code x:width:places}, an argument of write or str. */
  record Formatted(Expr value, Expr width, @Nullable Expr places, Span span) implements Expr {
    @Override
    public List<Expr> parts() {
      return places == null ? List.of(value, width) : List.of(value, width, places);
    }
  }
}
