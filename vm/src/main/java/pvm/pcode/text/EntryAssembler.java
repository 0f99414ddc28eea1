package pvm.pcode.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.PcodeModule;
import pvm.pcode.Procedure;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.type.Type;

/**
 * Assembles one piece of P-code text after another for a live machine. Each can name the globals
 * and procedures of all modules that were kept before it, in whatever language.
 */
public final class EntryAssembler {
  /** The type of every undeclared variable, because a later entry may index it. */
  public static final Type UNDECLARED =
      new Type.Array(0, Inference.UNDECLARED_ARRAY_CELLS - 1, Type.Scalar.INT64);

  private static final Pattern NAME = Pattern.compile("[A-Za-z_$][\\w$.]*");

  /** Ends the names that an entry defines. No compiler makes such a suffix, so none clashes. */
  private static final Pattern SUFFIX = Pattern.compile("\\.p\\d+$");

  private final Map<String, Variable> globals = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Procedure> procedures = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private List<Statement> records = List.of();
  private List<Statement> latestRecords = List.of();
  private @Nullable PcodeModule latest;
  private int serial;

  /**
   * Whether a procedure, a call, a jump or a loop is still open. A blank last line says that a
   * label is no loop.
   */
  public static boolean isUnfinished(String text) {
    Outline outline = new Outline(text, new ArrayList<>());
    for (List<Statement> body : outline.bodies) {
      Set<String> defined = new HashSet<>();
      Set<String> used = new HashSet<>();
      int marks = 0;
      for (Statement statement : body) {
        if (statement.is("lab") || Outline.JUMPS.contains(statement.word())) {
          List<String> labels = Outline.words(statement);
          (statement.is("lab") ? defined : used)
              .addAll(
                  labels.subList(
                      statement.is("xjp") ? Math.min(1, labels.size()) : 0, labels.size()));
        }
        marks += statement.is("mst") ? 1 : statement.is("cup") || statement.is("cip") ? -1 : 0;
      }
      boolean isProcedure = !body.isEmpty() && body.get(0).is("ent");
      String last = body.isEmpty() ? "" : body.get(body.size() - 1).word();
      boolean open =
          marks > 0
              || !defined.containsAll(used)
              || (isProcedure
                  ? !Outline.EXITS.contains(last)
                  : !used.containsAll(defined) && !text.endsWith("\n"));
      if (open && !last.equals(".end")) {
        return true;
      }
    }
    return false;
  }

  /** Assembles an entry, whose main program starts with {@code pushes}. */
  public PcodeModule assemble(String sourceFile, String text, List<Instruction> pushes)
      throws AssemblyException {
    List<Statement> declarations = new Outline(text, new ArrayList<>()).declarations;
    Set<String> ownRecords = declared(declarations, ".record");
    // The records after one that is defined anew may contain it, so they go with it.
    List<Statement> earlier =
        records.stream()
            .takeWhile(record -> Collections.disjoint(Outline.words(record), ownRecords))
            .toList();
    Set<String> words =
        NAME.matcher(text)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
    Surroundings surroundings =
        new Surroundings(
            earlier,
            words.stream()
                .map(globals::get)
                .filter(Objects::nonNull)
                .map(global -> new Variable(nameInText(global.name()), global.type(), true))
                .toList(),
            words.stream()
                .map(procedures::get)
                .filter(Objects::nonNull)
                .map(procedure -> renamed(procedure, nameInText(procedure.name())))
                .toList(),
            pushes);
    latest =
        withLinkNames(
            Assembler.assemble(sourceFile, text, surroundings), declared(declarations, ".global"));
    latestRecords =
        Stream.concat(
                earlier.stream(),
                declarations.stream().filter(statement -> statement.is(".record")))
            .toList();
    return latest;
  }

  /** Lets later entries name what a module has defined. It must be in the machine. */
  @SuppressWarnings("ReferenceEquality") // It asks where the module came from, not what it holds.
  public void keep(PcodeModule module) {
    records = module == latest ? latestRecords : records;
    for (Variable global : module.globals()) {
      if (!global.imported()) {
        globals.put(nameInText(global.name()), global);
      }
    }
    for (Procedure procedure :
        module.procedures().subList(PcodeModule.MAIN + 1, module.procedures().size())) {
      if (!procedure.imported() && procedure.parent() == Procedure.TOP_LEVEL) {
        procedures.put(nameInText(procedure.name()), procedure);
      }
    }
  }

  /** The globals that the next entry could name, under their names in the machine. */
  public List<Variable> variables() {
    return globals.values().stream().filter(global -> !Names.isHidden(global.name())).toList();
  }

  /** The mnemonics, directives and names that the next entry could use. */
  public Collection<String> vocabulary() {
    Set<String> words = new TreeSet<>(globals.keySet());
    words.addAll(procedures.keySet());
    words.removeIf(Names::isHidden);
    words.add("ent");
    Stream.of(Opcode.values()).map(Opcode::mnemonic).forEach(words::add);
    return words;
  }

  private PcodeModule withLinkNames(PcodeModule module, Set<String> declared) {
    String suffix = ".p" + ++serial;
    List<Variable> variables = new ArrayList<>();
    for (Variable global : module.globals()) {
      variables.add(
          global.imported()
              ? new Variable(
                  globals.getOrDefault(global.name(), global).name(), global.type(), true)
              : new Variable(
                  global.name() + suffix,
                  declared.contains(global.name().toLowerCase(Locale.ROOT))
                      ? global.type()
                      : UNDECLARED));
    }
    List<Procedure> code = new ArrayList<>();
    for (Procedure procedure : module.procedures()) {
      code.add(
          renamed(
              procedure,
              procedure.imported()
                  ? procedures.getOrDefault(procedure.name(), procedure).name()
                  : procedure.name() + suffix));
    }
    return new PcodeModule(module.sourceFile(), module.language(), variables, code);
  }

  private static String nameInText(String linkName) {
    Matcher suffix = SUFFIX.matcher(linkName);
    return suffix.find() ? suffix.replaceFirst("") : Names.display(linkName);
  }

  private static Set<String> declared(List<Statement> declarations, String directive) {
    return declarations.stream()
        .filter(statement -> statement.is(directive))
        .flatMap(statement -> Outline.words(statement).stream().limit(1))
        .collect(Collectors.toSet());
  }

  private static Procedure renamed(Procedure p, String name) {
    return new Procedure(
        name, p.parent(), p.parameters(), p.variables(), p.result(), p.code(), p.imported());
  }
}
