package pvm.cli.repl;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.compiler.Language;
import pvm.compiler.source.Diagnostic;
import pvm.compiler.tree.Program;
import pvm.pcode.Instruction;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.type.Type;

/**
 * A piece of source that has been compiled.
 *
 * @param pushes how many instructions at the start of its main program only rebuild the stack of
 *     P-code entries
 */
record Entry(
    Language language,
    String text,
    PcodeModule module,
    @Nullable Program tree,
    List<Diagnostic> warnings,
    int pushes) {

  /** The type of its last expression, if it ends in one. */
  @Nullable Type result() {
    return module().main().result();
  }

  /** The instructions of its main program that the source asks for. */
  List<Instruction> code() {
    return module().main().code().subList(pushes, module().main().code().size());
  }

  /**
   * The globals and procedures that it imports, or those that it defines, by their names in the
   * machine.
   */
  Set<String> names(boolean imported) {
    return Stream.concat(
            module().globals().stream()
                .filter(global -> global.imported() == imported)
                .map(Variable::name),
            module().procedures().stream()
                .skip(1)
                .filter(procedure -> procedure.imported() == imported)
                .map(Procedure::name))
        .collect(Collectors.toSet());
  }
}
