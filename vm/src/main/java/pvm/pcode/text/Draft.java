package pvm.pcode.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Instruction;
import pvm.pcode.Procedure;
import pvm.pcode.message.NotationMessage;
import pvm.pcode.syntax.LineScanner;
import pvm.pcode.syntax.SyntaxException;
import pvm.pcode.type.Type;

/** A procedure while it is being assembled. */
final class Draft {
  final VariableTable variables = new VariableTable();
  final List<Instruction> code = new ArrayList<>();

  /** The statement of each instruction, for messages. */
  final List<Statement> origins = new ArrayList<>();

  /** Label numbers by name in lower case. */
  final Map<String, Integer> labels = new HashMap<>();

  final List<Statement> body;
  String name = "main";
  int parent = Procedure.TOP_LEVEL;
  int parameters;
  @Nullable Type result;
  boolean imported;

  /** Whether the text says that there is a result or none, so that nothing need be inferred. */
  boolean resultKnown;

  Draft(List<Statement> body) {
    this.body = body;
  }

  /** The heading of a procedure that an earlier module has defined. */
  static Draft importing(Procedure procedure) {
    Draft draft = new Draft(List.of());
    draft.name = procedure.name();
    draft.parameters = procedure.parameters();
    procedure.variables().subList(0, draft.parameters).forEach(draft.variables::add);
    draft.result = procedure.result();
    draft.resultKnown = true;
    draft.imported = true;
    return draft;
  }

  /** Numbers the labels. One that is called L7 keeps its number, so that listings round-trip. */
  void defineLabels(List<SyntaxException> faults) {
    List<String> unnumbered = new ArrayList<>();
    for (Statement statement : body) {
      try {
        if (statement.is("lab")) {
          LineScanner in = statement.operands();
          String label = in.word("a label");
          int number = numberIn(label);
          if (labels.put(label.toLowerCase(Locale.ROOT), number) != null) {
            throw in.errorAtLast(NotationMessage.DUPLICATE_LABEL, label);
          }
          if (number < 0) {
            unnumbered.add(label.toLowerCase(Locale.ROOT));
          }
        }
      } catch (SyntaxException fault) {
        faults.add(fault);
      }
    }
    Set<Integer> taken = new HashSet<>(labels.values());
    int next = 1;
    for (String label : unnumbered) {
      while (taken.contains(next)) {
        next++;
      }
      labels.put(label, next++);
    }
  }

  private static int numberIn(String label) {
    try {
      int number = Integer.parseInt(label.substring(1));
      return label.equalsIgnoreCase("L" + number) ? number : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  Procedure toProcedure() {
    return new Procedure(name, parent, parameters, variables.list, result, code, imported);
  }
}
