package pvm.compiler.pascal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;

/** A type as it is written. */
public sealed interface TypeSpec {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of type. */
  interface Visitor<R> {
    R visit(Named named);

    R visit(Sized sized);

    R visit(Subrange range);

    R visit(Enumeration enumeration);

    R visit(Array array);

    R visit(Schema schema);

    R visit(RecordOf record);

    R visit(SetOf set);

    R visit(FileOf file);

    R visit(Pointer pointer);

    R visit(Signature signature);
  }

  /** The name of a type. */
  record Named(Expr.Name name, Span span) implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code string[n]}. */
  record Sized(Expr capacity, Span span) implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code low..high}. */
  record Subrange(Expr low, Expr high, Span span) implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A name in an enumeration, perhaps with its number. */
  record Member(Expr.Name name, @Nullable Expr value) {}

  /** {@code (red, green)}. */
  record Enumeration(List<Member> members, Span span) implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An array with one index; without any, a dynamic or open array. */
  record Array(boolean packed, @Nullable TypeSpec index, TypeSpec element, Span span)
      implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code array [low..high: index] of element}, the type of a conformant array parameter. */
  record Schema(
      boolean packed, Expr.Name low, Expr.Name high, TypeSpec index, TypeSpec element, Span span)
      implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code a, b: T} in a record. */
  record Section(List<Expr.Name> names, TypeSpec type) {}

  /** One of the variants of a record. */
  record Variant(List<Expr> labels, FieldList fields) {}

  /** {@code case tag: T of ...}. */
  record VariantPart(Expr.@Nullable Name tag, TypeSpec type, List<Variant> variants) {}

  /** The fields of a record or of a variant. */
  record FieldList(List<Section> sections, @Nullable VariantPart variantPart) {}

  /** {@code record}. */
  record RecordOf(boolean packed, FieldList fields, Span span) implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code set of}. */
  record SetOf(boolean packed, TypeSpec element, Span span) implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code file of}. */
  record FileOf(TypeSpec element, Span span) implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code ^T}. */
  record Pointer(Expr.Name target, Span span) implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** How an argument is passed. */
  enum Mode {
    VALUE,
    CONST,
    VAR,
    /** As {@link #VAR}, but strings and dynamic arrays in the variable are emptied first. */
    OUT;

    /** What the caller has to do. */
    public Mode asPassed() {
      return this == OUT ? VAR : this;
    }
  }

  /** {@code var a, b: T} in a heading. */
  record Parameters(Mode mode, List<Expr.Name> names, TypeSpec type, @Nullable Expr byDefault) {}

  /** The parameters and result of a procedure, a function or a procedural type. */
  record Signature(
      boolean isFunction, List<Parameters> parameters, @Nullable TypeSpec result, Span span)
      implements TypeSpec {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
