package pvm.machine.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.machine.memory.Memory;
import pvm.pcode.Instruction;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Trap;
import pvm.pcode.Variable;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.type.Type;
import pvm.pcode.verify.VerifiedModule;

/**
 * Adds modules to a machine. A later module may import the globals and procedures of earlier ones.
 */
public final class Linker {
  /** Stands before a constant string in place of a count of its users: it is never freed. */
  public static final long IMMORTAL = -1;

  /** A global variable and its address. */
  public record Global(Variable variable, int address) {}

  private final Memory memory;
  private final Map<String, Global> globals = new LinkedHashMap<>();
  private final Map<String, LinkedProcedure> exported = new HashMap<>();
  private final List<LinkedProcedure> procedures = new ArrayList<>();
  private final List<Type> types = new ArrayList<>();

  public Linker(Memory memory) {
    this.memory = memory;
  }

  public LinkedModule link(VerifiedModule verified) throws InvalidModuleException {
    PcodeModule module = verified.module();
    checkImportedGlobals(module);
    checkImportedProcedures(module);
    return link(verified, placeGlobals(module.globals()));
  }

  /**
   * Adds a module whose globals no other module sees. The caller says where those are that it
   * imports.
   */
  public LinkedModule linkAside(VerifiedModule verified) throws InvalidModuleException {
    List<Variable> variables = verified.module().globals();
    checkImportedProcedures(verified.module());
    int[] addresses = new int[variables.size()];
    for (int i = 0; i < addresses.length; i++) {
      addresses[i] =
          variables.get(i).imported()
              ? 0
              : memory.reservePermanent(variables.get(i).type().cells());
    }
    return link(verified, addresses);
  }

  private LinkedModule link(VerifiedModule verified, int[] globalAddresses) {
    PcodeModule module = verified.module();
    LinkedModule linked = new LinkedModule(module, globalAddresses);
    for (int index = 0; index < module.procedures().size(); index++) {
      Procedure procedure = module.procedures().get(index);
      if (procedure.imported()) {
        linked.procedures.add(requireNonNull(exported.get(procedure.name())));
        continue;
      }
      LinkedProcedure parent =
          procedure.parent() == Procedure.TOP_LEVEL
              ? null
              : linked.procedures.get(procedure.parent());
      LinkedProcedure added =
          new LinkedProcedure(
              procedures.size(), index, linked, parent, verified.flows().get(index));
      procedures.add(added);
      linked.procedures.add(added);
      if (parent == null && index != PcodeModule.MAIN) {
        exported.put(procedure.name(), added);
      }
      placeConstants(procedure, linked);
    }
    return linked;
  }

  private void checkImportedGlobals(PcodeModule module) throws InvalidModuleException {
    for (Variable variable : module.globals()) {
      Global known = globals.get(variable.name());
      if (variable.imported()
          && (known == null || known.variable().type().cells() != variable.type().cells())) {
        throw missing("variable", variable.name());
      }
    }
  }

  private void checkImportedProcedures(PcodeModule module) throws InvalidModuleException {
    for (Procedure procedure : module.procedures()) {
      LinkedProcedure known = exported.get(procedure.name());
      if (procedure.imported()
          && (known == null || !known.accepts(procedure.parameters(), procedure.results()))) {
        throw missing("procedure", procedure.name());
      }
    }
  }

  private static InvalidModuleException missing(String kind, String name) {
    return new InvalidModuleException(
        "the module imports the "
            + kind
            + " '"
            + name
            + "', and no earlier module defines one that matches");
  }

  private int[] placeGlobals(List<Variable> variables) {
    long cells = 0;
    for (Variable variable : variables) {
      cells += variable.imported() ? 0 : variable.type().cells();
    }
    int next = memory.reservePermanent(cells);
    int[] addresses = new int[variables.size()];
    for (int i = 0; i < addresses.length; i++) {
      Variable variable = variables.get(i);
      if (!variable.imported()) {
        globals.put(variable.name(), new Global(variable, next));
        next += (int) variable.type().cells();
      }
      addresses[i] = requireNonNull(globals.get(variable.name())).address();
    }
    return addresses;
  }

  private void placeConstants(Procedure procedure, LinkedModule linked) {
    for (Instruction instruction : procedure.code()) {
      Operand operand = instruction.operand();
      if (operand instanceof Operand.Data data && !linked.constants.containsKey(data)) {
        linked.constants.put(data, place(data));
      } else if (operand instanceof Operand.TypeRef reference) {
        linked.constants.put(operand, types.size());
        types.add(reference.type());
      }
    }
  }

  private int place(Operand.Data data) {
    if (data instanceof Operand.Text text) {
      String characters = text.characters();
      int string = memory.reservePermanent(characters.length() + 3L) + 1;
      memory.cells[string - 1] = IMMORTAL;
      memory.cells[string] = characters.length();
      for (int i = 0; i < characters.length(); i++) {
        memory.cells[string + 1 + i] = characters.charAt(i);
      }
      return string;
    }
    List<Long> values = ((Operand.Cells) data).values();
    int address = memory.reservePermanent(values.size());
    for (int i = 0; i < values.size(); i++) {
      memory.cells[address + i] = values.get(i);
    }
    return address;
  }

  /** The newest global of that name. */
  public @Nullable Global global(String name) {
    return globals.get(name);
  }

  public Collection<Global> globals() {
    return globals.values();
  }

  /** The procedure in a value that {@code ldp} pushed, if there is one. */
  public @Nullable LinkedProcedure procedureIn(long closure) {
    int id = (int) closure - 1;
    return id >= 0 && id < procedures.size() && !procedures.get(id).isMain()
        ? procedures.get(id)
        : null;
  }

  /** The procedure that {@code cip} is to call. Any cell may claim to be one, so it is checked. */
  public LinkedProcedure callee(long closure, int arguments, int results) {
    LinkedProcedure callee = procedureIn(closure);
    if (callee == null) {
      throw new Trap(closure == 0 ? TrapMessage.NIL_CALLED : TrapMessage.NO_PROCEDURE, closure);
    }
    if (!callee.accepts(arguments, results)) {
      throw new Trap(TrapMessage.CALL_MISMATCH, callee.displayName());
    }
    return callee;
  }

  /** The type in a value that {@code ldt} pushed. */
  public Type type(long number) {
    if (number < 0 || number >= types.size()) {
      throw new Trap(TrapMessage.NO_TYPE, number);
    }
    return types.get((int) number);
  }
}
