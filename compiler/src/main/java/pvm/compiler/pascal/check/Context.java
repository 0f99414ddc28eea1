package pvm.compiler.pascal.check;

import org.jspecify.annotations.Nullable;
import pvm.compiler.frontend.SourceKind;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Directives;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Diagnostics;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.pcode.message.Message;

/** The rules under which a source is checked, and where its errors go. */
public final class Context {
  public final Diagnostics diagnostics;
  public final TypeRules rules;

  /** Whether the source is a fragment, which may declare a name again. */
  final boolean isFragment;

  /** Whether to assign to an unknown name is to declare it. */
  final boolean declaresByUse;

  private final Directives directives;

  Context(Diagnostics diagnostics, Directives directives, SourceKind kind) {
    this.diagnostics = diagnostics;
    this.directives = directives;
    this.rules = new TypeRules(directives.dialect());
    this.isFragment = kind != SourceKind.PROGRAM;
    this.declaresByUse = kind == SourceKind.FRAGMENT;
  }

  public boolean has(Dialect.Trait trait) {
    return directives.dialect().has(trait);
  }

  public boolean isOn(Directives.Switch which, Span at) {
    return directives.isOn(which, at);
  }

  /** Reports an error. Throw the result, unless checking can go on without harm. */
  public Mistake error(Span span, Message message, @Nullable Object... arguments) {
    diagnostics.error(span, message, arguments);
    return new Mistake();
  }

  /** Gives up in silence on whatever has a type whose declaration had an error. */
  static PascalType known(PascalType type) {
    if (type == PascalType.UNKNOWN) {
      throw new Mistake();
    }
    return type;
  }

  public void extension(Span span, String what) {
    directives.dialect().extension(diagnostics, span, what);
  }

  /** Reports operands that an operator cannot take. */
  Mistake mismatch(String operator, Bound left, Bound right, Span span) {
    boolean logical = operator.equals("and") || operator.equals("or");
    boolean real = left.type() instanceof RealType || right.type() instanceof RealType;
    Message message =
        logical
            ? PascalMessage.COMPARISONS_WITHOUT_BRACKETS
            : real && (operator.equals("div") || operator.equals("mod"))
                ? PascalMessage.WHOLE_DIVISION_OF_REALS
                : PascalMessage.OPERAND_TYPES;
    return error(span, message, operator, left.type(), right.type());
  }
}
