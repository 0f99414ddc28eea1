package pvm.compiler.pascal.bound;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.RoutineType;

/** What a name stands for. */
public sealed interface Symbol {
  /** A constant. */
  record Constant(Bound value) implements Symbol {}

  /** The name of a type. */
  record TypeName(PascalType type) implements Symbol {}

  /** A field that a with statement has opened. */
  record WithField(Designator.Placeholder record, RecordOf.Field field) implements Symbol {}

  /** A unit, for names such as {@code crt.delay}. */
  record Unit(Map<String, Symbol> names) implements Symbol {}

  /** A routine that the compiler knows. */
  non-sealed interface Predeclared extends Symbol {}

  /** A variable, a parameter or the result of a function. Each object is one declaration. */
  final class Variable implements Symbol {
    /** How it came to be. */
    public enum Kind {
      /** In a var section. */
      DECLARED,
      /** By its first use: in a fragment, or as a file in the program's header. */
      IMPLICIT,
      /** As a constant with a type, which keeps its value between calls. */
      STATIC,
      PARAMETER,
      /** A parameter that cannot be changed. */
      CONSTANT_PARAMETER,
      RESULT,
      /** It belongs to the run-time library. */
      LIBRARY
    }

    public final String name;
    public final PascalType type;
    public final Kind kind;

    /** The routine whose block it belongs to; null for the main program's. */
    public final @Nullable Subprogram owner;

    /** For a variable of the library, the call that finds it. */
    public final @Nullable Bound address;

    public Variable(String name, PascalType type, Kind kind, @Nullable Subprogram owner) {
      this.name = name;
      this.type = type;
      this.kind = kind;
      this.owner = owner;
      this.address = null;
    }

    /** A variable of the library. */
    public Variable(String name, PascalType type, Bound address) {
      this.name = name;
      this.type = type;
      this.kind = Kind.LIBRARY;
      this.owner = null;
      this.address = address;
    }
  }

  /** A procedure or function of the program. Each object is one declaration. */
  final class Subprogram implements Symbol {
    public final Expr.Name name;
    public final RoutineType type;

    /** The values of its default parameters, by their position. */
    public final Map<Integer, Bound> defaults;

    /** The routine of the same name that was declared before it in the same scope. */
    public final @Nullable Subprogram overloaded;

    public Subprogram(
        Expr.Name name,
        RoutineType type,
        Map<Integer, Bound> defaults,
        @Nullable Subprogram overloaded) {
      this.name = name;
      this.type = type;
      this.defaults = defaults;
      this.overloaded = overloaded;
    }
  }

  /** A label. Each object is one declaration. */
  final class GotoLabel implements Symbol {
    public final Expr.Name name;

    public GotoLabel(Expr.Name name) {
      this.name = name;
    }
  }
}
