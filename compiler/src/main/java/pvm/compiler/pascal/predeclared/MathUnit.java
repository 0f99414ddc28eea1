package pvm.compiler.pascal.predeclared;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.check.Arithmetic;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Checker;
import pvm.compiler.pascal.check.Conversions;
import pvm.compiler.pascal.check.Sequences;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.ProcessRoutine;
import pvm.pcode.routine.StringRoutine;
import pvm.pcode.type.Type;

/** The everyday routines of the unit math. */
final class MathUnit {
  private static final Type REAL = Type.Scalar.REAL;

  private MathUnit() {}

  static void define(Table table) {
    table.type("float", RealType.EXTENDED);
    table.real("infinity", Double.POSITIVE_INFINITY, RealType.SINGLE);
    table.real("neginfinity", Double.NEGATIVE_INFINITY, RealType.SINGLE);
    table.real("nan", Double.NaN, RealType.SINGLE);
    table.real("maxdouble", 1.7e308, RealType.EXTENDED);
    table.real("mindouble", Double.MIN_VALUE, RealType.EXTENDED);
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
    table.special(
        "logn",
        call -> extended(call, Opcode.DVR, logarithm(call.takes(2), 1), logarithm(call, 0)));
    table.special(
        "cot cotan",
        call ->
            extended(
                call,
                Opcode.DVR,
                Expressions.real(1),
                Expressions.call(MathRoutine.TAN, REAL, Numbers.real(call.takes(1), 0))));
    table.special(
        "degtorad",
        call ->
            extended(
                call, Opcode.MPR, Numbers.real(call.takes(1), 0), Expressions.real(Math.PI / 180)));
    table.special(
        "radtodeg",
        call ->
            extended(
                call, Opcode.MPR, Numbers.real(call.takes(1), 0), Expressions.real(180 / Math.PI)));
    table.special("floor ceil floor64 ceil64", MathUnit::whole);
    table.special("roundto simpleroundto", MathUnit::roundTo);
    table.special(
        "min max",
        call -> extreme(call, call.name().equals("max"), call.takes(2).number(0), call.number(1)));
    table.special(
        "ensurerange",
        call ->
            extreme(
                call,
                false,
                plain(call, true, call.takes(3).number(0), call.number(1)),
                call.number(2)));
    table.special("inrange", MathUnit::inRange);
    table.special(
        "sign", call -> order(call, call.takes(1).number(0), Typed.integer(0, call.span)));
    table.special("comparevalue", call -> order(call, call.takes(2).number(0), call.number(1)));
    table.special("iszero samevalue", MathUnit::near);
    table.special(
        "isnan",
        call -> {
          Typed x = call.once(call.takes(1).number(0));
          return call.result(relate(call, "<>", x, x), OrdinalType.BOOLEAN);
        });
    table.special(
        "isinfinite",
        call ->
            call.result(
                Expressions.compare(
                    Opcode.EQR,
                    Expressions.unary(Opcode.ABR, Numbers.real(call.takes(1), 0), REAL),
                    Expressions.real(Double.POSITIVE_INFINITY)),
                OrdinalType.BOOLEAN));
    table.special("ifthen", MathUnit::ifThen);
    table.special("divmod", MathUnit::divideAndRemainder);
    table.special("randomrange", MathUnit::randomRange);
    table.special("sum sumint mean minvalue maxvalue minintvalue maxintvalue", MathUnit::reduce);
  }

  private static void function(Table table, String names, MathRoutine routine) {
    table.special(
        names,
        call -> {
          List<Expression> arguments = new ArrayList<>();
          for (int i = 0; i < call.takes(routine.spec().arguments()).count(); i++) {
            arguments.add(Numbers.real(call, i));
          }
          return call.result(
              Numbers.finite(call, new Expression.RoutineCall(routine, arguments, REAL)),
              RealType.EXTENDED);
        });
  }

  private static Expression logarithm(CallSite call, int index) {
    return Numbers.finite(
        call, Expressions.call(MathRoutine.LOG2, REAL, Numbers.real(call, index)));
  }

  private static Typed extended(CallSite call, Opcode opcode, Expression left, Expression right) {
    return call.result(Expressions.binary(opcode, left, right, REAL), RealType.EXTENDED);
  }

