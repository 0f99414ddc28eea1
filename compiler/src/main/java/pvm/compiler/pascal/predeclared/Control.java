package pvm.compiler.pascal.predeclared;

import pvm.compiler.pascal.check.Body;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Checker;
import pvm.compiler.pascal.check.Symbol;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.ProcessRoutine;
import pvm.pcode.routine.SystemRoutine;

/** The procedures that jump, and the program's arguments. */
final class Control {
  private Control() {}

  static void define(Table table) {
    table.special("break continue", Control::leaveLoop);
    table.special("exit", Control::exit);
    table.special("assert", Control::assertion);
    table.procedure("halt", SystemRoutine.HALT, Argument.optional(0));
    table.special(
        "runerror",
        call -> {
          call.run(
              SystemRoutine.FAIL_WITH,
              Expressions.text("the program reports run-time error %"),
              call.takes(0, 1).count() == 0 ? Expressions.integer(0) : call.integer(0));
          return call.done();
        });
    table.function("paramcount", OrdinalType.INTEGER, ProcessRoutine.ARGUMENT_COUNT);
    table.function("paramstr", StringType.LONG, ProcessRoutine.ARGUMENT, Argument.INTEGER);
  }

  private static Typed leaveLoop(CallSite call) {
    Statement.Exits loop = call.takes(0).checker.body().innermostLoop();
    if (loop == null) {
      throw call.checker.error(
          call.span,
          "'" + call.name() + "' is not inside a loop",
          "to leave a routine, use 'exit'");
    }
    return jump(call, call.name().equals("break") ? loop.end() : loop.next());
  }

  private static Typed exit(CallSite call) {
    Body body = call.takes(0, 1).checker.body();
    Symbol.Variable result = body.result();
    if (call.count() == 1) {
      if (result == null) {
        throw call.checker.error(call.span, "only a function can exit with a value");
      }
      call.assign(
          Typed.variable(result.place(), result.type(), call.span),
          call.checker.expressions.valueFor(call.arguments().get(0), result.type()));
    }
    return jump(call, body.exit());
  }

  private static Typed jump(CallSite call, Label label) {
    call.effects.add(new Statement.Goto(label, call.checker.line(call.span)));
    return call.done();
  }

  /** As in Free Pascal, an assertion counts only after {@code {$C+}}. */
  private static Typed assertion(CallSite call) {
    Checker checker = call.takes(1, 2).checker;
    Expression holds = call.as(0, OrdinalType.BOOLEAN);
    Expression message =
        call.count() == 2
            ? checker.strings.reference(call.text(1))
            : Expressions.text("assertion failed");
    if (checker.isOn(Directives.Switch.ASSERTIONS, call.span)) {
      call.effects.add(
          checker.when(
              Expressions.not(holds),
              checker.evaluate(Expressions.call(SystemRoutine.FAIL, message), call.span),
              call.span));
    }
    return call.done();
  }
}
