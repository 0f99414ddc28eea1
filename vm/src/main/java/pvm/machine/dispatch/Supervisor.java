package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pvm.machine.dispatch.Instruction.Call;
import pvm.machine.dispatch.Instruction.Slots;
import pvm.machine.dispatch.Instruction.Supervised;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;
import pvm.machine.slot.Callee;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.routine.Routine;

/** Starts the {@link Interpreter}, deals with each instruction that it stops at, and goes on. */
final class Supervisor {
  private final MachineState state;
  private final Memory memory;
  private final FrameStack frames;
  private final Loader loader;
  private final Interpreter loop;
  private Instruction current;
  private int fp;

  Supervisor(MachineState state, Loader loader, Instruction start) {
    this.current = start;
    this.state = state;
    this.memory = state.memory;
    this.frames = state.frames;
    this.loader = loader;
    this.loop = new Interpreter(loader.code, frames);
  }

  /** Runs until the program stops, and returns the operand stack that it left. */
  long[] run() {
    try {
      Statement.Stop stop;
      do {
        stop = step();
      } while (stop == null);
      int first = fp + ((Supervised) current).result;
      return Arrays.copyOfRange(memory.cells, first, first + stop.depth());
    } catch (Trap trap) {
      throw loop.crash(trap, site(), site().statement().line());
    }
  }

  /** Runs the loop, and then the instruction that it stopped at, unless that ends the program. */
  private Statement.@Nullable Stop step() {
    if (current.op != Op.SUPERVISED) {
      loop.run(memory.cells, fp, current);
      current = requireNonNull(loop.stoppedAt);
      fp = loop.stoppedIn;
    }
    state.interruption.check();
    if (current instanceof Call call) {
      call(call);
    } else if (!(current instanceof Supervised supervised)) {
      assist(current);
    } else if (supervised.task instanceof Statement.Stop stop) {
      return stop;
    } else if (supervised.routine != null) {
      call(supervised.routine, supervised);
    } else {
      perform(supervised);
    }
    return null;
  }

  private void call(Routine routine, Supervised call) {
    long[] arguments = state.library.arguments;
    arguments[0] = slot(call, 0);
    arguments[1] = slot(call, 1);
    arguments[2] = slot(call, 2);
    for (int i = Supervised.LEAST_SLOTS; i < call.slots.length; i++) {
      arguments[i] = slot(call, i);
    }
    long result = state.library.call(routine);
    memory.cells[fp + call.result] = result;
    current = current.next;
  }

  private void perform(Supervised instruction) {
    Object task = instruction.task;
    int result = fp + instruction.result;
    if (task instanceof Statement.FarJump jump) {
      farJump(jump, slot(instruction, 0));
      return;
    }
    if (task instanceof Statement.Copy copy) {
      memory.copy(slot(instruction, 0), slot(instruction, 1), copy.cells());
    } else if (task instanceof Statement.Clear clear) {
      Arrays.fill(memory.cells, result, result + clear.cells(), 0);
    } else {
      memory.cells[result] = compute(instruction);
    }
    current = current.next;
  }

  private long compute(Supervised instruction) {
    long a = slot(instruction, 0);
    try {
      if (instruction.task instanceof Value.Unary unary) {
        return Operations.unary(unary.opcode(), unary.operand(), a);
      } else if (instruction.task instanceof Value.Binary binary) {
        return Operations.binary(binary.opcode(), a, slot(instruction, 1));
      }
      return ((Value.Closure) instruction.task).procedure().closure(a);
    } catch (Trap trap) {
      requireNoFault();
      throw trap;
    }
  }

  private Code.Site site() {
    return loader.code.siteAt(current.number);
  }

  private long slot(Supervised instruction, int number) {
    return memory.cells[fp + instruction.slots[number]];
  }

  /** Finds out why the loop stopped at an instruction that it usually runs. */
  private void assist(Instruction instruction) {
    requireNoFault();
    if (!(instruction instanceof Slots slots)) {
      throw outsideMemory();
    }
    memory.cells[fp + slots.d] = notFinite(slots);
    current = current.next;
  }

  /** A real that is not finite, from an operation that allows it. */
  private long notFinite(Slots x) {
    double a = real(x.a);
    return Double.doubleToRawLongBits(
        switch (x.op) {
          case Op.ADD_REAL -> a + real(x.b);
          case Op.SUBTRACT_REAL -> a - real(x.b);
          case Op.MULTIPLY_REAL -> a * real(x.b);
          case Op.DIVIDE_REAL -> a / real(x.b);
          case Op.ADD_PRODUCT -> a + real(x.b) * real(x.c);
          case Op.SUBTRACT_PRODUCT -> a - real(x.b) * real(x.c);
          case Op.SQUARE_ROOT -> Math.sqrt(a);
          default -> throw outsideMemory();
        });
  }

  private double real(int slot) {
    return Double.longBitsToDouble(memory.cells[fp + slot]);
  }

  /** Makes a call that needs more room, has many arguments, or goes through a closure. */
  private void call(Call call) {
    if (call.step != 0) {
      requireNoFault();
    }
    loop.makeRoom();
    Statement.Call statement = (Statement.Call) site().statement();
    if (statement.callee() instanceof Callee.Direct) {
      int frame = call.frameSize == 0 ? 0 : frames.allocate(call.frameSize);
      enter(call.target, frame, frame + call.first, call.arguments, call.count);
      return;
    }
    int count = call.count - 1;
    long closure = memory.cells[fp + call.arguments[count]];
    Layout callee =
        loader.layoutOf(state.linker.callee(closure, count, statement.result() == null ? 0 : 1));
    int frame = callee.isFixed() ? 0 : frames.allocate(callee.frameSize);
    int record = frame + callee.fixedAddress;
    memory.cells[record + LinkedProcedure.STATIC_LINK] = LinkedProcedure.staticLinkIn(closure);
    enter(
        loader.code.instructions[callee.entry],
        frame,
        record + LinkedProcedure.FIRST_PARAMETER,
        call.arguments,
        count);
  }

  private void enter(Instruction entry, int frame, int first, int[] arguments, int count) {
    for (int i = 0; i < count; i++) {
      memory.cells[first + i] = memory.cells[fp + arguments[i]];
    }
    loop.push(current.number, fp);
    current = entry;
    fp = frame;
  }

  private void farJump(Statement.FarJump jump, long frame) {
    Layout owner = loader.layoutOf(jump.owner());
    loop.unwindTo(owner, frame);
    fp = (int) frame;
    frames.top = owner.isFixed() ? 0 : fp + owner.frameSize;
    current = loader.code.instructions[requireNonNull(owner.labels.get(jump.label()))];
  }

  /** Ends the run if the statement that the current instruction belongs to meets a trap. */
  private void requireNoFault() {
    Replay replay = new Replay(memory, site(), fp);
    Trap trap = replay.run();
    if (trap != null) {
      throw loop.crash(trap, site(), replay.line());
    }
  }

  /** Only a program that has stored over its own record fails a check that the replay passes. */
  private Trap outsideMemory() {
    state.interruption.check();
    return new Trap("an address is outside the machine's memory");
  }
}
