package pvm.compiler.pascal.predeclared;

import static pvm.compiler.pascal.predeclared.Numbers.extended;

import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Elements;
import pvm.compiler.pascal.bound.TextOperation;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Folding;
import pvm.compiler.pascal.check.RealArithmetic;
import pvm.compiler.pascal.check.Signedness;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.pcode.Opcode;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.ProcessRoutine;

/** The everyday routines of the unit math. */
final class MathUnit {
  private static final RealType REAL = RealType.REAL;
  private static final RealType EXTENDED = RealType.EXTENDED;
  private static final OrdinalType INT64 = OrdinalType.INT64;

  private MathUnit() {}

  static void define(RoutineTable table) {
    table.type("float", EXTENDED);
    table.real("infinity", Double.POSITIVE_INFINITY, RealType.SINGLE);
    table.real("neginfinity", Double.NEGATIVE_INFINITY, RealType.SINGLE);
    table.real("nan", Double.NaN, RealType.SINGLE);
    table.real("maxdouble", 1.7e308, EXTENDED);
    table.real("mindouble", Double.MIN_VALUE, EXTENDED);
    function(table, "tan", MathRoutine.TAN);
    function(table, "arcsin", MathRoutine.ASIN);
    function(table, "arccos", MathRoutine.ACOS);
    function(table, "arctan2", MathRoutine.ATAN2);
    function(table, "sinh", MathRoutine.SINH);
    function(table, "cosh", MathRoutine.COSH);
    function(table, "tanh", MathRoutine.TANH);
    function(table, "log10", MathRoutine.LOG10);
    function(table, "log2", MathRoutine.LOG2);
    function(table, "power intpower", MathRoutine.POW);
    function(table, "hypot", MathRoutine.HYPOT);
    function(table, "fmod", MathRoutine.FMOD);
    table.function(
        "logn",
        call -> call.apply(Opcode.DVR, logarithm(call.takes(2), 1), logarithm(call, 0), EXTENDED));
    table.function("cot cotan", MathUnit::cotangent);
    table.function("degtorad", call -> scaled(call, Math.PI / 180));
    table.function("radtodeg", call -> scaled(call, 180 / Math.PI));
    table.function("floor ceil floor64 ceil64", MathUnit::whole);
    table.function("roundto simpleroundto", MathUnit::roundTo);
    table.function(
        "min max",
        call -> extreme(call, call.name().equals("max"), call.takes(2).number(0), call.number(1)));
    table.function(
        "ensurerange",
        call ->
            extreme(
                call,
                false,
                extreme(call, true, call.takes(3).number(0), call.number(1)),
                call.number(2)));
    table.function("inrange", MathUnit::inRange);
    table.function("sign", call -> order(call, call.takes(1).number(0), call.whole(0)));
    table.function("comparevalue", call -> order(call, call.takes(2).number(0), call.number(1)));
    table.function("iszero samevalue", MathUnit::near);
    table.function("isnan", MathUnit::isNan);
    table.function("isinfinite", MathUnit::isInfinite);
    table.function("ifthen", MathUnit::ifThen);
    table.procedure("divmod", MathUnit::divideAndRemainder);
    table.function("randomrange", MathUnit::randomRange);
    table.function("sum sumint mean minvalue maxvalue minintvalue maxintvalue", MathUnit::reduce);
  }

  private static void function(RoutineTable table, String names, MathRoutine routine) {
    table.function(
        names,
        call -> {
          Bound[] arguments = new Bound[call.takes(routine.spec().arguments()).count()];
          for (int i = 0; i < arguments.length; i++) {
            arguments[i] = call.real(i);
          }
          return extended(call, Numbers.finite(call, call.library(routine, REAL, arguments)));
        });
  }

  private static Bound logarithm(CallSite call, int index) {
    return Numbers.finite(call, call.library(MathRoutine.LOG2, REAL, call.real(index)));
  }

