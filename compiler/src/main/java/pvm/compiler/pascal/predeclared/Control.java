package pvm.compiler.pascal.predeclared;

import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.StringType;
import pvm.pcode.routine.ProcessRoutine;
import pvm.pcode.routine.SystemRoutine;

/** The procedures that jump, and the program's arguments. */
final class Control {
  private Control() {}

  static void define(RoutineTable table) {
    table.procedure("break continue", Control::leaveLoop);
    table.procedure("exit", Control::exit);
    table.procedure("assert", Control::assertion);
    table.procedure("halt", SystemRoutine.HALT, Parameter.optional(0));
    table.procedure("runerror", Control::runError);
    table.function("paramcount", OrdinalType.INTEGER, ProcessRoutine.ARGUMENT_COUNT);
    table.function("paramstr", StringType.LONG, ProcessRoutine.ARGUMENT, Parameter.INTEGER);
  }

  private static void leaveLoop(CallSite call) {
    if (!call.takes(0).isInLoop()) {
      throw call.context.error(call.span, PascalMessage.OUTSIDE_LOOP, call.name());
    }
    call.add(
        new Step.Leave(
            call.name().equals("break") ? Step.Region.LOOP : Step.Region.TURN, call.span));
  }

  private static void exit(CallSite call) {
    if (call.takes(0, 1).count() == 1) {
      Bound result = call.functionResult();
      if (result == null) {
        throw call.context.error(call.span, PascalMessage.EXIT_WITH_VALUE);
      }
      call.assign(result, call.valueFor(0, result.type()));
    }
    call.add(new Step.Leave(Step.Region.ROUTINE, call.span));
  }

  private static void assertion(CallSite call) {
    Bound holds = call.takes(1, 2).as(0, OrdinalType.BOOLEAN);
    call.add(
        new Step.Assert(
            holds,
            call.count() == 2 ? call.string(1) : call.literal("assertion failed"),
            call.span));
  }

  private static void runError(CallSite call) {
    call.run(
        SystemRoutine.FAIL_WITH,
        call.literal("the program reports run-time error %"),
        call.takes(0, 1).count() == 0 ? call.whole(0) : call.integer(0));
  }
}
