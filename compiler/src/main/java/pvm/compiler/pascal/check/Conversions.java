package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.message.Message;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.type.Type;

/** When a value of one type may stand for one of another: by itself, or by a cast. */
public final class Conversions {
  /** What {@link #cost} gives when there is no conversion. */
  static final int IMPOSSIBLE = 1_000_000;

  private final Context context;
  private final TypeRules rules;

  Conversions(Context context) {
    this.context = context;
    this.rules = context.rules;
  }

  /**
   * Checks that a variable of a type can be assigned to at all, and that it can take this value.
   */
  public void requireAssignable(Bound value, PascalType to, Span span) {
    if (to.containsFile() || to.layout() instanceof Type.OpenArray) {
      throw context.error(
          span, PascalMessage.TYPE_NOT_ASSIGNABLE, to.containsFile() ? "a file" : "an open array");
    }
    require(value, to);
  }

  /** Checks that a value is assignment compatible with a type. */
  public void require(Bound value, PascalType to) {
    if (cost(value, Context.known(to)) == IMPOSSIBLE) {
      throw mismatch(value, to);
    }
    if (to instanceof OrdinalType ordinal) {
      requireInRange(value, ordinal);
    }
  }

  /**
   * Under the standard, even a constant that is out of range is an error only when it is reached.
   */
  private void requireInRange(Bound value, OrdinalType to) {
    if (value instanceof Bound.Constant constant
        && !fits(value, to)
        && context.isOn(Directives.Switch.RANGE_CHECKS, value.span())
        && !context.has(Dialect.Trait.STANDARD_ERRORS)) {
      throw context.error(
          value.span(),
          PascalMessage.CONSTANT_OUT_OF_RANGE,
          to.show(constant.bits()),
          to.show(to.lowFor(value.type())),
          to.show(to.high()));
    }
  }

  private static boolean fits(Bound value, OrdinalType to) {
    return value.low() >= to.lowFor(value.type()) && value.high() <= to.high();
  }

  /** A scalar as a variable of a type would hold it. */
  public Bound convert(Bound value, PascalType to) {
    require(value, to);
    return to instanceof OrdinalType ordinal
        ? narrow(value, ordinal)
        : to instanceof RealType ? real(value) : value;
  }

  /** An ordinal within a type's range. If it is sure to be, it keeps its own type. */
  public Bound narrow(Bound value, OrdinalType to) {
    requireInRange(value, to);
    if (fits(value, to)) {
      return value;
    }
    return context.isOn(Directives.Switch.RANGE_CHECKS, value.span())
        ? new Bound.Narrowed(value, to, value.span())
        : Folding.cut(value, to, value.span());
  }

  /** A number as a real. */
  public static Bound real(Bound number) {
    if (number.type() instanceof RealType) {
      return number;
    }
    return number.type() == OrdinalType.QWORD
        ? new Invocation.Library(
            MathRoutine.UNSIGNED_TO_REAL, List.of(number), RealType.REAL, number.span())
        : Folding.unary(Opcode.FLT, number, RealType.REAL, number.span());
  }

  Mistake mismatch(Bound value, PascalType to) {
    PascalType from = value.type();
    Message message =
        from instanceof RealType && TypeRules.isInteger(to)
            ? PascalMessage.REAL_FOR_INTEGER
            : from.toString().equals(to.toString())
                ? PascalMessage.TYPES_WRITTEN_ALIKE
                : PascalMessage.TYPE_MISMATCH;
    String found =
        from == StringType.LITERAL
            ? "a string of " + requireNonNull(value.text()).length() + " characters"
            : shownType(value).toString();
    return context.error(value.span(), message, to, found);
  }

  /** The precision of a real expression is nothing that the user has declared. */
  public static PascalType shownType(Bound value) {
    return value.type() instanceof RealType && !(value instanceof Designator.Whole)
        ? RealType.REAL
        : value.type();
  }

