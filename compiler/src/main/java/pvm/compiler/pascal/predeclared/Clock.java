package pvm.compiler.pascal.predeclared;

import pvm.compiler.pascal.check.Arithmetic;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.ProcessRoutine;
import pvm.pcode.type.Type;

/** Dates and times, in the units sysutils and dos. */
final class Clock {
  // The parts that ProcessRoutine.TIME_PART knows.
  private static final int YEAR = 0;
  private static final int WEEKDAY = 3;
  private static final int HOUR = 4;
  private static final int MILLISECOND = 7;

  private Clock() {}

  static void defineSysUtils(Table table) {
    table.procedure("sleep", ProcessRoutine.SLEEP, Argument.INTEGER);
    table.function("gettickcount gettickcount64", OrdinalType.INT64, ProcessRoutine.TICKS);
    table.function("now", RealType.REAL, ProcessRoutine.NOW);
    table.special(
        "date",
        call ->
            call.takes(0)
                .result(
                    Expressions.call(MathRoutine.WHOLE, Type.Scalar.REAL, now()), RealType.REAL));
    table.special(
        "time",
        call ->
            call.takes(0)
                .result(
                    Expressions.call(
                        MathRoutine.FMOD, Type.Scalar.REAL, now(), Expressions.real(1)),
                    RealType.REAL));
    table.function(
        "formatdatetime",
        StringType.LONG,
        ProcessRoutine.TIME_TEXT,
        Argument.STRING,
        Argument.REAL);
    text(table, "datetostr", "d/m/yy");
    text(table, "timetostr", "hh:nn:ss");
    text(table, "datetimetostr", "d/m/yy hh:nn:ss");
    table.special("decodedate", call -> split(call, Numbers.real(call.takes(4), 0), 1, YEAR, 1));
    table.special("decodetime", call -> split(call, Numbers.real(call.takes(5), 0), 1, HOUR, 1));
    table.special(
        "dayofweek",
        call ->
            Arithmetic.integer(
                Expressions.binary(
                    Opcode.ADI,
                    part(Numbers.real(call.takes(1), 0), WEEKDAY),
                    Expressions.integer(1),
                    Type.Scalar.INT64),
                1,
                7,
                call.span));
  }

  static void defineDos(Table table) {
    table.special("getdate", call -> split(call.takes(4), now(), 0, YEAR, 1));
    table.special("gettime", call -> split(call.takes(4), now(), 0, HOUR, 10));
  }

  private static void text(Table table, String name, String pattern) {
    table.special(
        name,
        call ->
            SysUtilsUnit.produce(
                call,
                ProcessRoutine.TIME_TEXT,
                Expressions.text(pattern),
                Numbers.real(call.takes(1), 0)));
  }

  private static Expression now() {
    return Expressions.call(ProcessRoutine.NOW, Type.Scalar.REAL);
  }

  private static Expression part(Expression time, int which) {
    return Expressions.call(ProcessRoutine.TIME_PART, time, Expressions.integer(which));
  }

  /** Stores one part after another in the arguments from {@code first} on. */
  private static Typed split(
      CallSite call, Expression time, int first, int firstPart, int millisecondsEach) {
    Expression once = call.checker.saved(time, call.effects, call.span);
    for (int i = first; i < call.count(); i++) {
      int which = firstPart + i - first;
      Expression value =
          which == MILLISECOND
              ? Expressions.binary(
                  Opcode.DVI,
                  part(once, which),
                  Expressions.integer(millisecondsEach),
                  Type.Scalar.INT64)
              : part(once, which);
      call.assign(call.variable(i), new Typed(value, OrdinalType.WORD, call.span));
    }
    return call.done();
  }
}
