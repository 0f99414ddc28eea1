package pvm.compiler.pascal.predeclared;

import static pvm.compiler.pascal.predeclared.FileHandling.ask;
import static pvm.compiler.pascal.predeclared.FileHandling.file;
import static pvm.compiler.pascal.predeclared.FileHandling.perform;

import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.predeclared.FileHandling.Takes;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.pcode.routine.FileRoutine;

/** The file routines of Hedrick's Pascal for the PDP-10, which WEB programs are written for. */
final class WebFileHandling {
  private WebFileHandling() {}

  static void define(RoutineTable table) {
    table.function("reset rewrite", WebFileHandling::open);
    table.function(
        "erstat",
        call ->
            ask(
                call,
                FileRoutine.ERROR_STATUS,
                file(call.takes(1), Takes.ANY),
                OrdinalType.INTEGER));
    table.function(
        "break",
        call -> perform(call, FileRoutine.FLUSH, FileHandling.fileOr(call, "output", Takes.ANY)));
    table.procedure("breakin break_in", WebFileHandling::breakIn);
    table.function("setpos set_pos", FileHandling::seek);
    table.function("curpos cur_pos", call -> FileHandling.measure(call, FileRoutine.FILE_POSITION));
  }

  private static Bound open(CallSite call) {
    if (call.takes(1, 3).count() == 1) {
      return FileHandling.open(call);
    }
    Bound file = file(call, Takes.ANY);
    return perform(
        call,
        call.name().equals("reset") ? FileRoutine.RESET_NAMED : FileRoutine.REWRITE_NAMED,
        file,
        FileHandling.elementsOf(file),
        call.string(1),
        call.count() == 3 ? call.string(2) : call.nil());
  }

  /** It would drop what has been typed ahead, and so lose the answers that a pipe holds. */
  private static void breakIn(CallSite call) {
    file(call.takes(1, 2), Takes.TEXT);
    if (call.count() == 2) {
      call.as(1, OrdinalType.BOOLEAN);
    }
  }
}