  /** How far a value is from a type, to choose among overloaded routines. */
  int cost(Bound value, PascalType to) {
    PascalType from = value.type();
    if (from == to || to == PascalType.UNKNOWN) {
      return 0;
    }
    if (from instanceof OrdinalType a && to instanceof OrdinalType b) {
      boolean fits = value.low() >= b.low() && value.high() <= b.high() && b != OrdinalType.QWORD;
      return a.host() != b.host()
          ? IMPOSSIBLE
          : (fits ? 1 : 20) + (int) Math.abs(a.layout().bytes() - b.layout().bytes());
    }
    if (to instanceof RealType) {
      return from instanceof RealType
          ? 1 + (int) Math.abs(from.layout().bytes() - to.layout().bytes())
          : TypeRules.isInteger(from) ? 40 : IMPOSSIBLE;
    }
    if (to instanceof StringType) {
      return from instanceof StringType ? 1 : rules.isText(from) ? 10 : IMPOSSIBLE;
    }
    if (to instanceof ArrayType array && rules.isCharArray(array) && rules.isText(from)) {
      String text = value.text();
      long length =
          text != null ? text.length() : from instanceof ArrayType other ? other.length() : -1;
      return length == array.length() || context.has(Dialect.Trait.EXTENSIONS) ? 20 : IMPOSSIBLE;
    }
    return isCompatible(value, to) ? 1 : IMPOSSIBLE;
  }

  private boolean isCompatible(Bound value, PascalType to) {
    PascalType from = value.type();
    if (from instanceof SetType a && to instanceof SetType b) {
      return rules.compatible(a, b);
    }
    if (from instanceof PointerType a && to instanceof PointerType b) {
      return rules.compatible(a, b);
    }
    if (from instanceof RoutineType a && to instanceof RoutineType b) {
      return rules.congruent(a, b);
    }
    boolean nil =
        from == PointerType.ANY
            && value instanceof Bound.Constant
            && context.has(Dialect.Trait.EXTENSIONS);
    return rules.same(from, to) || (nil && (to instanceof RoutineType || TypeRules.isDynamic(to)));
  }

  /**
   * {@code T(x)}. A cast is never checked; that of a variable to a type of its size is a variable.
   */
  Bound cast(Bound value, PascalType to, Access access, Span span) {
    PascalType from = value.type();
    boolean ordinals = from instanceof OrdinalType && to instanceof OrdinalType;
    boolean pointers =
        (from instanceof PointerType || from instanceof RoutineType)
            && (to instanceof PointerType || to instanceof RoutineType);
    boolean variable =
        access != Access.READ
            && value.isAssignable()
            && from.layout().bytes() == to.layout().bytes();
    if (variable && (ordinals || pointers || rules.same(from, to))) {
      return new Designator.Cast(value, to, span);
    }
    if (to instanceof OrdinalType ordinal && (ordinals || from instanceof PointerType)) {
      return toOrdinal(value, ordinal, span);
    }
    if (pointers
        || (to instanceof PointerType && TypeRules.isInteger(from))
        || (rules.same(from, to) && !(to instanceof StringType))) {
      return Folding.retyped(value, to, span);
    }
    if (to instanceof RealType && TypeRules.isNumber(from)) {
      return Folding.as(real(value), to, span);
    }
    if (to instanceof StringType string && rules.isText(from)) {
      return new TextOperation.Conversion(value, string, value.span());
    }
    throw context.error(
        span,
        from instanceof RealType ? PascalMessage.REAL_CAST : PascalMessage.INVALID_CAST,
        from,
        to);
  }

  private static Bound toOrdinal(Bound value, OrdinalType to, Span span) {
    if (value.type() instanceof OrdinalType
        && value.low() >= to.low()
        && value.high() <= to.high()) {
      return Folding.retyped(value, to, span);
    }
    return TypeRules.isBoolean(to)
        ? Folding.compare(
            Opcode.NEQ, Folding.cut(value, OrdinalType.BYTE, span), Bound.integer(0, span), span)
        : Folding.cut(value, to, span);
  }
}
