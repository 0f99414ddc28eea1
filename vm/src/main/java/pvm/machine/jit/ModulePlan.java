package pvm.machine.jit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.Callee;
import pvm.machine.slot.Escapes;
import pvm.machine.slot.SlotModule;
import pvm.machine.slot.SlotProcedure;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.Variable;

/** All that must be known of a whole module before a part of it is compiled. */
final class ModulePlan {
  /** A class has room for only so many fields. */
  private static final int MOST_SHARED_FIELDS = 10_000;

  /** The procedures that can be called. One that has been inlined everywhere is not among them. */
  final List<LinkedProcedure> reachable = new ArrayList<>();

  /** The globals that live in fields, by their addresses. */
  final Map<Integer, Home.Field> globalFields = new HashMap<>();

  /** Memory reaches at least this far. */
  final long endOfGlobals;

  private final SlotModule code;
  private final LinkedModule module;
  private final @Nullable CellTypes[] uses;
  private final CellTypes globals = new CellTypes(new Escapes());
  private final BitSet parents = new BitSet();
  private final BitSet reached = new BitSet();
  private final Map<Integer, Map<Integer, Home.Field>> capturedFields = new HashMap<>();
  private final List<Home.Field> sharedFields = new ArrayList<>();

  /**
   * While its own main program runs, a module is {@code current}, and no other code knows its
   * globals and procedures by name. Later modules can import them.
   */
  ModulePlan(SlotModule code, boolean current) {
    this.code = code;
    this.module = code.module();
    this.uses = new CellTypes[module.module().procedures().size()];
    reach(module.main());
    for (LinkedProcedure procedure : module.ownProcedures()) {
      if (!current && procedure.parent() == null) {
        open(procedure);
      }
      for (Instruction instruction : procedure.definition().code()) {
        if (instruction.opcode() == Opcode.LDP) {
          open(module.procedure(((Operand.ProcedureRef) instruction.operand()).index()));
        }
      }
    }
    for (int next = 0; next < reachable.size(); next++) {
      LinkedProcedure procedure = reachable.get(next);
      for (Statement statement : codeOf(procedure).statements()) {
        visit(procedure, statement);
      }
    }
    this.endOfGlobals = declareGlobals(current);
    for (LinkedProcedure procedure : reachable) {
      usesOf(procedure).openAddressed();
    }
    RangeSolver.solve(this, module);
    if (current) {
      chooseFields();
    }
  }

  private void reach(LinkedProcedure procedure) {
    if (procedure.module().equals(module) && !isReachable(procedure)) {
      reached.set(procedure.index());
      reachable.add(procedure);
      if (procedure.parent() != null) {
        parents.set(procedure.parent().index());
      }
    }
  }

  /** Notes that unknown code may call a procedure, with any arguments. */
  private void open(LinkedProcedure procedure) {
    reach(procedure);
    for (int i = 0;
        procedure.module().equals(module) && i < procedure.definition().parameters();
        i++) {
      usesOf(procedure).include(LinkedProcedure.FIRST_PARAMETER + i, Interval.ALL, false);
    }
  }

  /**
   * Returns where the last global ends. Another module may have kept the address of a shared one.
   */
  private long declareGlobals(boolean current) {
    List<Variable> variables = module.module().globals();
    long end = 0;
    for (int i = 0; i < variables.size(); i++) {
      int address = module.globalAddress(i);
      int size = (int) variables.get(i).type().cells();
      globals.declare(address, variables.get(i).type());
      globals.zero(address, size);
      if (!current || variables.get(i).imported()) {
        globals.escapes.address(address, size);
      }
      end = Math.max(end, (long) address + size);
    }
    globals.openAddressed();
    return end;
  }

