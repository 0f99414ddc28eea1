package pvm.compiler.pascal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Operand;

/**
 * A checked expression: its code and its Pascal type. The code of an array, record, set or short
 * string is a place, even where the value is no variable.
 */
public final class Typed {
  public final Expression code;
  public final PascalType type;
  public final Span span;

  /** For an ordinal, bounds that its value is known to keep. They spare range checks. */
  long low;

  long high;

  /** Whether it may be assigned to. */
  boolean assignable;

  /** The variable, if it is all of one. */
  Symbol.@Nullable Variable variable;

  /** For an open array, its highest index; {@link #code} is then the address of its elements. */
  @Nullable Expression highIndex;

  /** Whether it is a part of something packed. */
  boolean inPacked;

  /** Whether it lies on the heap, in a file's buffer or in a variant, and so may cease to exist. */
  boolean fragile;

  /** For a tag field, its record and the variants that it selects. */
  Variants.@Nullable Tag tag;

  /** For a part of variants that have one cell, its bits. {@link #code} then only reads them. */
  BitFields.@Nullable Slice slice;

  /** Whether {@link #code} is a copy of those bits, as an ordinary array or record. */
  boolean unpacked;

  /** For a string that is being put together, the temporary that more may be appended to. */
  Expression.@Nullable Place builder;

  public Typed(Expression code, PascalType type, Span span) {
    this.code = code;
    this.type = type;
    this.span = span;
    if (type instanceof OrdinalType ordinal) {
      low = code instanceof Expression.Constant constant ? constant.bits() : ordinal.low();
      high = code instanceof Expression.Constant constant ? constant.bits() : ordinal.high();
    }
  }

  public static Typed ordinal(long value, OrdinalType type, Span span) {
    return new Typed(new Expression.Constant(type.layout(), value), type, span);
  }

  public static Typed integer(long value, Span span) {
    return ordinal(value, value == (int) value ? OrdinalType.INTEGER : OrdinalType.INT64, span);
  }

  public static Typed real(double value, RealType type, Span span) {
    return new Typed(Expressions.real(value), type, span);
  }

  public static Typed condition(Expression code, Span span) {
    return new Typed(code, OrdinalType.BOOLEAN, span);
  }

  /** The value of an aggregate type that lies at an address. */
  public static Typed at(Expression address, PascalType type, Span span) {
    return new Typed(new Expression.Dereference(address, type.layout()), type, span);
  }

  public static Typed literal(String bytes, Span span) {
    return at(Expressions.text(bytes), StringType.LITERAL, span);
  }

  /** Statements as the "value" of a procedure call. */
  public static Typed effects(List<Statement> statements, Span span) {
    return new Typed(
        new Expression.Sequence(statements, Expressions.FALSE), PascalType.NOTHING, span);
  }

  public static Typed variable(Expression.Place place, PascalType type, Span span) {
    Typed typed = new Typed(place, type, span);
    typed.assignable = true;
    return typed;
  }

  /** The same value, known to lie within these bounds. */
  public Typed within(long least, long most) {
    if (!isConstant()) {
      low = least;
      high = most;
    }
    return this;
  }

  public long low() {
    return low;
  }

  public long high() {
    return high;
  }

  public boolean isConstant() {
    return code instanceof Expression.Constant;
  }

  /** The bits of a constant. */
  public long bits() {
    return ((Expression.Constant) code).bits();
  }

  /** The data of a constant string or set. */
  public Operand.@Nullable Data data() {
    return code instanceof Expression.Dereference place
            && place.pointer() instanceof Expression.Data constant
        ? constant.data()
        : null;
  }

  /** The characters of a constant string or character. */
  public @Nullable String text() {
    return data() instanceof Operand.Text text
        ? text.characters()
        : isConstant() && TypeRules.isChar(type) ? String.valueOf((char) bits()) : null;
  }

  public Expression.Place place() {
    return (Expression.Place) (unpacked ? this : addressable()).code;
  }

  /**
   * The variable itself, never a copy. A bit field has no address, so asking for one has the source
   * checked again without bit fields there; until then, any place will do.
   */
  public Typed addressable() {
    if (slice == null) {
      return this;
    }
    slice.needAddress();
    return variable(new Expression.Dereference(Expressions.NIL, type.layout()), type, span);
  }

  public Expression address() {
    return Expressions.addressOf(place());
  }

  public boolean isAssignable() {
    return assignable;
  }
}
