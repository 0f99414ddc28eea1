package pvm.machine.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.engine.Crash;
import pvm.machine.engine.Executor;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.FrameStack;
import pvm.machine.memory.Memory;
import pvm.machine.memory.Sets;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.Operations;
import pvm.pcode.Trap;
import pvm.pcode.Variable;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** Runs P-code as it is written, one instruction a step. */
public final class ReferenceEngine implements Executor {
  private final MachineState state;
  private final Memory memory;
  private final List<Observer> observers;

  public ReferenceEngine(MachineState state, List<Observer> observers) {
    this.state = state;
    this.memory = state.memory;
    this.observers = List.copyOf(observers);
  }

  @Override
  public long[] run(LinkedModule module) {
    ActivationRecord frame = enter(module.main(), null, 0);
    try {
      while (frame.pc < frame.code.size()) {
        Instruction instruction = frame.instruction();
        if (instruction.opcode() == Opcode.LAB) {
          frame.pc++;
          continue;
        }
        state.interruption.check();
        for (int i = 0; i < observers.size(); i++) {
          observers.get(i).beforeStep(frame);
        }
        frame = step(instruction, frame);
        for (int i = 0; i < observers.size(); i++) {
          observers.get(i).afterStep(frame);
        }
        if (instruction.opcode() == Opcode.STP) {
          break;
        }
      }
    } catch (Trap trap) {
      for (Observer observer : observers) {
        observer.trapped(frame, trap);
      }
      throw crash(trap, frame);
    }
    return frame.caller == null ? frame.operands(memory) : new long[0];
  }

  /** Runs one instruction, and returns the frame in which to go on. */
  private ActivationRecord step(Instruction instruction, ActivationRecord frame) {
    Operand operand = instruction.operand();
    switch (instruction.opcode()) {
      case UJP -> jump(frame, instruction.label());
      case FJP -> branch(frame, pop(frame) == 0, instruction.label());
      case TJP -> branch(frame, pop(frame) != 0, instruction.label());
      case XJP -> jump(frame, select((Operand.Table) operand, pop(frame)));
      case STP -> {}
      case GTO -> {
        return leaveFor((Operand.FarLabel) operand, frame);
      }
      case CUP -> {
        LinkedProcedure callee = procedure(operand, frame);
        return enter(callee, frame, staticLinkFor(callee, frame));
      }
      case CIP -> {
        Operand.Signature signature = (Operand.Signature) operand;
        long closure = pop(frame);
        LinkedProcedure callee =
            state.linker.callee(closure, signature.arguments(), signature.results());
        return enter(callee, frame, LinkedProcedure.staticLinkIn(closure));
      }
      case RET -> {
        return leave(frame);
      }
      default -> {
        compute(instruction, frame);
        frame.pc++;
      }
    }
    return frame;
  }

  /** Runs an instruction that goes on to the next one. */
  private void compute(Instruction instruction, ActivationRecord frame) {
    Opcode opcode = instruction.opcode();
    Operand operand = instruction.operand();
    switch (opcode) {
      case LDC -> push(frame, ((Operand.Constant) operand).bits());
      case LOD -> push(frame, memory.load(frame.addressOf(memory, (Operand.VariableRef) operand)));
      case LDA -> push(frame, frame.addressOf(memory, (Operand.VariableRef) operand));
      case LCA, LDT -> push(frame, frame.procedure.module().constant(operand));
      case LDP -> {
        LinkedProcedure procedure = procedure(operand, frame);
        push(frame, procedure.closure(staticLinkFor(procedure, frame)));
      }
      case IND -> push(frame, memory.load(pop(frame) + instruction.amount()));
      case LEN -> push(frame, CountedBlocks.length(memory, pop(frame)));
      case DUP -> push(frame, memory.cells[frame.sp - 1]);
      case POP -> frame.sp--;
      case MST -> {}
      case CSP -> callRoutine(((Operand.RoutineRef) operand).routine(), frame);
      case RDI -> callRoutine(SystemRoutine.READ_NUMBER_INTO, frame);
      case WRI -> callRoutine(SystemRoutine.WRITE_NUMBER, frame);
      default -> {
        long top = pop(frame);
        if (opcode.pops() == 1) {
          push(frame, Operations.unary(opcode, operand, top));
        } else {
          combine(instruction, frame, pop(frame), top);
        }
      }
    }
  }

