package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.pcode.Opcode;
import pvm.pcode.message.Message;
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
   * Returns what {@link #require} does.
   */
  public Bound requireAssignable(Bound value, PascalType to, Span span) {
    if (to.containsFile() || (to instanceof SequenceType sequence && sequence.isOpen())) {
      throw context.error(
          span, PascalMessage.TYPE_NOT_ASSIGNABLE, to.containsFile() ? "a file" : "an open array");
    }
    return require(value, to);
  }

  /**
   * Checks that a value is assignment compatible with a type, and returns it; for a real type,
   * converted.
   */
  public Bound require(Bound value, PascalType to) {
    if (cost(value, Context.known(to)) == IMPOSSIBLE) {
      throw mismatch(value, to);
    }
    if (to instanceof OrdinalType ordinal) {
      requireInRange(value, ordinal);
    }
    return to instanceof RealType real ? RealArithmetic.convert(value, real) : value;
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
          ((OrdinalType) value.type()).show(constant.bits()),
          to.show(to.lowFor(value.type())),
          to.show(to == OrdinalType.QWORD ? -1 : to.high()));
    }
  }

  private static boolean fits(Bound value, OrdinalType to) {
    return value.low() >= to.lowFor(value.type()) && value.high() <= to.high();
  }

  /** A scalar as a variable of a type would hold it. */
  public Bound convert(Bound value, PascalType to) {
    Bound required = require(value, to);
    return to instanceof OrdinalType ordinal ? narrow(value, ordinal) : required;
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
    return value.type() instanceof RealType
            && !RealType.isFixed(value.type())
            && !(value instanceof Designator.Whole)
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
      return a.host() != b.host() ? IMPOSSIBLE : distance(a, b);
    }
    if (to instanceof RealType) {
      return from instanceof RealType
          ? (RealType.isFixed(to) ? 20 : 1)
              + (int) Math.abs(from.layout().bytes() - to.layout().bytes())
          : TypeRules.isInteger(from) ? (RealType.isFixed(to) ? 41 : 40) : IMPOSSIBLE;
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

  /**
   * The same size and sign is best, then the smallest type that has all values, then the largest
   * other.
   */
  private static int distance(OrdinalType from, OrdinalType to) {
    Type.Scalar a = from.storage();
    Type.Scalar b = to.storage();
    boolean holdsAll =
        a.isSigned() == b.isSigned()
            ? b.bytes() >= a.bytes()
            : b.isSigned() && b.bytes() > a.bytes();
    int apart = 2 * (int) Math.abs(a.bytes() - b.bytes()) + (a.isSigned() == b.isSigned() ? 0 : 1);
    return (holdsAll ? 1 : 20) + apart;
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
  public Bound cast(Bound value, PascalType to, Access access, Span span) {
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
    if (to instanceof RealType real && TypeRules.isNumber(from)) {
      return Folding.as(RealArithmetic.convert(value, real), to, span);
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
