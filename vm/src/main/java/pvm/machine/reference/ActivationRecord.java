package pvm.machine.reference;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.Memory;
import pvm.pcode.Instruction;
import pvm.pcode.Operand;

/**
 * A call in progress. Its static link, variables and operand stack are in memory, from {@link
 * #address}. Its dynamic link and return address are here, where no program can store to them.
 */
public final class ActivationRecord {
  final LinkedProcedure procedure;
  final List<Instruction> code;
  final int address;
  final @Nullable ActivationRecord caller;
  final int depth;

  /** The index of the instruction that is running. In a caller, that is the call. */
  int pc;

  /** The address above the top of the operand stack. */
  int sp;

  ActivationRecord(LinkedProcedure procedure, int address, @Nullable ActivationRecord caller) {
    this.procedure = procedure;
    this.code = procedure.definition().code();
    this.address = address;
    this.caller = caller;
    this.depth = caller == null ? 1 : caller.depth + 1;
    this.sp = address + procedure.stackBase();
  }

  public LinkedProcedure procedure() {
    return procedure;
  }

  public int address() {
    return address;
  }

  /** The dynamic link. */
  public @Nullable ActivationRecord caller() {
    return caller;
  }

  /** 1 in the main program, and one more in each call. */
  public int depth() {
    return depth;
  }

  public int pc() {
    return pc;
  }

  public Instruction instruction() {
    return code.get(pc);
  }

  public int line() {
    return pc < code.size() ? instruction().line() : 0;
  }

  /** The operand stack, from its bottom. */
  public long[] operands(Memory memory) {
    return Arrays.copyOfRange(memory.cells, address + procedure.stackBase(), sp);
  }

  /** The address of the record that is {@code hops} static links away. */
  public long enclosing(Memory memory, int hops) {
    long record = address;
    for (int hop = 0; hop < hops; hop++) {
      record = memory.cells[memory.check(record + LinkedProcedure.STATIC_LINK, 1)];
    }
    return record;
  }

  public long addressOf(Memory memory, Operand.VariableRef variable) {
    return variable.isGlobal()
        ? procedure.module().globalAddress(variable.index())
        : enclosing(memory, variable.hops())
            + procedure.enclosing(variable.hops()).offsetOf(variable.index());
  }
}
