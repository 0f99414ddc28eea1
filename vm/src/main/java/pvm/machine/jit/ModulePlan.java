package pvm.machine.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.slot.SlotProcedure;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.Variable;

/** The slot code of a module, and all that must be known of the whole before a part is compiled. */
final class ModulePlan {
  /** A class has room for only so many fields. */
  private static final int MOST_GLOBAL_FIELDS = 8000;

  private static final int MOST_CAPTURED_FIELDS = 200;

  /** Memory reaches at least this far. */
  final long endOfGlobals;

  private final LinkedModule module;
  private final Map<Integer, List<Statement>> code = new HashMap<>();
  private final Map<Integer, Map<Integer, Home.Field>> capturedFields = new HashMap<>();
  private final List<CellUses> uses = new ArrayList<>();
  private final CellUses globals = new CellUses();
  private final BitSet parents = new BitSet();
  private final BitSet reentrant;

  /**
   * While its own main program runs, a module is {@code current}, and no other code knows its
   * globals and procedures by name. Later modules can import them.
   */
  ModulePlan(LinkedModule module, boolean current) {
    this.module = module;
    this.reentrant = Reentrancy.in(module.module());
    for (int i = 0; i < module.module().procedures().size(); i++) {
      uses.add(new CellUses());
    }
    for (SlotProcedure translated : SlotProcedure.translate(module)) {
      LinkedProcedure procedure = translated.procedure();
      code.put(procedure.index(), translated.statements());
      if (procedure.parent() != null) {
        parents.set(procedure.parent().index());
      }
      declareVariables(procedure);
      for (Statement statement : translated.statements()) {
        visit(procedure, statement);
      }
      if (!current && procedure.parent() == null) {
        open(procedure);
      }
      for (Instruction instruction : procedure.definition().code()) {
        if (instruction.opcode() == Opcode.LDP) {
          open(module.procedure(((Operand.ProcedureRef) instruction.operand()).index()));
        }
      }
    }
    this.endOfGlobals = declareGlobals(current);
    for (CellUses cells : uses) {
      cells.openAddressed();
    }
    RangeSolver.solve(this, module);
  }

  private void declareVariables(LinkedProcedure procedure) {
    CellUses cells = usesOf(procedure);
    List<Variable> variables = procedure.definition().variables();
    for (int i = 0; i < variables.size(); i++) {
      cells.declare(procedure.offsetOf(i), variables.get(i).type());
      int size = (int) variables.get(i).type().cells();
      if (procedure.clearedCells(i) < size) {
        // It starts with whatever the memory held.
        cells.address(procedure.offsetOf(i), size);
      }
    }
    cells.declare(CellUses.RESULT, procedure.definition().result());
  }

  /** Notes that unknown code may call a procedure, with any arguments. */
  private void open(LinkedProcedure procedure) {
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
        globals.address(address, size);
      }
      end = Math.max(end, (long) address + size);
    }
    globals.openAddressed();
    return end;
  }

  List<Statement> codeOf(LinkedProcedure procedure) {
    return requireNonNull(code.get(procedure.index()));
  }

  CellUses usesOf(LinkedProcedure procedure) {
    return uses.get(procedure.index());
  }

  /** Whether another procedure is nested in it. */
  boolean isParent(LinkedProcedure procedure) {
    return parents.get(procedure.index());
  }

  /**
   * Whether it may be active more than once at a time, so that one field cannot hold a variable.
   */
  boolean isReentrant(LinkedProcedure procedure) {
    return reentrant.get(procedure.index());
  }

  /** The variables of a procedure that nested ones find in fields, by their offsets. */
  Map<Integer, Home.Field> capturedFieldsOf(LinkedProcedure owner) {
    Map<Integer, Home.Field> fields = capturedFields.get(owner.index());
    if (fields == null) {
      fields = new HashMap<>();
      CellUses cells = usesOf(owner);
      for (int offset : cells.captured) {
        if (!isReentrant(owner)
            && !cells.isAddressed(offset)
            && fields.size() < MOST_CAPTURED_FIELDS) {
          fields.put(offset, new Home.Field(owner, "cell" + offset, cells.kindOf(offset)));
        }
      }
      capturedFields.put(owner.index(), fields);
    }
    return fields;
  }

  /** The globals that can live in fields, by their addresses. */
  Map<Integer, Home.Field> globalFields() {
    Map<Integer, Home.Field> fields = new HashMap<>();
    for (int address : globals.named) {
      if (!globals.isAddressed(address) && fields.size() < MOST_GLOBAL_FIELDS) {
        fields.put(address, new Home.Field(null, "cell" + address, globals.kindOf(address)));
      }
    }
    return fields;
  }

  private void visit(LinkedProcedure user, Statement statement) {
    for (Value value : statement.values()) {
      visit(user, value);
    }
    if (statement instanceof Statement.Assign assign) {
      visit(user, assign.target());
    } else if (statement instanceof Statement.Call call && call.result() != null) {
      visit(user, call.result());
    } else if (statement instanceof Statement.Stop stop && stop.depth() > 0) {
      usesOf(user).address(user.stackBase(), stop.depth());
    }
  }

  private void visit(LinkedProcedure user, Value value) {
    if (value instanceof Value.Cell cell) {
      CellUses owner = scope(user, cell.hops());
      owner.named.add(cell.offset());
      if (cell.hops() > 0) {
        owner.captured.add(cell.offset());
      }
    } else if (value instanceof Value.Address address) {
      scope(user, address.hops()).address(address.start(), address.cells());
    }
    for (Value part : value.parts()) {
      visit(user, part);
    }
  }

  /** The cells that {@code user} finds {@code hops} static links away. */
  CellUses scope(LinkedProcedure user, int hops) {
    return hops == Value.GLOBAL ? globals : usesOf(user.enclosing(hops));
  }
}
