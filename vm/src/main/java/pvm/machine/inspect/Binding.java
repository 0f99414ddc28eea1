package pvm.machine.inspect;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pvm.machine.engine.MachineState;
import pvm.machine.memory.Memory;
import pvm.machine.reference.ActivationRecord;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.Type;

/** A variable, and where it lies. */
public record Binding(Variable variable, long address) {
  /** The value of some type at an address; for a reference, the value that it stands for. */
  public static Binding at(Type type, long address, Memory memory) {
    return type instanceof Type.Reference reference
        ? at(reference.target(), memory.load(address), memory)
        : new Binding(new Variable("", type), address);
  }

  /** Where a variable of a program is. Only for a global may the frame be null. */
  public static long addressOf(
      Operand.VariableRef variable,
      PcodeModule program,
      MachineState state,
      @Nullable ActivationRecord frame) {
    if (!variable.isGlobal()) {
      return requireNonNull(frame).addressOf(state.memory, variable);
    }
    return requireNonNull(state.linker.global(program.globals().get(variable.index()).name()))
        .address();
  }

  /** Its name as the source spells it. */
  public String name() {
    return Names.display(variable.name());
  }

  public Type type() {
    return variable.type();
  }

  /** Whether it is the compiler's own. */
  public boolean isHidden() {
    return Names.isHidden(variable.name());
  }
}
