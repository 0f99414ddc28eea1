package pvm.pcode;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.pcode.type.Type;

/**
 * A procedure, a function or the main program.
 *
 * @param parent the index of the procedure that it is nested in, or {@link #TOP_LEVEL}
 * @param parameters how many of the variables are parameters; they come first
 * @param result the type of its result; for the main program, of the value that it leaves
 * @param imported whether it belongs to an earlier module in the same machine, and has no code here
 */
public record Procedure(
    String name,
    int parent,
    int parameters,
    List<Variable> variables,
    @Nullable Type result,
    List<Instruction> code,
    boolean imported) {
  public static final int TOP_LEVEL = -1;

  public Procedure {
    variables = List.copyOf(variables);
    code = List.copyOf(code);
  }

  /** How many values it returns: 0 or 1. */
  public int results() {
    return result == null ? 0 : 1;
  }
}
