package pvm.compiler;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Diagnostic;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tree.Program;
import pvm.pcode.PcodeModule;

/**
 * Internal: what came of compiling a source.
 *
 * @param tree the typed tree, unless the language has none
 * @param tac the three-address code, if the source is written in that
 */
public record Compilation(
    PcodeModule module,
    @Nullable Program tree,
    @Nullable TacProgram tac,
    List<Diagnostic> warnings) {
  public Compilation(PcodeModule module, @Nullable Program tree, List<Diagnostic> warnings) {
    this(module, tree, null, warnings);
  }

  /** The same, with P-code that has come through another pipeline. */
  public Compilation withModule(PcodeModule other) {
    return new Compilation(other, tree, tac, warnings);
  }
}
