package pvm.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pvm.cli.dialogue.Dialogue;
import pvm.cli.io.OutputFile;
import pvm.cli.io.Refusal;
import pvm.compiler.Language;
import pvm.compiler.Session;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.pascal.PascalTranscript;
import pvm.compiler.source.CompileException;
import pvm.compiler.source.Diagnostic;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Token;
import pvm.pcode.syntax.Quoting;

/** Carries out {@code :save}. */
final class Saver {
  private final Dialogue dialogue;
  private final Options options;

  /** The files that this session has written, and may therefore write again. */
  private final Set<String> written = new HashSet<>();

  Saver(Dialogue dialogue, Options options) {
    this.dialogue = dialogue;
    this.options = options;
  }

  /**
   * Writes the entries in the language that the file's ending names, or else in the current one.
   */
  void save(String file, boolean overwrite, Workspace workspace, Language current) {
    Language language = Objects.requireNonNullElse(Language.ofFile(file), current);
    Map<Integer, Entry> entries = new TreeMap<>(workspace.entries());
    // Every entry has become P-code, so that language can hold them all.
    entries.values().removeIf(entry -> entry.language() != language && language != Language.PCODE);
    if (entries.isEmpty()) {
      throw new Refusal("there are no entries in " + language + " to save");
    }
    if (new File(file).isFile()
        && new File(file).length() > 0
        && !overwrite
        && !written.contains(file)) {
      throw new Refusal("'" + file + "' exists; ':save! " + file + "' overwrites it");
    }
    List<Integer> stopped = leaveOutStopped(entries, workspace);
    String program = program(language, entries.values(), workspace);
    String fault = faultIn(file, program, language);
    if (fault == null && !stopped.isEmpty()) {
      fault =
          "it may stop at the entries "
              + stopped
              + ", which stopped here but declare what later ones use";
    }
    OutputFile.write(file, program.getBytes(UTF_8));
    written.add(file);
    if (fault != null) {
      dialogue
          .messages()
          .say("pvm: warning: the program is saved, but " + Quoting.printable(fault) + "\n");
    } else if (dialogue.isInteractive()) {
      dialogue.reply(
          "Saved "
              + entries.size()
              + (entries.size() == 1 ? " entry to " : " entries to ")
              + Quoting.printable(file)
              + ".");
    }
  }

  /**
   * Removes the entries that were stopped, except those that later ones need. Returns the numbers
   * of those.
   */
  private static List<Integer> leaveOutStopped(Map<Integer, Entry> entries, Workspace workspace) {
    List<Integer> numbers = new ArrayList<>(entries.keySet());
    Collections.reverse(numbers);
    Set<String> needed = new HashSet<>();
    List<Integer> kept = new ArrayList<>();
    for (int number : numbers) {
      Entry entry = requireNonNull(entries.get(number));
      if (workspace.wasStopped(number)) {
        // A variable of TINY needs no declaration, and a TINY entry can define nothing else.
        if (entry.language() == Language.TINY || Collections.disjoint(entry.names(false), needed)) {
          entries.remove(number);
          continue;
        }
        kept.add(0, number);
      }
      needed.addAll(entry.names(true));
    }
    return kept;
  }

  private static String program(Language language, Collection<Entry> entries, Workspace workspace) {
    return switch (language) {
      case PASCAL -> PascalTranscript.program(entries.stream().map(Entry::text).toList());
      case C -> CTranscript.program(entries, requireNonNull(workspace.frontEnd(language)));
      case TINY -> tiny(entries, requireNonNull(workspace.frontEnd(language)));
      case PCODE, TAC -> PcodeTranscript.program(entries);
    };
  }

  /** The entries in a row, with each last expression written. */
  private static String tiny(Collection<Entry> entries, FrontEnd frontEnd) {
    StringBuilder program = new StringBuilder();
    for (Entry entry : entries) {
      StringBuilder text = new StringBuilder(entry.text().stripTrailing());
      List<Token> tokens =
          new ArrayList<>(frontEnd.lexer(new Diagnostics(SourceFile.of("", entry.text()))).all());
      tokens.removeIf(token -> token.kind() == Token.Kind.COMMENT);
      int first = tokens.size() - 1;
      if (first >= 0 && !tokens.get(first).is(";")) {
        text.insert(tokens.get(first).span().end(), ';');
      }
      while (first > 0 && !tokens.get(first - 1).is(";")) {
        first--;
      }
      if (entry.result() != null) {
        text.insert(tokens.get(first).span().start(), "write ");
      }
      program.append(text).append('\n');
    }
    return program.toString();
  }

  private @Nullable String faultIn(String file, String program, Language language) {
    try {
      new Session(options).program(SourceFile.of(file, program), language);
      return null;
    } catch (CompileException e) {
      Diagnostic first =
          e.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
      return "its line " + first.line() + " needs mending: " + first.message();
    }
  }
}
