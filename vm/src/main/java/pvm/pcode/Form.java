package pvm.pcode;

/** What follows an opcode. Each form has one kind of {@link Operand}. */
public enum Form {
  NONE("", Operand.None.class),
  CONSTANT("k", Operand.Constant.class),
  NUMBER("k", Operand.Amount.class),
  RANGE("low high", Operand.Range.class),
  STRIDE("size first", Operand.Stride.class),
  VARIABLE("x", Operand.VariableRef.class),
  DATA("data", Operand.Data.class),
  TYPE("type", Operand.TypeRef.class),
  LABEL("L", Operand.Label.class),
  TABLE("low default L...", Operand.Table.class),
  FAR_LABEL("f L", Operand.FarLabel.class),
  PROCEDURE("f", Operand.ProcedureRef.class),
  SIGNATURE("arguments results", Operand.Signature.class),
  ROUTINE("routine", Operand.RoutineRef.class);

  private final String syntax;
  private final Class<? extends Operand> kind;

  Form(String syntax, Class<? extends Operand> kind) {
    this.syntax = syntax;
    this.kind = kind;
  }

  /** How the operands are written after the mnemonic. */
  public String syntax() {
    return syntax;
  }

  boolean accepts(Operand operand) {
    return kind.isInstance(operand);
  }
}
