package pvm.compiler.frontend;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Lexer;
import pvm.compiler.tree.Program;
import pvm.compiler.tree.VariableSymbol;

/**
 * A source language: from text to the typed tree. Its methods report errors to the diagnostics, and
 * what they return after an error is thrown away.
 */
public interface FrontEnd {
  /** A lexer for the source, for highlighting and for showing tokens. */
  Lexer lexer(Diagnostics diagnostics);

  /** Compiles a whole program. */
  Program program(Diagnostics diagnostics);

  /**
   * Compiles declarations, statements and perhaps a last expression, in the scope that the kept
   * fragments have left. The expression's value becomes the result of the main procedure.
   */
  Program fragment(Diagnostics diagnostics);

  /**
   * What compiles probes with the constants, types and routines of the last {@link #program}, if
   * anything.
   */
  default @Nullable ProbeCompiler probes() {
    return null;
  }

  /** Keeps what the last fragment declared. Without this call, the next fragment forgets it. */
  void keep();

  /** The keywords, and the names that the next fragment could use. */
  Collection<String> vocabulary();

  /** The variables that the next fragment could use, in the order of their declaration. */
  List<VariableSymbol> variables();

  /**
   * The type of one of {@link #variables} as the source would write it, or null if its layout says
   * all.
   */
  default @Nullable String typeName(VariableSymbol variable) {
    return null;
  }

  /** The same for the last expression of the last fragment. */
  default @Nullable String resultTypeName() {
    return null;
  }
}
