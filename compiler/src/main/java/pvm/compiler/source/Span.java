package pvm.compiler.source;

/** A stretch of source text, from the offset {@code start} up to {@code end}. */
public record Span(int start, int end) {
  /** The place of what no source has, such as a predeclared constant. */
  public static final Span NOWHERE = new Span(0, 0);

  /** From the start of this span to the end of another. */
  public Span to(Span last) {
    return new Span(start, Math.max(end, last.end));
  }
}
