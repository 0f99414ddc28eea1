package pvm.compiler.frontend;

/**
 * How to compile.
 *
 * @param iso whether Pascal is ISO 7185, strictly
 * @param unchecked whether range and overflow checks are left out
 * @param sanitize whether to add the checks that only a sanitized run can afford
 * @param web whether Pascal is as TANGLE writes it
 */
public record Options(boolean iso, boolean unchecked, boolean sanitize, boolean web) {
  /** Free Pascal's dialect, with all checks. */
  public static final Options DEFAULT = new Options(false, false, false);

  public Options {
    if (iso && web) {
      throw new IllegalArgumentException("a program cannot be both ISO Pascal and WEB's");
    }
  }

  public Options(boolean iso, boolean unchecked, boolean sanitize) {
    this(iso, unchecked, sanitize, false);
  }
}
