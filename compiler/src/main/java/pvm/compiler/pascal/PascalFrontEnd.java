package pvm.compiler.pascal;

import java.util.Collection;
import java.util.List;
import pvm.compiler.frontend.FrontEnd;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.ProgramBuilder;
import pvm.compiler.tree.VariableSymbol;

/** Pascal is not implemented yet: every source is refused. */
public final class PascalFrontEnd implements FrontEnd {
  public PascalFrontEnd(ProgramBuilder builder, Options options) {}

  @Override
  public Lexer lexer(Diagnostics diagnostics) {
    throw refuse(diagnostics);
  }

  @Override
  public Program program(Diagnostics diagnostics) {
    throw refuse(diagnostics);
  }

  @Override
  public Program fragment(Diagnostics diagnostics) {
    throw refuse(diagnostics);
  }

  @Override
  public void keep() {}

  @Override
  public Collection<String> vocabulary() {
    return List.of();
  }

  @Override
  public List<VariableSymbol> variables() {
    return List.of();
  }

  private static Diagnostics.GiveUp refuse(Diagnostics diagnostics) {
    return diagnostics.fatal(new Span(0, 0), "Pascal is not implemented yet", "");
  }
}
