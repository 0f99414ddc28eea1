package pvm.cli.repl;

import java.io.OutputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pvm.cli.io.Refusal;
import pvm.compiler.Compilation;
import pvm.compiler.Language;
import pvm.compiler.Session;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.SourceFile;
import pvm.machine.Fault;
import pvm.machine.Machine;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.machine.inspect.Binding;
import pvm.machine.inspect.StoppedMachine;
import pvm.machine.observe.Tracer;
import pvm.machine.view.TypeNames;
import pvm.pcode.Instruction;
import pvm.pcode.InvalidModuleException;
import pvm.pcode.PcodeModule;
import pvm.pcode.Variable;
import pvm.pcode.syntax.Names;
import pvm.pcode.syntax.SyntaxException;
import pvm.pcode.text.AssemblyException;
import pvm.pcode.text.EntryAssembler;
import pvm.pcode.type.Type;
import pvm.pcode.verify.VerifyException;

/** A live machine, and the scopes of the compilers that feed it. {@code :reset} makes a new one. */
final class Workspace implements AutoCloseable {
  /** A line that declares variables. It may leave out its semicolon, as an expression may. */
  private static final Pattern C_VARIABLES =
      Pattern.compile("(?!\\s*(?:else|do|typedef)\\b)\\s*\\w+[\\s*][\\w\\s*,\\[\\]]+(?:=.*)?");

  private final Machine machine;
  private final Session session;
  private final EntryAssembler assembler = new EntryAssembler();
  private final PcodeStack stack = new PcodeStack();

  /** The entries that are in the machine, by number. */
  private final NavigableMap<Integer, Entry> entries = new TreeMap<>();

  private final Set<Integer> stopped = new HashSet<>();
  private final Map<String, SourceFile> sources = new HashMap<>();
  private int nextNumber = 1;

  /**
   * The latest compilation. The line editor asks for it to see whether an entry is finished, just
   * before it is run.
   */
  private @Nullable Entry draft;

  Workspace(Settings settings, Options options) {
    this.machine = new Machine(settings);
    this.session = new Session(options);
  }

  int nextNumber() {
    return nextNumber;
  }

  /** Uses up the number of an entry that is refused, so that messages never share one. */
  void skipNumber() {
    nextNumber++;
    draft = null;
  }

  SourceFile sourceOf(String text) {
    return SourceFile.of("<entry " + nextNumber + ">", text);
  }

  /** Compiles an entry, and changes nothing until it is run. */
  Entry compile(SourceFile source, Language language) throws CompileException {
    if (draft == null
        || draft.language() != language
        || !draft.text().equals(source.text())
        || !draft.module().sourceFile().equals(source.name())) {
      draft = null;
      draft = language == Language.PCODE ? assemble(source) : translate(source, language);
    }
    sources.put(source.name(), source);
    return draft;
  }

  private Entry translate(SourceFile source, Language language) throws CompileException {
    Compilation compiled;
    try {
      compiled = session.fragment(source, language);
    } catch (CompileException e) {
      if (language != Language.C
          || !e.isIncomplete()
          || !C_VARIABLES.matcher(source.text()).matches()) {
        throw e;
      }
      try {
        compiled = session.fragment(SourceFile.of(source.name(), source.text() + "\n;"), language);
      } catch (CompileException stillOpen) {
        throw e;
      }
    }
    return new Entry(
        language, source.text(), compiled.module(), compiled.tree(), compiled.warnings(), 0);
  }

  private Entry assemble(SourceFile source) throws CompileException {
    List<Instruction> pushes = stack.pushesFor(source.text());
    try {
      return new Entry(
          Language.PCODE,
          source.text(),
          assembler.assemble(source.name(), source.text(), pushes),
          null,
          List.of(),
          pushes.size());
    } catch (AssemblyException e) {
      Diagnostics diagnostics = new Diagnostics(source);
      for (SyntaxException fault : e.faults()) {
        diagnostics.error(fault);
      }
      throw diagnostics.toException();
    }
  }

  /**
   * Runs the entry that was compiled last, with a trace if it has a stream for one. What it
   * declares stays even if it is stopped.
   */
  Outcome run(Entry entry, @Nullable OutputStream trace) {
    int number = nextNumber;
    skipNumber();
    Tracer tracer =
        trace != null
            ? new Tracer(machine.state(), this::sourceLine, trace).skip(entry.pushes())
            : null;
    try {
      Outcome outcome = machine.run(entry.module(), tracer == null ? List.of() : List.of(tracer));
      if (tracer != null) {
        tracer.finish();
      }
      if (hasItsGlobals(entry.module())) {
        keep(number, entry, outcome);
      }
      return outcome;
    } catch (InvalidModuleException e) {
      throw new Refusal(entry.module().sourceFile() + ": " + e.getMessage());
    }
  }

