package pvm.machine.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;

/** A module in a machine. */
public final class LinkedModule {
  final List<LinkedProcedure> procedures = new ArrayList<>();
  final IdentityHashMap<Operand, Integer> constants = new IdentityHashMap<>();
  private final PcodeModule module;
  private final int[] globalAddresses;

  LinkedModule(PcodeModule module, int[] globalAddresses) {
    this.module = module;
    this.globalAddresses = globalAddresses;
  }

  public PcodeModule module() {
    return module;
  }

  public LinkedProcedure main() {
    return procedures.get(PcodeModule.MAIN);
  }

  /** The procedure with this index in the module. An imported one belongs to another module. */
  public LinkedProcedure procedure(int index) {
    return procedures.get(index);
  }

  /** The procedures that this module defines, starting with its main program. */
  public List<LinkedProcedure> ownProcedures() {
    List<LinkedProcedure> own = new ArrayList<>();
    for (LinkedProcedure procedure : procedures) {
      if (procedure.module() == this) {
        own.add(procedure);
      }
    }
    return own;
  }

  /** How many instructions its procedures have. */
  public int instructionCount() {
    int count = 0;
    for (Procedure procedure : module.procedures()) {
      count += procedure.code().size();
    }
    return count;
  }

  /** Says where a global is that the module was linked without. */
  public void moveGlobal(int index, int address) {
    globalAddresses[index] = address;
  }

  public int globalAddress(int index) {
    return globalAddresses[index];
  }

  /** What the {@code lca} or {@code ldt} with this operand pushes. */
  public int constant(Operand operand) {
    return requireNonNull(constants.get(operand));
  }
}
