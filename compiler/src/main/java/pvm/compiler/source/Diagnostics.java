package pvm.compiler.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pvm.pcode.syntax.Spelling;

/** Collects the errors and warnings for one source. */
public final class Diagnostics {
  private static final int MAX_ERRORS = 50;

  /** Ends a compilation that cannot usefully go on. The reason has been reported. */
  public static final class GiveUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private GiveUp() {
      super(null, null, false, false);
    }
  }

  private final SourceFile source;
  private final List<Diagnostic> reported = new ArrayList<>();
  private final Set<Integer> errorOffsets = new HashSet<>();
  private boolean incomplete;

  public Diagnostics(SourceFile source) {
    this.source = source;
  }

  public SourceFile source() {
    return source;
  }

  public int lineOf(Span span) {
    return source.lineOf(span.start());
  }

  public void error(Span span, String message) {
    error(span, message, "");
  }

  /** Reports an error, unless one was reported at the same place: that would be its echo. */
  public void error(Span span, String message, String hint) {
    if (errorOffsets.add(span.start())) {
      reported.add(Diagnostic.at(true, source, span, message, hint));
    }
    if (errorOffsets.size() >= MAX_ERRORS) {
      throw new GiveUp();
    }
  }

  /** Reports an error that more text could put right. */
  public void unfinished(Span span, String message, String hint) {
    incomplete |= !hasErrors();
    error(span, message, hint);
  }

  /** Reports an unknown name, with the known one that it is nearest to. */
  public void unknown(Span span, String kind, String name, Iterable<String> known) {
    String nearest = Spelling.nearest(name, known);
    error(
        span,
        "unknown " + kind + " '" + name + "'",
        nearest == null ? "" : "did you mean '" + nearest + "'?");
  }

  /** Reports an error after which nothing else is worth saying. Throw the result. */
  public GiveUp fatal(Span span, String message, String hint) {
    error(span, message, hint);
    return new GiveUp();
  }

  public void warning(Span span, String message, String hint) {
    if (reported.size() < 2 * MAX_ERRORS) {
      reported.add(Diagnostic.at(false, source, span, message, hint));
    }
  }

  public boolean hasErrors() {
    return !errorOffsets.isEmpty();
  }

  public int errorCount() {
    return errorOffsets.size();
  }

  /** All that was reported, in the order of the source. */
  public List<Diagnostic> all() {
    if (reported.size() > 1) {
      reported.sort(Comparator.comparingInt(Diagnostic::line).thenComparingInt(Diagnostic::column));
    }
    return List.copyOf(reported);
  }

  public CompileException toException() {
    return new CompileException(all(), incomplete);
  }
}
