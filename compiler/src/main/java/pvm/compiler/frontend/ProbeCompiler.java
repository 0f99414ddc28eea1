package pvm.compiler.frontend;

import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.tree.Program;
import pvm.pcode.Visibility;

/**
 * The door by which a debugger's expressions reach a front end. They may mix the spellings of
 * Pascal and of C, so each is first written out as a fragment of the one language, and that is
 * compiled.
 */
public interface ProbeCompiler {
  /** The fragment that yields the value of an expression. */
  String value(String expression, Surroundings surroundings);

  /** The fragment that yields 0 if an expression is false, zero or nil. */
  String condition(String expression, Surroundings surroundings);

  String assignment(String target, String expression, Surroundings surroundings);

  /** Whether the source gives this name a nearer meaning than the module's variable has. */
  default boolean hidesVariable(String name, Visibility here) {
    return false;
  }

  /** What it returns after an error is thrown away. */
  @Nullable Program compile(Diagnostics diagnostics, Surroundings surroundings);
}
