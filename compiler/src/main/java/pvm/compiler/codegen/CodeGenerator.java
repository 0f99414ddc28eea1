package pvm.compiler.codegen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;

/** Makes a module of a program. */
public final class CodeGenerator {
  private final Map<VariableSymbol, Integer> globalIndexes = new HashMap<>();
  private final List<Variable> globals = new ArrayList<>();
  private final Map<ProcedureSymbol, Integer> procedureIndexes = new HashMap<>();
  private final List<ProcedureSymbol> procedures = new ArrayList<>();
  private final Map<Label, Integer> labelNumbers = new HashMap<>();
  private final BitSet usedLabels = new BitSet();
  private int lastLabel;

  private CodeGenerator() {}

  public static PcodeModule generate(Program program) {
    return new CodeGenerator().module(program);
  }

  private PcodeModule module(Program program) {
    for (VariableSymbol global : program.globals()) {
      addGlobal(global, false);
    }
    indexOf(program.main());
    for (ProcedureSymbol procedure : program.procedures()) {
      indexOf(procedure);
    }
    List<List<Instruction>> bodies = new ArrayList<>();
    for (ProcedureSymbol procedure : List.copyOf(procedures)) {
      bodies.add(
          new StatementGenerator(new CodeBuffer(this, procedure, program.source()))
              .body(procedure == program.main()));
    }
    List<Procedure> finished = new ArrayList<>();
    for (int index = 0; index < procedures.size(); index++) {
      finished.add(
          procedure(procedures.get(index), index < bodies.size() ? bodies.get(index) : null));
    }
    return new PcodeModule(program.source().name(), program.language(), globals, finished);
  }

  /** A procedure without code here is imported from an earlier compilation. */
  private Procedure procedure(ProcedureSymbol symbol, @Nullable List<Instruction> body) {
    List<Variable> variables = new ArrayList<>();
    for (VariableSymbol variable :
        symbol
            .variables()
            .subList(0, body == null ? symbol.parameterCount() : symbol.variables().size())) {
      variables.add(new Variable(variable.name(), variable.type()));
    }
    List<Instruction> code = body == null ? new ArrayList<>() : body;
    code.removeIf(
        instruction -> instruction.opcode() == Opcode.LAB && !usedLabels.get(instruction.label()));
    int parent = symbol.parent() == null ? Procedure.TOP_LEVEL : indexOf(symbol.parent());
    return new Procedure(
        symbol.name(),
        parent,
        symbol.parameterCount(),
        variables,
        symbol.result(),
        code,
        body == null);
  }

  int indexOf(VariableSymbol global) {
    Integer index = globalIndexes.get(global);
    return index != null ? index : addGlobal(global, true);
  }

  private int addGlobal(VariableSymbol global, boolean imported) {
    globalIndexes.put(global, globals.size());
    globals.add(new Variable(global.name(), global.type(), imported));
    return globals.size() - 1;
  }

  int indexOf(ProcedureSymbol procedure) {
    Integer known = procedureIndexes.putIfAbsent(procedure, procedures.size());
    if (known != null) {
      return known;
    }
    procedures.add(procedure);
    return procedures.size() - 1;
  }

  int newLabel() {
    return ++lastLabel;
  }

  int numberOf(Label label) {
    Integer known = labelNumbers.putIfAbsent(label, lastLabel + 1);
    return known != null ? known : newLabel();
  }

  /** Notes that something jumps to a label. The others are left out of the code. */
  int use(int label) {
    usedLabels.set(label);
    return label;
  }
}
