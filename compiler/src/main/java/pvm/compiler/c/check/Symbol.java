package pvm.compiler.c.check;

import org.jspecify.annotations.Nullable;
import pvm.compiler.c.library.LibraryFunction;
import pvm.compiler.c.type.CType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.ProcedureSymbol;

/** What a name stands for. */
sealed interface Symbol {
  /** A constant of an enum or of a header. */
  record Constant(CType type, long bits) implements Symbol {}

  /** A name from {@code typedef}. */
  record Alias(Qualified meaning) implements Symbol {}

  /** A function of the library. */
  record Library(LibraryFunction function) implements Symbol {}

  /** A name whose declaration was faulty. Its uses fail without further messages. */
  record Faulty() implements Symbol {}

  /** A variable or a parameter. */
  final class Variable implements Symbol {
    final CType type;
    final boolean readOnly;
    final Expression.Place place;

    /** The value of a {@code const} scalar that starts as a constant. */
    Expression.@Nullable Constant known;

    /** Whether more than an {@code extern} declaration stands for it. */
    boolean defined = true;

    boolean initialized;
    @Nullable Span firstUse;

    Variable(Qualified declared, Expression.Place place) {
      this.type = declared.type();
      this.readOnly = declared.readOnly();
      this.place = place;
    }
  }

  /** A function of the program. All its declarations share one symbol. */
  final class Function implements Symbol {
    final String name;
    CType.Function type;

    /** Made at the first call or at the definition, whichever comes first. */
    @Nullable ProcedureSymbol procedure;

    boolean defined;

    Function(String name, CType.Function type) {
      this.name = name;
      this.type = type;
    }
  }
}
