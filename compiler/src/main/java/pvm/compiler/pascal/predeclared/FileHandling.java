package pvm.compiler.pascal.predeclared;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.ProgramChecker;
import pvm.compiler.pascal.type.FileType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.StringType;
import pvm.pcode.routine.FileRoutine;

/** Opening, closing and asking about files. */
final class FileHandling {
  private FileHandling() {}

  /** The files that a routine can take. */
  enum Takes {
    ANY,
    TEXT,
    TYPED
  }

  static void define(RoutineTable table) {
    table.define("input", ProgramChecker.standardFile("input", 0));
    table.define("output stdout", ProgramChecker.standardFile("output", 1));
    table.define("stderr erroutput", ProgramChecker.standardFile("stderr", 2));
    table.function("ioresult", OrdinalType.WORD, FileRoutine.IO_RESULT);
    table.function("reset rewrite", FileHandling::open);
    table.function("assign assignfile", call -> named(call, FileRoutine.ASSIGN));
    table.function("rename", call -> named(call, FileRoutine.RENAME));
    table.function("seek", FileHandling::seek);
    table.function(
        "page", call -> perform(call, FileRoutine.PAGE, fileOr(call, "output", Takes.TEXT)));
    table.procedure("settextbuf", call -> call.takes(2, 3));
    moving(table, "append", FileRoutine.APPEND_FILE, Takes.TEXT);
    moving(table, "close closefile", FileRoutine.CLOSE, Takes.ANY);
    moving(table, "flush", FileRoutine.FLUSH, Takes.TEXT);
    moving(table, "erase", FileRoutine.ERASE, Takes.ANY);
    moving(table, "truncate", FileRoutine.TRUNCATE, Takes.TYPED);
    moving(table, "get", FileRoutine.GET, Takes.ANY);
    moving(table, "put", FileRoutine.PUT, Takes.ANY);
    test(table, "eof", FileRoutine.EOF, Takes.ANY);
    test(table, "eoln", FileRoutine.EOLN, Takes.TEXT);
    test(table, "seekeof", FileRoutine.SEEK_EOF, Takes.TEXT);
    test(table, "seekeoln", FileRoutine.SEEK_EOLN, Takes.TEXT);
    table.function("filepos", call -> measure(call, FileRoutine.FILE_POSITION));
    table.function("filesize", call -> measure(call, FileRoutine.FILE_SIZE));
  }

  private static void moving(RoutineTable table, String names, FileRoutine routine, Takes takes) {
    table.function(
        names,
        call ->
            new Invocation.OnFile(
                routine,
                file(call.takes(1), takes),
                true,
                List.of(),
                PascalType.NOTHING,
                call.span));
  }

  private static void test(RoutineTable table, String names, FileRoutine routine, Takes takes) {
    table.function(
        names, call -> ask(call, routine, fileOr(call, "input", takes), OrdinalType.BOOLEAN));
  }

  static Bound open(CallSite call) {
    Bound file = file(call.takes(1), Takes.ANY);
    FileRoutine routine = call.name().equals("reset") ? FileRoutine.RESET : FileRoutine.REWRITE;
    return new Invocation.OnFile(
        routine, file, true, List.of(elementsOf(file)), PascalType.NOTHING, call.span);
  }

  /** What the routines that open a file take as the type of its elements. */
  static Bound elementsOf(Bound file) {
    return new Bound.TypeValue(
        file.type() == FileType.TEXT ? StringType.LONG : ((FileType) file.type()).element(),
        file.span());
  }

  private static Bound named(CallSite call, FileRoutine routine) {
    return perform(call, routine, file(call.takes(2), Takes.ANY), call.string(1));
  }

  static Bound seek(CallSite call) {
    return perform(call, FileRoutine.SEEK, file(call.takes(2), Takes.TYPED), call.integer(1));
  }

  static Bound measure(CallSite call, FileRoutine routine) {
    return ask(call, routine, file(call.takes(1), Takes.TYPED), OrdinalType.INT64);
  }

  static Bound file(CallSite call, Takes takes) {
    Bound file = call.value(0);
    boolean fits =
        file.type() instanceof FileType
            && (takes == Takes.ANY || (takes == Takes.TEXT) == (file.type() == FileType.TEXT));
    if (!fits) {
      throw call.wrong(
          file,
          takes == Takes.TEXT ? "a text file" : takes == Takes.TYPED ? "a typed file" : "a file");
    }
    return file;
  }

  /** The file that the call names, or null for a standard one. */
  static @Nullable Bound fileOr(CallSite call, String standard, Takes takes) {
    if (call.takes(0, 1).count() == 1) {
      return file(call, takes);
    }
    call.useStandardFile(standard);
    return null;
  }

  static Bound perform(CallSite call, FileRoutine routine, @Nullable Bound file, Bound... more) {
    return new Invocation.OnFile(
        routine, file, false, List.of(more), PascalType.NOTHING, call.span);
  }

  static Bound ask(CallSite call, FileRoutine routine, @Nullable Bound file, OrdinalType type) {
    return new Invocation.OnFile(routine, file, false, List.of(), type, call.span);
  }
}
