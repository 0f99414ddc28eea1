package pvm.pcode.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.Type;

/**
 * Proves that a module's declarations are sound and that every operand names something that exists.
 * {@link StackVerifier} then follows the flow of each procedure.
 */
public final class Verifier {
  /** How deep procedures may be nested. */
  public static final int MAX_NESTING = 250;

  /** How many parameters a procedure may have. */
  public static final int MAX_PARAMETERS = 1000;

  private final PcodeModule module;
  private final List<Procedure> procedures;
  private final List<Flow> flows = new ArrayList<>();
  private int current;
  private int index = VerifyException.NO_INSTRUCTION;

  private Verifier(PcodeModule module) {
    this.module = module;
    this.procedures = module.procedures();
  }

  public static VerifiedModule verify(PcodeModule module) throws VerifyException {
    return new Verifier(module).run();
  }

  private VerifiedModule run() throws VerifyException {
    if (procedures.isEmpty()) {
      throw fault("the module has no main program");
    }
    variables(module.globals(), "the global variables");
    Set<String> names = new HashSet<>();
    for (current = 0; current < procedures.size(); current++) {
      declaration(procedures.get(current), names);
    }
    for (current = 0; current < procedures.size(); current++) {
      flows.add(labels(procedures.get(current).code()));
    }
    for (current = 0; current < procedures.size(); current++) {
      operands(flows.get(current).code);
    }
    for (current = 0; current < procedures.size(); current++) {
      if (!procedures.get(current).imported()) {
        new StackVerifier(procedures, current, flows.get(current)).run();
      }
    }
    return new VerifiedModule(module, flows);
  }

  private void declaration(Procedure procedure, Set<String> names) throws VerifyException {
    name(procedure.name(), names);
    String name = "'" + procedure.name() + "'";
    variables(procedure.variables(), "the variables of " + name);
    int parent = procedure.parent();
    if (parent != Procedure.TOP_LEVEL
        && (parent <= PcodeModule.MAIN || parent >= current || procedures.get(parent).imported())) {
      throw fault(name + " must come after the procedure that it is nested in");
    }
    if (enclosing(MAX_NESTING) != Procedure.TOP_LEVEL) {
      throw fault("procedures are nested more than " + MAX_NESTING + " deep");
    }
    int parameters = procedure.parameters();
    if (parameters < 0 || parameters > Math.min(procedure.variables().size(), MAX_PARAMETERS)) {
      throw fault(name + " cannot have " + parameters + " parameters");
    }
    for (int i = 0; i < procedure.variables().size(); i++) {
      Variable variable = procedure.variables().get(i);
      if (variable.imported() || (i < parameters && variable.type().isAggregate())) {
        throw fault(
            "'"
                + variable.name()
                + "' of "
                + name
                + (variable.imported()
                    ? " is local and cannot be imported"
                    : " is a parameter and must be a scalar"));
      }
    }
    if (procedure.result() != null && procedure.result().isAggregate()) {
      throw fault("the result of " + name + " must be a scalar");
    }
    if (current == PcodeModule.MAIN && (parameters > 0 || procedure.imported())) {
      throw fault("the main program cannot have parameters or be imported");
    }
    if (procedure.imported() && (!procedure.code().isEmpty() || parent != Procedure.TOP_LEVEL)) {
      throw fault(name + " is imported, so it cannot have code or be nested");
    }
  }

  private void variables(List<Variable> variables, String what) throws VerifyException {
    Set<String> names = new HashSet<>();
    long cells = 0;
    for (Variable variable : variables) {
      name(variable.name(), names);
      cells += variable.type().cells();
      if (cells > Type.MAX_CELLS) {
        throw fault(what + " need more than " + Type.MAX_CELLS + " cells");
      }
    }
  }

  private void name(String name, Set<String> taken) throws VerifyException {
    if (!Names.isValid(name)) {
      throw fault("'" + Quoting.printable(name) + "' is not a valid name");
    }
    if (!taken.add(name)) {
      throw fault("'" + name + "' is declared twice");
    }
  }

  private Flow labels(List<Instruction> code) throws VerifyException {
    Flow flow = new Flow(code);
    for (index = 0; index < flow.code.length; index++) {
      Instruction instruction = flow.code[index];
      if (instruction.opcode() == Opcode.LAB) {
        if (instruction.label() < 0) {
          throw fault("a label's number cannot be negative");
        }
        if (flow.labels.put(instruction.label(), index) != null) {
          throw fault("label L" + instruction.label() + " is defined twice");
        }
      }
    }
    return flow;
  }

