package pvm.compiler.pascal.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Operand;
import pvm.pcode.type.Type;

/**
 * The code of an expression, with its Pascal type. That of an array, record, set or short string is
 * a place, even where the value is no variable.
 */
final class Lowered {
  final Expression code;
  final PascalType type;
  final Span span;

  /** For an ordinal, bounds that its value is known to keep. */
  final long low;

  final long high;

  /** For an open array, its highest index; {@link #code} is then the address of its elements. */
  @Nullable Expression highIndex;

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

  Lowered(Expression code, PascalType type, long low, long high, Span span) {
    this.code = code;
    this.type = type;
    this.span = span;
    this.low = low;
    this.high = high;
  }

  /** Any value of a type. */
  Lowered(Expression code, PascalType type, Span span) {
    this(
        code,
        type,
        type instanceof OrdinalType ordinal ? ordinal.low() : 0,
        type instanceof OrdinalType ordinal ? ordinal.high() : 0,
        span);
  }

  /** The code for a node of the bound tree. */
  Lowered(Expression code, Bound node) {
    this(code, node.type(), node.low(), node.high(), node.span());
  }

  static Lowered of(Bound.Constant constant) {
    Type type = inRegister(constant.type());
    // That 1 is a shortint matters only to the checker. In a picture of the tree it would puzzle.
    boolean isNarrow =
        constant.type() instanceof OrdinalType ordinal
            && ordinal.isInteger()
            && type.bytes() < Integer.BYTES;
    return new Lowered(
        new Expression.Constant(isNarrow ? Type.Scalar.INT32 : type, constant.bits()), constant);
  }

  /** The type that a scalar has while it is computed with. Only a stored real has a precision. */
  static Type inRegister(PascalType type) {
    return type instanceof RealType && !RealType.isFixed(type) ? Type.Scalar.REAL : type.layout();
  }

  /** The value that lies at an address. */
  static Lowered at(Expression address, PascalType type, Span span) {
    return new Lowered(new Expression.Dereference(address, type.layout()), type, span);
  }

  /** Statements as the "value" of a procedure call. */
  static Lowered effects(List<Statement> statements, Span span) {
    return new Lowered(
        new Expression.Sequence(statements, Expressions.FALSE), PascalType.NOTHING, span);
  }

  /** The same value, as other code gives it. */
  Lowered from(Expression other) {
    return new Lowered(other, type, low, high, span);
  }

  /** The same value, after some effects. */
  Lowered after(List<Statement> effects) {
    if (effects.isEmpty()) {
      return this;
    }
    return type.layout().isAggregate()
        ? at(new Expression.Sequence(effects, address()), type, span)
        : from(new Expression.Sequence(effects, code));
  }

  /** The same variable, with whatever finds it done once and added to {@code effects}. */
  Lowered located(ProcedureBuilder procedure, List<Statement> effects) {
    BitFields.Slice bits = unpacked ? null : slice;
    if (bits == null && Expressions.isSimple(code)) {
      return this;
    }
    Lowered fixed =
        bits != null
            ? BitFields.variable(bits.located(procedure, effects, span), type, span)
            : at(procedure.saved(address(), effects, span), type, span);
    fixed.fragile = fragile;
    return fixed;
  }

  /** The same, for a variable that is only read and then set: finding it twice may do. */
  Lowered updated(ProcedureBuilder procedure, List<Statement> effects) {
    return Expressions.isPure(code) ? this : located(procedure, effects);
  }

  /** The characters of a constant string or character; otherwise null. */
  @Nullable String text() {
    if (code instanceof Expression.Dereference place
        && place.pointer() instanceof Expression.Data constant
        && constant.data() instanceof Operand.Text text) {
      return text.characters();
    }
    return code instanceof Expression.Constant constant && TypeRules.isChar(type)
        ? String.valueOf((char) constant.bits())
        : null;
  }

  Expression.Place place() {
    return (Expression.Place) (unpacked ? this : addressable()).code;
  }

  /**
   * The variable itself, never a copy. A bit field has no address, so asking for one has the source
   * checked again without bit fields there; until then, any place will do.
   */
  Lowered addressable() {
    if (slice == null) {
      return this;
    }
    slice.needAddress();
    return at(Expressions.NIL, type, span);
  }

  Expression address() {
    return Expressions.addressOf(place());
  }
}
