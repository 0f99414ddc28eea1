package pvm.compiler.frontend;

/** What a source is, which decides what it may leave out. */
public enum SourceKind {
  /** A whole program. */
  PROGRAM,
  /** Declarations, statements and perhaps a last expression. To use a name may be to declare it. */
  FRAGMENT,
  /** A fragment for a program that is stopped. It declares nothing. */
  PROBE
}
