package pvm.compiler.pascal.lower;

import java.util.List;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.type.Type;

/** Elements in a row: the address of the first, and the highest index when the first is 0. */
record Run(Expression elements, Expression high) {
  /** The elements of a counted block follow its length. */
  static Expression elementsOf(Expression block) {
    return new Expression.Offset(block, Expressions.integer(1), Type.Scalar.INT64);
  }

  /** All of an array of any kind, or of a string, once {@code effects} have run. */
  static Run of(Lowered value, ProcedureBuilder procedure, List<Statement> effects) {
    if (value.type instanceof ArrayType array) {
      return new Run(value.addressable().address(), Expressions.integer(array.length() - 1));
    }
    if (value.highIndex != null) {
      return new Run(value.code, value.highIndex);
    }
    Expression block =
        procedure.once(
            value.type.layout().isAggregate() ? value.address() : value.code, effects, value.span);
    Expression length = Expressions.unary(Opcode.LEN, block, Type.Scalar.INT64);
    return new Run(
        elementsOf(block),
        Expressions.binary(Opcode.SBI, length, Expressions.integer(1), Type.Scalar.INT64));
  }

  Expression count() {
    return Expressions.binary(Opcode.ADI, high, Expressions.integer(1), Type.Scalar.INT64);
  }
}