  /**
   * One field cannot hold a variable of a procedure that may be active more than once at a time.
   */
  private void chooseFields() {
    share(globals, globals.named, "global", globalFields);
    for (LinkedProcedure owner : reachable) {
      if (!isRecursive(owner)) {
        Map<Integer, Home.Field> fields = new HashMap<>();
        share(
            usesOf(owner),
            usesOf(owner).escapes.captured(),
            "captured" + owner.index() + "at",
            fields);
        capturedFields.put(owner.index(), fields);
      }
    }
  }

  private void share(
      CellTypes cells, Set<Integer> offsets, String prefix, Map<Integer, Home.Field> fields) {
    for (int offset : offsets) {
      if (!cells.escapes.isAddressed(offset) && sharedFields.size() < MOST_SHARED_FIELDS) {
        Home.Field field = new Home.Field(SharedClass.NAME, prefix + offset, cells.kindOf(offset));
        fields.put(offset, field);
        sharedFields.add(field);
      }
    }
  }

  SlotProcedure codeOf(LinkedProcedure procedure) {
    return code.codeOf(procedure);
  }

  CellTypes usesOf(LinkedProcedure procedure) {
    CellTypes cells = uses[procedure.index()];
    if (cells == null) {
      cells = new CellTypes(codeOf(procedure).escapes());
      List<Variable> variables = procedure.definition().variables();
      for (int i = 0; i < variables.size(); i++) {
        cells.declare(procedure.offsetOf(i), variables.get(i).type());
      }
      cells.declare(CellTypes.RESULT, procedure.definition().result());
      uses[procedure.index()] = cells;
    }
    return cells;
  }

  boolean isReachable(LinkedProcedure procedure) {
    return procedure.module().equals(module) && reached.get(procedure.index());
  }

  /** Whether a procedure that can be called is nested in it. */
  boolean isParent(LinkedProcedure procedure) {
    return parents.get(procedure.index());
  }

  boolean isRecursive(LinkedProcedure procedure) {
    return code.isRecursive(procedure);
  }

  /** The variables of a procedure that nested ones find in fields, by their offsets. */
  Map<Integer, Home.Field> capturedFieldsOf(LinkedProcedure owner) {
    return capturedFields.getOrDefault(owner.index(), Map.of());
  }

  /** Those of all procedures, and the globals. */
  List<Home.Field> sharedFields() {
    return sharedFields;
  }

  private void visit(LinkedProcedure user, Statement statement) {
    for (Value value : statement.values()) {
      visit(user, value);
    }
    Value.Cell target = statement.target();
    if (target != null) {
      visit(user, target);
    }
    if (statement instanceof Statement.Call call && call.callee() instanceof Callee.Direct direct) {
      reach(direct.procedure());
    } else if (statement instanceof Statement.Assign assign
        && isReal(user, assign.value())
        && !isOperand(user, assign.target())) {
      // The fields of a record and the cells of inlined code have no declared type.
      scope(user, assign.target().hops()).holdReal(assign.target().offset());
    }
  }

  private boolean isReal(LinkedProcedure user, Value value) {
    return value instanceof Value.Cell cell
        ? scope(user, cell.hops()).holdsReal(cell.offset())
        : RealCompiler.givesReal(value);
  }

  /** A slot of the operand stack holds all kinds of values in turn. */
  private static boolean isOperand(LinkedProcedure user, Value.Cell cell) {
    return cell.hops() == 0
        && cell.offset() >= user.stackBase()
        && cell.offset() < user.frameSize();
  }

  private void visit(LinkedProcedure user, Value value) {
    if (value instanceof Value.Cell cell) {
      scope(user, cell.hops()).named.add(cell.offset());
    } else if (value instanceof Value.Address address && address.hops() == Value.GLOBAL) {
      globals.escapes.address(address.start(), address.cells());
    }
    for (Value part : value.parts()) {
      visit(user, part);
    }
  }

  /** The cells that {@code user} finds {@code hops} static links away. */
  CellTypes scope(LinkedProcedure user, int hops) {
    return hops == Value.GLOBAL ? globals : usesOf(user.enclosing(hops));
  }
}
