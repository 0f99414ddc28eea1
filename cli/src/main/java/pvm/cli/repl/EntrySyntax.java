package pvm.cli.repl;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pvm.cli.dialogue.Completion;
import pvm.cli.dialogue.Syntax;
import pvm.compiler.Language;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostic;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;
import pvm.pcode.Opcode;
import pvm.pcode.Variable;
import pvm.pcode.routine.Routine;
import pvm.pcode.routine.Topic;
import pvm.pcode.syntax.Names;
import pvm.pcode.text.EntryAssembler;
import pvm.pcode.type.Type;

/** Tells the line editor about the entries of one language. */
record EntrySyntax(Workspace workspace, Language language, boolean interactive) implements Syntax {
  static final List<Language> LANGUAGES =
      List.of(Language.PASCAL, Language.C, Language.TINY, Language.PCODE);

  private static final Pattern COMMAND = Pattern.compile("\\s*(:\\S*)\\s+(.*)", Pattern.DOTALL);
  private static final Pattern ELSE = Pattern.compile("(?i)\\s*else\\b");
  private static final Pattern SECTION =
      Pattern.compile("(?i)\\s*(?:var|const|type)\\b[ \\t]*(\\n?)");
  private static final Pattern PCODE_TOKEN =
      Pattern.compile(
          "((?:;|//|#).*)|('(?:\\\\.|[^'\\n"
              + "])*+'?|\"(?:\\\\.|[^\"\\n"
              + "])*+\"?)|(-?\\d[\\w.]*)|([\\w$.]+)");

  static boolean isDirective(String text) {
    return text.stripLeading().startsWith(":");
  }

  @Override
  public boolean isCommand(String line) {
    return isDirective(line) && Directive.words().contains(line.strip().split("[\\s!]", 2)[0]);
  }

  @Override
  public boolean isUnfinished(String text) {
    if (text.isBlank() || isDirective(text)) {
      return false;
    }
    if (language == Language.PCODE) {
      return EntryAssembler.isUnfinished(text);
    }
    // After any line a Pascal section could go on, so one whose word stands alone ends at a blank
    // line.
    Matcher section = SECTION.matcher(text);
    boolean mayGoOn =
        interactive
            && language == Language.PASCAL
            && section.lookingAt()
            && !text.substring(text.lastIndexOf('\n') + 1).isBlank();
    if (mayGoOn && !section.group(1).isEmpty()) {
      return true;
    }
    CompileException errors = errorsIn(text);
    return errors != null && (errors.isIncomplete() || (mayGoOn && awaitsPointerTarget(errors)));
  }

  @Override
  public boolean continues(String text, String line) {
    if (language != Language.PASCAL || !SECTION.matcher(text).lookingAt()) {
      return !isDirective(text) && ELSE.matcher(line).lookingAt();
    }
    // Unless it is indented, "a = b" is more likely a comparison than a declaration.
    return line.matches("\\s*\\w+(?:\\s*,\\s*\\w+)*+\\s*:[^=].*|\\s+\\w+\\s*=.*")
        || (line.matches("(?i)(\\s*type\\s+)?\\w+\\s*=.*") && awaitsPointerTarget(errorsIn(text)))
        || ELSE.matcher(line).lookingAt();
  }

  /** Whether all that is wrong is a pointer to a type that a later line may declare. */
  private static boolean awaitsPointerTarget(@Nullable CompileException errors) {
    return errors != null
        && errors.diagnostics().stream()
            .filter(Diagnostic::isError)
            .allMatch(
                error ->
                    error.message().startsWith("unknown")
                        && error.sourceLine().startsWith("^", error.column() - 2));
  }

  private @Nullable CompileException errorsIn(String text) {
    try {
      workspace.compile(workspace.sourceOf(text.stripTrailing()), language);
      return null;
    } catch (CompileException e) {
      return e;
    }
  }

