package pvm.compiler.pascal.predeclared;

import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Folding;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.StringType;
import pvm.pcode.Opcode;
import pvm.pcode.routine.MathRoutine;
import pvm.pcode.routine.ProcessRoutine;

/** Dates and times, in the units sysutils and dos. */
final class Clock {
  // The parts that ProcessRoutine.TIME_PART knows.
  private static final int YEAR = 0;
  private static final int WEEKDAY = 3;
  private static final int HOUR = 4;
  private static final int MILLISECOND = 7;

  private static final RealType REAL = RealType.REAL;
  private static final OrdinalType INT64 = OrdinalType.INT64;

  private Clock() {}

  static void defineSysUtils(RoutineTable table) {
    table.procedure("sleep", ProcessRoutine.SLEEP, Parameter.CARDINAL);
    table.function("gettickcount gettickcount64", INT64, ProcessRoutine.TICKS);
    table.function("now", REAL, ProcessRoutine.NOW);
    table.function("date", call -> call.takes(0).library(MathRoutine.WHOLE, REAL, now(call)));
    table.function(
        "time", call -> call.takes(0).library(MathRoutine.FMOD, REAL, now(call), call.fraction(1)));
    table.function(
        "formatdatetime",
        StringType.LONG,
        ProcessRoutine.TIME_TEXT,
        Parameter.STRING,
        Parameter.REAL);
    text(table, "datetostr", "d/m/yy");
    text(table, "timetostr", "hh:nn:ss");
    text(table, "datetimetostr", "c");
    table.procedure("decodedate", call -> split(call, call.takes(4).real(0), 1, YEAR, 1));
    table.procedure("decodetime", call -> split(call, call.takes(5).real(0), 1, HOUR, 1));
    table.function("dayofweek", Clock::dayOfWeek);
  }

  static void defineDos(RoutineTable table) {
    table.procedure("getdate", call -> split(call.takes(4), now(call), 0, YEAR, 1));
    table.procedure("gettime", call -> split(call.takes(4), now(call), 0, HOUR, 10));
  }

  private static void text(RoutineTable table, String name, String pattern) {
    table.function(
        name,
        call ->
            call.library(
                ProcessRoutine.TIME_TEXT,
                StringType.LONG,
                call.literal(pattern),
                call.takes(1).real(0)));
  }

  private static Bound now(CallSite call) {
    return call.library(ProcessRoutine.NOW, REAL);
  }

  private static Bound part(CallSite call, Bound time, int which) {
    return call.library(ProcessRoutine.TIME_PART, INT64, time, call.whole(which));
  }

  private static Bound dayOfWeek(CallSite call) {
    Bound fromZero = part(call, call.takes(1).real(0), WEEKDAY);
    return Folding.integer(call.apply(Opcode.ADI, fromZero, call.whole(1), INT64), 1, 7, call.span);
  }

  /** Stores one part after another in the arguments from {@code first} on. */
  private static void split(
      CallSite call, Bound time, int first, int firstPart, int millisecondsEach) {
    Bound once = call.snapshot(time);
    for (int i = first; i < call.count(); i++) {
      int which = firstPart + i - first;
      Bound value = part(call, once, which);
      if (which == MILLISECOND) {
        value = call.apply(Opcode.DVI, value, call.whole(millisecondsEach), INT64);
      }
      call.assign(call.variable(i), call.typed(value, OrdinalType.WORD));
    }
  }
}