  private static Typed whole(CallSite call) {
    Expression x =
        Expressions.call(
            call.name().startsWith("floor") ? MathRoutine.FLOOR : MathRoutine.CEIL,
            REAL,
            Numbers.real(call.takes(1), 0));
    Typed whole =
        new Typed(
            Expressions.unary(Opcode.TRC, x, Type.Scalar.INT64), OrdinalType.INT64, call.span);
    return call.name().endsWith("64")
        ? whole
        : call.result(
            call.checker.conversions.narrow(whole, OrdinalType.INTEGER), OrdinalType.INTEGER);
  }

  private static Typed roundTo(CallSite call) {
    Expression places =
        call.takes(1, 2).count() == 2
            ? Expressions.unary(Opcode.NGR, Numbers.real(call, 1), REAL)
            : Expressions.real(2);
    Expression scale =
        call.checker.saved(
            Expressions.call(MathRoutine.POW, REAL, Expressions.real(10), places),
            call.effects,
            call.span);
    Expression scaled = Expressions.binary(Opcode.MPR, Numbers.real(call, 0), scale, REAL);
    Expression whole =
        call.name().equals("roundto")
            ? Expressions.unary(
                Opcode.FLT, Expressions.unary(Opcode.RND, scaled, Type.Scalar.INT64), REAL)
            : Expressions.call(MathRoutine.ROUND_AWAY, REAL, scaled);
    return call.result(Expressions.binary(Opcode.DVR, whole, scale, REAL), RealType.REAL);
  }

  private static Expression relate(CallSite call, String operator, Typed left, Typed right) {
    return call.checker.expressions.operate(operator, left, right, call.span).code;
  }

  private static Typed extreme(CallSite call, boolean greatest, Typed first, Typed second) {
    return call.result(plain(call, greatest, first, second));
  }

  private static Typed plain(CallSite call, boolean greatest, Typed first, Typed second) {
    Typed a =
        Expressions.isPure(second.code)
            ? call.once(first)
            : new Typed(
                    call.checker.saved(first.code, call.effects, call.span), first.type, first.span)
                .within(first.low(), first.high());
    Typed b = call.once(second);
    return choice(call, relate(call, greatest ? ">" : "<", a, b), a, b);
  }

  /** One of two numbers, in the type that holds both. */
  private static Typed choice(CallSite call, Expression condition, Typed a, Typed b) {
    boolean real = a.type instanceof RealType || b.type instanceof RealType;
    Conversions conversions = call.checker.conversions;
    Expression then = real ? conversions.real(a) : a.code;
    Expression otherwise = real ? conversions.real(b) : b.code;
    Expression code =
        condition instanceof Expression.Constant known
            ? known.bits() != 0 ? then : otherwise
            : new Expression.Conditional(condition, then, otherwise);
    PascalType type =
        real ? Arithmetic.wider(a.type, b.type) : a.type == b.type ? a.type : OrdinalType.INT64;
    return new Typed(code, type, call.span)
        .within(Math.min(a.low(), b.low()), Math.max(a.high(), b.high()));
  }

  /** IfThen is a function, so both its values are evaluated. */
  static Typed ifThen(CallSite call) {
    Expression condition =
        call.checker.saved(call.takes(2, 3).as(0, OrdinalType.BOOLEAN), call.effects, call.span);
    Typed then = call.value(1);
    if (!call.checker.rules.isText(then.type)) {
      return call.result(
          choice(
              call,
              condition,
              call.once(call.require(then, TypeRules::isNumber, "a number or a string")),
              call.count() == 3 ? call.once(call.number(2)) : Typed.integer(0, call.span)));
    }
    Expression first =
        call.checker.once(call.checker.strings.reference(then), call.effects, call.span);
    Expression second =
        call.count() == 3
            ? call.checker.once(SysUtilsUnit.string(call, 2), call.effects, call.span)
            : Expressions.NIL;
    return SysUtilsUnit.produce(
        call,
        StringRoutine.REPEAT_STRING,
        new Expression.Conditional(condition, first, second),
        Expressions.integer(1));
  }

  private static Typed inRange(CallSite call) {
    Typed value = call.once(call.takes(3).number(0));
    return call.result(
        Expressions.shortCircuit(
            true,
            relate(call, ">=", value, call.number(1)),
            relate(call, "<=", value, call.number(2))),
        OrdinalType.BOOLEAN);
  }

  private static Typed order(CallSite call, Typed first, Typed second) {
    Typed a = call.once(first);
    Typed b = call.once(second);
    return call.result(
        Expressions.binary(
            Opcode.SBI, relate(call, ">", a, b), relate(call, "<", a, b), Type.Scalar.INT8),
        OrdinalType.SHORTINT);
  }

