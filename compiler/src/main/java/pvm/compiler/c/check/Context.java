package pvm.compiler.c.check;

import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.syntax.Operator;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.pcode.Trap;
import pvm.pcode.type.Type;
import pvm.pcode.type.TypeParser;

/** The rules under which a source is checked, and where its errors go. */
final class Context {
  /** Leaves room for the types that the checker wraps around one, such as a pointer to it. */
  private static final int MAX_DEPTH = TypeParser.MAX_DEPTH - 8;

  final Diagnostics diagnostics;
  final Folding folding;

  /** Whether the source is a fragment, which has statements outside functions. */
  final boolean isFragment;

  /** Whether {@code assert} does anything. */
  final boolean asserting;

  Context(Diagnostics diagnostics, Folding folding, boolean isFragment, boolean asserting) {
    this.diagnostics = diagnostics;
    this.folding = folding;
    this.isFragment = isFragment;
    this.asserting = asserting;
  }

  /** Reports an error. Throw the result. */
  Mistake error(Span span, String message, String hint) {
    diagnostics.error(span, message, hint);
    return new Mistake();
  }

  Mistake error(Span span, String message) {
    return error(span, message, "");
  }

  /** Reports that something is not a constant, or why its constant operands gave none. */
  Mistake notConstant(Bound value, String what) {
    Trap trap = folding.trapIn(value);
    return trap != null
        ? error(value.span(), Operator.inWordsOfC(trap))
        : error(value.span(), what + " must be a constant");
  }

  /** Refuses a type without a size. */
  void requireComplete(CType type, Span span) {
    if (!type.isComplete()) {
      throw error(
          span,
          type.describe() + " has no size",
          type instanceof StructType
              ? "its members are not declared here"
              : type instanceof CType.Array ? "give the array a length" : "");
    }
  }

  /** Refuses a type that the machine cannot hold. */
  void checkLimits(CType type, Span span) {
    if (type.depth(false) > MAX_DEPTH) {
      throw error(span, "types are nested more than " + MAX_DEPTH + " deep");
    }
    if (type.layout().cells() > Type.MAX_CELLS) {
      throw error(span, "this type is too large: it needs more than " + Type.MAX_CELLS + " cells");
    }
  }
}
