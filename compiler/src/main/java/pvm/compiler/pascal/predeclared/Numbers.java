package pvm.compiler.pascal.predeclared;

import java.util.function.DoubleUnaryOperator;
import pvm.compiler.pascal.check.Arithmetic;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.ProcessRoutine;
import pvm.pcode.type.Type;

/** The arithmetic functions of the system unit. */
final class Numbers {
  private static final Type REAL = Type.Scalar.REAL;

  private Numbers() {}

  static void define(Table table) {
    table.real("pi", Math.PI, RealType.EXTENDED);
    table.special("abs", Numbers::abs);
    table.special("sqr", Numbers::sqr);
    table.special("sqrt", Numbers::sqrt);
    table.special("trunc round", Numbers::toInteger);
    table.special("frac", Numbers::fraction);
    table.special("int", call -> call.result(whole(real(call.takes(1), 0)), RealType.EXTENDED));
    function(table, "sin", MathRoutine.SIN, Math::sin);
    function(table, "cos", MathRoutine.COS, Math::cos);
    function(table, "arctan", MathRoutine.ATAN, Math::atan);
    function(table, "exp", MathRoutine.EXP, Math::exp);
    function(table, "ln", MathRoutine.LN, Math::log);
    table.special("random", Numbers::random);
    table.procedure("randomize", ProcessRoutine.RANDOMIZE);
    table.variable("randseed", OrdinalType.CARDINAL, ProcessRoutine.RANDOM_SEED);
  }

  /** A function of a real that traps where it has no value. It may stand in a constant. */
  private static void function(
      Table table, String name, MathRoutine routine, DoubleUnaryOperator folded) {
    table.special(
        name,
        call -> {
          Expression x = real(call.takes(1), 0);
          double known =
              x instanceof Expression.Constant constant
                  ? folded.applyAsDouble(Double.longBitsToDouble(constant.bits()))
                  : Double.NaN;
          Expression value = Expressions.call(routine, REAL, x);
          boolean total = routine != MathRoutine.EXP && routine != MathRoutine.LN;
          return call.result(
              Double.isFinite(known)
                  ? Expressions.real(known)
                  : total ? value : finite(call, value),
              RealType.EXTENDED);
        });
  }

  static Expression finite(CallSite call, Expression value) {
    return Expressions.call(MathRoutine.FINITE, REAL, value, Expressions.text(call.name()));
  }

  static Expression real(CallSite call, int index) {
    return call.checker.conversions.real(call.number(index));
  }

  private static Expression whole(Expression x) {
    return Expressions.call(MathRoutine.WHOLE, REAL, x);
  }

  private static Typed abs(CallSite call) {
    Typed value = call.takes(1).number(0);
    if (value.type instanceof RealType) {
      return call.result(Expressions.unary(Opcode.ABR, value.code, REAL), value.type);
    }
    if (value.type == OrdinalType.QWORD) {
      return call.result(value);
    }
    long most =
        value.low() == Long.MIN_VALUE ? Long.MAX_VALUE : Math.max(-value.low(), value.high());
    return Arithmetic.integer(
        Expressions.unary(Opcode.ABI, value.code, Type.Scalar.INT64), 0, most, call.span);
  }

  /** Free Pascal squares a 32-bit integer in 32 bits, and checks nothing. */
  private static Typed sqr(CallSite call) {
    Typed value = call.once(call.takes(1).number(0));
    Typed square = call.checker.arithmetic.binary("*", value, value, call.span);
    if (value.type instanceof RealType) {
      return call.result(square);
    }
    if (call.checker.has(Dialect.Trait.STANDARD_ARITHMETIC)) {
      return call.result(
          call.checker.conversions.narrow(square, OrdinalType.INTEGER), OrdinalType.INTEGER);
    }
    boolean narrow =
        !value.isConstant()
            && value.type.layout().bytes() < Long.BYTES
            && value.type != OrdinalType.CARDINAL;
    return narrow
        ? call.result(Expressions.wrap(square.code, Type.Scalar.INT32), OrdinalType.INTEGER)
        : call.result(square);
  }

  private static Typed sqrt(CallSite call) {
    Typed value = call.takes(1).number(0);
    return call.result(
        Expressions.unary(Opcode.SQT, call.checker.conversions.real(value), REAL),
        value.type instanceof RealType && !value.isConstant() ? value.type : RealType.EXTENDED);
  }

  private static Typed toInteger(CallSite call) {
    Typed value = call.takes(1).number(0);
    boolean rounds = call.name().equals("round");
    if (!call.checker.has(Dialect.Trait.STANDARD_ROUND)) {
      Expression code =
          value.type instanceof RealType
              ? Expressions.unary(rounds ? Opcode.RND : Opcode.TRC, value.code, Type.Scalar.INT64)
              : value.code;
      return Arithmetic.integer(code, Long.MIN_VALUE, Long.MAX_VALUE, call.span);
    }
    if (call.checker.has(Dialect.Trait.STANDARD_ONLY)) {
      call.require(value, RealType.class::isInstance, "a real");
    }
    Expression x = call.checker.conversions.real(value);
    Typed whole =
        new Typed(
            Expressions.unary(
                Opcode.TRC,
                rounds ? Expressions.call(MathRoutine.ROUND_AWAY, REAL, x) : x,
                Type.Scalar.INT64),
            OrdinalType.INT64,
            call.span);
    return call.result(
        call.checker.conversions.narrow(whole, OrdinalType.INTEGER), OrdinalType.INTEGER);
  }

  private static Typed fraction(CallSite call) {
    Expression x = call.checker.once(real(call.takes(1), 0), call.effects, call.span);
    return call.result(Expressions.binary(Opcode.SBR, x, whole(x), REAL), RealType.EXTENDED);
  }

  private static Typed random(CallSite call) {
    if (call.takes(0, 1).count() == 0) {
      return call.result(Expressions.call(ProcessRoutine.RANDOM_REAL, REAL), RealType.EXTENDED);
    }
    Typed limit = call.require(call.value(0), TypeRules::isInteger, "an integer");
    boolean wide = limit.type.layout().bytes() == Long.BYTES || limit.high() > Integer.MAX_VALUE;
    return call.result(
        Expressions.call(
            wide ? ProcessRoutine.RANDOM_LONG : ProcessRoutine.RANDOM_INTEGER, limit.code),
        wide ? OrdinalType.INT64 : OrdinalType.INTEGER);
  }
}
