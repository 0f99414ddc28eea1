package pvm.compiler.pascal.check;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.ProcedureSymbol;

/** What a name stands for. */
public sealed interface Symbol {
  /** A constant. */
  record Constant(Typed value) implements Symbol {}

  /** The name of a type. */
  record TypeName(PascalType type) implements Symbol {}

  /** A field that a with statement has opened. */
  record WithField(Typed record, RecordOf.Field field) implements Symbol {}

  /** A unit, for names such as {@code crt.delay}. */
  record Unit(Map<String, Symbol> names) implements Symbol {}

  /** A routine that the compiler knows. It checks its own calls. */
  non-sealed interface Predeclared extends Symbol {
    Typed call(CallSite call);
  }

  /** A variable or a parameter. */
  final class Variable implements Symbol {
    final PascalType type;
    final Expression.Place place;

    /** The body whose var section declared it; null for any other variable. */
    @Nullable Body declaredIn;

    /** For an open array, where its highest index is. */
    @Nullable Expression high;

    boolean readOnly;

    /** Whether a for statement is counting with it now. */
    boolean counting;

    /** Whether a nested routine may change it. */
    boolean threatened;

    public Variable(PascalType type, Expression.Place place) {
      this.type = type;
      this.place = place;
    }

    public PascalType type() {
      return type;
    }

    public Expression.Place place() {
      return place;
    }
  }

  /** A procedure or function of the program. */
  final class Subprogram implements Symbol {
    final Expr.Name name;
    final ProcedureSymbol code;

    /** A body may name its parameters otherwise than its forward declaration did. */
    RoutineType type;

    /** The values of its default parameters, by their position. */
    final Map<Integer, Typed> defaults = new HashMap<>();

    /** The routine of the same name that was declared before it in the same scope. */
    @Nullable Subprogram overloaded;

    boolean hasBody;

    Subprogram(Expr.Name name, RoutineType type, ProcedureSymbol code) {
      this.name = name;
      this.type = type;
      this.code = code;
    }
  }
}
