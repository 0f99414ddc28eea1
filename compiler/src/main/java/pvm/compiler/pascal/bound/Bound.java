package pvm.compiler.pascal.bound;

import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;

/**
 * A checked expression. Those on scalars are here, and the others are grouped by topic. An operator
 * is named by the opcode that defines it.
 */
public sealed interface Bound extends Argument
    permits Bound.Constant,
        Bound.Unary,
        Bound.Binary,
        Bound.ShortCircuit,
        Bound.Conditional,
        Bound.Retyped,
        Bound.Cut,
        Bound.Narrowed,
        Bound.AddressOf,
        Bound.PointerStep,
        Bound.RoutineValue,
        Bound.TypeValue,
        Bound.Assignment,
        Designator,
        Invocation,
        TextOperation,
        SetOperation,
        ArrayOperation {
  PascalType type();

  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of expression, or group of them. */
  interface Visitor<R> {
    R visit(Constant constant);

    R visit(Unary unary);

    R visit(Binary binary);

    R visit(ShortCircuit logical);

    R visit(Conditional conditional);

    R visit(Retyped retyped);

    R visit(Cut cut);

    R visit(Narrowed narrowed);

    R visit(AddressOf address);

    R visit(PointerStep step);

    R visit(RoutineValue routine);

    R visit(TypeValue type);

    R visit(Assignment assignment);

    R visit(Designator designator);

    R visit(Invocation invocation);

    R visit(TextOperation operation);

    R visit(SetOperation operation);

    R visit(ArrayOperation operation);
  }

  /** For an ordinal, bounds that its value is known to keep. They spare range checks. */
  default long low() {
    return type() instanceof OrdinalType ordinal ? ordinal.low() : 0;
  }

  default long high() {
    return type() instanceof OrdinalType ordinal ? ordinal.high() : 0;
  }

  /** Whether it is a variable that may be changed. */
  default boolean isAssignable() {
    return false;
  }

  /** The characters of a constant string or character; otherwise null. */
  default @Nullable String text() {
    return null;
  }

  /** An integer of the type that a literal with this value has. */
  static Constant integer(long value, Span span) {
    return new Constant(value, OrdinalType.ofLiteral(value), span);
  }

  static Constant real(double value, RealType type, Span span) {
    return new Constant(Double.doubleToRawLongBits(value), type, span);
  }

  /** An ordinal, the bits of a real, or nil. */
  record Constant(long bits, PascalType type, Span span) implements Bound {
    @Override
    public long low() {
      return type instanceof OrdinalType ? bits : 0;
    }

    @Override
    public long high() {
      return low();
    }

    @Override
    public @Nullable String text() {
      return TypeRules.isChar(type) ? String.valueOf((char) bits) : null;
    }

    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operator, or a conversion between an integer and a real. */
  record Unary(Opcode opcode, Bound operand, PascalType type, Span span) implements Bound {
    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operator between two scalars, whose result lies from {@code low} to {@code high}. */
  record Binary(
      Opcode opcode, Bound left, Bound right, PascalType type, long low, long high, Span span)
      implements Bound {
    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code and} or {@code or}, which evaluates its right side only if it must. */
  record ShortCircuit(boolean isAnd, Bound left, Bound right, Span span) implements Bound {
    @Override
    public PascalType type() {
      return OrdinalType.BOOLEAN;
    }

    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** One of two scalars. */
  record Conditional(Bound condition, Bound then, Bound otherwise, PascalType type, Span span)
      implements Bound {
    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The same bits as a value, not a variable, of some type: a cast, or just brackets. */
  record Retyped(Bound value, PascalType type, long low, long high, Span span) implements Bound {
    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** As many bits of an ordinal as a type has. */
  record Cut(Bound value, OrdinalType type, Span span) implements Bound {
    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An ordinal that must be within the range of a type, as if it were assigned. */
  record Narrowed(Bound value, OrdinalType type, Span span) implements Bound {
    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code @x}. That of an open array is the address of its first element. */
  record AddressOf(Bound variable, Access access, Span span) implements Bound {
    @Override
    public PascalType type() {
      return PointerType.ANY;
    }

    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A pointer plus a number of its targets. */
  record PointerStep(Bound pointer, Bound count, PointerType type, Span span) implements Bound {
    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A routine that is passed or stored. */
  record RoutineValue(Symbol.Subprogram routine, Span span) implements Bound {
    @Override
    public PascalType type() {
      return routine.type;
    }

    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A type as an operand: of {@code for ... in}, or of a routine that works on any type. */
  record TypeValue(PascalType described, Span span) implements Bound {
    @Override
    public PascalType type() {
      return OrdinalType.INT64;
    }

    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code (x := e)}. */
  record Assignment(Bound target, Bound value, Span span) implements Bound {
    @Override
    public PascalType type() {
      return target.type();
    }

    @Override
    public <R> R accept(Bound.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
