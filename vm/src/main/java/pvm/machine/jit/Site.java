package pvm.machine.jit;

import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.machine.slot.Value;
import pvm.pcode.Operations;
import pvm.pcode.Trap;

/**
 * A place in generated code where a call or a trap can happen. The line numbers of a generated
 * method count its sites, so a Java stack trace leads back to the slot code.
 *
 * @param check the value whose check fails here, if the code cannot tell why by itself
 */
record Site(LinkedProcedure procedure, int origin, @Nullable Value check) {
  /**
   * Finds out why a check failed for the operands {@code a} and {@code b}, by running the
   * definition that all engines share.
   */
  Trap explain(Memory memory, long a, long b) {
    try {
      if (check instanceof Value.Element element) {
        CountedBlocks.element(memory, a, b, element.size(), element.first());
      } else if (check instanceof Value.Unary unary) {
        Operations.unary(unary.opcode(), unary.operand(), a);
      } else if (check instanceof Value.Binary binary) {
        Operations.binary(binary.opcode(), a, b);
      }
      return Memory.badAddress(a);
    } catch (Trap trap) {
      return trap;
    }
  }
}
