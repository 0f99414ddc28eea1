package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.Superinstruction.Call;
import pvm.machine.dispatch.Superinstruction.Run;
import pvm.machine.engine.Crash;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.Memory;
import pvm.machine.slot.Statement;
import pvm.machine.slot.SuspendedCall;
import pvm.machine.slot.Value;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;

/**
 * One run: it starts the {@link Interpreter}, deals with each instruction that it stops at, and
 * goes on.
 */
final class Supervisor {
  /** Each suspended call needs a whole record, so a run is not suspended in a deep recursion. */
  private static final int DEEPEST_SUSPENDED = 20_000;

  private final MachineState state;
  private final Memory memory;
  private final Loader loader;
  private final CallStack calls;
  private final Replay replay;
  private Superinstruction current;

  /** The innermost call in progress. */
  private Site site;

  private long @Nullable [] stack;

  Supervisor(MachineState state, Loader loader, Superinstruction start) {
    this.state = state;
    this.memory = state.memory;
    this.loader = loader;
    this.calls = loader.calls;
    this.replay = new Replay(memory);
    this.current = start;
    this.site = requireNonNull(start.site);
  }

  /** The operand stack that the program left, once it has ended. */
  long @Nullable [] result() {
    return stack;
  }

  /** Runs the program as far as it goes by itself, and then the instruction that it stops at. */
  void step() {
    try {
      runFreely();
      if (current instanceof Superinstruction.Stub stub) {
        enter(stub.of);
      } else {
        moveTo(current);
        assist();
      }
      // Any request to stop that comes after this finds the code as it is.
      state.interruption.check();
    } catch (Trap trap) {
      throw crash(trap, new ArrayList<>(), 0);
    }
  }

  /** Takes turns between the loop and the instructions that call the library or the JDK. */
  private void runFreely() {
    Superinstruction i = current;
    try {
      for (int op = i.op; ; op = i.op) {
        if (op < Op.ROUTINE) {
          i = Interpreter.run(i, memory.cells);
          op = i.op;
        }
        if (op == Op.ROUTINE) {
          long result = ((Superinstruction.RoutineCall) i).call(memory.cells);
          memory.cells[i.d] = result;
        } else if (op == Op.COPY) {
          Run run = (Run) i;
          memory.copy(memory.cells[i.a] + run.to, memory.cells[i.b] + run.from, run.size);
        } else if (op == Op.CLEAR) {
          Run run = (Run) i;
          memory.fill(memory.cells[i.a] + run.to, run.size, 0);
        } else {
          current = i;
          return;
        }
        i = i.next;
      }
    } catch (Trap trap) {
      moveTo(i);
      throw trap;
    }
  }

  private void enter(Subroutine callee) {
    site = requireNonNull(calls.sites[callee.caller].site);
    replay.at(site.statement().origin());
    loader.loadForCall(callee);
    moveTo(callee.entry);
  }

  private void moveTo(Superinstruction instruction) {
    current = instruction;
    site = requireNonNull(current.site);
    replay.at(site.statement().origin());
  }

  private void assist() {
    if (loader.code.resumeAt(current)) {
      // It may have stopped only because it was asked to. If not, it will stop here again.
      return;
    } else if (current instanceof Superinstruction.Framing enter) {
      int record = state.frames.allocate(enter.size);
      memory.cells[current.d] = record;
      moveTo(current.next);
    } else {
      finish(replay.evaluate(site.statement()));
    }
  }

  /**
   * Does the work of an instruction whose statement has these values, and so meets no trap in them.
   */
  private void finish(long[] values) {
    Statement statement = site.statement();
    Value value = site.value();
    if (value != null) {
      long result = replay.evaluate(value);
      if (site.role() == Site.Role.VALUE) {
        memory.cells[current.d] = result;
      }
      moveTo(site.role() == Site.Role.TEST && result != 0 ? current.target : current.next);
    } else if (statement instanceof Statement.Store) {
      memory.store(values[0], values[1]);
      moveTo(current.next);
    } else if (statement instanceof Statement.Copy copy) {
      memory.copy(values[0], values[1], copy.cells());
      moveTo(current.next);
    } else if (current instanceof Call call) {
      prepare(call);
    } else if (statement instanceof Statement.FarJump jump) {
      farJump(jump, values[0]);
    } else if (statement instanceof Statement.Stop stop) {
      int first = site.owner().allocation().fixedRecord + site.owner().procedure().stackBase();
      stack =
          stop.depth() == 0
              ? new long[0]
              : Arrays.copyOfRange(memory.cells, first, first + stop.depth());
    } else {
      throw spoilt();
    }
  }

