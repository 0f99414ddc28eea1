package pvm.machine.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.machine.link.LinkedModule;
import pvm.machine.link.LinkedProcedure;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.text.InstructionPrinter;

/** Writes instructions and places in the code for a person who watches them run. */
public final class CodeView {
  private static final int LONGEST_EXCERPT = 100;

  private final Map<LinkedModule, InstructionPrinter> printers = new HashMap<>();

  public String instruction(LinkedProcedure procedure, int pc) {
    InstructionPrinter printer =
        printers.computeIfAbsent(
            procedure.module(), linked -> new InstructionPrinter(withSourceNames(linked.module())));
    return shorten(printer.print(procedure.index(), procedure.definition().code().get(pc)));
  }

  /**
   * The module without the suffixes that tell globals and procedures of one name apart. It is for
   * reading only.
   */
  public static PcodeModule withSourceNames(PcodeModule module) {
    List<Variable> globals = new ArrayList<>();
    for (Variable global : module.globals()) {
      globals.add(
          new Variable(
              Names.isHidden(global.name()) ? global.name() : Names.display(global.name()),
              global.type(),
              global.imported()));
    }
    List<Procedure> procedures = new ArrayList<>();
    for (Procedure p : module.procedures()) {
      procedures.add(
          new Procedure(
              Names.display(p.name()),
              p.parent(),
              p.parameters(),
              p.variables(),
              p.result(),
              p.code(),
              p.imported()));
    }
    return new PcodeModule(module.sourceFile(), module.language(), globals, procedures);
  }

  /** Such as {@code grades.pas:20 in average}. The main program goes unnamed. */
  public static String place(LinkedProcedure procedure, int line) {
    return Quoting.printable(procedure.module().module().sourceFile())
        + (line == 0 ? "" : ":" + line)
        + (procedure.isMain() ? "" : " in " + procedure.displayName());
  }

  /** The name of a procedure after those that enclose it, such as {@code sort.swap}. */
  public static String qualifiedName(LinkedProcedure procedure) {
    LinkedProcedure parent = procedure.parent();
    return (parent == null ? "" : qualifiedName(parent) + ".") + procedure.displayName();
  }

  /** A source line that is safe and short enough for a column of a table. */
  public static String excerpt(String line) {
    return shorten(Quoting.printable(line.strip().replace('\t', ' ')));
  }

  private static String shorten(String text) {
    return text.length() <= LONGEST_EXCERPT ? text : text.substring(0, LONGEST_EXCERPT) + "...";
  }
}
