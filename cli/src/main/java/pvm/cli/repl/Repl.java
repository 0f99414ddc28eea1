package pvm.cli.repl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import pvm.cli.dialogue.Completion;
import pvm.cli.dialogue.Dialogue;
import pvm.cli.io.ExitStatus;
import pvm.cli.io.Input;
import pvm.cli.io.Refusal;
import pvm.cli.io.SourceSettings;
import pvm.cli.io.Streams;
import pvm.compiler.Language;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.SourceFile;
import pvm.machine.Fault;
import pvm.machine.Outcome;
import pvm.machine.Settings;
import pvm.machine.view.TypeNames;
import pvm.pcode.Trap;
import pvm.pcode.message.TrapMessage;
import pvm.pcode.text.Disassembler;
import pvm.pcode.type.RecordType;
import pvm.pcode.type.Type;

/** Reads entries and commands until the user leaves. */
public final class Repl {
  private static final double NANOSECONDS_EACH_MILLISECOND = 1e6;

  private static final Pattern MAIN_FUNCTION = Pattern.compile("(?m)^(?:int|void)\\s+main\\s*\\(");

  private final Dialogue dialogue;
  private final Settings settings;
  private final SourceSettings reading;
  private final Saver saver;
  private volatile Workspace workspace;
  private Language language;
  private boolean tracing;
  private boolean timing;
  private boolean leaving;
  private int status = ExitStatus.OK;

  public Repl(Dialogue dialogue, Settings limits, SourceSettings reading) {
    this.dialogue = dialogue;
    this.settings =
        dialogue.connect(
            limits.arguments(List.of("repl")),
            () -> {
              throw new Trap(TrapMessage.INTERRUPTED);
            });
    this.reading = reading;
    this.saver = new Saver(dialogue, reading.options());
    this.language =
        offered(Objects.requireNonNullElse(reading.language(), Language.PASCAL).toString());
    this.workspace = new Workspace(settings, reading.options());
  }

  /** Runs a REPL on the streams of a command, after loading some files. */
  public static int run(
      Streams streams, Settings limits, SourceSettings reading, List<String> files) {
    try (Dialogue dialogue = Dialogue.open(streams, "history", reading.encoding())) {
      return new Repl(dialogue, limits, reading).run(files);
    }
  }

  /** With piped input, the status is that of the last entry that failed. */
  public int run(List<String> files) {
    if (dialogue.isInteractive()) {
      dialogue.reply("pvm: a P-code machine. :help lists the commands, and Ctrl-D leaves.");
    }
    dialogue.onInterrupt(() -> workspace.machine().interrupt());
    try {
      files.forEach(file -> attempt(() -> load(file)));
      while (!leaving) {
        String text = dialogue.read(language + " " + workspace.nextNumber() + "> ", syntax());
        if (text == null) {
          break;
        }
        attempt(() -> accept(text));
      }
    } finally {
      workspace.close();
    }
    return dialogue.isInteractive() ? ExitStatus.OK : status;
  }

  /** Something that the user has asked for, and that may be refused. */
  private interface Action {
    void run() throws CompileException;
  }

  /** Whatever goes wrong with one entry, the session and its variables go on. */
  private void attempt(Action action) {
    Refusal refusal;
    try {
      action.run();
      return;
    } catch (CompileException e) {
      refusal = new Refusal(e);
    } catch (Refusal e) {
      refusal = e;
    } catch (RuntimeException | StackOverflowError e) {
      refusal = Refusal.internal(e);
    }
    if (refusal.isQuiet()) {
      throw refusal;
    }
    status = refusal.report(dialogue.messages());
  }

  private void accept(String text) throws CompileException {
    String rest = text.stripTrailing();
    while (!rest.isBlank() && !leaving) {
      String first = dialogue.isInteractive() ? syntax().firstOf(rest) : rest;
      rest = rest.substring(first.length()).replaceFirst("^\\s*\\n", "");
      if (EntrySyntax.isDirective(first)) {
        String[] parts = first.strip().split("\\s+", 2);
        obey(parts[0], parts.length > 1 ? parts[1] : "");
      } else if (language != Language.PCODE || !first.strip().equalsIgnoreCase(".end")) {
        // A procedure of P-code has ended at its ret, before any .end that follows.
        evaluate(workspace.sourceOf(first), language, timing);
      }
    }
  }

  private void evaluate(SourceFile source, Language in, boolean timed) throws CompileException {
    Entry entry;
    try {
      entry = workspace.compile(source, in);
    } catch (CompileException e) {
      workspace.skipNumber();
      throw e;
    }
    if (!entry.warnings().isEmpty()) {
      dialogue.messages().say(entry.warnings());
    }
    long start = System.nanoTime();
    Outcome outcome = workspace.run(entry, tracing ? dialogue.trace() : null);
    long elapsed = System.nanoTime() - start;
    dialogue.programStopped(workspace.machine().state().console.in());
    dialogue.reply(workspace.resultOf(entry, outcome));
    if (outcome.fault() != null) {
      dialogue.messages().say(brief(outcome.fault()), workspace.lineOf(outcome.fault()));
    } else if (outcome.status() != ExitStatus.OK) {
      dialogue.messages().say("halted with status " + outcome.status() + "\n");
    }
    status = outcome.status() == ExitStatus.OK ? status : outcome.status();
    if (timed) {
      dialogue.reply(
          String.format(Locale.ROOT, "time: %.3f ms", elapsed / NANOSECONDS_EACH_MILLISECOND));
    }
  }

