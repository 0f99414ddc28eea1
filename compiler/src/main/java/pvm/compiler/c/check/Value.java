package pvm.compiler.c.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;

/**
 * A checked expression. The code of an array or struct is always a place.
 *
 * @param unit for a size such as {@code n * sizeof(T)}, and for a block allocated with it: T
 */
record Value(Expression code, CType type, Access access, Span span, @Nullable CType unit) {
  /** What may be done with it besides reading. */
  enum Access {
    /** Nothing: it is no lvalue. */
    NONE,
    /** Its address may be taken. */
    READ_ONLY,
    /** It may also be assigned to. */
    WRITABLE
  }

  static Value of(Expression code, CType type, Span span) {
    return new Value(code, type, Access.NONE, span, null);
  }

  static Value at(Expression.Place place, CType type, boolean readOnly, Span span) {
    return new Value(place, type, readOnly ? Access.READ_ONLY : Access.WRITABLE, span, null);
  }

  static Value constant(long bits, CType type, Span span) {
    return of(new Expression.Constant(type.layout(), bits), type, span);
  }

  Expression.Place place() {
    return (Expression.Place) code;
  }

  Value counting(@Nullable CType counted) {
    return new Value(code, type, access, span, counted);
  }

  /** Whether it is 0 or NULL, which any pointer can be. */
  boolean isNull() {
    return code instanceof Expression.Constant constant
        && constant.bits() == 0
        && (type.isInteger() || type.isVoidPointer());
  }

  /** Its value after some statements have run. */
  Value after(List<Statement> effects) {
    if (effects.isEmpty()) {
      return this;
    }
    if (type instanceof StructType || type instanceof CType.Array) {
      return new Value(
          new Expression.Dereference(
              new Expression.Sequence(effects, Expressions.addressOf(place())), type.layout()),
          type,
          access,
          span,
          null);
    }
    return of(new Expression.Sequence(effects, code), type, span);
  }

  /** Its code for when nobody wants the value. */
  Expression discarded() {
    return type instanceof StructType || type instanceof CType.Array
        ? Expressions.addressOf(place())
        : code;
  }
}
