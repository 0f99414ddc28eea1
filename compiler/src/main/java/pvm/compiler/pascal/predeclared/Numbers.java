package pvm.compiler.pascal.predeclared;

import java.util.function.DoubleUnaryOperator;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.check.Arithmetic;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Folding;
import pvm.compiler.pascal.check.RealArithmetic;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.pcode.Opcode;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.ProcessRoutine;

/** The arithmetic functions of the system unit. */
final class Numbers {
  private static final RealType REAL = RealType.REAL;
  private static final OrdinalType INT64 = OrdinalType.INT64;

  private Numbers() {}

  static void define(RoutineTable table) {
    table.real("pi", Math.PI, RealType.EXTENDED);
    table.function("abs", Numbers::abs);
    table.function("sqr", Numbers::sqr);
    table.function("sqrt", Numbers::sqrt);
    table.function("trunc round", Numbers::toInteger);
    table.function("frac", Numbers::fraction);
    table.function(
        "int",
        call -> extended(call, call.library(MathRoutine.WHOLE, REAL, call.takes(1).real(0))));
    function(table, "sin", MathRoutine.SIN, Math::sin);
    function(table, "cos", MathRoutine.COS, Math::cos);
    function(table, "arctan", MathRoutine.ATAN, Math::atan);
    function(table, "exp", MathRoutine.EXP, Math::exp);
    function(table, "ln", MathRoutine.LN, Math::log);
    table.function("random", Numbers::random);
    table.procedure("randomize", ProcessRoutine.RANDOMIZE);
    table.variable("randseed", OrdinalType.CARDINAL, ProcessRoutine.RANDOM_SEED);
  }

  /** A function of a real that traps where it has no value. It may stand in a constant. */
  private static void function(
      RoutineTable table, String name, MathRoutine routine, DoubleUnaryOperator folded) {
    table.function(
        name,
        call -> {
          Bound x = call.takes(1).real(0);
          double known =
              x instanceof Bound.Constant constant
                  ? folded.applyAsDouble(Double.longBitsToDouble(constant.bits()))
                  : Double.NaN;
          Bound value = call.library(routine, REAL, x);
          boolean total = routine != MathRoutine.EXP && routine != MathRoutine.LN;
          return extended(
              call,
              Double.isFinite(known) ? call.fraction(known) : total ? value : finite(call, value));
        });
  }

  static Bound extended(CallSite call, Bound real) {
    return call.typed(real, RealType.EXTENDED);
  }

  static Bound finite(CallSite call, Bound value) {
    return Arithmetic.finite(value, call.name(), call.span);
  }

  /** A result that must be an integer of 32 bits. */
  static Bound asInteger(CallSite call, Bound value) {
    return call.typed(call.conversions.narrow(value, OrdinalType.INTEGER), OrdinalType.INTEGER);
  }

  private static Bound abs(CallSite call) {
    Bound value = call.takes(1).number(0);
    if (value.type() instanceof RealType) {
      return call.apply(
          RealType.isFixed(value.type()) ? Opcode.ABI : Opcode.ABR, value, value.type());
    }
    if (value.type() == OrdinalType.QWORD) {
      return value;
    }
    long most =
        value.low() == Long.MIN_VALUE ? Long.MAX_VALUE : Math.max(-value.low(), value.high());
    Bound size = call.apply(Opcode.ABI, value, INT64);
    boolean narrow = value.type().layout().bytes() < Long.BYTES && most <= Integer.MAX_VALUE;
    return Folding.within(size, narrow ? OrdinalType.INTEGER : INT64, 0, most, call.span);
  }

  /** Free Pascal squares a 32-bit integer in 32 bits, and checks nothing. */
  private static Bound sqr(CallSite call) {
    Bound value = call.once(call.takes(1).number(0));
    if (RealType.isFixed(value.type())) {
      return call.operate("*", RealArithmetic.real(value), RealArithmetic.real(value));
    }
    Bound square =
        call.operate(
            "*",
            value.type() == OrdinalType.CARDINAL ? call.typed(value, OrdinalType.QWORD) : value,
            value);
    if (value.type() instanceof RealType) {
      return square;
    }
    if (call.context.has(Dialect.Trait.STANDARD_ARITHMETIC)) {
      return asInteger(call, square);
    }
    boolean narrow =
        !(value instanceof Bound.Constant)
            && value.type().layout().bytes() < Long.BYTES
            && value.type() != OrdinalType.CARDINAL;
    return narrow ? Folding.cut(square, OrdinalType.INTEGER, call.span) : square;
  }

  private static Bound sqrt(CallSite call) {
    Bound value = call.takes(1).number(0);
    boolean keepsType = value.type() instanceof RealType && !(value instanceof Bound.Constant);
    Bound root = call.apply(Opcode.SQT, RealArithmetic.real(value), RealType.EXTENDED);
    return keepsType && !RealType.isFixed(value.type())
        ? call.conversions.cast(root, value.type(), Access.READ, call.span)
        : root;
  }

  private static Bound toInteger(CallSite call) {
    Bound value = call.takes(1).number(0);
    boolean rounds = call.name().equals("round");
    if (!call.context.has(Dialect.Trait.STANDARD_ROUND)) {
      return Folding.integer(whole(call, value, rounds), Long.MIN_VALUE, Long.MAX_VALUE, call.span);
    }
    if (call.context.has(Dialect.Trait.STANDARD_ONLY)) {
      call.require(value, RealType.class::isInstance, "a real");
    }
    Bound x = RealArithmetic.real(value);
    return asInteger(
        call,
        call.apply(Opcode.TRC, rounds ? call.library(MathRoutine.ROUND_AWAY, REAL, x) : x, INT64));
  }

  private static Bound whole(CallSite call, Bound value, boolean rounds) {
    if (value.type() == RealType.CURRENCY) {
      Bound units = call.whole(RealType.CURRENCY_UNITS);
      return rounds
          ? call.library(MathRoutine.SCALE, INT64, value, call.whole(1), units)
          : call.apply(Opcode.DVI, value, units, INT64);
    }
    boolean isWhole = value.type() == RealType.COMP || TypeRules.isInteger(value.type());
    return isWhole
        ? call.typed(value, INT64)
        : call.apply(rounds ? Opcode.RND : Opcode.TRC, value, INT64);
  }

  private static Bound fraction(CallSite call) {
    Bound x = call.once(call.takes(1).real(0));
    return call.apply(Opcode.SBR, x, call.library(MathRoutine.WHOLE, REAL, x), RealType.EXTENDED);
  }

  private static Bound random(CallSite call) {
    if (call.takes(0, 1).count() == 0) {
      return extended(call, call.library(ProcessRoutine.RANDOM_REAL, REAL));
    }
    Bound limit = call.integer(0);
    return limit.type().layout().bytes() == Long.BYTES || limit.high() > Integer.MAX_VALUE
        ? call.library(ProcessRoutine.RANDOM_LONG, INT64, limit)
        : call.typed(
            call.library(ProcessRoutine.RANDOM_INTEGER, INT64, limit), OrdinalType.INTEGER);
  }
}
