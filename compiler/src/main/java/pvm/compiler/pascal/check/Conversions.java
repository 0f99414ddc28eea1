package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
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
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.type.Type;

/** Makes a value of one type into one of another: by itself where Pascal allows, or by a cast. */
public final class Conversions {
  /** What {@link #cost} gives when there is no conversion. */
  static final int IMPOSSIBLE = 1_000_000;

  private final Checker checker;

  Conversions(Checker checker) {
    this.checker = checker;
  }

  /** A value of one cell as one of a type that it is assignment compatible with. */
  public Expression scalar(Typed value, PascalType to) {
    require(value, to);
    return to instanceof OrdinalType ordinal
        ? narrow(value, ordinal)
        : to instanceof RealType ? real(value) : value.code;
  }

  void require(Typed value, PascalType to) {
    if (cost(value, ExpressionChecker.known(to)) == IMPOSSIBLE) {
      throw mismatch(value, to);
    }
  }

  Mistake mismatch(Typed value, PascalType to) {
    String hint =
        value.type instanceof RealType && TypeRules.isInteger(to)
            ? "use div for whole division, or round or trunc to convert"
            : value.type.toString().equals(to.toString())
                ? "they are written alike, but come from different definitions"
                : "";
    String found =
        value.type == StringType.LITERAL
            ? "a string of " + requireNonNull(value.text()).length() + " characters"
            : value.type instanceof RealType && value.variable == null
                ? "real"
                : value.type.toString();
    return checker.error(value.span, "type mismatch: expected " + to + " but found " + found, hint);
  }

  /** How far a value is from a type, to choose among overloaded routines. */
  int cost(Typed value, PascalType to) {
    PascalType from = value.type;
    TypeRules rules = checker.rules;
    if (from == to || to == PascalType.UNKNOWN) {
      return 0;
    }
    if (from instanceof OrdinalType a && to instanceof OrdinalType b) {
      boolean fits = value.low >= b.low() && value.high <= b.high() && b != OrdinalType.QWORD;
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
      long length =
          value.text() != null
              ? value.text().length()
              : from instanceof ArrayType other ? other.length() : -1;
      return length == array.length() || checker.has(Dialect.Trait.EXTENSIONS) ? 20 : IMPOSSIBLE;
    }
    return isCompatible(value, to) ? 1 : IMPOSSIBLE;
  }

  private boolean isCompatible(Typed value, PascalType to) {
    PascalType from = value.type;
    TypeRules rules = checker.rules;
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
        from == PointerType.ANY && value.isConstant() && checker.has(Dialect.Trait.EXTENSIONS);
    return rules.same(from, to) || (nil && (to instanceof RoutineType || TypeRules.isDynamic(to)));
  }

  /** A number as a real. */
  public Expression real(Typed number) {
    if (number.type instanceof RealType) {
      return number.code;
    }
    return number.type == OrdinalType.QWORD
        ? Expressions.call(MathRoutine.UNSIGNED_TO_REAL, Type.Scalar.REAL, number.code)
        : Expressions.unary(Opcode.FLT, number.code, Type.Scalar.REAL);
  }

  /** An ordinal within a type's range: checked, or where checks are off cut to the type's bits. */
  public Expression narrow(Typed value, OrdinalType to) {
    boolean crosses = (value.type == OrdinalType.QWORD) != (to == OrdinalType.QWORD);
    long low = crosses ? Math.max(to.low(), 0) : to.low();
    if (value.low >= low && value.high <= to.high()) {
      return value.code;
    }
    if (!checker.isOn(Directives.Switch.RANGE_CHECKS, value.span)) {
      return Expressions.wrap(value.code, to.storage());
    }
    if (value.isConstant() && !checker.has(Dialect.Trait.STANDARD_ERRORS)) {
      throw checker.error(
          value.span,
          "the value "
              + to.show(value.bits())
              + " is outside "
              + to.show(low)
              + ".."
              + to.show(to.high()));
    }
    return Expressions.checkRange(value.code, low, to.high(), to.layout());
  }

  /** The same bits as a value of another type. */
  public static Typed retyped(Typed value, PascalType to, Span span) {
    return new Typed(
            value.isConstant() ? new Expression.Constant(to.layout(), value.bits()) : value.code,
            to,
            span)
        .within(value.low, value.high);
  }

  /**
   * {@code T(x)}. A cast is never checked; that of a variable to a type of its size is a variable.
   */
  Typed cast(Typed value, PascalType to, Designators.Intent intent, Span span) {
    PascalType from = value.type;
    boolean ordinals = from instanceof OrdinalType && to instanceof OrdinalType;
    boolean pointers =
        (from instanceof PointerType || from instanceof RoutineType)
            && (to instanceof PointerType || to instanceof RoutineType);
    boolean variable =
        intent != Designators.Intent.READ
            && value.assignable
            && from.layout().bytes() == to.layout().bytes();
    if (variable && (ordinals || pointers || checker.rules.same(from, to))) {
      return Typed.variable(value.place(), to, span);
    }
    if (to instanceof OrdinalType ordinal && (ordinals || from instanceof PointerType)) {
      return toOrdinal(value, ordinal, span);
    }
    if (pointers
        || (to instanceof PointerType && TypeRules.isInteger(from))
        || (checker.rules.same(from, to) && !(to instanceof StringType))) {
      return retyped(value, to, span);
    }
    if (to instanceof RealType && TypeRules.isNumber(from)) {
      return new Typed(real(value), to, span);
    }
    if (to instanceof StringType && checker.rules.isText(from)) {
      List<Statement> effects = new ArrayList<>();
      return Checker.after(effects, checker.assignments.copyOf(value, to, effects));
    }
    throw checker.error(
        span,
        "a value of the type " + from + " cannot be cast to " + to,
        from instanceof RealType ? "use round or trunc" : "");
  }

  private static Typed toOrdinal(Typed value, OrdinalType to, Span span) {
    if (value.type instanceof OrdinalType && value.low >= to.low() && value.high <= to.high()) {
      return retyped(value, to, span);
    }
    Expression bits = Expressions.wrap(value.code, to.storage());
    if (TypeRules.isBoolean(to)) {
      return Typed.condition(Expressions.compare(Opcode.NEQ, bits, Expressions.integer(0)), span);
    }
    return retyped(new Typed(bits, to, span), to, span);
  }
}
