package pvm.cli.repl;

import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.compiler.Language;
import pvm.compiler.source.CompileException;
import pvm.compiler.tac.TacListing;
import pvm.machine.view.CodeView;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.syntax.Names;
import pvm.pcode.text.InstructionPrinter;

/** Shows what an entry, or one procedure of it, has become. */
record EntryListing(Entry entry, @Nullable String procedure) {
  private static final String NOTHING = "; this entry has no instructions";
  private static final Pattern QUOTED_OR_SUFFIXED =
      Pattern.compile("(\"(?:\\\\.|[^\"\\n])*+\")|(?<![\\w$])([A-Za-z_]\\w*+)(?:\\.p?\\d+)+");

  /**
   * Finds what an argument means: nothing the last entry, a number that entry, a name the newest
   * such procedure, and other text itself.
   */
  static EntryListing of(String argument, Workspace workspace, Language language)
      throws CompileException {
    NavigableMap<Integer, Entry> entries = workspace.entries();
    if (argument.matches("\\d{0,9}")) {
      Entry entry =
          entries.isEmpty()
              ? null
              : entries.get(argument.isEmpty() ? entries.lastKey() : Integer.valueOf(argument));
      if (entry == null) {
        throw new Refusal(
            argument.isEmpty()
                ? "no entry has been compiled yet"
                : "no entry " + argument + " has been compiled");
      }
      return new EntryListing(entry, null);
    }
    for (Entry entry : entries.descendingMap().values()) {
      for (Procedure known :
          entry.module().procedures().subList(1, entry.module().procedures().size())) {
        String name = Names.display(known.name());
        if (!known.imported()
            && (entry.language() == Language.C
                ? name.equals(argument)
                : name.equalsIgnoreCase(argument))) {
          return new EntryListing(entry, known.name());
        }
      }
    }
    return new EntryListing(workspace.compile(workspace.sourceOf(argument), language), null);
  }

  /** The instructions as they run, checks included. */
  String pcode() {
    PcodeModule module = CodeView.withSourceNames(entry.module());
    InstructionPrinter printer = new InstructionPrinter(module);
    StringBuilder text = new StringBuilder();
    for (int index = PcodeModule.MAIN + 1; index < module.procedures().size(); index++) {
      Procedure listed = module.procedures().get(index);
      if (isWanted(index)) {
        text.append("ent ").append(listed.name());
        listed
            .variables()
            .subList(0, listed.parameters())
            .forEach(parameter -> text.append(' ').append(parameter.name()));
        text.append('\n').append(lines(printer, index, listed.code()));
      }
    }
    text.append(procedure == null ? lines(printer, PcodeModule.MAIN, entry.code()) : "");
    return text.isEmpty() ? NOTHING : text.toString();
  }

  /** The parts of the entry's listing that are wanted, with names as the source spells them. */
  String tac() {
    String whole =
        entry.tree() != null ? TacListing.of(entry.tree()) : TacListing.of(entry.module());
    List<Procedure> procedures = entry.module().procedures();
    Set<String> wanted =
        IntStream.range(1, procedures.size())
            .filter(this::isWanted)
            .mapToObj(index -> procedures.get(index).name())
            .collect(Collectors.toSet());
    String text =
        Stream.of(whole.strip().split("\n\n"))
            .filter(
                part ->
                    (part.startsWith("entry ") && part.endsWith("\nend"))
                        ? wanted.contains(part.split("\\s", 3)[1])
                        : procedure == null)
            .collect(Collectors.joining("\n\n"));
    return text.isEmpty() ? NOTHING : QUOTED_OR_SUFFIXED.matcher(text).replaceAll("$1$2");
  }

  private boolean isWanted(int index) {
    Procedure listed = entry.module().procedures().get(index);
    return !listed.imported()
        && (procedure == null
            || listed.name().equals(procedure)
            || (listed.parent() != Procedure.TOP_LEVEL && isWanted(listed.parent())));
  }

  private static String lines(InstructionPrinter printer, int owner, List<Instruction> code) {
    return code.stream()
        .map(
            instruction ->
                (instruction.opcode() == Opcode.LAB ? "" : "    ")
                    + printer.print(owner, instruction)
                    + "\n")
        .collect(Collectors.joining());
  }
}
