package pvm.compiler.c.lower;

import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.VariableLength;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.pcode.Opcode;
import pvm.pcode.type.Type;

/**
 * The sizes of types, as code: that of a variable-length array is a product of hidden variables.
 */
final class Sizes {
  private final Storage storage;
  private final ProcedureSymbol procedure;

  Sizes(Storage storage, ProcedureSymbol procedure) {
    this.storage = storage;
    this.procedure = procedure;
  }

  /** The number of elements in a complete array. */
  Expression length(CType.Array array) {
    VariableLength variable = array.variableLength();
    return variable == null
        ? Expressions.integer(array.fixedLength())
        : storage.of(variable, procedure);
  }

  Expression cells(CType type) {
    return scale(Expressions.integer(type.fixedPart().layout().cells()), type);
  }

  Expression bytes(CType type) {
    return scale(Expressions.integer(type.fixedPart().layout().bytes()), type);
  }

  /** Multiplies a count by the number of fixed parts that a type has. */
  Expression scale(Expression count, CType type) {
    if (!(type instanceof CType.Array array && array.isVariable())) {
      return count;
    }
    return scale(
        Expressions.binary(Opcode.MPI, count, length(array), Type.Scalar.INT64), array.element());
  }
}
