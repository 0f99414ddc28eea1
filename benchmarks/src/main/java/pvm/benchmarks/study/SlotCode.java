package pvm.benchmarks.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.Callee;
import pvm.machine.slot.SlotProcedure;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Translator;
import pvm.machine.slot.Value;
import pvm.pcode.Instruction;
import pvm.pcode.Operand;
import pvm.pcode.Procedure;
import pvm.pcode.routine.Routine;

/**
 * Slot code without fused instructions: each node of a tree is one instruction, which names slots
 * of the record. Constants and globals must first be moved into slots.
 */
final class SlotCode {
  /**
   * Each instruction is its opcode and four operands: {@code d}, {@code a}, {@code b} and {@code
   * k}.
   */
  static final int WIDTH = 5;

  // The opcodes of StackCode serve where they fit: d = a op b, with k for anything else.
  static final int MOVE = StackCode.STOP + 1; // d = a
  static final int SET_GLOBAL = StackCode.STOP + 2; // the cell at k = a
  static final int CLEAR = StackCode.STOP + 3; // k cells from d

  /** Slots for the values within a tree, and for the arguments of a call. */
  private static final int SCRATCH = SlotProcedure.MAX_HEIGHT + 2;

  final List<Object> objects = new ArrayList<>();
  final List<Long> constants = new ArrayList<>();
  final List<Integer> words = new ArrayList<>();
  final int[] entries;
  final Target main;

  private final Map<Integer, Integer> places = new HashMap<>();
  private final List<Runnable> patches = new ArrayList<>();
  private final int extra;

  SlotCode(LinkedModule module) {
    List<Procedure> procedures = module.module().procedures();
    entries = new int[procedures.size()];
    extra =
        SCRATCH
            + procedures.stream()
                .mapToInt(Procedure::parameters)
                .reduce(Routine.MAX_ARGUMENTS, Math::max);
    main = new Target(module.main(), null, extra, false);
    for (LinkedProcedure procedure : module.ownProcedures()) {
      entries[procedure.index()] = words.size();
      for (Statement statement : Translator.translate(procedure)) {
        statement(procedure, statement, procedure.frameSize());
      }
      patches.forEach(Runnable::run);
      patches.clear();
    }
  }

  /** The slots from {@code free} on are not in use. */
  private void statement(LinkedProcedure owner, Statement statement, int free) {
    if (statement instanceof Statement.Assign assign && assign.target().hops() == 0) {
      compute(assign.value(), assign.target().offset(), free);
      return;
    }
    if (statement instanceof Statement.Call call) {
      call(owner, call, free);
      return;
    }
    if (statement instanceof Statement.Clear clear) {
      add(CLEAR, ((Value.Address) clear.address()).offset(), 0, 0, clear.cells());
      return;
    }
    List<Value> values = statement.values();
    int a = values.isEmpty() ? 0 : slot(values.get(0), free);
    int b = values.size() < 2 ? 0 : slot(values.get(1), free + 1);
    if (statement instanceof Statement.Assign assign) {
      assignOutside(assign.target(), a, free + 1);
    } else if (statement instanceof Statement.Store) {
      add(StackCode.STORE, 0, a, b, 0);
    } else if (statement instanceof Statement.Copy copy) {
      add(StackCode.COPY, 0, a, b, copy.cells());
    } else if (statement instanceof Statement.Label label) {
      places.put(label.label(), words.size());
    } else if (statement instanceof Statement.Jump jump) {
      jump(StackCode.JUMP, 0, () -> requireNonNull(places.get(jump.label())));
    } else if (statement instanceof Statement.Branch branch) {
      jump(
          branch.when() ? StackCode.IF_TRUE : StackCode.IF_FALSE,
          a,
          () -> requireNonNull(places.get(branch.label())));
    } else if (statement instanceof Statement.Switch select) {
      jump(StackCode.SELECT, a, () -> object(new JumpTable(select.table(), places)));
    } else {
      add(statement instanceof Statement.Return ? StackCode.RETURN : StackCode.STOP, 0, a, 0, 0);
    }
  }

  private void jump(int op, int a, IntSupplier operand) {
    add(op, 0, a, 0, 0);
    int at = words.size() - 1;
    patches.add(() -> words.set(at, operand.getAsInt()));
  }

  private void assignOutside(Value.Cell target, int source, int free) {
    if (target.hops() == Value.GLOBAL) {
      add(SET_GLOBAL, 0, source, 0, target.offset());
    } else {
      add(StackCode.ADDRESS, free, 0, target.hops(), target.offset());
      add(StackCode.STORE, 0, free, source, 0);
    }
  }

  /** The arguments go to consecutive slots from {@code a}, and the result to {@code d}. */
  private void call(LinkedProcedure owner, Statement.Call call, int free) {
    for (int i = 0; i < call.arguments().size(); i++) {
      compute(call.arguments().get(i), free + i, free + i);
    }
    Value.Cell result = call.target();
    int d = result != null && result.hops() == 0 ? result.offset() : free;
    if (call.callee() instanceof Callee.Direct direct) {
      add(StackCode.CALL, d, free, 0, object(new Target(direct.procedure(), owner, extra, false)));
    } else {
      add(StackCode.ROUTINE, d, free, 0, object(((Callee.Builtin) call.callee()).routine()));
    }
    if (result != null && result.hops() != 0) {
      assignOutside(result, d, free + 1);
    }
  }

  private int slot(Value value, int free) {
    if (value instanceof Value.Cell cell && cell.hops() == 0) {
      return cell.offset();
    }
    compute(value, free, free);
    return free;
  }

  private void compute(Value value, int d, int free) {
    List<Value> parts = value.parts();
    int a = parts.isEmpty() ? 0 : slot(parts.get(0), free);
    int b = parts.size() < 2 ? 0 : slot(parts.get(1), free + 1);
    if (value instanceof Value.Constant constant) {
      add(StackCode.CONSTANT, d, 0, 0, constant(constant.value()));
    } else if (value instanceof Value.Cell cell) {
      int op =
          cell.hops() == 0
              ? MOVE
              : cell.hops() == Value.GLOBAL ? StackCode.GLOBAL : StackCode.OUTER;
      add(op, d, cell.offset(), cell.hops(), cell.offset());
    } else if (value instanceof Value.Address address && address.hops() == Value.GLOBAL) {
      add(StackCode.CONSTANT, d, 0, 0, constant(address.offset()));
    } else if (value instanceof Value.Address address) {
      add(StackCode.ADDRESS, d, 0, address.hops(), address.offset());
    } else if (value instanceof Value.Load) {
      add(StackCode.LOAD, d, a, 0, 0);
    } else if (value instanceof Value.Index index) {
      add(StackCode.INDEX, d, a, b, index.size());
    } else if (value instanceof Value.Unary unary
        && unary.operand() instanceof Operand.Range range) {
      add(StackCode.CHECK, d, a, constant(range.low()), constant(range.high()));
    } else {
      Instruction instruction = StudyMachine.instructionFor(value);
      add(StackCode.plain(instruction.opcode()), d, a, b, object(instruction));
    }
  }

  private int constant(long value) {
    constants.add(value);
    return constants.size() - 1;
  }

  private int object(Object operand) {
    objects.add(operand);
    return objects.size() - 1;
  }

  private void add(int op, int d, int a, int b, int k) {
    words.addAll(List.of(op, d, a, b, k));
  }
}
