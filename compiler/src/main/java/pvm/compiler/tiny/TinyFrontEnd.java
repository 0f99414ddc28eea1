package pvm.compiler.tiny;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.type.Type;

/** TINY. A variable comes to be where it is first named. */
public final class TinyFrontEnd implements FrontEnd {
  private final ProgramBuilder builder;
  private final Map<String, VariableSymbol> kept = new LinkedHashMap<>();
  private final Map<String, VariableSymbol> fresh = new LinkedHashMap<>();

  public TinyFrontEnd(ProgramBuilder builder) {
    this.builder = builder;
  }

  @Override
  public Lexer lexer(Diagnostics diagnostics) {
    return new TinyLexer(diagnostics);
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
    fresh.clear();
    ProcedureSymbol main = builder.begin("main");
    main.setBody(new TinyParser(diagnostics, this, main, fragment).program());
    return builder.finish(diagnostics.source(), "tiny", main);
  }

  @Override
  public void keep() {
    kept.putAll(fresh);
  }

  @Override
  public Collection<String> vocabulary() {
    Set<String> words = new TreeSet<>(TinyLexer.KEYWORDS);
    words.addAll(kept.keySet());
    return words;
  }

  @Override
  public List<VariableSymbol> variables() {
    return List.copyOf(kept.values());
  }

  VariableSymbol variable(String name) {
    VariableSymbol variable = kept.getOrDefault(name, fresh.get(name));
    if (variable == null) {
      variable = builder.addGlobal(name, Type.Scalar.INT64);
      fresh.put(name, variable);
    }
    return variable;
  }
}
