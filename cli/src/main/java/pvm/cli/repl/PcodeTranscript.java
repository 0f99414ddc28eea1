package pvm.cli.repl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pvm.compiler.Language;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.text.Disassembler;
import pvm.pcode.text.EntryAssembler;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypePrinter;

/**
 * Joins entries of any languages into one program of P-code, as a linker would: names and labels
 * are made unique, and main programs follow each other.
 */
final class PcodeTranscript {
  /** A label that no module can have. */
  private static final int END_OF_ENTRY = -1;

  private final Names globalNames = new Names();
  private final Names procedureNames = new Names();
  private final Map<String, Integer> globalIndexes = new HashMap<>();
  private final Map<String, Integer> procedureIndexes = new HashMap<>();
  private final List<Variable> globals = new ArrayList<>();
  private final List<Procedure> procedures = new ArrayList<>();
  private final List<Variable> mainVariables = new ArrayList<>();
  private final Names mainNames = new Names();
  private final List<Instruction> main = new ArrayList<>();

  /** The labels of the entry that is being added, by their procedure and number. */
  private final Map<List<Integer>, Integer> labels = new HashMap<>();

  private int lastLabel;

  private PcodeTranscript() {}

  static String program(Collection<Entry> entries) {
    PcodeTranscript transcript = new PcodeTranscript();
    entries.forEach(transcript::add);
    return transcript.text();
  }

  private void add(Entry entry) {
    PcodeModule module = entry.module();
    labels.clear();
    for (Variable global : module.globals()) {
      if (!globalIndexes.containsKey(global.name())) {
        globalIndexes.put(global.name(), globals.size());
        globals.add(new Variable(globalNames.unique(Names.display(global.name())), global.type()));
      }
    }
    List<Integer> own =
        IntStream.range(1, module.procedures().size())
            .filter(index -> !module.procedures().get(index).imported())
            .boxed()
            .toList();
    for (int i = 0; i < own.size(); i++) {
      procedureIndexes.put(module.procedures().get(own.get(i)).name(), 1 + procedures.size() + i);
    }
    for (int index : own) {
      Procedure p = module.procedures().get(index);
      int parent = p.parent() == Procedure.TOP_LEVEL ? p.parent() : indexOf(module, p.parent());
      procedures.add(
          new Procedure(
              procedureNames.unique(Names.display(p.name())),
              parent,
              p.parameters(),
              p.variables(),
              p.result(),
              moved(module, index, p.code()),
              false));
    }
    boolean stopped = false;

    List<Instruction> code = moved(module, PcodeModule.MAIN, entry.code());
    for (int pc = 0; pc < code.size(); pc++) {
      // In the REPL, stp ends only its own entry.
      if (code.get(pc).opcode() != Opcode.STP) {
        main.add(code.get(pc));
      } else if (pc + 1 < code.size()) {
        stopped = true;
        main.add(
            new Instruction(
                Opcode.UJP, new Operand.Label(label(PcodeModule.MAIN, END_OF_ENTRY)), 0));
      }
    }
    if (stopped) {
      main.add(
          new Instruction(Opcode.LAB, new Operand.Label(label(PcodeModule.MAIN, END_OF_ENTRY)), 0));
    }
    if (entry.language() != Language.PCODE && entry.result() != null) {
      boolean integer = entry.result() instanceof Type.Scalar scalar && scalar.isSigned();
      main.add(new Instruction(integer ? Opcode.WRI : Opcode.POP, Operand.NONE, 0));
    }
    module
        .main()
        .variables()
        .forEach(
            local -> mainVariables.add(new Variable(mainNames.unique(local.name()), local.type())));
  }

  private List<Instruction> moved(PcodeModule module, int owner, List<Instruction> code) {
    return code.stream()
        .map(
            instruction ->
                new Instruction(
                    instruction.opcode(), moved(module, owner, instruction.operand()), 0))
        .toList();
  }

  private Operand moved(PcodeModule module, int owner, Operand operand) {
    if (operand instanceof Operand.VariableRef variable && variable.isGlobal()) {
      return new Operand.VariableRef(
          variable.hops(),
          requireNonNull(globalIndexes.get(module.globals().get(variable.index()).name())));
    } else if (operand instanceof Operand.VariableRef variable && owner == PcodeModule.MAIN) {
      return new Operand.VariableRef(0, mainVariables.size() + variable.index());
    } else if (operand instanceof Operand.ProcedureRef callee) {
      return new Operand.ProcedureRef(indexOf(module, callee.index()));
    } else if (operand instanceof Operand.Label label) {
      return new Operand.Label(label(owner, label.number()));
    } else if (operand instanceof Operand.FarLabel far) {
      return new Operand.FarLabel(
          indexOf(module, far.procedure()), label(far.procedure(), far.label()));
    } else if (operand instanceof Operand.Table table) {
      return new Operand.Table(
          table.low(),
          label(owner, table.otherwise()),
          table.labels().stream().map(number -> label(owner, number)).toList());
    }
    return operand;
  }

  private int indexOf(PcodeModule module, int procedure) {
    String name = module.procedures().get(procedure).name();
    Integer index =
        procedure == PcodeModule.MAIN
            ? Integer.valueOf(PcodeModule.MAIN)
            : procedureIndexes.get(name);
    return requireNonNull(index);
  }

  private int label(int owner, int number) {
    return labels.computeIfAbsent(List.of(owner, number), unused -> ++lastLabel);
  }

  private String text() {
    main.add(new Instruction(Opcode.STP, Operand.NONE, 0));
    procedures.add(
        PcodeModule.MAIN,
        new Procedure(
            procedureNames.unique("main"),
            Procedure.TOP_LEVEL,
            0,
            mainVariables,
            null,
            main,
            false));
    String undeclared = " " + new TypePrinter(List.of()).print(EntryAssembler.UNDECLARED);
    // The file is a source of its own, and declares only what the entries did.
    return Disassembler.full(new PcodeModule("", "pcode", globals, procedures))
            .lines()
            .filter(
                line ->
                    !line.matches(
                            "\\.(source|language|line|program) .*|\\.(param \\S+|result) int64")
                        && !(line.startsWith(".global") && line.endsWith(undeclared)))
            .collect(Collectors.joining("\n"))
            .strip()
        + "\n";
  }
}
