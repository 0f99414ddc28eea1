package pvm.compiler.pascal.bound;

import java.util.List;
import pvm.compiler.pascal.type.PascalType;

/** A run of elements, as an open array parameter takes one. */
public sealed interface Elements extends Argument {
  PascalType element();

  <R> R accept(Visitor<R> visitor);

  /** One method for each way to give them. */
  interface Visitor<R> {
    R visit(All all);

    R visit(Slice slice);

    R visit(Listed listed);

    R visit(Single single);
  }

  /** All of an array or a string. */
  record All(Bound array, Access access, PascalType element) implements Elements {
    @Override
    public <R> R accept(Elements.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code a[i..j]}. */
  record Slice(Designator.Element first, Bound lastIndex, PascalType element) implements Elements {
    @Override
    public <R> R accept(Elements.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code [a, b]}. */
  record Listed(List<Bound> values, PascalType element) implements Elements {
    @Override
    public <R> R accept(Elements.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** One value: the variable itself if {@code inPlace}, and otherwise a copy. */
  record Single(Bound value, Access access, boolean inPlace, PascalType element)
      implements Elements {
    @Override
    public <R> R accept(Elements.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
