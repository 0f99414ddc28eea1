package pvm.compiler.pascal.lower;

import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.source.Span;

/**
 * What the code is to test when it runs.
 *
 * @param sanitizing whether the code is for the sanitizer
 */
public record RuntimeChecks(Directives directives, boolean sanitizing) {
  boolean has(Dialect.Trait trait) {
    return directives.dialect().has(trait);
  }

  boolean ranges(Span at) {
    return directives.isOn(Directives.Switch.RANGE_CHECKS, at);
  }

  boolean inputAndOutput(Span at) {
    return directives.isOn(Directives.Switch.IO_CHECKS, at);
  }

  boolean assertions(Span at) {
    return directives.isOn(Directives.Switch.ASSERTIONS, at);
  }

  /** Whether the standard's costly rules on variants and references are checked. */
  boolean auditing() {
    return sanitizing && has(Dialect.Trait.STANDARD_ERRORS);
  }
}