  /**
   * The first entry of a text. That is all of it, unless it is pasted lines that only make sense
   * one by one.
   */
  String firstOf(String text) {
    if (text.indexOf('\n') < 0 || isDirective(text)) {
      return text.lines().findFirst().orElse(text);
    }
    int faultyLine = firstFaultyLine(text);
    List<String> lines = text.lines().toList();
    for (int count = Math.max(faultyLine - 1, 1);
        count <= faultyLine && count < lines.size();
        count++) {
      String first = String.join("\n", lines.subList(0, count)).stripTrailing();
      if (!first.isEmpty() && !continues(first, lines.get(count)) && firstFaultyLine(first) == 0) {
        return first;
      }
    }
    return text;
  }

  /**
   * Where two entries run into each other, a separator is missing. Returns 0 if there is no error,
   * and -1 for any other.
   */
  private int firstFaultyLine(String text) {
    CompileException errors = errorsIn(text);
    if (errors == null) {
      return 0;
    }
    Diagnostic first =
        errors.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
    return first.message().startsWith("expected") || isDirective(first.sourceLine())
        ? first.line()
        : -1;
  }

  @Override
  public List<Token> tokens(String text) {
    if (isDirective(text)) {
      int start = text.indexOf(':');
      return List.of(
          new Token(
              Token.Kind.DIRECTIVE,
              "",
              new Span(start, start + text.substring(start).split("\\s", 2)[0].length())));
    }
    FrontEnd frontEnd = workspace.frontEnd(language);
    return frontEnd != null
        ? frontEnd.lexer(new Diagnostics(SourceFile.of("", text))).all()
        : PCODE_TOKEN
            .matcher(text)
            .results()
            .map(word -> new Token(kindOf(word), word.group(), new Span(word.start(), word.end())))
            .toList();
  }

  private static Token.Kind kindOf(MatchResult word) {
    if (word.group(4) == null) {
      return word.group(1) != null
          ? Token.Kind.COMMENT
          : word.group(2) != null ? Token.Kind.STRING : Token.Kind.INTEGER;
    }
    boolean mnemonic =
        Opcode.withMnemonic(word.group()) != null || word.group().equalsIgnoreCase("ent");
    return mnemonic
        ? Token.Kind.KEYWORD
        : word.group().startsWith(".") ? Token.Kind.DIRECTIVE : Token.Kind.NAME;
  }

  @Override
  public Completion complete(String before) {
    Matcher command = COMMAND.matcher(before);
    if (!command.matches()) {
      return isDirective(before)
          ? Completion.among(before.stripLeading(), Directive.words(), true)
          : completeName(before);
    }
    List<Directive> meant = Directive.meantBy(command.group(1));
    String typed = command.group(2);
    return switch (meant.size() == 1 ? meant.get(0) : Directive.HELP) {
      case LOAD, SAVE -> Completion.ofPath(typed);
      case LANG ->
          Completion.among(typed, LANGUAGES.stream().map(Language::toString).toList(), false);
      case TRACE -> Completion.among(typed, List.of("on", "off"), false);
      case TYPE, PCODE, TAC, TIME -> completeName(typed);
      default -> Completion.NONE;
    };
  }

  private Completion completeName(String before) {
    if (language == Language.PCODE && before.matches("(?is)(.*\\s)?csp\\s+\\w*")) {
      return Completion.ofName(
          before, () -> Topic.allRoutines().stream().map(Routine::mnemonic).toList(), name -> null);
    }
    return Completion.ofName(before, () -> workspace.vocabulary(language), this::typeOf);
  }

  /** The type of the variable of that name, if there is one. */
  @Nullable Type typeOf(String name) {
    for (Variable variable : workspace.variables(language)) {
      String known = Names.display(variable.name());
      if (language == Language.C ? known.equals(name) : known.equalsIgnoreCase(name)) {
        return variable.type();
      }
    }
    return null;
  }
}
