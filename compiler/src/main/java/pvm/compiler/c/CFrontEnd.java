package pvm.compiler.c;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import pvm.compiler.c.check.Checker;
import pvm.compiler.c.parse.CLexer;
import pvm.compiler.c.parse.Parser;
import pvm.compiler.c.parse.Preprocessor;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.source.Token;
import pvm.compiler.source.TokenStream;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.VariableSymbol;

/** C and C-Minus. */
public final class CFrontEnd implements FrontEnd {
  private final ProgramBuilder builder;
  private final Checker checker;
  private Map<String, List<Token>> keptMacros = Map.of();
  private Map<String, List<Token>> freshMacros = Map.of();

  public CFrontEnd(ProgramBuilder builder, Options options) {
    this.builder = builder;
    this.checker = new Checker(builder, options);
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
    checker.forget();
    freshMacros = new HashMap<>(keptMacros);
    ProcedureSymbol start = builder.begin("$start");
    Parser parser =
        new Parser(
            new TokenStream(new Preprocessor(diagnostics, freshMacros), diagnostics),
            checker.typeNames());
    List<Stmt> source = parser.source(fragment);
    // Where text was lost, the checker would only report the echoes of that.
    if (parser.lostNothing()) {
      checker.check(source, start, diagnostics, fragment, !freshMacros.containsKey("NDEBUG"));
    }
    return builder.finish(diagnostics.source().name(), "c", start);
  }

  @Override
  public void keep() {
    checker.keep();
    keptMacros = freshMacros;
  }

  @Override
  public Collection<String> vocabulary() {
    Set<String> words = new TreeSet<>(CLexer.KEYWORDS);
    words.addAll(checker.names());
    words.addAll(keptMacros.keySet());
    return words;
  }

  @Override
  public List<VariableSymbol> variables() {
    return checker.variables();
  }
}