  private void operands(Instruction[] code) throws VerifyException {
    for (index = 0; index < code.length; index++) {
      operand(code[index]);
    }
  }

  private void operand(Instruction instruction) throws VerifyException {
    Operand operand = instruction.operand();
    if (StackVerifier.mayJump(instruction)) {
      for (int label : instruction.targets()) {
        label(current, label);
      }
    }
    if (instruction.line() < 0) {
      throw fault("a line number cannot be negative");
    }
    if (operand instanceof Operand.VariableRef reference) {
      variable(instruction.opcode(), reference);
    } else if (operand instanceof Operand.ProcedureRef reference) {
      callee(reference.index());
    } else if (operand instanceof Operand.FarLabel target) {
      farLabel(target);
    } else if (operand != Operand.NONE && !isInRange(instruction.opcode(), operand)) {
      throw fault("the operand of " + instruction.opcode().mnemonic() + " is out of range");
    }
  }

  private static boolean isInRange(Opcode opcode, Operand operand) {
    if (operand instanceof Operand.Amount amount) {
      boolean bits = opcode == Opcode.SXT || opcode == Opcode.ZXT;
      return bits
          ? amount.value() >= 1 && amount.value() <= Long.SIZE
          : opcode != Opcode.MOV || amount.value() >= 0;
    } else if (operand instanceof Operand.Stride stride) {
      return stride.size() >= 0;
    } else if (operand instanceof Operand.TypeRef reference) {
      return reference.type().cells() <= Type.MAX_CELLS;
    } else if (operand instanceof Operand.Table table) {
      return table.low() <= Long.MAX_VALUE - table.labels().size();
    } else if (operand instanceof Operand.Signature signature) {
      return signature.arguments() >= 0
          && signature.arguments() <= MAX_PARAMETERS
          && (signature.results() == 0 || signature.results() == 1);
    } else if (operand instanceof Operand.Constant constant) {
      return switch (constant.kind()) {
        case CHARACTER -> constant.bits() >>> Byte.SIZE == 0;
        case BOOLEAN -> constant.bits() >>> 1 == 0;
        case INTEGER, REAL -> true;
      };
    }
    return true;
  }

  private void label(int procedure, int label) throws VerifyException {
    if (!flows.get(procedure).labels.containsKey(label)) {
      throw fault("there is no label L" + label + " in '" + procedures.get(procedure).name() + "'");
    }
  }

  private void variable(Opcode opcode, Operand.VariableRef reference) throws VerifyException {
    List<Variable> scope = module.globals();
    if (!reference.isGlobal()) {
      int owner = reference.hops() < 0 ? Procedure.TOP_LEVEL : enclosing(reference.hops());
      if (owner == Procedure.TOP_LEVEL) {
        throw fault("no procedure is " + reference.hops() + " static links away");
      }
      scope = procedures.get(owner).variables();
    }
    if (reference.index() < 0 || reference.index() >= scope.size()) {
      throw fault("there is no variable number " + reference.index());
    }
    Variable variable = scope.get(reference.index());
    if (opcode == Opcode.LOD && variable.type().cells() == 0) {
      throw fault("'" + variable.name() + "' has no cell to load");
    }
  }

  private void callee(int callee) throws VerifyException {
    if (callee <= PcodeModule.MAIN || callee >= procedures.size()) {
      throw fault("there is no procedure number " + callee + " to call");
    }
    int parent = procedures.get(callee).parent();
    if (parent != Procedure.TOP_LEVEL && !isWithin(parent)) {
      throw fault(
          "'"
              + procedures.get(callee).name()
              + "' is nested in '"
              + procedures.get(parent).name()
              + "' and cannot be reached from here");
    }
  }

  private void farLabel(Operand.FarLabel target) throws VerifyException {
    if (target.procedure() == current
        || (target.procedure() != PcodeModule.MAIN && !isWithin(target.procedure()))) {
      throw fault("gto must lead to an enclosing procedure or the main program");
    }
    label(target.procedure(), target.label());
    flows.get(target.procedure()).farLabels.add(target.label());
  }

  private int enclosing(int hops) {
    int procedure = current;
    for (int hop = 0; hop < hops && procedure != Procedure.TOP_LEVEL; hop++) {
      procedure = procedures.get(procedure).parent();
    }
    return procedure;
  }

  private boolean isWithin(int outer) {
    for (int at = current; at != Procedure.TOP_LEVEL; at = procedures.get(at).parent()) {
      if (at == outer) {
        return true;
      }
    }
    return false;
  }

  private VerifyException fault(String reason) {
    return new VerifyException(
        procedures.isEmpty() ? "" : procedures.get(current).name(), current, index, reason);
  }
}
