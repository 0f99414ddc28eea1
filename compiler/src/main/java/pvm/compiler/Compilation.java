package pvm.compiler;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Diagnostic;
import pvm.compiler.tree.Program;
import pvm.pcode.PcodeModule;

/**
 * Internal: what came of compiling a source.
 *
 * @param tree the typed tree, unless the language has none
 */
public record Compilation(PcodeModule module, @Nullable Program tree, List<Diagnostic> warnings) {}
