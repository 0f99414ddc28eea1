package pvm.pcode.verify;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.syntax.StackEffect;

/**
 * Follows every path through a procedure, to prove that the operand stack has one depth at each
 * instruction and that each call finds its arguments above a mark.
 */
final class StackVerifier {
  /** How deep the operand stack of one procedure may get. */
  static final int MAX_DEPTH = 65_535;

  /** An {@code mst} whose call is still to come, and the one before it. */
  private record Mark(int depth, int instruction, @Nullable Mark outer) {}

  private final List<Procedure> procedures;
  private final int number;
  private final Procedure procedure;
  private final Flow flow;
  private final @Nullable Mark[] marks;
  private final Deque<Integer> pending = new ArrayDeque<>();
  private int index;

  StackVerifier(List<Procedure> procedures, int number, Flow flow) {
    this.procedures = procedures;
    this.number = number;
    this.procedure = procedures.get(number);
    this.flow = flow;
    this.marks = new Mark[flow.code.length + 1];
  }

  void run() throws VerifyException {
    reach(0, 0, null);
    pending.push(0);
    for (int label : flow.farLabels) {
      jump(label, 0, null);
    }
    while (!pending.isEmpty()) {
      index = pending.pop();
      while (index < flow.code.length && step(flow.code[index])) {
        index++;
      }
    }
    if (number != PcodeModule.MAIN && flow.depths[flow.code.length] != Flow.UNREACHABLE) {
      index = flow.code.length - 1;
      throw fault("'" + procedure.name() + "' can run off its end; it needs a ret");
    }
  }

  /** Checks one instruction, and says whether the next one is now reached for the first time. */
  private boolean step(Instruction instruction) throws VerifyException {
    Opcode opcode = instruction.opcode();
    StackEffect effect = instruction.effect(procedure, procedures);
    int depth = flow.depths[index];
    Mark mark = marks[index];
    int available = mark == null ? depth : depth - mark.depth();
    if (opcode == Opcode.MST) {
      mark = new Mark(depth, index, mark);
    } else if (opcode == Opcode.CUP || opcode == Opcode.CIP) {
      if (mark == null) {
        throw fault(opcode.mnemonic() + " needs an mst before its arguments");
      }
      if (available != effect.pops()) {
        throw fault(argumentMismatch(instruction, available, effect.pops()));
      }
      mark = mark.outer();
    } else if (opcode == Opcode.RET) {
      checkReturn(depth);
    } else if (available < effect.pops()) {
      throw fault(
          opcode.mnemonic()
              + " needs "
              + count(effect.pops(), "value")
              + " on the stack, but finds "
              + available
              + (mark == null ? "" : " after the last mst"));
    }
    depth += effect.pushes() - effect.pops();
    if (depth > MAX_DEPTH) {
      throw fault("the operand stack gets deeper than " + MAX_DEPTH);
    }
    flow.maxDepth = Math.max(flow.maxDepth, depth);
    if (mayJump(instruction)) {
      for (int label : instruction.targets()) {
        jump(label, depth, mark);
      }
    }
    return opcode.fallsThrough() && reach(index + 1, depth, mark);
  }

  /** Spares the other instructions an iterator over no targets. */
  static boolean mayJump(Instruction instruction) {
    return instruction.operand() instanceof Operand.Label
        || instruction.operand() instanceof Operand.Table;
  }

  private void checkReturn(int depth) throws VerifyException {
    if (number == PcodeModule.MAIN) {
      throw fault("ret stands outside a procedure; the main program ends with stp");
    }
    if (depth != procedure.results()) {
      throw fault(
          "ret finds "
              + count(depth, "value")
              + " on the stack, but '"
              + procedure.name()
              + "' returns "
              + procedure.results());
    }
  }

  private String argumentMismatch(Instruction call, int given, int wanted) {
    if (!(call.operand() instanceof Operand.ProcedureRef reference)) {
      return "cip needs "
          + count(wanted - 1, "argument")
          + " and a closure after its mst, but finds "
          + count(given, "value");
    }
    String name = procedures.get(reference.index()).name();
    String message =
        "cup passes "
            + count(given, "argument")
            + ", but '"
            + name
            + "' has "
            + count(wanted, "parameter");
    if (wanted > 0) {
      return message;
    }
    StringBuilder example = new StringBuilder("ent " + name);
    for (int i = 0; i < Math.min(given, 26); i++) {
      example.append(' ').append((char) ('a' + (i + 23) % 26));
    }
    return message + "; name the parameters after the procedure, as in '" + example + "'";
  }

  private void jump(int label, int depth, @Nullable Mark mark) throws VerifyException {
    int target = flow.indexOf(label);
    if (reach(target, depth, mark)) {
      pending.push(target);
    }
  }

  private boolean reach(int target, int depth, @Nullable Mark mark) throws VerifyException {
    int known = flow.depths[target];
    if (known == Flow.UNREACHABLE) {
      flow.depths[target] = depth;
      marks[target] = mark;
      return true;
    }
    if (known != depth) {
      index = target;
      throw fault(
          "the stack holds "
              + count(known, "value")
              + " on one way to this label and "
              + depth
              + " on another");
    }
    if (madeBy(marks[target]) != madeBy(mark)) {
      index = target;
      throw fault("the ways to this label differ in the mst that waits for its call");
    }
    return false;
  }

  private static int madeBy(@Nullable Mark mark) {
    return mark == null ? -1 : mark.instruction();
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private VerifyException fault(String reason) {
    return new VerifyException(procedure.name(), number, index, reason);
  }
}
