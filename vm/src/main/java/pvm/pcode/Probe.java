package pvm.pcode;

import java.util.HashMap;
import java.util.Map;

/**
 * Code that looks at a stopped program, or changes it. Its main program computes a value, and the
 * globals that it imports stand for variables of the program.
 *
 * @param imports what each of those stands for, by its name, seen from where the program stands
 */
public record Probe(PcodeModule module, Map<String, Operand.VariableRef> imports) {
  /** The same, as seen from the procedure that is some static links further out. */
  public Probe outward(int hops) {
    Map<String, Operand.VariableRef> moved = new HashMap<>();
    imports.forEach((name, variable) -> moved.put(name, variable.outward(hops)));
    return new Probe(module, moved);
  }
}
