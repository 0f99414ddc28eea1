package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import pvm.compiler.c.type.CType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.Opcode;
import pvm.pcode.type.Type;

/**
 * The sizes of types, as code: that of a variable-length array is a product of hidden variables.
 */
final class Sizes {
  private Sizes() {}

  static Expression cells(CType type) {
    return scale(Expressions.integer(fixedPart(type).layout().cells()), type);
  }

  static Expression bytes(CType type) {
    return scale(Expressions.integer(fixedPart(type).layout().bytes()), type);
  }

  /** The largest part of a type whose size is a constant. */
  static CType fixedPart(CType type) {
    return type instanceof CType.Array array && array.isVariable()
        ? fixedPart(array.element())
        : type;
  }

  /** Multiplies a count by the number of fixed parts that a type has. */
  static Expression scale(Expression count, CType type) {
    if (!(type instanceof CType.Array array && array.isVariable())) {
      return count;
    }
    return scale(
        Expressions.binary(Opcode.MPI, count, requireNonNull(array.length()), Type.Scalar.INT64),
        array.element());
  }

  /** Whether it is, holds or points to a variable-length array. */
  static boolean involvesVariableLength(CType type) {
    return type.isVariable()
        || (type instanceof CType.Pointer pointer && involvesVariableLength(pointer.target()))
        || (type instanceof CType.Array array && involvesVariableLength(array.element()));
  }

  /** The type of an array's innermost elements; any other type is its own. */
  static CType innermost(CType type) {
    return type instanceof CType.Array array ? innermost(array.element()) : type;
  }
}
