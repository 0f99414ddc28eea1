package pvm.compiler.pascal.lower;

import java.util.List;
import pvm.compiler.pascal.bound.BoundProgram;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.type.Type;

/** Lowers a whole program or a fragment: its block, and what runs first and last. */
public final class ProgramLowering {
  private final BoundProgram program;
  private final SourceFile source;
  private final RuntimeChecks checks;
  private final Storage storage;
  private final BlockLowering block;
  private final ProcedureBuilder main;

  private ProgramLowering(
      BoundProgram program, SourceFile source, RuntimeChecks checks, Storage storage) {
    this.program = program;
    this.source = source;
    this.checks = checks;
    this.storage = storage;
    // Only the extended dialects have anything to release.
    storage.unwinds = program.hasFarJumps() && checks.has(Dialect.Trait.EXTENSIONS);
    this.block =
        new BlockLowering(storage.program.begin(program.name()), source, checks, storage, null);
    this.main = block.procedure;
  }

  /** The program must have had no errors. */
  public static Program lower(
      BoundProgram program, SourceFile source, RuntimeChecks checks, Storage storage) {
    return new ProgramLowering(program, source, checks, storage).lower();
  }

  private Program lower() {
    Span span = program.statements().span();
    if (checks.has(Dialect.Trait.STANDARD_FILES)) {
      main.prologue.add(main.call(span, FileRoutine.ISO_FILES));
    }
    if (checks.has(Dialect.Trait.WEB_FILES)) {
      main.prologue.add(main.call(span, FileRoutine.WEB_FILES));
    }
    block.declare(program.declarations());
    for (int i = 0; i < program.files().size(); i++) {
      bind(program.files().get(i), i + 1);
    }
    Statement statements = block.statements(program.statements());
    int lastLine = main.lastLine(span);
    if (!program.isFragment()) {
      main.epilogue.add(new Statement.Return(null, lastLine));
    } else if (program.last() != null) {
      statements = endFragment(statements, block.value(program.last()));
    }
    main.finish(statements, lastLine);
    return storage.program.finish(source, "pascal", main.procedure());
  }

  /**
   * Names a file after an argument of the command line. Without one, a file that the program never
   * declares is standard input. If such a file cannot be read, it may be for writing.
   */
  private void bind(BoundProgram.File file, int argument) {
    Span span = file.span();
    Expression address = Expressions.addressOf(storage.homeOf(file.variable()).place());
    Statement bind = main.call(span, FileRoutine.BIND, address, Expressions.integer(argument));
    if (file.variable().kind != Symbol.Variable.Kind.IMPLICIT) {
      main.prologue.add(bind);
      return;
    }
    main.prologue.addAll(
        List.of(
            main.call(span, FileRoutine.ASSIGN, address, Expressions.NIL),
            bind,
            main.call(span, FileRoutine.IO_CHECKS, Expressions.FALSE),
            main.call(
                span, FileRoutine.RESET, address, new Expression.Layout(Type.Scalar.LONGSTRING)),
            main.call(span, FileRoutine.IO_RESULT),
            main.call(span, FileRoutine.IO_CHECKS, Expressions.TRUE)));
  }

  /**
   * A value is left after the label for exit, so that no jump arrives with a stack that differs.
   */
  private Statement endFragment(Statement before, Lowered last) {
    if (last.type == PascalType.NOTHING) {
      return new Statement.Block(List.of(before, main.evaluate(last.code, last.span)));
    }
    Type layout = last.type.layout();
    boolean byAddress = layout.isAggregate();
    main.procedure()
        .setResult(
            last.type == StringType.LITERAL
                ? Type.Scalar.LONGSTRING
                : byAddress ? new Type.Reference(layout) : layout);
    main.epilogue.add(
        new Statement.Yield(byAddress ? last.address() : last.code, main.line(last.span)));
    return before;
  }
}
