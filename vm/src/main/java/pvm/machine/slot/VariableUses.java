package pvm.machine.slot;

import java.util.BitSet;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/** How a module's code uses the parameters and locals of each procedure. */
final class VariableUses {
  private final BitSet[] addressed;
  private final BitSet[] captured;

  VariableUses(LinkedModule module) {
    int count = module.module().procedures().size();
    addressed = new BitSet[count];
    captured = new BitSet[count];
    for (int i = 0; i < count; i++) {
      addressed[i] = new BitSet();
      captured[i] = new BitSet();
    }
    for (LinkedProcedure user : module.ownProcedures()) {
      for (Instruction instruction : user.definition().code()) {
        if (instruction.operand() instanceof Operand.VariableRef variable && !variable.isGlobal()) {
          int owner = user.enclosing(variable.hops()).index();
          if (instruction.opcode() == Opcode.LDA) {
            addressed[owner].set(variable.index());
          }
          if (variable.hops() > 0) {
            captured[owner].set(variable.index());
          }
        }
      }
    }
  }

  /** Whether nothing can store to it, because nothing takes its address. */
  boolean isReadOnly(LinkedProcedure owner, int variable) {
    return !addressed[owner.index()].get(variable);
  }

  /** Whether a nested procedure uses it. */
  boolean isCaptured(LinkedProcedure owner, int variable) {
    return captured[owner.index()].get(variable);
  }
}
