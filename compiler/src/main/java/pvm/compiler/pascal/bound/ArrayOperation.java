package pvm.compiler.pascal.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.source.Span;

/** An expression on whole arrays. */
public sealed interface ArrayOperation extends Bound {
  <R> R accept(Visitor<R> visitor);

  @Override
  default <R> R accept(Bound.Visitor<R> visitor) {
    return visitor.visit(this);
  }

  /** One method for each kind of operation. */
  interface Visitor<R> {
    R visit(Table table);

    R visit(Constructor constructor);

    R visit(Extent extent);

    R visit(Concatenation concatenation);

    R visit(Reduction reduction);
  }

  /** A constant array of ordinals or reals. */
  record Table(List<Long> elements, ArrayType type, Span span) implements ArrayOperation {
    @Override
    public <R> R accept(ArrayOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code [a, b]} as a dynamic array. */
  record Constructor(Elements.Listed elements, SequenceType type, Span span)
      implements ArrayOperation {
    @Override
    public <R> R accept(ArrayOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The length of a dynamic or open array, or its highest index. */
  record Extent(Bound array, boolean isLength, Span span) implements ArrayOperation {
    @Override
    public PascalType type() {
      return OrdinalType.INT64;
    }

    @Override
    public <R> R accept(ArrayOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A dynamic array with more elements at its end. */
  record Concatenation(Bound first, List<Elements> added, Span span) implements ArrayOperation {
    @Override
    public PascalType type() {
      return first.type();
    }

    @Override
    public <R> R accept(ArrayOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A function of all elements of an array. {@code total} starts as {@code start}, and takes the
   * value {@code next} for each {@code element} for which {@code when} holds.
   *
   * @param value the result, in terms of {@code total} and the {@code count} of the elements
   */
  record Reduction(
      Elements elements,
      Designator.Placeholder element,
      Designator.Placeholder total,
      Designator.Placeholder count,
      Bound start,
      @Nullable Bound when,
      Bound next,
      Bound value,
      Span span)
      implements ArrayOperation {
    @Override
    public PascalType type() {
      return value.type();
    }

    @Override
    public <R> R accept(ArrayOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
