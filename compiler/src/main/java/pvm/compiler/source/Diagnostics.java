package pvm.compiler.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.pcode.message.Message;
import pvm.pcode.message.Report;
import pvm.pcode.syntax.Spelling;
import pvm.pcode.syntax.SyntaxException;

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
  private int errors;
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

  public void error(Span span, Message message, @Nullable Object... arguments) {
    error(span, message.with(arguments));
  }

  /** Reports a fault in a line of P-code or of three-address code. */
  public void error(SyntaxException fault) {
    int start = source.startOfLine(fault.line()) + fault.column();
    error(new Span(start, start + fault.length()), fault.report());
  }

  /** Reports an error, unless one was reported at the same place: that would be its echo. */
  public void error(Span span, Report report) {
    if (errorOffsets.add(span.start())) {
      reported.add(Diagnostic.at(true, source, span, report));
      errors++;
    }
    if (errors >= MAX_ERRORS) {
      throw new GiveUp();
    }
  }

  /** Reports an error that more text could put right. */
  public void unfinished(Span span, Message message, @Nullable Object... arguments) {
    incomplete |= !hasErrors();
    error(span, message, arguments);
  }

  /** Reports an unknown name, with the known one that it is nearest to. */
  public void unknown(Span span, Message message, String name, Iterable<String> known) {
    error(span, message, name, Spelling.nearest(name, known));
  }

  /** Reports an error after which nothing else is worth saying. Throw the result. */
  public GiveUp fatal(Span span, Message message, @Nullable Object... arguments) {
    error(span, message, arguments);
    return new GiveUp();
  }

  public void warning(Span span, Message message, @Nullable Object... arguments) {
    if (reported.size() < 2 * MAX_ERRORS) {
      reported.add(Diagnostic.at(false, source, span, message.with(arguments)));
    }
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  public int errorCount() {
    return errors;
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
