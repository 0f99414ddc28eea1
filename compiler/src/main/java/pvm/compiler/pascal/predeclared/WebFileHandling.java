package pvm.compiler.pascal.predeclared;

import static pvm.compiler.pascal.predeclared.FileHandling.ask;
import static pvm.compiler.pascal.predeclared.FileHandling.file;
import static pvm.compiler.pascal.predeclared.FileHandling.perform;

import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.predeclared.FileHandling.Takes;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.routine.FileRoutine;

/** The file routines of Hedrick's Pascal for the PDP-10, which WEB programs are written for. */
final class WebFileHandling {
  private WebFileHandling() {}

  static void define(Table table) {
    table.special("reset rewrite", WebFileHandling::open);
    table.special(
        "erstat",
        call ->
            ask(
                call,
                FileRoutine.ERROR_STATUS,
                file(call.takes(1), Takes.ANY).address(),
                OrdinalType.INTEGER));
    table.special(
        "break",
        call ->
            perform(
                call,
                Expressions.call(
                    FileRoutine.FLUSH, FileHandling.fileOr(call, "output", Takes.ANY))));
    table.special("breakin break_in", WebFileHandling::breakIn);
    table.special(
        "setpos set_pos",
        call ->
            perform(
                call,
                Expressions.call(
                    FileRoutine.SEEK,
                    file(call.takes(2), Takes.TYPED).address(),
                    call.integer(1))));
    table.special(
        "curpos cur_pos",
        call ->
            ask(
                call,
                FileRoutine.FILE_POSITION,
                file(call.takes(1), Takes.TYPED).address(),
                OrdinalType.INT64));
  }

  private static Typed open(CallSite call) {
    if (call.takes(1, 3).count() == 1) {
      return FileHandling.open(call);
    }
    Typed file = file(call, Takes.ANY);
    return perform(
        call,
        Expressions.call(
            call.name().equals("reset") ? FileRoutine.RESET_NAMED : FileRoutine.REWRITE_NAMED,
            file.address(),
            FileHandling.elementsOf(file),
            string(call, 1),
            call.count() == 3 ? string(call, 2) : Expressions.NIL));
  }

  private static Expression string(CallSite call, int index) {
    return call.checker.strings.reference(call.text(index));
  }

  /** It would drop what has been typed ahead, and so lose the answers that a pipe holds. */
  private static Typed breakIn(CallSite call) {
    file(call.takes(1, 2), Takes.TEXT);
    if (call.count() == 2) {
      call.as(1, OrdinalType.BOOLEAN);
    }
    return call.done();
  }
}