  /** Only a program that has stored over its own registers fails a check that the replay passes. */
  private static Trap spoilt() {
    return new Trap(TrapMessage.STRAY_ADDRESS);
  }

  /** Sees to it that the loop can make a call when it tries again. */
  private void prepare(Call call) {
    if (memory.cells[call.a] + call.step + call.bias > call.last) {
      throw spoilt();
    }
    Subroutine callee =
        call.closure != 0
            ? loader.subroutineOf(
                state.linker.callee(
                    memory.cells[call.closure],
                    call.count,
                    site.statement().target() == null ? 0 : 1))
            : call.callee;
    if (callee.active > 0) {
      calls.makeRoom(callee, memory);
    }
  }

  private void farJump(Statement.FarJump jump, long record) {
    List<Crash.Call> abandoned = new ArrayList<>();
    int depth = 0;
    while (!site.owner().procedure().isMain() && !isCallOf(jump.owner(), record)) {
      depth += note(abandoned);
      int framePointer = site.owner().allocation().framePointer;
      if (framePointer != 0) {
        state.frames.top = (int) memory.cells[framePointer];
      }
      unwind();
    }
    if (!isCallOf(jump.owner(), record)) {
      throw crash(Crash.deadLabel(), abandoned, depth);
    }
    moveTo(requireNonNull(site.owner().farLabels.get(jump.label())));
  }

  private boolean isCallOf(LinkedProcedure procedure, long record) {
    Allocation allocation = site.owner().allocation();
    return site.owner().procedure() == procedure
        && (!allocation.isLinked || memory.cells[allocation.framePointer] == record);
  }

  /** The trap with the calls that led to it, of which {@code depth} have been noted and left. */
  private Crash crash(Trap trap, List<Crash.Call> chain, int depth) {
    int total = depth + note(chain);
    while (!site.owner().procedure().isMain()) {
      unwind();
      total += note(chain);
    }
    return new Crash(trap, chain.subList(0, Math.min(chain.size(), Crash.MAX_CALLS)), total);
  }

  /** Adds the innermost call, with those that are inlined in it, and returns how many they are. */
  private int note(List<Crash.Call> chain) {
    List<Crash.Call> here = site.owner().allocation().code.callsAt(replay.origin());
    if (chain.size() < Crash.MAX_CALLS) {
      chain.addAll(here);
    }
    return here.size();
  }

  private void unwind() {
    site = calls.unwind(site.owner(), memory.cells);
    replay.at(site.statement().origin());
  }

  /** Has the loop stop again at the next statement. */
  void singleStep() {
    loader.code.stopAnywhereBut(current);
  }

  /** Whether the program stands between two statements, where {@link #suspend} can take it. */
  boolean canSuspend() {
    return current.startsStatement && calls.top <= DEEPEST_SUSPENDED;
  }

  /** Ends this engine's part of the run, and returns the calls in progress, the innermost first. */
  List<SuspendedCall> suspend() {
    List<SuspendedCall> suspended = new ArrayList<>();
    List<Allocation> allocations = new ArrayList<>();
    while (true) {
      Allocation allocation = site.owner().allocation();
      suspended.add(
          new SuspendedCall(allocation.code, allocation.spill(state.frames), site.position()));
      allocations.add(allocation);
      if (site.owner().procedure().isMain()) {
        break;
      }
      unwind();
    }
    Map<LinkedProcedure, Integer> latest = new HashMap<>();
    for (int at = suspended.size() - 1; at >= 0; at--) {
      SuspendedCall call = suspended.get(at);
      if (!allocations.get(at).hasStaticLink()) {
        memory.cells[call.record() + LinkedProcedure.STATIC_LINK] =
            latest.getOrDefault(call.code().procedure().parent(), 0);
      }
      latest.put(call.code().procedure(), call.record());
    }
    return suspended;
  }
}
