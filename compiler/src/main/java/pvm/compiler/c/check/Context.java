package pvm.compiler.c.check;

import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.frontend.SourceKind;
import pvm.compiler.message.CMessage;
import pvm.compiler.message.SourceMessage;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.pcode.Trap;
import pvm.pcode.message.Message;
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

  /** Whether to use an unknown name is to declare it. */
  final boolean declaresByUse;

  /** Whether {@code assert} does anything. */
  final boolean asserting;

  Context(Diagnostics diagnostics, Folding folding, SourceKind kind, boolean asserting) {
    this.diagnostics = diagnostics;
    this.folding = folding;
    this.isFragment = kind != SourceKind.PROGRAM;
    this.declaresByUse = kind == SourceKind.FRAGMENT;
    this.asserting = asserting;
  }

  /** Reports an error. Throw the result. */
  Mistake error(Span span, Message message, @Nullable Object... arguments) {
    diagnostics.error(span, message, arguments);
    return new Mistake();
  }

  /** Reports what the machine would have trapped on. */
  Mistake error(Span span, Trap trap) {
    diagnostics.error(span, trap.report("c"));
    return new Mistake();
  }

  /** Reports that something is not a constant, or why its constant operands gave none. */
  Mistake notConstant(Bound value, String what) {
    Trap trap = folding.trapIn(value);
    return trap != null
        ? error(value.span(), trap)
        : error(value.span(), CMessage.NOT_CONSTANT, what);
  }

  /** Refuses a type without a size. */
  void requireComplete(CType type, Span span) {
    if (!type.isComplete()) {
      throw error(
          span,
          type instanceof StructType
              ? CMessage.INCOMPLETE_STRUCT
              : type instanceof CType.Array ? CMessage.INCOMPLETE_ARRAY : CMessage.INCOMPLETE_TYPE,
          type.describe());
    }
  }

  /** Refuses a type that the machine cannot hold. */
  void checkLimits(CType type, Span span) {
    if (type.depth(false) > MAX_DEPTH) {
      throw error(span, SourceMessage.TYPES_TOO_DEEP, MAX_DEPTH);
    }
    if (type.layout().cells() > Type.MAX_CELLS) {
      throw error(span, SourceMessage.TYPE_TOO_LARGE, Type.MAX_CELLS);
    }
  }
}
