package pvm.pcode.text;

import java.util.List;
import pvm.pcode.Instruction;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;

/**
 * What a text can use without declaring it, when it continues earlier ones in the same machine.
 *
 * @param records the {@code .record} directives of earlier texts
 * @param pushes instructions that go before those of the main program, to rebuild its stack
 */
record Surroundings(
    List<Statement> records,
    List<Variable> globals,
    List<Procedure> procedures,
    List<Instruction> pushes) {
  static final Surroundings NONE = new Surroundings(List.of(), List.of(), List.of(), List.of());
}
