package pvm.pcode.text;

import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.SourceRange;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Quoting;

/** Writes a verified module as P-code text. */
public final class Disassembler {
  private final PcodeModule module;
  private final boolean plain;
  private final InstructionPrinter printer;
  private final StringBuilder out = new StringBuilder();
  private int line = -1;

  private Disassembler(PcodeModule module, boolean plain) {
    this.module = module;
    this.plain = plain;
    this.printer = new InstructionPrinter(module, plain);
  }

  /** Text that assembles back to the same module. */
  public static String full(PcodeModule module) {
    Disassembler disassembler = new Disassembler(module, false);
    disassembler.declarations();
    return disassembler.procedures();
  }

  /** The listing of a textbook: no directives, no checks, and labels numbered from L1. */
  public static String plain(PcodeModule module) {
    return new Disassembler(module, true).procedures();
  }

  /** The textbook listing of one procedure. */
  public static String plain(PcodeModule module, int procedure) {
    Disassembler disassembler = new Disassembler(module, true);
    disassembler.procedure(procedure);
    return disassembler.out.toString();
  }

  private void declarations() {
    directive(".source " + Quoting.quote(Quoting.toBytes(module.sourceFile()), '"'));
    directive(".language " + Quoting.quote(Quoting.toBytes(module.language()), '"'));
    for (String definition : printer.types().definitions()) {
      directive(".record " + definition);
    }
    for (Variable global : module.globals()) {
      variable(global.imported() ? ".extern" : ".global", global);
    }
  }

  private String procedures() {
    for (int number = PcodeModule.MAIN + 1; number < module.procedures().size(); number++) {
      if (!plain || !module.procedures().get(number).imported()) {
        procedure(number);
      }
    }
    procedure(PcodeModule.MAIN);
    return out.toString();
  }

  private void procedure(int number) {
    Procedure procedure = module.procedures().get(number);
    directive("");
    if (number == PcodeModule.MAIN) {
      directive(".program " + procedure.name());
    } else {
      entry(procedure);
    }
    if (procedure.imported()) {
      directive(".imported");
    }
    if (procedure.parent() != Procedure.TOP_LEVEL) {
      directive(".in " + module.procedures().get(procedure.parent()).name());
    }
    for (int i = 0; i < procedure.variables().size(); i++) {
      variable(i < procedure.parameters() ? ".param" : ".local", procedure.variables().get(i));
    }
    if (procedure.result() != null) {
      directive(".result " + printer.types().print(procedure.result()));
    }
    for (Instruction instruction : procedure.code()) {
      instruction(number, instruction);
    }
    if (number != PcodeModule.MAIN) {
      directive(".end");
    }
  }

  private void entry(Procedure procedure) {
    out.append("ent ").append(procedure.name());
    for (Variable parameter : procedure.variables().subList(0, procedure.parameters())) {
      out.append(' ').append(parameter.name());
    }
    out.append('\n');
  }

  private void instruction(int owner, Instruction instruction) {
    if (instruction.line() != line) {
      line = instruction.line();
      directive(".line " + line);
    }
    if (!plain || !instruction.opcode().isCheck()) {
      String indent = plain || instruction.opcode() == Opcode.LAB ? "" : "    ";
      String text = indent + printer.print(owner, instruction);
      SourceRange range = plain ? null : instruction.range();
      out.append(range == null ? text : RangeComment.after(text, range)).append('\n');
    }
  }

  private void variable(String directive, Variable variable) {
    directive(directive + " " + variable.name() + " " + printer.types().print(variable.type()));
  }

  private void directive(String text) {
    if (!plain) {
      out.append(text).append('\n');
    }
  }
}
