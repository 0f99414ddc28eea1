package pvm.pcode.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Form;
import pvm.pcode.Instruction;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.type.TypePrinter;

/** Writes the instructions of one module as the assembler reads them. */
public final class InstructionPrinter {
  private final PcodeModule module;
  private final TypePrinter types;
  private final Map<Integer, Set<String>> localNames = new HashMap<>();
  private final @Nullable Map<Long, Integer> labelNumbers;

  public InstructionPrinter(PcodeModule module) {
    this(module, false);
  }

  /** With {@code renumber}, labels are numbered from L1 in the order in which they are printed. */
  InstructionPrinter(PcodeModule module, boolean renumber) {
    this.module = module;
    this.types = new TypePrinter(module.types());
    this.labelNumbers = renumber ? new HashMap<>() : null;
  }

  TypePrinter types() {
    return types;
  }

  /** An instruction of procedure number {@code owner}. */
  public String print(int owner, Instruction instruction) {
    String mnemonic = instruction.opcode().mnemonic();
    return instruction.opcode().form() == Form.NONE
        ? mnemonic
        : mnemonic + " " + operand(owner, instruction.operand());
  }

  private String operand(int owner, Operand operand) {
    if (operand instanceof Operand.Amount amount) {
      return Integer.toString(amount.value());
    } else if (operand instanceof Operand.Range range) {
      return range.low() + " " + range.high();
    } else if (operand instanceof Operand.Stride stride) {
      return stride.size() + " " + stride.first();
    } else if (operand instanceof Operand.VariableRef variable) {
      return variable(owner, variable);
    } else if (operand instanceof Operand.TypeRef reference) {
      return types.print(reference.type());
    } else if (operand instanceof Operand.Label label) {
      return label(owner, label.number());
    } else if (operand instanceof Operand.Table table) {
      StringBuilder text = new StringBuilder(table.low() + " " + label(owner, table.otherwise()));
      for (int label : table.labels()) {
        text.append(' ').append(label(owner, label));
      }
      return text.toString();
    } else if (operand instanceof Operand.FarLabel target) {
      return module.procedures().get(target.procedure()).name()
          + " "
          + label(target.procedure(), target.label());
    } else if (operand instanceof Operand.ProcedureRef reference) {
      return module.procedures().get(reference.index()).name();
    } else if (operand instanceof Operand.Signature signature) {
      return signature.arguments() + " " + signature.results();
    } else if (operand instanceof Operand.RoutineRef reference) {
      return reference.routine().mnemonic();
    }
    return literal(operand);
  }

  /** A constant, a string or a block of cells. */
  public static String literal(Operand operand) {
    if (operand instanceof Operand.Text text) {
      return Quoting.quote(text.characters(), '"');
    }
    if (operand instanceof Operand.Cells cells) {
      return cells.values().toString();
    }
    long bits = ((Operand.Constant) operand).bits();
    return switch (((Operand.Constant) operand).kind()) {
      case INTEGER -> Long.toString(bits);
      case BOOLEAN -> Boolean.toString(bits != 0);
      case CHARACTER -> Quoting.quote(String.valueOf((char) bits), '\'');
      case REAL ->
          Double.isFinite(Double.longBitsToDouble(bits))
              ? Double.toString(Double.longBitsToDouble(bits))
              : "real(" + bits + ")";
    };
  }

  /** The name, with a {@code ^} for each nearer variable that hides it. */
  private String variable(int owner, Operand.VariableRef reference) {
    String name = module.variable(owner, reference).name();
    StringBuilder text = new StringBuilder(name);
    int scope = owner;
    for (int hops = 0; hops != reference.hops() && scope != Procedure.TOP_LEVEL; hops++) {
      if (namesIn(scope).contains(name)) {
        text.append('^');
      }
      scope = module.procedures().get(scope).parent();
    }
    return text.toString();
  }

  private Set<String> namesIn(int procedure) {
    Set<String> names = localNames.get(procedure);
    if (names == null) {
      names = new HashSet<>();
      for (Variable variable : module.procedures().get(procedure).variables()) {
        names.add(variable.name());
      }
      localNames.put(procedure, names);
    }
    return names;
  }

  private String label(int owner, int number) {
    if (labelNumbers == null) {
      return "L" + number;
    }
    long key = ((long) owner << Integer.SIZE) + number;
    labelNumbers.putIfAbsent(key, labelNumbers.size() + 1);
    return "L" + labelNumbers.get(key);
  }
}
