package pvm.pcode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.pcode.syntax.StackEffect;

/**
 * One instruction.
 *
 * @param line that of the statement that it came from, or 0
 * @param range the expression that fails if it traps; null if that is not known, or it cannot trap
 */
public record Instruction(Opcode opcode, Operand operand, int line, @Nullable SourceRange range) {
  public Instruction {
    if (!opcode.form().accepts(operand)) {
      throw new IllegalArgumentException(opcode.mnemonic() + " cannot take " + operand);
    }
  }

  public Instruction(Opcode opcode, Operand operand, int line) {
    this(opcode, operand, line, null);
  }

  /** The operand of an instruction of the form {@link Form#NUMBER}. */
  public int amount() {
    return ((Operand.Amount) operand).value();
  }

  /** The operand of an instruction of the form {@link Form#LABEL}. */
  public int label() {
    return ((Operand.Label) operand).number();
  }

  /** The labels of its own procedure that it may jump to. */
  public List<Integer> targets() {
    if (operand instanceof Operand.Table table) {
      List<Integer> all = new ArrayList<>(table.labels());
      all.add(table.otherwise());
      return all;
    }
    return opcode.form() == Form.LABEL && opcode != Opcode.LAB ? List.of(label()) : List.of();
  }

  /** Its effect where it stands in {@code owner}, which is one of {@code procedures}. */
  public StackEffect effect(Procedure owner, List<Procedure> procedures) {
    if (opcode == Opcode.CUP) {
      Procedure callee = procedures.get(((Operand.ProcedureRef) operand).index());
      return new StackEffect(callee.parameters(), callee.results());
    }
    return opcode == Opcode.RET ? new StackEffect(owner.results(), 0) : effect();
  }

  /** The effect of any instruction but {@code cup} and {@code ret}. */
  public StackEffect effect() {
    if (operand instanceof Operand.Signature signature) {
      return new StackEffect(signature.arguments() + 1, signature.results());
    }
    if (operand instanceof Operand.RoutineRef reference) {
      return new StackEffect(
          reference.routine().spec().arguments(), reference.routine().spec().results());
    }
    return new StackEffect(opcode.pops(), opcode.pushes());
  }
}
