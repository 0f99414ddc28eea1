package pvm.compiler.pascal.check;

import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Symbol;

/** A predeclared routine. It checks its own calls, and says what each means. */
public interface CallRule extends Symbol.Predeclared {
  /** Returns what the call yields, after any steps that it has been given. */
  Bound apply(CallSite call);
}