  /** An entry whose variables do not fit in memory is stopped before it is linked. */
  private boolean hasItsGlobals(PcodeModule module) {
    return module.globals().stream()
        .allMatch(global -> machine.state().linker.global(global.name()) != null);
  }

  private void keep(int number, Entry entry, Outcome outcome) throws VerifyException {
    entries.put(number, entry);
    assembler.keep(entry.module());
    FrontEnd frontEnd = frontEnd(entry.language());
    if (frontEnd != null) {
      frontEnd.keep();
    }
    if (outcome.status() != 0) {
      stopped.add(number);
    } else if (entry.language() == Language.PCODE) {
      stack.update(entry, outcome.stack());
    }
  }

  /** The text of the line on which a fault lies, if that is a line of an entry. */
  @Nullable String lineOf(Fault fault) {
    return line(fault.calls().get(0).file(), fault.calls().get(0).line());
  }

  private @Nullable String sourceLine(PcodeModule module, int line) {
    return line(module.sourceFile(), line);
  }

  private @Nullable String line(String file, int line) {
    SourceFile source = sources.get(file);
    return source == null || line < 1 || line > source.lineCount() ? null : source.line(line);
  }

  /** What to print after an entry: its value, the stack of P-code, or nothing. */
  String resultOf(Entry entry, Outcome outcome) {
    if (entry.language() == Language.PCODE) {
      return entry.code().isEmpty() || outcome.fault() != null ? "" : stack.show(machine.state());
    }
    Type type = entry.result();
    return type == null || outcome.stack().isEmpty()
        ? ""
        : stopped(entry.language()).show(type, outcome.stack().get(outcome.stack().size() - 1));
  }

  /** The variables that the next entry could name. */
  List<Variable> variables(Language language) {
    FrontEnd frontEnd = frontEnd(language);
    return frontEnd == null
        ? assembler.variables()
        : frontEnd.variables().stream()
            .filter(symbol -> !Names.isHidden(symbol.name()))
            .map(symbol -> new Variable(symbol.name(), symbol.type()))
            .toList();
  }

  /** Those variables with their types and values. */
  List<String> describeVariables(Language language) {
    FrontEnd frontEnd = frontEnd(language);
    Map<String, @Nullable String> spelt = new HashMap<>();
    if (frontEnd != null) {
      frontEnd.variables().forEach(symbol -> spelt.put(symbol.name(), frontEnd.typeName(symbol)));
    }
    return variables(language).stream()
        .map(variable -> describe(variable, spelt.get(variable.name()), language))
        .toList();
  }

  private String describe(Variable variable, @Nullable String typeName, Language language) {
    Binding global = stopped(language).global(variable.name());
    Type type = variable.type();
    if (global != null && language == Language.PCODE && type.equals(EntryAssembler.UNDECLARED)) {
      type = partInUse((int) global.address());
    }
    String name = Names.display(variable.name());
    return (typeName == null || language == Language.C
            ? TypeNames.declaration(name, type, language.toString())
            : name + ": " + typeName)
        + (global == null
            ? ""
            : " = "
                + stopped(language)
                    .show(Binding.at(type, global.address(), machine.state().memory)));
  }

  /**
   * An undeclared variable of P-code is an array only if something has been stored beyond its first
   * cell.
   */
  private Type partInUse(int address) {
    int last = (int) EntryAssembler.UNDECLARED.cells() - 1;
    while (last > 0 && machine.state().memory.cells[address + last] == 0) {
      last--;
    }
    return last == 0 ? Type.Scalar.INT64 : new Type.Array(0, last, Type.Scalar.INT64);
  }

  Collection<String> vocabulary(Language language) {
    FrontEnd frontEnd = frontEnd(language);
    return frontEnd == null ? assembler.vocabulary() : frontEnd.vocabulary();
  }

  @Nullable FrontEnd frontEnd(Language language) {
    return session.frontEnd(language);
  }

  NavigableMap<Integer, Entry> entries() {
    return entries;
  }

  /**
   * Whether an entry ended in a run-time error, at Ctrl-C, or by halting with a status other than
   * 0.
   */
  boolean wasStopped(int number) {
    return stopped.contains(number);
  }

  Machine machine() {
    return machine;
  }

  private StoppedMachine stopped(Language language) {
    return new StoppedMachine(machine.state(), language.toString(), null);
  }

  @Override
  public void close() {
    machine.close();
  }
}
