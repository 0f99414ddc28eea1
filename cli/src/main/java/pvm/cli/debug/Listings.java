package pvm.cli.debug;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.cli.run.ProgramText;
import pvm.machine.reference.ActivationRecord;
import pvm.machine.view.CodeView;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.PcodeModule;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.Quoting;
import pvm.pcode.text.InstructionPrinter;

/** Shows the program's source lines and P-code. */
final class Listings {
  private static final int PAGE = 10;

  private final PcodeModule module;
  private final ProgramText source;
  private final LineTable lines;
  private final InstructionPrinter printer;

  /** Where a bare {@code list} starts. */
  private int next = 1;

  Listings(PcodeModule module, ProgramText source, LineTable lines) {
    this.module = module;
    this.source = source;
    this.lines = lines;
    this.printer = new InstructionPrinter(CodeView.withSourceNames(module));
  }

  /**
   * The source line of a frame, or nothing if it is not at hand. The next {@code list} is around
   * it.
   */
  String lineOf(ActivationRecord frame) {
    next = around(frame.line());
    return source.text(module, frame.line()) == null ? "" : line(frame.line(), false);
  }

  String list(String argument, @Nullable ActivationRecord here) {
    if (source.lineCount() == 0) {
      throw new Refusal(
          "the source '"
              + module.sourceFile()
              + "' is not beside the program; 'disassemble' shows its P-code");
    }
    String[] range = argument.split("\\s*,\\s*", 2);
    int first =
        range.length > 1
            ? Math.max(Request.number(range[0]), 1)
            : argument.isEmpty()
                ? next
                : around(
                    argument.matches("\\d+")
                        ? Request.number(argument)
                        : lines.lineOf(lines.bodyOf(lines.proceduresNamed(argument).get(0))));
    int last =
        Math.min(
            range.length > 1 && !range[1].isEmpty() ? Request.number(range[1]) : first + PAGE - 1,
            source.lineCount());
    if (first > last) {
      throw new Refusal("there are no lines to list there; the source has " + source.lineCount());
    }
    next = last + 1;
    return IntStream.rangeClosed(first, last)
        .mapToObj(line -> line(line, here != null && here.line() == line))
        .collect(Collectors.joining());
  }

  String disassemble(String name, @Nullable ActivationRecord here) {
    StringBuilder text = new StringBuilder();
    for (int procedure :
        name.isEmpty() && here != null
            ? List.of(here.procedure().index())
            : lines.proceduresNamed(name.isEmpty() ? "main" : name)) {
      List<Instruction> code = module.procedures().get(procedure).code();
      text.append(Names.display(module.procedures().get(procedure).name())).append(":\n");
      int line = 0;
      for (int pc = 0; pc < code.size(); pc++) {
        if (code.get(pc).line() != line
            && code.get(pc).opcode() != Opcode.LAB
            && !module.language().equals("pcode")) {
          line = code.get(pc).line();
          String words = source.text(module, line);
          text.append(
              line == 0
                  ? ""
                  : "; line "
                      + line
                      + (words == null ? "" : ": " + CodeView.excerpt(words))
                      + "\n");
        }
        text.append(
                instruction(
                    procedure,
                    pc,
                    here != null && here.procedure().index() == procedure && here.pc() == pc))
            .append('\n');
      }
    }
    return text.toString();
  }

  String instruction(int procedure, int pc, boolean current) {
    Instruction instruction = module.procedures().get(procedure).code().get(pc);
    return String.format(
        Locale.ROOT,
        "%s%4d  %s%s",
        current ? "=>" : "  ",
        pc,
        instruction.opcode() == Opcode.LAB ? "" : "  ",
        printer.print(procedure, instruction));
  }

  private String line(int number, boolean current) {
    String text =
        Quoting.printable(requireNonNull(source.text(module, number)).replace("\t", "    "));
    return String.format(Locale.ROOT, "%s%4d  %s", current ? "=>" : "  ", number, text)
            .stripTrailing()
        + "\n";
  }

  private static int around(int line) {
    return Math.max(line - PAGE / 2, 1);
  }
}
