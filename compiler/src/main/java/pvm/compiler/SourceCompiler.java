package pvm.compiler;

import pvm.compiler.frontend.Options;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.SourceFile;
import pvm.pcode.PcodeModule;

/** Compiles source text to a module. */
public final class SourceCompiler {
  private SourceCompiler() {}

  /**
   * Compiles a whole program, with all run-time checks.
   *
   * @param fileName the name that messages give to the source
   * @throws CompileException if the program has errors
   */
  public static PcodeModule compile(String fileName, String text, Language language)
      throws CompileException {
    return new Session(Options.DEFAULT).program(SourceFile.of(fileName, text), language).module();
  }
}