  private static Typed near(CallSite call) {
    int values = call.name().equals("iszero") ? 1 : 2;
    Expression difference = Numbers.real(call.takes(values, values + 1), 0);
    difference =
        values == 1
            ? difference
            : Expressions.binary(Opcode.SBR, difference, Numbers.real(call, 1), REAL);
    Expression tolerance =
        call.count() > values ? Numbers.real(call, values) : Expressions.real(1e-12);
    return call.result(
        Expressions.compare(Opcode.LER, Expressions.unary(Opcode.ABR, difference, REAL), tolerance),
        OrdinalType.BOOLEAN);
  }

  private static Typed divideAndRemainder(CallSite call) {
    Typed a =
        new Typed(
            call.checker.saved(call.takes(4).integer(0), call.effects, call.span),
            OrdinalType.INT64,
            call.span);
    Typed b =
        new Typed(
            call.checker.saved(call.integer(1), call.effects, call.span),
            OrdinalType.INT64,
            call.span);
    call.assign(call.variable(2), call.checker.arithmetic.binary("div", a, b, call.span));
    call.assign(call.variable(3), call.checker.arithmetic.binary("mod", a, b, call.span));
    return call.done();
  }

  private static Typed randomRange(CallSite call) {
    Typed a =
        call.once(
            new Typed(call.takes(2).as(0, OrdinalType.INTEGER), OrdinalType.INTEGER, call.span));
    Typed b = call.once(new Typed(call.as(1, OrdinalType.INTEGER), OrdinalType.INTEGER, call.span));
    Expression span =
        Expressions.unary(
            Opcode.ABI,
            Expressions.binary(Opcode.SBI, a.code, b.code, Type.Scalar.INT64),
            Type.Scalar.INT64);
    return call.result(
        Expressions.binary(
            Opcode.ADI,
            Expressions.call(ProcessRoutine.RANDOM_LONG, span),
            plain(call, false, a, b).code,
            Type.Scalar.INT64),
        OrdinalType.INTEGER);
  }

  /** The functions of a whole array are loops in the caller's code. */
  private static Typed reduce(CallSite call) {
    Checker checker = call.takes(1).checker;
    Expr argument = call.arguments().get(0);
    Sequences.View view =
        argument instanceof Expr.Brackets
            ? checker.sequences.argument(
                argument,
                null,
                call.name().contains("int") ? OrdinalType.INT64 : RealType.REAL,
                call.effects)
            : checker.sequences.view(call.value(0), call.effects);
    if (view == null || !TypeRules.isNumber(view.element())) {
      throw checker.error(argument.span(), "'" + call.name() + "' needs an array of numbers");
    }
    boolean sums = !call.name().endsWith("value");
    PascalType type =
        !sums
            ? view.element()
            : view.element() instanceof RealType ? RealType.EXTENDED : OrdinalType.INT64;
    Expression elements = checker.saved(view.elements(), call.effects, call.span);
    Expression high = checker.saved(view.high(), call.effects, call.span);
    Expression.Place index = checker.body().temporary(Type.Scalar.INT64);
    Typed element =
        Typed.at(
            new Expression.Offset(elements, index, view.element().layout()),
            view.element(),
            call.span);
    Typed result = Typed.variable(checker.body().temporary(type.layout()), type, call.span);
    call.run(new Expression.Assign(index, Expressions.integer(0)));
    call.assign(result, sums ? Typed.integer(0, call.span) : element);
    Statement step =
        sums
            ? checker.assignments.assign(
                result, checker.arithmetic.binary("+", result, element, call.span))
            : checker.when(
                relate(call, call.name().startsWith("max") ? ">" : "<", element, result),
                checker.assignments.assign(result, element),
                call.span);
    Statement loop =
        new Statement.Count(
            index,
            high,
            true,
            step,
            new Statement.Exits(checker.body().exit().owner()),
            checker.line(call.span));
    call.effects.add(checker.when(Expressions.compare(Opcode.LEQ, index, high), loop, call.span));
    Typed count =
        new Typed(new Sequences.View(elements, high, type).count(), OrdinalType.INT64, call.span);
    return call.result(
        call.name().equals("mean")
            ? checker.arithmetic.binary("/", result, count, call.span)
            : result);
  }
}
