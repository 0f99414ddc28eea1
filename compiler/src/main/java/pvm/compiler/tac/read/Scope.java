package pvm.compiler.tac.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Quad;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.type.Type;

/** A procedure while it is being read, or the global variables. */
final class Scope {
  final int number;
  final List<Line> lines;
  final List<Variable> variables = new ArrayList<>();
  final List<Draft> code = new ArrayList<>();

  /** Label numbers by their keys, and those numbers that a jump names. */
  final Map<String, Integer> labels = new HashMap<>();

  final Set<Integer> usedLabels = new HashSet<>();

  String name = "main";
  int parent = Procedure.TOP_LEVEL;
  int depth;
  int parameters;
  @Nullable Type result;
  boolean imported;

  private final Map<String, Integer> indexes = new HashMap<>();

  /**
   * An instruction as it is written, before the types of its operands are known.
   *
   * @param exact whether its operator was named by a mnemonic, which has only one meaning
   */
  record Draft(Quad quad, boolean exact, Line line) {}

  Scope(int number, List<Line> lines) {
    this.number = number;
    this.lines = lines;
  }

  Address.Name add(Variable variable) {
    indexes.put(variable.name(), variables.size());
    variables.add(variable);
    return new Address.Name(number, variables.size() - 1);
  }

  Address.@Nullable Name find(String variable) {
    Integer index = indexes.get(variable);
    return index == null ? null : new Address.Name(number, index);
  }

  void retype(Address.Name variable, Type type) {
    variables.set(variable.index(), new Variable(variables.get(variable.index()).name(), type));
  }

  String title() {
    return number == PcodeModule.MAIN ? "the main program" : "'" + name + "'";
  }

  Procedure toProcedure() {
    return new Procedure(name, parent, parameters, variables, result, List.of(), imported);
  }
}
