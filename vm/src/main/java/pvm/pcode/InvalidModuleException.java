package pvm.pcode;

/** A container is damaged, or a module does not pass the verifier. The message says why. */
public class InvalidModuleException extends Exception {
  private static final long serialVersionUID = 1L;

  public InvalidModuleException(String message) {
    super(message);
  }
}