  private static Bound cotangent(CallSite call) {
    return call.apply(
        Opcode.DVR,
        call.fraction(1),
        call.library(MathRoutine.TAN, REAL, call.takes(1).real(0)),
        EXTENDED);
  }

  private static Bound scaled(CallSite call, double factor) {
    return call.apply(Opcode.MPR, call.takes(1).real(0), call.fraction(factor), EXTENDED);
  }

  private static Bound whole(CallSite call) {
    MathRoutine routine = call.name().startsWith("floor") ? MathRoutine.FLOOR : MathRoutine.CEIL;
    Bound whole = call.apply(Opcode.TRC, call.library(routine, REAL, call.takes(1).real(0)), INT64);
    return call.name().endsWith("64") ? whole : Numbers.asInteger(call, whole);
  }

  private static Bound roundTo(CallSite call) {
    Bound places =
        call.takes(1, 2).count() == 2
            ? call.apply(Opcode.NGR, call.real(1), REAL)
            : call.fraction(2);
    Bound scale = call.snapshot(call.library(MathRoutine.POW, REAL, call.fraction(10), places));
    Bound scaled = call.apply(Opcode.MPR, call.real(0), scale, REAL);
    Bound whole =
        call.name().equals("roundto")
            ? RealArithmetic.real(call.apply(Opcode.RND, scaled, INT64))
            : call.library(MathRoutine.ROUND_AWAY, REAL, scaled);
    return call.apply(Opcode.DVR, whole, scale, REAL);
  }

  private static Bound extreme(CallSite call, boolean greatest, Bound first, Bound second) {
    Bound a = Folding.isPure(second) ? call.once(first) : call.snapshot(first);
    Bound b = call.once(second);
    return choice(call, call.operate(greatest ? ">" : "<", a, b), a, b);
  }

  /** One of two numbers, in the type that holds both. */
  private static Bound choice(CallSite call, Bound condition, Bound a, Bound b) {
    if (a.type() instanceof RealType || b.type() instanceof RealType) {
      RealType type =
          (RealType) (a.type() == b.type() ? a.type() : RealArithmetic.wider(a.type(), b.type()));
      return call.typed(
          call.choose(condition, RealArithmetic.convert(a, type), RealArithmetic.convert(b, type)),
          type);
    }
    if ((a.type() == OrdinalType.QWORD) != (b.type() == OrdinalType.QWORD)) {
      Signedness both = Signedness.ofComparison(call.context, a, b);
      return call.typed(
          call.choose(condition, both.left(), both.right()),
          both.isUnsigned() ? OrdinalType.QWORD : INT64);
    }
    return Folding.within(
        call.choose(condition, a, b),
        a.type() == b.type()
            ? a.type()
            : Math.min(a.low(), b.low()) >= Integer.MIN_VALUE
                    && Math.max(a.high(), b.high()) <= Integer.MAX_VALUE
                    && a.type().layout().bytes() < Long.BYTES
                    && b.type().layout().bytes() < Long.BYTES
                ? OrdinalType.INTEGER
                : INT64,
        Math.min(a.low(), b.low()),
        Math.max(a.high(), b.high()),
        call.span);
  }

  /** IfThen is a function, so both its values are evaluated. */
  static Bound ifThen(CallSite call) {
    Bound condition = call.snapshot(call.takes(2, 3).as(0, OrdinalType.BOOLEAN));
    Bound then = call.value(1);
    if (!call.context.rules.isText(then.type())) {
      return choice(
          call,
          condition,
          call.once(call.require(then, TypeRules::isNumber, "a number or a string")),
          call.count() == 3 ? call.once(call.number(2)) : call.whole(0));
    }
    Bound first = call.once(new TextOperation.Reference(then));
    Bound second = call.count() == 3 ? call.once(call.string(2)) : call.nil();
    return SysUtilsUnit.copyOf(call, call.choose(condition, first, second));
  }

  private static Bound inRange(CallSite call) {
    Bound value = call.once(call.takes(3).number(0));
    return Folding.shortCircuit(
        true,
        call.operate(">=", value, call.number(1)),
        call.operate("<=", value, call.number(2)),
        call.span);
  }