  /** An entry has no name of its own, so the chain of calls ends in "entry". */
  private static Fault brief(Fault fault) {
    List<Fault.Call> calls = new ArrayList<>(fault.calls());
    if (calls.size() == fault.depth()) {
      Fault.Call main = calls.remove(calls.size() - 1);
      calls.add(
          new Fault.Call("the entry", main.file(), main.line(), main.column(), main.length()));
    }
    return new Fault(fault.message(), fault.advice(), calls, fault.depth(), fault.code());
  }

  private void obey(String word, String argument) throws CompileException {
    Directive directive = Directive.named(word);
    directive.check(argument);
    switch (directive) {
      case HELP -> dialogue.reply(Directive.help());
      case VARS -> dialogue.reply(variables());
      case TYPE -> dialogue.reply(typeOf(argument));
      case PCODE -> dialogue.reply(EntryListing.of(argument, workspace, language).pcode());
      case TAC -> dialogue.reply(EntryListing.of(argument, workspace, language).tac());
      case TRACE -> trace(argument);
      case TIME -> time(argument);
      case LANG -> chooseLanguage(argument);
      case LOAD -> load(path(argument));
      case SAVE -> saver.save(path(argument), word.endsWith("!"), workspace, language);
      case RESET -> reset();
      case QUIT -> leaving = true;
    }
  }

  private String variables() {
    List<String> variables = workspace.describeVariables(language);
    confirm(variables.isEmpty() ? "There are no variables yet." : "");
    return String.join("\n", variables);
  }

  private String typeOf(String expression) throws CompileException {
    Type type =
        language == Language.PCODE
            ? syntax().typeOf(expression)
            : workspace.compile(workspace.sourceOf(expression), language).result();
    if (type == null) {
      throw new Refusal(
          language == Language.PCODE
              ? "there is no variable '" + expression + "'"
              : "this is no expression, so it has no type");
    }
    FrontEnd frontEnd = workspace.frontEnd(language);
    String spelt = frontEnd == null ? null : frontEnd.resultTypeName();
    boolean isRecord =
        (type instanceof Type.Reference reference ? reference.target() : type)
            instanceof RecordType;
    return spelt == null || isRecord ? TypeNames.inFull(type, language.toString()) : spelt;
  }

  private void trace(String argument) {
    if (!argument.matches("on|off")) {
      throw Directive.TRACE.misuse();
    }
    tracing = argument.equals("on");
  }

  private void time(String argument) throws CompileException {
    if (argument.matches("|on|off")) {
      timing = argument.isEmpty() ? !timing : argument.equals("on");
      confirm("Timing is " + (timing ? "on." : "off."));
    } else {
      evaluate(workspace.sourceOf(argument), language, true);
    }
  }

  private void chooseLanguage(String name) {
    if (name.isEmpty()) {
      dialogue.reply(language.toString());
    } else {
      language = offered(name);
    }
  }

  private static Language offered(String name) {
    return EntrySyntax.LANGUAGES.stream()
        .filter(known -> known.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.usage(
                    "the REPL has no language '" + name + "'; it has " + EntrySyntax.LANGUAGES));
  }

  /** The file's ending chooses the language, which stays chosen so that its names can be used. */
  private void load(String file) throws CompileException {
    if (file.equals(Input.STANDARD_INPUT)) {
      throw Directive.LOAD.misuse();
    }
    Input input =
        Input.read(
            file,
            new SourceSettings(
                Objects.requireNonNullElse(Language.ofFile(file), language),
                reading.encoding(),
                reading.options()),
            dialogue.streams());
    boolean listed = input.isContainer() || input.language() == Language.TAC;
    Language chosen = listed ? Language.PCODE : input.language();
    SourceFile source =
        listed
            ? SourceFile.of(file, Disassembler.full(input.module(dialogue.messages())))
            : input.source();
    // An entry of C may leave names undeclared, but in a whole program that is a mistake.
    if (chosen == Language.C && MAIN_FUNCTION.matcher(source.text()).find()) {
      input.compile();
    }
    evaluate(source, chosen, timing);
    language = chosen;
  }

  private static String path(String argument) {
    return Completion.expandHome(argument.replaceFirst("^(['\"])(.*)\\1$", "$2"));
  }

  private void reset() {
    workspace.close();
    workspace = new Workspace(settings, reading.options());
    confirm("The machine is empty again.");
  }

  /** Says what a command has done. A script's output stays free of such remarks. */
  private void confirm(String text) {
    dialogue.reply(dialogue.isInteractive() ? text : "");
  }

  private EntrySyntax syntax() {
    return new EntrySyntax(workspace, language, dialogue.isInteractive());
  }
}
