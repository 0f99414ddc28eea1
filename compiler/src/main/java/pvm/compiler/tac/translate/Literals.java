package pvm.compiler.tac.translate;

import pvm.compiler.tree.Expression;
import pvm.pcode.Operand;
import pvm.pcode.type.Type;

/** The constants of the tree as listings write them. */
public final class Literals {
  private Literals() {}

  public static Operand.Constant of(Expression.Constant constant) {
    return new Operand.Constant(kindOf(constant.type(), constant.bits()), constant.bits());
  }

  private static Operand.Constant.Kind kindOf(Type type, long bits) {
    if (!(type instanceof Type.Scalar scalar)) {
      return Operand.Constant.Kind.INTEGER;
    }
    return switch (scalar) {
      case REAL32, REAL, REAL80 -> Operand.Constant.Kind.REAL;
      case BOOLEAN ->
          bits == (bits & 1) ? Operand.Constant.Kind.BOOLEAN : Operand.Constant.Kind.INTEGER;
      case CHAR ->
          bits == (bits & 0xFF) ? Operand.Constant.Kind.CHARACTER : Operand.Constant.Kind.INTEGER;
      default -> Operand.Constant.Kind.INTEGER;
    };
  }
}
