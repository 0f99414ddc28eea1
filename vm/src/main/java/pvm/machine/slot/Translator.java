package pvm.machine.slot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.Procedure;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.verify.Flow;

/** Turns one procedure's P-code into slot code, by running its stack with names for values. */
public final class Translator {
  private final LinkedProcedure procedure;
  private final LinkedModule module;
  private final List<Statement> out = new ArrayList<>();
  private final SymbolicStack stack;
  private final Map<Integer, List<Value>> stackAtLabel = new HashMap<>();

  /**
   * Whether the address of a variable may stay a name across a jump. It lets {@code x := a and b}
   * be a plain assignment, but holds only if all ways to each label agree on the address.
   */
  private final boolean keepAddresses;

  private boolean waysDisagree;
  private boolean fallsThrough = true;

  /** The index of the instruction that is being translated. */
  private int origin;

  private Translator(LinkedProcedure procedure, boolean keepAddresses) {
    this.procedure = procedure;
    this.module = procedure.module();
    this.keepAddresses = keepAddresses;
    this.stack = new SymbolicStack(procedure.stackBase(), out);
  }

  /** The slot code of a procedure as it is written. It never runs off its end. */
  public static List<Statement> translate(LinkedProcedure procedure) {
    Translator hopeful = new Translator(procedure, true);
    List<Statement> statements = hopeful.run();
    return hopeful.waysDisagree ? new Translator(procedure, false).run() : statements;
  }

  private List<Statement> run() {
    List<Instruction> code = procedure.definition().code();
    clearLocals();
    for (int index = 0; index < code.size(); index++) {
      int depth = procedure.flow().depthAt(index);
      if (depth != Flow.UNREACHABLE) {
        Instruction instruction = code.get(index);
        origin = index;
        if (instruction.opcode() == Opcode.LAB) {
          label(instruction.label(), depth);
        } else {
          translate(instruction);
        }
        fallsThrough = instruction.opcode().fallsThrough();
      }
    }
    if (fallsThrough) {
      stop();
    }
    return out;
  }

  private void clearLocals() {
    Procedure definition = procedure.definition();
    for (int local = definition.parameters(); local < definition.variables().size(); local++) {
      if (procedure.clearedCells(local) > 0) {
        out.add(
            new Statement.Clear(
                addressOf(new Operand.VariableRef(0, local)),
                procedure.clearedCells(local),
                origin));
      }
    }
  }

  private void translate(Instruction instruction) {
    Operand operand = instruction.operand();
    switch (instruction.opcode()) {
      case LDC -> push(new Value.Constant(((Operand.Constant) operand).bits()));
      case LCA, LDT -> push(new Value.Constant(module.constant(operand)));
      case LOD -> loadVariable((Operand.VariableRef) operand);
      case LDA -> push(addressOf((Operand.VariableRef) operand));
      case LDP -> push(closure(module.procedure(((Operand.ProcedureRef) operand).index())));
      case IND -> push(Folding.load(Folding.offset(stack.pop(), instruction.amount()), origin));
      case STO -> store();
      case STN -> storeAndKeep();
      case DUP -> duplicate();
      case POP -> {
        stack.settle(origin);
        stack.pop();
      }
      case MST -> {}
      case UJP -> {
        arriveAt(instruction.label());
        out.add(new Statement.Jump(instruction.label(), origin));
      }
      case FJP, TJP, XJP -> branch(instruction);
      case GTO -> farJump((Operand.FarLabel) operand);
      case CUP -> {
        LinkedProcedure callee = module.procedure(((Operand.ProcedureRef) operand).index());
        call(
            new Callee.Direct(callee),
            callee.definition().parameters(),
            callee.definition().results());
      }
      case CIP ->
          call(
              new Callee.Indirect(stack.pop()),
              ((Operand.Signature) operand).arguments(),
              ((Operand.Signature) operand).results());
      case CSP -> call(((Operand.RoutineRef) operand).routine());
      case RDI -> read();
      case WRI -> call(SystemRoutine.WRITE_NUMBER);
      case RET -> out.add(new Statement.Return(stack.depth() == 0 ? null : stack.pop(), origin));
      case STP -> stop();
      default -> operate(instruction);
    }
  }

  private void operate(Instruction instruction) {
    Opcode opcode = instruction.opcode();
    Value right = stack.pop();
    if (opcode.pops() == 1) {
      push(Folding.fold(new Value.Unary(opcode, instruction.operand(), right, origin)));
      return;
    }
    Value left = stack.pop();
    if (opcode == Opcode.MOV) {
      emit(new Statement.Copy(left, right, instruction.amount(), origin));
    } else if (opcode == Opcode.IXA) {
      push(Folding.index(left, right, instruction.amount()));
    } else if (instruction.operand() instanceof Operand.Stride stride) {
      push(new Value.Element(left, right, stride.size(), stride.first(), origin));
    } else {
      push(new Value.Binary(opcode, left, right, origin));
    }
  }

  private void loadVariable(Operand.VariableRef variable) {
    Value.Address address = addressOf(variable);
    push(new Value.Cell(address.hops(), address.offset()));
  }

  private Value.Address addressOf(Operand.VariableRef variable) {
    int start =
        variable.isGlobal()
            ? module.globalAddress(variable.index())
            : procedure.enclosing(variable.hops()).offsetOf(variable.index());
    int cells = (int) module.module().variable(procedure.index(), variable).type().cells();
    return new Value.Address(variable.hops(), start, start, cells);
  }

