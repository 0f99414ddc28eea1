package pvm.compiler.tree;

/** A place in a procedure that a {@link Statement.Goto} can lead to. */
public final class Label {
  private final ProcedureSymbol owner;

  public Label(ProcedureSymbol owner) {
    this.owner = owner;
  }

  public ProcedureSymbol owner() {
    return owner;
  }
}
