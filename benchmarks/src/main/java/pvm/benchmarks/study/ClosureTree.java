package pvm.benchmarks.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.machine.engine.MachineState;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.Callee;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Translator;
import pvm.machine.slot.Value;
import pvm.pcode.Instruction;
import pvm.pcode.Operand;
import pvm.pcode.Operations;

/**
 * Each node of the slot code's expression trees becomes a closure that calls those of its operands,
 * so values pass in the host's registers and nothing is decoded while the program runs.
 */
final class ClosureTree extends StudyMachine {
  private interface Node {
    long value();
  }

  /** Runs a statement, and returns the place of the next. */
  private interface Step {
    int step();
  }

  private final List<Step> steps = new ArrayList<>();
  private int[] entries = new int[0];
  private long[] m = memory.cells;
  private int fp;

  /** What the last call returned. */
  private long result;

  ClosureTree(MachineState state) {
    super(state);
  }

  @Override
  public long[] run(LinkedModule module) {
    entries = new int[module.module().procedures().size()];
    for (LinkedProcedure procedure : module.ownProcedures()) {
      translate(procedure, Translator.translate(procedure));
    }
    fp = enter(new Target(module.main(), null, 0, false), 0);
    m = memory.cells;
    Step[] code = steps.toArray(Step[]::new);
    for (int pc = 0; pc >= 0; ) {
      pc = code[pc].step();
    }
    return new long[0];
  }

  private void translate(LinkedProcedure procedure, List<Statement> statements) {
    entries[procedure.index()] = steps.size();
    Map<Integer, Integer> places = new HashMap<>();
    int place = steps.size();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Label label) {
        places.put(label.label(), place);
      } else {
        place += statement instanceof Statement.Call call && call.target() != null ? 2 : 1;
      }
    }
    for (Statement statement : statements) {
      if (statement instanceof Statement.Call call) {
        steps.add(call(procedure, call, steps.size() + 1));
        if (call.target() != null) {
          steps.add(assign(call.target(), () -> result, steps.size() + 1));
        }
      } else if (!(statement instanceof Statement.Label)) {
        steps.add(step(statement, places, steps.size() + 1));
      }
    }
  }

  private Step step(Statement statement, Map<Integer, Integer> places, int next) {
    Node[] nodes = nodes(statement.values());
    Node a = nodes.length > 0 ? nodes[0] : () -> 0;
    Node b = nodes.length > 1 ? nodes[1] : a;
    if (statement instanceof Statement.Assign assign) {
      return assign(assign.target(), a, next);
    } else if (statement instanceof Statement.Store) {
      return () -> {
        m[memory.check(a.value(), 1)] = b.value();
        return next;
      };
    } else if (statement instanceof Statement.Copy copy) {
      return () -> {
        memory.copy(a.value(), b.value(), copy.cells());
        return next;
      };
    } else if (statement instanceof Statement.Clear clear) {
      int offset = ((Value.Address) clear.address()).offset();
      return () -> {
        memory.fill(fp + offset, clear.cells(), 0);
        return next;
      };
    } else if (statement instanceof Statement.Jump jump) {
      int target = requireNonNull(places.get(jump.label()));
      return () -> target;
    } else if (statement instanceof Statement.Branch branch) {
      int target = requireNonNull(places.get(branch.label()));
      return branch.when()
          ? () -> a.value() != 0 ? target : next
          : () -> a.value() == 0 ? target : next;
    } else if (statement instanceof Statement.Switch select) {
      JumpTable table = new JumpTable(select.table(), places);
      return () -> table.select(a.value());
    } else if (statement instanceof Statement.Return) {
      return () -> {
        result = a.value();
        leave(fp);
        fp = savedFrame();
        return savedPc();
      };
    }
    return () -> -1;
  }

  private Step assign(Value.Cell target, Node source, int next) {
    int offset = target.offset();
    int hops = target.hops();
    if (hops == Value.GLOBAL) {
      return () -> {
        m[offset] = source.value();
        return next;
      };
    }
    return () -> {
      m[enclosing(m, fp, hops) + offset] = source.value();
      return next;
    };
  }

  private Step call(LinkedProcedure caller, Statement.Call call, int next) {
    Node[] arguments = nodes(call.arguments());
    if (call.callee() instanceof Callee.Builtin builtin) {
      return () -> {
        for (int i = 0; i < arguments.length; i++) {
          library.arguments[i] = arguments[i].value();
        }
        result = library.call(builtin.routine());
        m = memory.cells;
        return next;
      };
    }
    Target callee = new Target(((Callee.Direct) call.callee()).procedure(), caller, 0, false);
    return () -> {
      int frame = enter(callee, fp);
      m = memory.cells;
      for (int i = 0; i < arguments.length; i++) {
        m[frame + LinkedProcedure.FIRST_PARAMETER + i] = arguments[i].value();
      }
      save(next, fp, 0);
      fp = frame;
      return entries[callee.index];
    };
  }

  private Node[] nodes(List<Value> values) {
    return values.stream().map(this::node).toArray(Node[]::new);
  }

  private Node node(Value value) {
    if (value instanceof Value.Constant constant) {
      long bits = constant.value();
      return () -> bits;
    } else if (value instanceof Value.Cell cell) {
      int offset = cell.offset();
      int hops = cell.hops();
      return hops == Value.GLOBAL
          ? () -> m[offset]
          : hops == 0 ? () -> m[fp + offset] : () -> m[enclosing(m, fp, hops) + offset];
    } else if (value instanceof Value.Address address) {
      long offset = address.offset();
      int hops = address.hops();
      return hops == Value.GLOBAL ? () -> offset : () -> enclosing(m, fp, hops) + offset;
    }
    Node[] parts = nodes(value.parts());
    Node a = parts[0];
    if (value instanceof Value.Load) {
      return () -> m[memory.check(a.value(), 1)];
    } else if (value instanceof Value.Unary unary
        && unary.operand() instanceof Operand.Range range) {
      long low = range.low();
      long high = range.high();
      return () -> Operations.checkValue(a.value(), low, high);
    } else if (value instanceof Value.Unary) {
      Instruction instruction = instructionFor(value);
      return () -> unary(instruction, a.value());
    }
    Node b = parts[1];
    if (value instanceof Value.Index index) {
      int size = index.size();
      return () -> a.value() + b.value() * size;
    }
    return operation(instructionFor(value), a, b);
  }

  private Node operation(Instruction instruction, Node a, Node b) {
    return switch (instruction.opcode()) {
      case ADI -> () -> Math.addExact(a.value(), b.value());
      case SBI -> () -> Math.subtractExact(a.value(), b.value());
      case MPI -> () -> Math.multiplyExact(a.value(), b.value());
      case DVI -> () -> Operations.divide(a.value(), b.value());
      case MOD -> () -> Operations.remainder(a.value(), b.value());
      case EQU -> () -> a.value() == b.value() ? 1 : 0;
      case NEQ -> () -> a.value() != b.value() ? 1 : 0;
      case LES -> () -> a.value() < b.value() ? 1 : 0;
      case LEQ -> () -> a.value() <= b.value() ? 1 : 0;
      case GRT -> () -> a.value() > b.value() ? 1 : 0;
      case GEQ -> () -> a.value() >= b.value() ? 1 : 0;
      default -> () -> binary(instruction, a.value(), b.value());
    };
  }
}