  private Value closure(LinkedProcedure target) {
    LinkedProcedure parent = target.parent();
    return parent == null
        ? new Value.Constant(target.closure(0))
        : new Value.Closure(target, new Value.Frame(procedure.hopsTo(parent)));
  }

  private void store() {
    Value value = stack.pop();
    Value address = stack.pop();
    Value.Cell cell = Folding.cellAt(address);
    stack.settle(origin);
    int last = out.size() - 1;
    if (cell == null) {
      out.add(new Statement.Store(address, value, origin));
    } else if (last >= 0
        && out.get(last) instanceof Statement.Call call
        && stack.slot(stack.depth() + 1).isSameAs(value)
        && call.target() != null
        && call.target().isSameAs(value)) {
      out.set(last, new Statement.Call(call.callee(), call.arguments(), cell, call.origin()));
    } else {
      out.add(new Statement.Assign(cell, value, origin));
    }
  }

  private void storeAndKeep() {
    Value kept = Folding.cellAt(stack.peek(stack.depth() - 2));
    if (kept == null) {
      stack.settle(origin);
      kept = stack.peek(stack.depth() - 1);
    }
    store();
    push(kept);
  }

  private void duplicate() {
    stack.settle(origin);
    push(stack.peek(stack.depth() - 1));
  }

  /** Reading into a variable by name does not count as taking its address. */
  private void read() {
    Value address = stack.pop();
    Value.Cell cell = Folding.cellAt(address);
    if (cell != null) {
      emit(
          new Statement.Call(
              new Callee.Builtin(SystemRoutine.READ_NUMBER), List.of(), cell, origin));
    } else {
      emit(
          new Statement.Call(
              new Callee.Builtin(SystemRoutine.READ_NUMBER_INTO), List.of(address), null, origin));
    }
  }

  private void call(Routine routine) {
    if (routine == DataRoutine.STORE_BITS
        && stack.peek(stack.depth() - 2) instanceof Value.Constant shift
        && stack.peek(stack.depth() - 1) instanceof Value.Constant width
        && shift.value() >= 0
        && width.value() > 0
        && width.value() <= Long.SIZE - shift.value()) {
      stack.pop(2);
      storeBits((int) shift.value(), -1L >>> -width.value() << shift.value());
      return;
    }

    call(new Callee.Builtin(routine), routine.spec().arguments(), routine.spec().results());
  }

  /**
   * As plain arithmetic, it leaves a variable without an address, and the engines can look into it.
   */
  private void storeBits(int shift, long mask) {
    Value value = stack.pop();
    Value address = stack.pop();
    Value moved = shift == 0 ? value : operation(Opcode.SHL, value, shift);
    Value kept = operation(Opcode.AND, Folding.load(address, origin), ~mask);
    emit(
        Folding.store(
            address,
            new Value.Binary(Opcode.IOR, operation(Opcode.AND, moved, mask), kept, origin),
            origin));
  }

  private Value operation(Opcode opcode, Value left, long right) {
    return new Value.Binary(opcode, left, new Value.Constant(right), origin);
  }

  private void call(Callee callee, int arguments, int results) {
    List<Value> values = stack.pop(arguments);
    Value.Cell result = results == 0 ? null : stack.slot(stack.depth());
    emit(new Statement.Call(callee, values, result, origin));
    if (result != null) {
      push(result);
    }
  }

  private void branch(Instruction instruction) {
    Value condition = stack.pop();
    for (int label : instruction.targets()) {
      arriveAt(label);
    }
    out.add(
        instruction.operand() instanceof Operand.Table table
            ? new Statement.Switch(condition, table, origin)
            : new Statement.Branch(
                condition, instruction.opcode() == Opcode.TJP, instruction.label(), origin));
  }

  private void farJump(Operand.FarLabel target) {
    LinkedProcedure owner = module.procedure(target.procedure());
    Value frame = owner.isMain() ? new Value.Constant(0) : new Value.Frame(procedure.hopsTo(owner));
    emit(new Statement.FarJump(owner, frame, target.label(), origin));
  }

  private void stop() {
    stack.spillAll(false, origin);
    out.add(new Statement.Stop(procedure.isMain() ? stack.depth() : 0, origin));
  }

  private void arriveAt(int label) {
    stack.spillAll(keepAddresses, origin);
    List<Value> now = stack.snapshot();
    List<Value> before = stackAtLabel.putIfAbsent(label, now);
    for (int depth = 0; before != null && depth < now.size(); depth++) {
      waysDisagree |= !before.get(depth).isSameAs(now.get(depth));
    }
  }

  private void label(int label, int depth) {
    if (fallsThrough) {
      arriveAt(label);
    }
    List<Value> values = stackAtLabel.get(label);
    if (values == null) {
      values = new ArrayList<>();
      while (values.size() < depth) {
        values.add(stack.slot(values.size()));
      }
      stackAtLabel.put(label, values);
    }
    stack.restore(values);
    out.add(new Statement.Label(label, origin));
  }

  private void push(Value value) {
    stack.push(value, origin);
  }

  private void emit(Statement statement) {
    stack.settle(origin);
    out.add(statement);
  }
}
