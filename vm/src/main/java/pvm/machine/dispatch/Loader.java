package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.Memory;
import pvm.machine.slot.SlotProcedure;
import pvm.pcode.verify.Verifier;

/** Lays out and encodes each module before it first runs. */
final class Loader {
  /** A larger record stays on the stack, where it takes memory only while it is in use. */
  private static final int LARGEST_FIXED_RECORD = 4096;

  /** Enough for the arguments of one call and the computation of the last of them. */
  private static final int SCRATCH_CELLS =
      Verifier.MAX_PARAMETERS + Verifier.MAX_NESTING + 8 * SlotProcedure.MAX_HEIGHT;

  final Code code = new Code();

  /** Scratch slots are dead at each call, so all fixed records share one set. */
  final int scratch;

  private final Memory memory;
  private final Map<Long, Integer> constantCells = new HashMap<>();
  private final List<@Nullable Layout> layouts = new ArrayList<>();
  private final Map<Instruction.Call, Layout> callsToPatch = new HashMap<>();

  Loader(Memory memory) {
    this.memory = memory;
    this.scratch = memory.reservePermanent(SCRATCH_CELLS);
  }

  /** The layout of a procedure. Its module is loaded now if it only ran on another engine. */
  Layout layoutOf(LinkedProcedure procedure) {
    if (procedure.id() >= layouts.size() || layouts.get(procedure.id()) == null) {
      load(procedure.module());
    }
    return requireNonNull(layouts.get(procedure.id()));
  }

  /** The address of a cell that holds a constant. */
  int constantCell(long value) {
    Integer address = constantCells.get(value);
    if (address == null) {
      address = memory.reservePermanent(1);
      memory.cells[address] = value;
      constantCells.put(value, address);
    }
    return address;
  }

  /** Whether these addresses are in memory for good, so that using them needs no check. */
  boolean isInMemory(long first, long last) {
    return first >= Memory.FIRST_ADDRESS && first <= last && last < memory.cells.length;
  }

  /** Points a call at its procedure, once that has been encoded. */
  void link(Instruction.Call call, Layout callee) {
    callsToPatch.put(call, callee);
  }

  /** Loads a module after all that it imports, so that no encoding starts within another. */
  void load(LinkedModule module) {
    for (int index = 0; index < module.module().procedures().size(); index++) {
      if (module.procedure(index).module() != module) {
        layoutOf(module.procedure(index));
      }
    }
    int start = code.size();
    BitSet recursive = Recursion.in(module.module());
    List<SlotProcedure> procedures = SlotProcedure.translate(module);
    for (SlotProcedure translated : procedures) {
      place(translated.procedure(), recursive.get(translated.procedure().index()));
    }
    for (SlotProcedure translated : procedures) {
      new StatementEncoder(this, layoutOf(translated.procedure()), translated.statements())
          .encode();
    }
    for (Map.Entry<Instruction.Call, Layout> call : callsToPatch.entrySet()) {
      Layout callee = call.getValue();
      call.getKey().target = code.instructions[callee.entry];
      call.getKey().frameSize = callee.isFixed() ? 0 : callee.frameSize;
    }
    callsToPatch.clear();
    code.link(start);
  }

  private void place(LinkedProcedure procedure, boolean recursive) {
    // A gto restores the top of the stack from the record that it leads to, so that must be on it.
    boolean fixed =
        procedure.isMain()
            || (!recursive
                && procedure.frameSize() <= LARGEST_FIXED_RECORD
                && procedure.flow().farLabels().isEmpty());
    LinkedProcedure parent = procedure.parent();
    while (layouts.size() <= procedure.id()) {
      layouts.add(null);
    }
    layouts.set(
        procedure.id(),
        new Layout(
            procedure,
            parent == null ? null : layoutOf(parent),
            fixed ? memory.reservePermanent(procedure.frameSize()) : 0));
  }
}
