package pvm.compiler.pascal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;

/** Checks expressions, handing each kind of operand to the class that knows it. */
public final class ExpressionChecker {
  private final Checker checker;

  ExpressionChecker(Checker checker) {
    this.checker = checker;
  }

  public Typed value(Expr expr) {
    Typed value = valueOrCall(expr);
    if (value.type == PascalType.NOTHING) {
      throw checker.error(expr.span(), "this is a call of a procedure, which has no value");
    }
    return value;
  }

  /** A value, or the call of a procedure. */
  Typed valueOrCall(Expr expr) {
    Span span = expr.span();
    if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    } else if (expr instanceof Expr.Whole whole) {
      return whole.unsigned()
          ? Typed.ordinal(whole.value(), OrdinalType.QWORD, span)
          : Typed.integer(whole.value(), span);
    } else if (expr instanceof Expr.Text text) {
      return text.bytes().length() == 1
          ? Typed.ordinal(text.bytes().charAt(0), OrdinalType.CHAR, span)
          : Typed.literal(text.bytes(), span);
    } else if (expr instanceof Expr.Real real) {
      // Free Pascal gives a literal the smallest type that holds it exactly.
      return Typed.real(
          real.value(),
          !real.exact()
              ? RealType.EXTENDED
              : (float) real.value() == real.value() ? RealType.SINGLE : RealType.REAL,
          span);
    } else if (expr instanceof Expr.Nil) {
      return new Typed(Expressions.NIL, PointerType.ANY, span);
    } else if (expr instanceof Expr.Unary unary) {
      return unary.operator().equals("@")
          ? addressOf(unary)
          : checker.arithmetic.unary(unary.operator(), value(unary.operand()), span);
    } else if (expr instanceof Expr.Brackets brackets) {
      return checker.sets.construct(brackets);
    } else if (expr instanceof Expr.Parentheses inner && inner.parts().size() == 1) {
      return asValue(value(inner.parts().get(0)), span);
    } else if (expr instanceof Expr.Formatted) {
      throw checker.error(span, "a field width can only be given in write, writeln and str");
    } else if (expr instanceof Expr.Range
        || expr instanceof Expr.Parentheses
        || expr instanceof Expr.Fields) {
      throw checker.error(span, "a range or list of values cannot stand here");
    }
    Typed value = checker.designators.whole(expr, Designators.Intent.READ);
    boolean called =
        value.type instanceof RoutineType routine
            && routine.parameters().isEmpty()
            && routine.isFunction()
            && !checker.has(Dialect.Trait.FUNCTION_NAME_IS_VARIABLE);
    return called ? checker.calls.indirect(value, List.of(), span) : value;
  }

  /** The same value, which is no longer a variable. */
  static Typed asValue(Typed typed, Span span) {
    Typed value = new Typed(typed.code, typed.type, span).within(typed.low, typed.high);
    value.highIndex = typed.highIndex;
    return value;
  }

  /** A value whose meaning may depend on the type that is wanted. It is not converted yet. */
  public Typed valueFor(Expr expr, PascalType wanted) {
    if (wanted instanceof SequenceType sequence && expr instanceof Expr.Brackets elements) {
      return checker.sequences.literal(elements, sequence.element());
    }
    if (!(wanted instanceof RoutineType signature)) {
      return value(expr);
    }
    Expr named =
        expr instanceof Expr.Unary address && address.operator().equals("@")
            ? address.operand()
            : expr;
    Symbol symbol = named instanceof Expr.Name name ? checker.lookUp(name) : null;
    if (symbol instanceof Symbol.Subprogram routine
        && (named != expr || !(routine.type.result() instanceof RoutineType))) {
      Symbol.Subprogram match = routine;
      while (match.overloaded != null && !checker.rules.congruent(match.type, signature)) {
        match = match.overloaded;
      }
      return new Typed(new Expression.Closure(match.code), match.type, expr.span());
    }
    if (symbol instanceof Symbol.Predeclared) {
      throw checker.error(
          expr.span(),
          "a predeclared routine cannot be passed or stored",
          "wrap it in a routine of your own");
    }
    return Designators.isDesignator(expr)
        ? checker.designators.whole(expr, Designators.Intent.READ)
        : value(expr);
  }

  /** A value that is known now. */
  public Typed constant(Expr expr) {
    Typed value = value(expr);
    if (!value.isConstant() && value.data() == null) {
      boolean traps =
          value.code instanceof Expression.Binary binary
              && binary.left() instanceof Expression.Constant
              && binary.right() instanceof Expression.Constant;
      throw checker.error(
          expr.span(),
          traps ? "this constant overflows or divides by zero" : "this must be a constant");
    }
    return value;
  }

  /** Something that may be assigned to. */
  public Typed variable(Expr expr, Designators.Intent intent) {
    Typed target =
        Designators.isDesignator(expr) ? checker.designators.whole(expr, intent) : value(expr);
    Symbol.Variable variable = target.variable;
    if (!target.assignable) {
      String name = expr instanceof Expr.Name named ? "'" + named.text() + "'" : "this";
      throw checker.error(
          expr.span(),
          name
              + (variable != null
                  ? " is a constant parameter"
                  : (expr instanceof Expr.Name && (target.isConstant() || target.data() != null))
                      ? " is a constant"
                      : " is not a variable")
              + ", and cannot be changed");
    }
    if (variable != null) {
      if (variable.counting) {
        throw checker.error(
            expr.span(), "the variable of a for statement cannot be changed within it");
      }
      variable.threatened |= variable.declaredIn != checker.body;
    }
    return target;
  }

  /** The type that an expression names, if it is the name of one. */
  public @Nullable PascalType typeNamedBy(Expr expr) {
    return expr instanceof Expr.Name name && checker.find(name) instanceof Symbol.TypeName
        ? known(checker.types.named(name))
        : null;
  }

  static PascalType known(PascalType type) {
    if (type == PascalType.UNKNOWN) {
      throw new Mistake();
    }
    return type;
  }

  private Typed addressOf(Expr.Unary unary) {
    if (unary.operand() instanceof Expr.Name name
        && checker.lookUp(name) instanceof Symbol.Subprogram routine) {
      return new Typed(new Expression.Closure(routine.code), routine.type, unary.span());
    }
    Typed target =
        checker.designators.base(unary.operand(), Designators.Intent.REFER).addressable();
    if (!(target.code instanceof Expression.Place)) {
      throw checker.error(unary.span(), "@ needs a variable or a routine");
    }
    return new Typed(
        target.highIndex != null ? target.code : target.address(), PointerType.ANY, unary.span());
  }

  private Typed binary(Expr.Binary binary) {
    String operator = binary.operator();
    if (operator.equals(":=")) {
      return checker.assignments.expression(binary);
    }
    Typed left = value(binary.left());
    if (operator.equals("in")) {
      return checker.sets.membership(left, binary.right(), binary.span());
    }
    Typed right = value(binary.right());
    boolean chained =
        Comparisons.isRelation(operator)
            && binary.left() instanceof Expr.Binary first
            && Comparisons.isRelation(first.operator());
    if (chained && !TypeRules.isBoolean(right.type)) {
      throw checker.error(
          binary.span(),
          "this compares the result of a comparison",
          "comparisons joined by 'and' or 'or' need brackets, as in (a < b) and (b < c)");
    }
    return operate(operator, left, right, binary.span());
  }

  public Typed operate(String operator, Typed left, Typed right, Span span) {
    if (Comparisons.isRelation(operator)) {
      return checker.comparisons.compare(operator, left, right, span);
    }
    if (left.type instanceof SetType && right.type instanceof SetType) {
      return checker.sets.combine(operator, left, right, span);
    }
    if (operator.equals("+")
        && checker.has(Dialect.Trait.EXTENSIONS)
        && checker.rules.isText(left.type)
        && checker.rules.isText(right.type)) {
      return checker.strings.concatenate(left, right, span);
    }
    return checker.arithmetic.binary(operator, left, right, span);
  }

  /** Reports operands that an operator cannot take. */
  Mistake mismatch(String operator, Typed left, Typed right, Span span) {
    boolean logical = operator.equals("and") || operator.equals("or");
    boolean real = left.type instanceof RealType || right.type instanceof RealType;
    String hint =
        logical
            ? "comparisons joined by '"
                + operator
                + "' need brackets, as in (a < b) "
                + operator
                + " (b < c)"
            : real && (operator.equals("div") || operator.equals("mod"))
                ? "use / for reals, or trunc to make an integer of one"
                : "";
    return checker.error(
        span,
        "'" + operator + "' cannot be used between " + left.type + " and " + right.type,
        hint);
  }
}
