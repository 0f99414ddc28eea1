package pvm.compiler.pascal.check;

import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.TextOperation;

/** Finds out whether two expressions are one computation, however they are spelt. */
final class Equivalence {
  private Equivalence() {}

  /** It knows variables and the arithmetic in their indexes. Anything else counts as different. */
  static boolean areSame(Bound first, Bound second) {
    Bound a = Folding.bare(first);
    Bound b = Folding.bare(second);
    if (a instanceof Designator.Whole x && b instanceof Designator.Whole y) {
      return x.variable() == y.variable();
    } else if (a instanceof Designator.Element x && b instanceof Designator.Element y) {
      return areSame(x.array(), y.array()) && areSame(x.index(), y.index());
    } else if (a instanceof Designator.Field x && b instanceof Designator.Field y) {
      return x.field().equals(y.field()) && areSame(x.record(), y.record());
    } else if (a instanceof Designator.Dereference x && b instanceof Designator.Dereference y) {
      return x.type() == y.type() && areSame(x.pointer(), y.pointer());
    } else if (a instanceof Bound.Constant x && b instanceof Bound.Constant y) {
      return x.bits() == y.bits();
    } else if (a instanceof Bound.Unary x && b instanceof Bound.Unary y) {
      return x.opcode() == y.opcode() && areSame(x.operand(), y.operand());
    } else if (a instanceof Bound.Binary x && b instanceof Bound.Binary y) {
      return x.opcode() == y.opcode()
          && areSame(x.left(), y.left())
          && areSame(x.right(), y.right());
    } else if (a instanceof Bound.Cut x && b instanceof Bound.Cut y) {
      return x.type() == y.type() && areSame(x.value(), y.value());
    } else if (a instanceof Bound.Narrowed x && b instanceof Bound.Narrowed y) {
      return x.type() == y.type() && areSame(x.value(), y.value());
    } else if (a instanceof ArrayOperation.Extent x && b instanceof ArrayOperation.Extent y) {
      return x.isLength() == y.isLength() && areSame(x.array(), y.array());
    } else if (a instanceof TextOperation.Length x && b instanceof TextOperation.Length y) {
      return areSame(x.value(), y.value());
    }
    // The record of a with statement is one placeholder wherever it is used.
    return a == b && a instanceof Designator.Placeholder;
  }
}