  /** Runs an instruction that has taken two values. */
  private void combine(Instruction instruction, ActivationRecord frame, long a, long b) {
    switch (instruction.opcode()) {
      case STO -> memory.store(a, b);
      case STN -> {
        memory.store(a, b);
        push(frame, b);
      }
      case IXA -> push(frame, a + b * instruction.amount());
      case IXD -> {
        Operand.Stride stride = (Operand.Stride) instruction.operand();
        push(frame, CountedBlocks.element(memory, a, b, stride.size(), stride.first()));
      }
      case MOV -> memory.copy(a, b, instruction.amount());
      case INN -> push(frame, Sets.contains(memory, a, b));
      default -> push(frame, Operations.binary(instruction.opcode(), a, b));
    }
  }

  private void push(ActivationRecord frame, long value) {
    memory.cells[frame.sp++] = value;
  }

  private long pop(ActivationRecord frame) {
    return memory.cells[--frame.sp];
  }

  private static void jump(ActivationRecord frame, int label) {
    frame.pc = frame.procedure.flow().indexOf(label);
  }

  private static void branch(ActivationRecord frame, boolean taken, int label) {
    if (taken) {
      jump(frame, label);
    } else {
      frame.pc++;
    }
  }

  private static int select(Operand.Table table, long value) {
    boolean listed = value >= table.low() && value < table.low() + table.labels().size();
    return listed ? table.labels().get((int) (value - table.low())) : table.otherwise();
  }

  private void callRoutine(Routine routine, ActivationRecord frame) {
    int count = routine.spec().arguments();
    System.arraycopy(memory.cells, frame.sp - count, state.library.arguments, 0, count);
    long result = state.library.call(routine);
    frame.sp -= count;
    if (routine.spec().results() > 0) {
      push(frame, result);
    }
  }

  private static LinkedProcedure procedure(Operand operand, ActivationRecord frame) {
    return frame.procedure.module().procedure(((Operand.ProcedureRef) operand).index());
  }

  private long staticLinkFor(LinkedProcedure callee, ActivationRecord frame) {
    LinkedProcedure parent = callee.parent();
    return parent == null ? 0 : frame.enclosing(memory, frame.procedure.hopsTo(parent));
  }

  private ActivationRecord enter(
      LinkedProcedure callee, @Nullable ActivationRecord caller, long staticLink) {
    if (caller != null && caller.depth == FrameStack.MAX_DEPTH) {
      throw FrameStack.tooDeep();
    }
    int address = state.frames.allocate(callee.frameSize());
    int parameters = callee.definition().parameters();
    memory.writable(address, callee.frameSize());
    memory.cells[address + LinkedProcedure.STATIC_LINK] = staticLink;
    if (caller != null) {
      caller.sp -= parameters;
      System.arraycopy(
          memory.cells,
          caller.sp,
          memory.cells,
          address + LinkedProcedure.FIRST_PARAMETER,
          parameters);
    }
    List<Variable> variables = callee.definition().variables();
    for (int local = parameters; local < variables.size(); local++) {
      Type type = variables.get(local).type();
      memory.fill(address + callee.offsetOf(local), callee.clearedCells(local), 0);
      memory.unset(address + callee.offsetOf(local), type.isManaged() ? 0 : type.cells());
    }
    return new ActivationRecord(callee, address, caller);
  }

  private ActivationRecord leave(ActivationRecord frame) {
    ActivationRecord caller = requireNonNull(frame.caller);
    if (frame.procedure.definition().results() > 0) {
      push(caller, pop(frame));
    }
    state.frames.top = frame.address;
    caller.pc++;
    return caller;
  }

  private ActivationRecord leaveFor(Operand.FarLabel label, ActivationRecord frame) {
    LinkedProcedure owner = frame.procedure.module().procedure(label.procedure());
    long address = owner.isMain() ? 0 : frame.enclosing(memory, frame.procedure.hopsTo(owner));
    ActivationRecord target = frame;
    while (target != null
        && !(target.procedure == owner && (owner.isMain() || target.address == address))) {
      target = target.caller;
    }
    if (target == null) {
      throw Crash.deadLabel();
    }
    state.frames.top = target.address + owner.frameSize();
    target.sp = target.address + owner.stackBase();
    jump(target, label.label());
    return target;
  }

  private static Crash crash(Trap trap, ActivationRecord innermost) {
    List<Crash.Call> calls = new ArrayList<>();
    for (ActivationRecord frame = innermost;
        frame != null && calls.size() < Crash.MAX_CALLS;
        frame = frame.caller) {
      calls.add(new Crash.Call(frame.procedure, frame.pc));
    }
    return new Crash(trap, calls, innermost.depth);
  }
}
