package pvm.compiler.c.bound;

import org.jspecify.annotations.Nullable;
import pvm.compiler.c.library.LibraryFunction;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.Qualified;

/** What a name stands for. */
public sealed interface Symbol {
  /** A constant of an enum or of a header. */
  record Constant(CType type, long bits) implements Symbol {}

  /** A name from {@code typedef}. */
  record Alias(Qualified meaning) implements Symbol {}

  /** A function of the library. */
  record Library(LibraryFunction function) implements Symbol {}

  /** A name whose declaration was faulty. Its uses fail without further messages. */
  record Faulty() implements Symbol {}

  /** A variable, a parameter or a compound literal. */
  final class Variable implements Symbol {
    public final String name;
    public final CType type;
    public final boolean readOnly;

    /** Whether it lasts as long as the program. */
    public final boolean isStatic;

    /** Whether it is an {@code extern} of unknown size, which a later definition completes. */
    public final boolean isForward;

    private @Nullable Long known;

    public Variable(String name, Qualified declared, boolean isStatic) {
      this.name = name;
      this.type = declared.type();
      this.readOnly = declared.readOnly();
      this.isStatic = isStatic;
      this.isForward = !type.isComplete();
    }

    /** The value of a {@code const} scalar that starts as a constant. */
    public @Nullable Long known() {
      return known;
    }

    /** A variable is in scope within its own initializer, so its value is known only after it. */
    public void setKnown(@Nullable Long value) {
      known = value;
    }
  }

  /** A function of the program. All its declarations share one symbol, and each may add to it. */
  final class Function implements Symbol {
    public final String name;
    private CType.Function type;
    private boolean defined;

    public Function(String name, CType.Function type) {
      this.name = name;
      this.type = type;
    }

    public CType.Function type() {
      return type;
    }

    public void redeclare(CType.Function other) {
      type = other.prototype() ? other : type;
    }

    public boolean isDefined() {
      return defined;
    }

    public void define() {
      defined = true;
    }
  }
}
