package pvm.compiler.pascal.predeclared;

import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.ProgramChecker;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.type.Type;

/** Opening, closing and asking about files. */
final class FileHandling {
  private FileHandling() {}

  /** The files that a routine can take. */
  enum Takes {
    ANY,
    TEXT,
    TYPED
  }

  static void define(Table table) {
    table.define("input", ProgramChecker.standardFile(0));
    table.define("output stdout", ProgramChecker.standardFile(1));
    table.define("stderr erroutput", ProgramChecker.standardFile(2));
    table.function("ioresult", OrdinalType.WORD, FileRoutine.IO_RESULT);
    table.special("reset rewrite", FileHandling::open);
    table.special("assign assignfile", call -> named(call, FileRoutine.ASSIGN));
    table.special("rename", call -> named(call, FileRoutine.RENAME));
    table.special(
        "seek",
        call ->
            perform(
                call,
                Expressions.call(
                    FileRoutine.SEEK,
                    file(call.takes(2), Takes.TYPED).address(),
                    call.integer(1))));
    table.special(
        "page",
        call ->
            perform(call, Expressions.call(FileRoutine.PAGE, fileOr(call, "output", Takes.TEXT))));
    table.special("settextbuf", call -> call.takes(2, 3).done());
    procedure(table, "append", FileRoutine.APPEND_FILE, Takes.TEXT);
    procedure(table, "close closefile", FileRoutine.CLOSE, Takes.ANY);
    procedure(table, "flush", FileRoutine.FLUSH, Takes.TEXT);
    procedure(table, "erase", FileRoutine.ERASE, Takes.ANY);
    procedure(table, "truncate", FileRoutine.TRUNCATE, Takes.TYPED);
    procedure(table, "get", FileRoutine.GET, Takes.ANY);
    procedure(table, "put", FileRoutine.PUT, Takes.ANY);
    test(table, "eof", FileRoutine.EOF, Takes.ANY);
    test(table, "eoln", FileRoutine.EOLN, Takes.TEXT);
    test(table, "seekeof", FileRoutine.SEEK_EOF, Takes.TEXT);
    test(table, "seekeoln", FileRoutine.SEEK_EOLN, Takes.TEXT);
    table.special(
        "filepos filesize",
        call ->
            ask(
                call,
                call.name().equals("filepos") ? FileRoutine.FILE_POSITION : FileRoutine.FILE_SIZE,
                file(call.takes(1), Takes.TYPED).address(),
                OrdinalType.INT64));
  }

  private static void procedure(Table table, String names, FileRoutine routine, Takes takes) {
    table.special(
        names,
        call ->
            perform(
                call,
                Expressions.call(routine, changed(call, file(call.takes(1), takes)).address())));
  }

  private static void test(Table table, String names, FileRoutine routine, Takes takes) {
    table.special(
        names, call -> ask(call, routine, fileOr(call, "input", takes), OrdinalType.BOOLEAN));
  }

  static Typed open(CallSite call) {
    Typed file = changed(call, file(call.takes(1), Takes.ANY));
    return perform(
        call,
        Expressions.call(
            call.name().equals("reset") ? FileRoutine.RESET : FileRoutine.REWRITE,
            file.address(),
            elementsOf(file)));
  }

  /** What the routines that open a file take as the type of its elements. */
  static Expression elementsOf(Typed file) {
    return new Expression.Layout(
        file.type == FileType.TEXT
            ? Type.Scalar.LONGSTRING
            : ((FileType) file.type).element().layout());
  }

  private static Typed named(CallSite call, FileRoutine routine) {
    return perform(
        call,
        Expressions.call(
            routine,
            file(call.takes(2), Takes.ANY).address(),
            call.checker.strings.reference(call.text(1))));
  }

  static Typed file(CallSite call, Takes takes) {
    Typed file = call.value(0);
    boolean fits =
        file.type instanceof FileType
            && (takes == Takes.ANY || (takes == Takes.TEXT) == (file.type == FileType.TEXT));
    if (!fits) {
      throw call.wrong(
          file,
          takes == Takes.TEXT ? "a text file" : takes == Takes.TYPED ? "a typed file" : "a file");
    }
    return file;
  }

  static Expression fileOr(CallSite call, String standard, Takes takes) {
    if (call.takes(0, 1).count() == 1) {
      return file(call, takes).address();
    }
    call.checker.useStandardFile(standard, call.span);
    return Expressions.NIL;
  }

  /** The standard forbids changing a file while there is a reference to its buffer variable. */
  static Typed changed(CallSite call, Typed file) {
    if (!call.checker.auditing()) {
      return file;
    }
    Typed fixed = call.checker.located(file, call.effects);
    Expression buffer =
        new Expression.Offset(fixed.address(), Expressions.integer(1), Type.Scalar.INT64);
    call.run(
        AuditRoutine.CHECK_UNPINNED,
        buffer,
        Expressions.integer(file.type.layout().cells() - 1),
        Expressions.text(
            "a file is changed while a var parameter or a with statement refers to its buffer"));
    return fixed;
  }

  static Typed perform(CallSite call, Expression operation) {
    call.run(operation);
    return finish(call);
  }

  static Typed ask(CallSite call, FileRoutine routine, Expression file, OrdinalType type) {
    Expression answer = Expressions.call(routine, type.layout(), file);
    if (!isChecked(call)) {
      answer = call.checker.saved(answer, call.effects, call.span);
      finish(call);
    }
    return call.result(answer, type);
  }

  /** Ends a call. Under {@code {$I-}}, a failure of its effects is kept for IOResult. */
  static Typed finish(CallSite call) {
    if (!isChecked(call)) {
      call.effects.add(
          0,
          call.checker.evaluate(
              Expressions.call(FileRoutine.IO_CHECKS, Expressions.FALSE), call.span));
      call.run(FileRoutine.IO_CHECKS, Expressions.TRUE);
    }
    return call.done();
  }

  private static boolean isChecked(CallSite call) {
    return call.checker.isOn(Directives.Switch.IO_CHECKS, call.span);
  }
}
