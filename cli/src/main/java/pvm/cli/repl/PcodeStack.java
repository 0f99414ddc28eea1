package pvm.cli.repl;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.engine.MachineState;
import pvm.machine.view.OperandTypes;
import pvm.machine.view.StackView;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.routine.Routine;
import pvm.pcode.type.Type;
import pvm.pcode.verify.Flow;
import pvm.pcode.verify.Verifier;
import pvm.pcode.verify.VerifyException;

/**
 * The operand stack that P-code entries share. A run starts with an empty one, so each entry first
 * pushes again the values that it could reach.
 */
final class PcodeStack {
  private static final int MAX_SHOWN = 16;

  private final List<Long> values = new ArrayList<>();
  private final List<Type> types = new ArrayList<>();

  /** The instructions that rebuild the top of the stack for an entry of this text. */
  List<Instruction> pushesFor(String text) {
    List<Instruction> code = new ArrayList<>();
    for (int i = untouchedBy(text); i < values.size(); i++) {
      code.add(
          new Instruction(
              Opcode.LDC,
              new Operand.Constant(kind(types.get(i), values.get(i)), values.get(i)),
              0));
      if (types.get(i).equals(OperandTypes.PLACE)) {
        // Indexing by nothing marks the number as an address for whoever shows it.
        code.add(new Instruction(Opcode.LDC, Operand.Constant.integer(0), 0));
        code.add(new Instruction(Opcode.IXA, new Operand.Amount(1), 0));
      }
    }
    return code;
  }

  /**
   * Takes the stack that an entry has left. One that was halted has left none, and changes nothing.
   */
  void update(Entry entry, List<Long> left) throws VerifyException {
    List<Instruction> code = entry.module().main().code();
    Flow flow = Verifier.verify(entry.module()).flows().get(PcodeModule.MAIN);
    for (int pc = code.size(); pc >= 0; pc--) {
      if ((pc == code.size() || code.get(pc).opcode() == Opcode.STP)
          && flow.depthAt(pc) == left.size()) {
        replaceFrom(
            untouchedBy(entry.text()),
            left,
            new OperandTypes(entry.module(), PcodeModule.MAIN, flow).typesAt(pc));
        return;
      }
    }
  }

  String show(MachineState state) {
    int first = Math.max(values.size() - MAX_SHOWN, 0);
    long[] top = values.subList(first, values.size()).stream().mapToLong(Long::longValue).toArray();
    String text = new StackView(state).of(top, types.subList(first, types.size()), "pcode", null);
    return first == 0 ? text : "[... " + first + " more, " + text.substring(1);
  }

  private void replaceFrom(int base, List<Long> left, List<Type> guessed) {
    List<Type> kinds = new ArrayList<>(guessed);
    for (int i = 0;
        i < left.size() && base + i < values.size() && left.get(i).equals(values.get(base + i));
        i++) {
      // No constant can say that it is a string or a pointer, so such a value keeps its old type.
      Type old = types.get(base + i);
      if (kinds.get(i) == Type.Scalar.INT64
          && kind(old, left.get(i)) == Operand.Constant.Kind.INTEGER) {
        kinds.set(i, old);
      }
    }
    values.subList(base, values.size()).clear();
    types.subList(base, types.size()).clear();
    values.addAll(left);
    types.addAll(kinds);
  }

  /** No instruction takes more from below its own entry than a routine does. */
  private int untouchedBy(String text) {
    return (int) Math.max(values.size() - Routine.MAX_ARGUMENTS * text.lines().count(), 0);
  }

  private static Operand.Constant.Kind kind(Type type, long bits) {
    if (type instanceof Type.Scalar scalar && scalar.isReal()) {
      return Operand.Constant.Kind.REAL;
    }
    if (type == Type.Scalar.CHAR && bits >>> Byte.SIZE == 0) {
      return Operand.Constant.Kind.CHARACTER;
    }
    return type == Type.Scalar.BOOLEAN && bits >>> 1 == 0
        ? Operand.Constant.Kind.BOOLEAN
        : Operand.Constant.Kind.INTEGER;
  }
}
