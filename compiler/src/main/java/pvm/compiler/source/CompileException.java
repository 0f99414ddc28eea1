package pvm.compiler.source;

import java.util.List;

/** A program has errors. The message is that of the command line. */
public final class CompileException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;
  private final boolean incomplete;

  CompileException(List<Diagnostic> diagnostics, boolean incomplete) {
    super(null, null, false, false);
    this.diagnostics = List.copyOf(diagnostics);
    this.incomplete = incomplete;
  }

  /** Returns the errors and warnings, in the order of the source. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns whether the first thing wrong is that the text ends too early. */
  public boolean isIncomplete() {
    return incomplete;
  }

  @Override
  public String getMessage() {
    StringBuilder text = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      text.append(diagnostic.describe());
    }
    return text.toString();
  }
}
