package pvm.compiler.pascal.bound;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;

/** An expression on sets. */
public sealed interface SetOperation extends Bound {
  <R> R accept(Visitor<R> visitor);

  @Override
  default <R> R accept(Bound.Visitor<R> visitor) {
    return visitor.visit(this);
  }

  /** One method for each kind of operation. */
  interface Visitor<R> {
    R visit(Literal literal);

    R visit(Constructor constructor);

    R visit(Combination combination);

    R visit(Comparison comparison);

    R visit(Membership membership);

    R visit(OneOf test);

    R visit(Flags flags);
  }

  /** In square brackets, an element, or with {@code high} a range of them. */
  record Member(Bound low, @Nullable Bound high) {}

  /** A constant set. */
  record Literal(BitSet elements, SetType type, Span span) implements SetOperation {
    @Override
    public BitSet elements() {
      return (BitSet) elements.clone();
    }

    @Override
    public <R> R accept(SetOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Square brackets with some members that are not constant. */
  record Constructor(Literal known, List<Member> others, Span span) implements SetOperation {
    @Override
    public PascalType type() {
      return known.type();
    }

    @Override
    public <R> R accept(SetOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A union, intersection or difference, named by the routine that defines it. */
  record Combination(DataRoutine routine, Bound left, Bound right, SetType type, Span span)
      implements SetOperation {
    @Override
    public <R> R accept(SetOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code =}, {@code <>}, {@code <=} or {@code >=}, by its opcode for integers. */
  record Comparison(Opcode relation, Bound left, Bound right, Span span) implements SetOperation {
    @Override
    public PascalType type() {
      return OrdinalType.BOOLEAN;
    }

    @Override
    public <R> R accept(SetOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A set of flags as an integer, with a bit for each. */
  record Flags(Bound set, Span span) implements SetOperation {
    @Override
    public PascalType type() {
      return OrdinalType.INT64;
    }

    @Override
    public <R> R accept(SetOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code in}. */
  record Membership(Bound value, Bound set, Span span) implements SetOperation {
    @Override
    public PascalType type() {
      return OrdinalType.BOOLEAN;
    }

    @Override
    public <R> R accept(SetOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code x in [a, b..c]}, where the members need not be constant or fit into a set. */
  record OneOf(Bound value, List<Member> members, Span span) implements SetOperation {
    @Override
    public PascalType type() {
      return OrdinalType.BOOLEAN;
    }

    @Override
    public <R> R accept(SetOperation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
