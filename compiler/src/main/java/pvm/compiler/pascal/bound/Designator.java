package pvm.compiler.pascal.bound;

import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;

/** A variable, or a part of a value. How it is found can depend on what is done with it. */
public sealed interface Designator extends Bound {
  <R> R accept(Visitor<R> visitor, Access access);

  @Override
  default <R> R accept(Bound.Visitor<R> visitor) {
    return visitor.visit(this);
  }

  /** One method for each kind of designator. */
  interface Visitor<R> {
    R visit(Whole whole, Access access);

    R visit(Placeholder placeholder, Access access);

    R visit(Element element, Access access);

    R visit(Field field, Access access);

    R visit(Dereference dereference, Access access);

    R visit(Cast cast, Access access);
  }

  /** Whether it is a component of something packed. */
  default boolean isInPacked() {
    return false;
  }

  private static boolean isInPacked(Bound whole) {
    return whole instanceof Designator designator && designator.isInPacked();
  }

  /** A variable, by its name. */
  record Whole(Symbol.Variable variable, Span span) implements Designator {
    @Override
    public PascalType type() {
      return variable.type;
    }

    @Override
    public boolean isAssignable() {
      return variable.kind != Symbol.Variable.Kind.CONSTANT_PARAMETER;
    }

    @Override
    public <R> R accept(Designator.Visitor<R> visitor, Access access) {
      return visitor.visit(this, access);
    }
  }

  /**
   * Stands for something that is evaluated once and may be used many times, such as the record of a
   * with statement. The node that introduces it holds this very object.
   */
  final class Placeholder implements Designator {
    private final @Nullable Bound original;
    private final PascalType type;
    private final Span span;

    /** One that is in all respects like an expression. */
    public Placeholder(Bound original) {
      this.original = original;
      this.type = original.type();
      this.span = original.span();
    }

    /** One for any value of a type. If nothing introduces it, it is a variable of its own. */
    public Placeholder(PascalType type, Span span) {
      this.original = null;
      this.type = type;
      this.span = span;
    }

    @Override
    public PascalType type() {
      return type;
    }

    @Override
    public Span span() {
      return span;
    }

    @Override
    public long low() {
      return original == null ? Designator.super.low() : original.low();
    }

    @Override
    public long high() {
      return original == null ? Designator.super.high() : original.high();
    }

    @Override
    public boolean isAssignable() {
      return original == null || original.isAssignable();
    }

    @Override
    public boolean isInPacked() {
      return original != null && Designator.isInPacked(original);
    }

    @Override
    public <R> R accept(Designator.Visitor<R> visitor, Access access) {
      return visitor.visit(this, access);
    }
  }

  /** An element of an array of any kind or of a string, or {@code p[i]} for a pointer. */
  record Element(Bound array, Bound index, PascalType type, Span span) implements Designator {
    /** For a short string or a literal, the highest index that may be used. */
    public static int lastIndexOf(Bound string) {
      String text = string.text();
      return text != null ? text.length() : ((StringType) string.type()).room();
    }

    /** Whether it lies where a reference leads, and not within the value that is indexed. */
    private boolean isReferredTo() {
      return array.type() instanceof PointerType || TypeRules.isDynamic(array.type());
    }

    @Override
    public boolean isAssignable() {
      return isReferredTo() || array.isAssignable();
    }

    @Override
    public boolean isInPacked() {
      return (array.type() instanceof ArrayType fixed && fixed.isPacked())
          || (array.type() instanceof ConformantType schema && schema.isPacked())
          || (!isReferredTo() && Designator.isInPacked(array));
    }

    @Override
    public <R> R accept(Designator.Visitor<R> visitor, Access access) {
      return visitor.visit(this, access);
    }
  }

  /** A field of a record. */
  record Field(Bound record, RecordOf.Field field, Span span) implements Designator {
    @Override
    public PascalType type() {
      return field.type();
    }

    @Override
    public boolean isAssignable() {
      return record.isAssignable();
    }

    @Override
    public boolean isInPacked() {
      return ((RecordOf) record.type()).isPacked() || Designator.isInPacked(record);
    }

    @Override
    public <R> R accept(Designator.Visitor<R> visitor, Access access) {
      return visitor.visit(this, access);
    }
  }

  /** What a pointer leads to, or the buffer variable of a file. */
  record Dereference(Bound pointer, PascalType type, Span span) implements Designator {
    @Override
    public boolean isAssignable() {
      return true;
    }

    @Override
    public <R> R accept(Designator.Visitor<R> visitor, Access access) {
      return visitor.visit(this, access);
    }
  }

  /** A variable seen as one of another type of its size. */
  record Cast(Bound variable, PascalType type, Span span) implements Designator {
    @Override
    public boolean isAssignable() {
      return true;
    }

    @Override
    public <R> R accept(Designator.Visitor<R> visitor, Access access) {
      return visitor.visit(this, access);
    }
  }
}
