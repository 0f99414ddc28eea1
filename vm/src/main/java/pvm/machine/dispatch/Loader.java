package pvm.machine.dispatch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.MachineState;
import pvm.machine.library.Library;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;
import pvm.machine.slot.SlotModule;
import pvm.machine.slot.SlotProcedure;
import pvm.machine.slot.Technique;
import pvm.pcode.Procedure;
import pvm.pcode.verify.Verifier;

/** Allocates and encodes each procedure before it first runs. */
final class Loader {
  /** Enough for the arguments of one call and the computation of the last of them. */
  private static final int SCRATCH_CELLS =
      Verifier.MAX_PARAMETERS + 4 * Verifier.MAX_NESTING + 8 * SlotProcedure.MAX_HEIGHT;

  final LoadedCode code = new LoadedCode();

  /** Scratch cells are dead at each call, so all procedures share one set. */
  final int scratch;

  /** The first of the cells for {@link AvailableValues}, which all procedures share too. */
  final int available;

  /** The address of a short run of zeros. */
  final int zeros;

  final CallStack calls = new CallStack(code);
  final Library library;
  final FrameStack frames;
  final @Nullable Technique omitted;

  /** The operations that the loaded code has. */
  final BitSet operations = new BitSet();

  private final Memory memory;
  private final Map<Long, Integer> constantCells = new HashMap<>();
  private final Map<LinkedModule, SlotModule> modules = new HashMap<>();

  private final List<LinkedProcedure> called = new ArrayList<>();

  Loader(MachineState state, @Nullable Technique omitted) {
    this.omitted = omitted;
    this.memory = state.memory;
    this.library = state.library;
    this.frames = state.frames;
    this.zeros = memory.reservePermanent(StatementEncoder.SHORT_RUN);
    this.available = memory.reservePermanent(AvailableValues.CELLS);
    this.scratch = memory.reservePermanent(SCRATCH_CELLS);
  }

  synchronized SlotModule slotCodeOf(LinkedModule module) {
    SlotModule slotCode = modules.get(module);
    if (slotCode == null) {
      slotCode = new SlotModule(module, omitted);
      modules.put(module, slotCode);
    }
    return slotCode;
  }

  /** What calls of a procedure refer to. It need not have been loaded. */
  Subroutine subroutineOf(LinkedProcedure procedure) {
    int closure = (int) procedure.closure(0);
    Subroutine subroutine = closure < code.subroutines.length ? code.subroutines[closure] : null;
    if (subroutine == null) {
      Procedure definition = procedure.definition();
      subroutine =
          new Subroutine(
              // Arguments are passed in pairs, so there may be a spare one or two.
              memory.reservePermanent(definition.parameters() + 3L) + 1,
              procedure.isMain()
                  ? -1
                  : Subroutine.signature(definition.parameters(), definition.results()),
              slotCodeOf(procedure.module()).isRecursive(procedure));
      subroutine.procedure = procedure;
      code.add(subroutine, closure);
    }
    return subroutine;
  }

  /** Encodes a procedure, unless that has been done. */
  void load(Subroutine subroutine) {
    if (subroutine.entry instanceof Superinstruction.Stub) {
      List<Superinstruction> instructions =
          new StatementEncoder(this, allocationOf(subroutine)).encode();
      for (Superinstruction instruction : instructions) {
        operations.set(instruction.op);
        if (instruction instanceof Superinstruction.Call call) {
          calls.number(call);
        }
      }
      code.add(instructions);
      subroutine.entry = instructions.get(0);
    }
  }

  /** The same, because it has just been called. */
  void loadForCall(Subroutine subroutine) {
    load(subroutine);
    synchronized (this) {
      called.add(subroutine.procedure());
    }
  }

  synchronized List<LinkedProcedure> calledProcedures() {
    return List.copyOf(called);
  }

  private Allocation allocationOf(Subroutine subroutine) {
    if (subroutine.allocation == null) {
      LinkedProcedure procedure = subroutine.procedure();
      LinkedProcedure parent = procedure.parent();
      subroutine.allocation =
          new Allocation(
              subroutine,
              slotCodeOf(procedure.module()).codeOf(procedure),
              parent == null ? null : allocationOf(subroutineOf(parent)),
              memory);
    }
    return subroutine.allocation;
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
}
