package pvm.compiler.pascal;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pvm.compiler.frontend.Options;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.check.Environment;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.Stmt;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.compiler.tree.ProgramBuilder;

/**
 * Makes one program of the entries of a REPL session. Declarations move to the front; a name that
 * was declared again gets a suffix; a variable that an assignment made is declared; and an
 * expression is written.
 */
public final class PascalTranscript implements Environment.Listener {
  private static final Pattern DIRECTIVE = Pattern.compile("\\{\\$[^}]*+}");

  private final PascalFrontEnd frontEnd = new PascalFrontEnd(new ProgramBuilder(), Options.DEFAULT);
  private final Set<String> units = new LinkedHashSet<>();
  private final StringBuilder declarations = new StringBuilder();
  private final StringBuilder statements = new StringBuilder();

  /** Every word of every entry, which a new name must differ from. */
  private final Set<String> words = new HashSet<>();

  /** The names that have had a meaning so far. */
  private final Set<String> taken = new HashSet<>();

  private final IdentityHashMap<Symbol, String> renamed = new IdentityHashMap<>();

  // Of the entry in hand:
  private final TreeMap<Integer, Replacement> replacements = new TreeMap<>();
  private final StringBuilder inferred = new StringBuilder();
  private @Nullable PascalType yielded;

  private record Replacement(int end, String text) {}

  private PascalTranscript() {}

  /**
   * The text of a program that does what these entries did. Those that do not compile are left out.
   */
  public static String program(List<String> entries) {
    PascalTranscript transcript = new PascalTranscript();
    for (String entry : entries) {
      transcript.words.addAll(List.of(entry.toLowerCase(Locale.ROOT).split("\\W+", -1)));
    }
    entries.forEach(transcript::add);
    String uses =
        transcript.units.isEmpty() ? "" : "uses " + String.join(", ", transcript.units) + ";\n\n";
    return "program "
        + transcript.fresh("session")
        + ";\n\n"
        + uses
        + transcript.declarations
        + "begin\n"
        + transcript.statements
        + "end.\n";
  }

  private void add(String entry) {
    SourceFile source = SourceFile.of("entry", entry);
    Diagnostics diagnostics = new Diagnostics(source);
    replacements.clear();
    inferred.setLength(0);
    yielded = null;
    try {
      Decl.Unit unit = frontEnd.parseFragment(diagnostics);
      frontEnd.fragment(unit, this, diagnostics);
      if (!diagnostics.hasErrors()) {
        frontEnd.keep();
        write(unit.block(), source);
      }
    } catch (Diagnostics.GiveUp e) {
      // It changed nothing in the session either.
    }
  }

  private void write(Decl.Block block, SourceFile source) {
    for (Matcher directive = DIRECTIVE.matcher(source.text()); directive.find(); ) {
      if (source
          .text()
          .substring(0, directive.start())
          .replaceAll(DIRECTIVE.pattern(), "")
          .isBlank()) {
        declarations.append(directive.group()).append('\n');
        statements.append("  ").append(directive.group()).append('\n');
      }
    }
    for (Decl declaration : block.declarations()) {
      if (declaration instanceof Decl.Uses uses) {
        uses.units().forEach(unit -> units.add(unit.key()));
      } else {
        String keyword =
            declaration instanceof Decl.Variables
                ? "var "
                : declaration instanceof Decl.Constant
                    ? "const "
                    : declaration instanceof Decl.Types
                        ? "type "
                        : declaration instanceof Decl.Labels ? "label " : "";
        String text = text(declaration.span(), source);
        declarations.append(keyword).append(text).append(text.endsWith(";") ? "\n\n" : ";\n\n");
      }
    }
    declarations.append(inferred);
    List<Stmt> body = block.body().statements();
    for (int i = 0; i < body.size(); i++) {
      String text = text(body.get(i).span(), source);
      statements.append(
          (yielded != null && i == body.size() - 1 ? shown(text, yielded) : text + ";").indent(2));
    }
  }

  /** Pascal can write only simple values; any other expression is kept as a comment. */
  private static String shown(String expression, PascalType type) {
    boolean writable =
        type instanceof OrdinalType || type instanceof RealType || type instanceof StringType;
    return writable ? "writeln(" + expression + ");" : "// " + expression.replace("\n", "\n// ");
  }

  private String text(Span span, SourceFile source) {
    StringBuilder text = new StringBuilder();
    int done = span.start();
    for (Map.Entry<Integer, Replacement> edit :
        replacements.subMap(span.start(), span.end()).entrySet()) {
      text.append(source.text(), done, edit.getKey()).append(edit.getValue().text());
      done = edit.getValue().end();
    }
    return text.append(source.text(), done, span.end()).toString();
  }

  @Override
  public void declared(Expr.Name name, Symbol symbol, boolean global, @Nullable PascalType type) {
    if (global && !taken.add(name.key())) {
      renamed.put(symbol, fresh(name.text()));
      if (symbol instanceof Symbol.TypeName named) {
        named.type().rename(name.text(), renamed.get(symbol));
      }
    }
    used(name, symbol);
    if (type != null) {
      inferred
          .append("var ")
          .append(renamed.getOrDefault(symbol, name.text()))
          .append(": ")
          .append(type)
          .append(";\n\n");
    }
  }

  @Override
  public void used(Expr.Name name, Symbol symbol) {
    // A predeclared name that has been used must not be hidden from those uses by a later entry.
    if (symbol instanceof Symbol.Predeclared) {
      taken.add(name.key());
    }
    String other = renamed.get(symbol);
    if (other != null) {
      replacements.put(name.span().start(), new Replacement(name.span().end(), other));
    }
  }

  @Override
  public void yielded(PascalType type) {
    yielded = type;
  }

  private String fresh(String name) {
    String candidate = name;
    for (int suffix = 2; !words.add(candidate.toLowerCase(Locale.ROOT)); suffix++) {
      candidate = name + "_" + suffix;
    }
    return candidate;
  }
}
