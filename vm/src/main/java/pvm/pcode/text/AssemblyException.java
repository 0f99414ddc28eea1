package pvm.pcode.text;

import java.util.List;
import pvm.pcode.syntax.SyntaxException;

/** P-code text has faults. */
public final class AssemblyException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<SyntaxException> faults;

  AssemblyException(List<SyntaxException> faults) {
    super(faults.get(0).getMessage());
    this.faults = List.copyOf(faults);
  }

  public List<SyntaxException> faults() {
    return faults;
  }
}
