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
import pvm.pcode.Variable;

/** The slot code of a module, and all that must be known of the whole before a part is compiled. */
final class ModulePlan {
  /** A class has room for only so many fields. */
  private static final int MOST_GLOBAL_FIELDS = 8000;

  private static final int MOST_CAPTURED_FIELDS = 200;

  private final LinkedModule module;
  private final Map<Integer, List<Statement>> code = new HashMap<>();
  private final Map<Integer, Map<Integer, Home.Field>> capturedFields = new HashMap<>();
  private final List<CellUses> uses = new ArrayList<>();
  private final CellUses globals = new CellUses();
  private final BitSet parents = new BitSet();
  private final BitSet reentrant;

  ModulePlan(LinkedModule module) {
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
      List<Variable> variables = procedure.definition().variables();
      for (int i = 0; i < variables.size(); i++) {
        usesOf(procedure).declare(procedure.offsetOf(i), variables.get(i).type());
      }
      for (Statement statement : translated.statements()) {
        visit(procedure, statement);
      }
    }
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
          fields.put(offset, new Home.Field(owner, "cell" + offset, cells.holdsReal(offset)));
        }
      }
      capturedFields.put(owner.index(), fields);
    }
    return fields;
  }

  /**
   * The globals that can live in fields while this module's main program runs, by their addresses.
   * An imported one cannot, because an earlier module may have kept its address.
   */
  Map<Integer, Home.Field> globalFields() {
    List<Variable> variables = module.module().globals();
    for (int i = 0; i < variables.size(); i++) {
      globals.declare(module.globalAddress(i), variables.get(i).type());
      if (variables.get(i).imported()) {
        globals.address(module.globalAddress(i), (int) variables.get(i).type().cells());
      }
    }
    Map<Integer, Home.Field> fields = new HashMap<>();
    for (int address : globals.named) {
      if (!globals.isAddressed(address) && fields.size() < MOST_GLOBAL_FIELDS) {
        fields.put(address, new Home.Field(null, "cell" + address, globals.holdsReal(address)));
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

  private CellUses scope(LinkedProcedure user, int hops) {
    return hops == Value.GLOBAL ? globals : usesOf(user.enclosing(hops));
  }
}
