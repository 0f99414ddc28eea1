package pvm.compiler.c.lower;

import java.util.ArrayDeque;
import pvm.compiler.c.bound.BoundProgram;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.SourceFile;
import pvm.compiler.tree.ProcedureSymbol;

/** Lowers a whole program or fragment. */
public final class ProgramLowering {
  private ProgramLowering() {}

  /** Gives {@code start} the body that runs the program, and each function its own. */
  public static void lower(
      BoundProgram program,
      ProcedureSymbol start,
      SourceFile source,
      Storage storage,
      Options options) {
    new FunctionLowering(start, source, storage, options, new ArrayDeque<>()).start(program);
  }
}
