package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Operand;

/** Writes the instructions of one procedure, and hands out scratch slots for each statement. */
final class Emitter {
  private record Branch(Instruction instruction, boolean when, int label) {}

  final Loader loader;
  final Layout layout;
  final Code code;

  private final List<Branch> branches = new ArrayList<>();
  private final Map<Instruction.Table, List<Integer>> tables = new HashMap<>();
  private Code.Site site;
  private int scratchInUse;

  Emitter(Loader loader, Layout layout, Statement first) {
    this.loader = loader;
    this.layout = layout;
    this.code = loader.code;
    this.site = new Code.Site(layout, first);
  }

  void beginStatement(Statement statement) {
    site = new Code.Site(layout, statement);
    scratchInUse = 0;
  }

  void emit(Instruction instruction) {
    code.add(instruction, site);
  }

  void slots(int op, int d, int a, int b) {
    emit(new Instruction.Slots(op, d, a, b, 0));
  }

  void slots(int op, int d, int a) {
    slots(op, d, a, 0);
  }

  void withConstant(int op, int d, int a, long k) {
    emit(new Instruction.WithConstant(op, d, a, k));
  }

  void supervised(Object task, int result, int... slots) {
    emit(new Instruction.Supervised(task, result, slots));
  }

  void jump(int label) {
    branch(new Instruction.Jump(Op.JUMP, 0, 0, 0), false, label);
  }

  /** Adds an instruction that goes to the label if the truth of its condition is {@code when}. */
  void branch(Instruction instruction, boolean when, int label) {
    emit(instruction);
    branches.add(new Branch(instruction, when, label));
  }

  void table(Instruction.Table table, Operand.Table labels) {
    branch(table, false, labels.otherwise());
    tables.put(table, labels.labels());
  }

  /** Gives each instruction its successors, now that all labels have their places. */
  void finish() {
    for (int pc = layout.entry; pc + 1 < code.size(); pc++) {
      code.instructions[pc].next = code.instructions[pc + 1];
    }
    for (Branch branch : branches) {
      Instruction instruction = branch.instruction();
      Instruction labelled = at(branch.label());
      instruction.target = branch.when() ? labelled : instruction.next;
      instruction.next = branch.when() ? instruction.next : labelled;
    }
    for (Map.Entry<Instruction.Table, List<Integer>> table : tables.entrySet()) {
      for (int i = 0; i < table.getValue().size(); i++) {
        table.getKey().cases[i] = at(table.getValue().get(i));
      }
    }
  }

  private Instruction at(int label) {
    return code.instructions[requireNonNull(layout.labels.get(label))];
  }

  /**
   * A slot that is free until the statement ends or {@link #release} is called. A statement sets no
   * other slot before its last instruction, which is what lets {@link Replay} run it again.
   */
  int scratch() {
    int number = scratchInUse++;
    if (layout.isFixed()) {
      return loader.scratch + number;
    }
    layout.frameSize = Math.max(layout.frameSize, layout.procedure.frameSize() + scratchInUse);
    return layout.procedure.frameSize() + number;
  }

  int mark() {
    return scratchInUse;
  }

  void release(int mark) {
    scratchInUse = mark;
  }

  /** The address of a place, if it is the same in every call; otherwise 0. */
  int fixedAddress(int hops, int offset) {
    if (hops == Value.GLOBAL) {
      return offset;
    }
    Layout owner = layout.enclosing(hops);
    return owner.isFixed() ? owner.fixedAddress + offset : 0;
  }

  /** The operand that names a cell, or -1 if no operand can. */
  int slotOf(Value.Cell cell) {
    if (!layout.isFixed()) {
      return cell.hops() == 0 ? cell.offset() : -1;
    }
    int address = fixedAddress(cell.hops(), cell.offset());
    return address == 0 ? -1 : address;
  }
}