  static Bound order(CallSite call, Bound first, Bound second) {
    Bound a = call.once(first);
    Bound b = call.once(second);
    return call.apply(
        Opcode.SBI, call.operate(">", a, b), call.operate("<", a, b), OrdinalType.SHORTINT);
  }

  private static Bound near(CallSite call) {
    int values = call.name().equals("iszero") ? 1 : 2;
    Bound first = call.takes(values, values + 1).real(0);
    Bound difference = values == 1 ? first : call.apply(Opcode.SBR, first, call.real(1), REAL);
    Bound tolerance = call.count() > values ? call.real(values) : call.fraction(1e-12);
    return call.compare(Opcode.LER, call.apply(Opcode.ABR, difference, REAL), tolerance);
  }

  private static Bound isNan(CallSite call) {
    Bound x = call.once(call.takes(1).number(0));
    return call.operate("<>", x, x);
  }

  private static Bound isInfinite(CallSite call) {
    return call.compare(
        Opcode.EQR,
        call.apply(Opcode.ABR, call.takes(1).real(0), REAL),
        call.fraction(Double.POSITIVE_INFINITY));
  }

  private static void divideAndRemainder(CallSite call) {
    Bound a = call.typed(call.snapshot(call.takes(4).integer(0)), INT64);
    Bound b = call.typed(call.snapshot(call.integer(1)), INT64);
    call.assign(call.variable(2), call.operate("div", a, b));
    call.assign(call.variable(3), call.operate("mod", a, b));
  }

  private static Bound randomRange(CallSite call) {
    OrdinalType type = OrdinalType.INTEGER;
    Bound a = call.once(call.typed(call.takes(2).as(0, type), type));
    Bound b = call.once(call.typed(call.as(1, type), type));
    Bound distance = call.apply(Opcode.ABI, call.apply(Opcode.SBI, a, b, INT64), INT64);
    Bound drawn = call.library(ProcessRoutine.RANDOM_LONG, INT64, distance);
    return call.typed(call.apply(Opcode.ADI, drawn, extreme(call, false, a, b), INT64), type);
  }

  private static Bound reduce(CallSite call) {
    Elements numbers = numbers(call.takes(1));
    Designator.Placeholder element = new Designator.Placeholder(numbers.element(), call.span);
    Designator.Placeholder count = new Designator.Placeholder(INT64, call.span);
    if (call.name().endsWith("value")) {
      Designator.Placeholder best = new Designator.Placeholder(numbers.element(), call.span);
      Bound isBetter = call.operate(call.name().startsWith("max") ? ">" : "<", element, best);
      return new ArrayOperation.Reduction(
          numbers, element, best, count, element, isBetter, element, best, call.span);
    }
    Designator.Placeholder sum =
        new Designator.Placeholder(
            numbers.element() == RealType.CURRENCY
                ? RealType.CURRENCY
                : numbers.element() instanceof RealType ? EXTENDED : INT64,
            call.span);
    Bound next = call.operate("+", sum, element);
    Bound result = call.name().equals("mean") ? call.operate("/", sum, count) : sum;
    return new ArrayOperation.Reduction(
        numbers, element, sum, count, call.whole(0), null, next, result, call.span);
  }

  private static Elements numbers(CallSite call) {
    Expr argument = call.arguments().get(0);
    if (argument instanceof Expr.Brackets list) {
      boolean integers =
          call.name().endsWith("value")
              && list.parts().stream()
                  .allMatch(part -> TypeRules.isInteger(call.value(part).type()));
      return call.elements(0, integers || call.name().contains("int") ? INT64 : REAL);
    }
    Bound array = call.value(0);
    PascalType element = TypeRules.elementOf(array.type());
    if (element == null || !TypeRules.isNumber(element)) {
      throw call.context.error(argument.span(), PascalMessage.NUMBERS_NEEDED, call.name());
    }
    return new Elements.All(array, Access.READ, element);
  }
}
