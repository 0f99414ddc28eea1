package pvm.cli.debug;

/** An expression that has been parsed, and can be evaluated again and again. */
interface Term {
  /** Evaluates it. What makes no sense in this scope, or would trap, is refused. */
  Value in(Scope scope);
}
