package pvm.compiler.c;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.BoundProgram;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.check.Scope;
import pvm.compiler.c.check.SourceChecker;
import pvm.compiler.c.lower.ProgramLowering;
import pvm.compiler.c.lower.Storage;
import pvm.compiler.c.parse.CLexer;
import pvm.compiler.c.parse.Parser;
import pvm.compiler.c.parse.Preprocessor;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.frontend.ProbeCompiler;
import pvm.compiler.frontend.SourceKind;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.VariableSymbol;

/** C and C-Minus: parses a source whole, checks it, and lowers it. */
public final class CFrontEnd implements FrontEnd {
  private final ProgramBuilder builder;
  private final Options options;
  private final Storage storage;

  /** What the kept fragments have declared, and what the last one has. */
  private final Scope kept = new Scope(Scope.library());

  private Scope fresh = new Scope(kept);

  /** The checker of the last fragment, until that is kept. */
  private @Nullable SourceChecker pending;

  private Map<String, List<Token>> keptMacros = Map.of();
  private Map<String, List<Token>> freshMacros = Map.of();

  public CFrontEnd(ProgramBuilder builder, Options options) {
    this.builder = builder;
    this.options = options;
    this.storage = new Storage(builder);
  }

  @Override
  public Lexer lexer(Diagnostics diagnostics) {
    return new CLexer(diagnostics);
  }

  @Override
  public Program program(Diagnostics diagnostics) {
    return compile(diagnostics, false);
  }

  @Override
  public Program fragment(Diagnostics diagnostics) {
    return compile(diagnostics, true);
  }

  private Program compile(Diagnostics diagnostics, boolean fragment) {
    if (pending != null) {
      pending.undo();
      pending = null;
    }
    fresh = new Scope(kept);
    freshMacros = new HashMap<>(keptMacros);
    ProcedureSymbol start = builder.begin("$start");
    Parser parser =
        new Parser(
            new TokenStream(new Preprocessor(diagnostics, freshMacros), diagnostics),
            kept.typeNames());
    List<Stmt> source = parser.source(fragment);
    // Where text was lost, the checker would only report the echoes of that.
    if (parser.lostNothing()) {
      pending =
          new SourceChecker(
              fresh,
              diagnostics,
              options,
              fragment ? SourceKind.FRAGMENT : SourceKind.PROGRAM,
              !freshMacros.containsKey("NDEBUG"));
      BoundProgram program = pending.check(source);
      if (!diagnostics.hasErrors()) {
        ProgramLowering.lower(program, start, diagnostics.source(), storage, options);
      }
    }
    return builder.finish(diagnostics.source(), "c", start);
  }

  @Override
  public ProbeCompiler probes() {
    return new CProbes(builder, storage, fresh, freshMacros);
  }

  @Override
  public void keep() {
    kept.adopt(fresh);
    pending = null;
    keptMacros = freshMacros;
  }

  @Override
  public Collection<String> vocabulary() {
    Set<String> words = new TreeSet<>(CLexer.KEYWORDS);
    words.addAll(kept.visibleNames());
    words.addAll(keptMacros.keySet());
    return words;
  }

  @Override
  public List<VariableSymbol> variables() {
    List<VariableSymbol> variables = new ArrayList<>();
    for (Symbol symbol : kept.symbols()) {
      VariableSymbol global =
          symbol instanceof Symbol.Variable variable ? storage.globalOf(variable) : null;
      if (global != null) {
        variables.add(global);
      }
    }
    return variables;
  }
}
