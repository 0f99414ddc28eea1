package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;

/** Writes the instructions of one procedure, and hands out scratch slots for each statement. */
final class Emitter {
  final Loader loader;
  final Layout layout;
  final Code code;

  private final Map<Integer, Integer> jumpsToPatch = new HashMap<>();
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

  void emit(int op, int... operands) {
    code.begin(site, op);
    add(operands);
  }

  void add(int... operands) {
    for (int operand : operands) {
      code.add(operand);
    }
  }

  /** Adds the place of a label as the next operand. */
  void addTarget(int label) {
    jumpsToPatch.put(code.size, label);
    code.add(0);
  }

  void finish() {
    for (Map.Entry<Integer, Integer> jump : jumpsToPatch.entrySet()) {
      code.words[jump.getKey()] = requireNonNull(layout.labels.get(jump.getValue()));
    }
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
