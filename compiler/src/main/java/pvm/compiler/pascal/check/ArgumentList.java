package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.type.Type;

/** Lowers the arguments of one call to the scalars that the machine passes. */
final class ArgumentList {
  private final Checker checker;
  private final RoutineType type;
  private final Span span;
  private final List<Expression> values = new ArrayList<>();
  private Expression.@Nullable Place result;
  private boolean pins;

  ArgumentList(Checker checker, RoutineType type, Span span) {
    this.checker = checker;
    this.type = type;
    this.span = span;
  }

  List<Expression> values() {
    return values;
  }

  /** {@code checked} has those arguments that have been checked already, to choose the routine. */
  void addAll(List<Expr> arguments, @Nullable Typed[] checked, Map<Integer, Typed> defaults) {
    boolean sound = true;
    for (int i = 0; i < type.parameters().size(); i++) {
      RoutineType.Parameter parameter = type.parameters().get(i);
      try {
        if (i < arguments.size()) {
          add(parameter, arguments.get(i), checked[i]);
        } else if (defaults.containsKey(i)) {
          byValue(parameter, ExpressionChecker.asValue(defaults.get(i), span));
        }
      } catch (Mistake e) {
        sound = false;
      }
    }
    if (!sound) {
      throw new Mistake();
    }
    if (type.returnsByAddress()) {
      result = checker.body.temporary(type.result().layout());
      values.add(Expressions.addressOf(result));
    }
  }

  /** The value of the call that was made with {@link #values}. */
  Typed finish(Expression call) {
    PascalType resultType = ExpressionChecker.known(type.result());
    List<Statement> effects = new ArrayList<>();
    Expression before =
        pins ? checker.saved(Expressions.call(AuditRoutine.PIN_COUNT), effects, span) : null;
    Expression value = call;
    if (result != null || (before != null && !call.hasValue())) {
      effects.add(checker.evaluate(call, span));
      value = result != null ? result : Expressions.FALSE;
    } else if (before != null) {
      value = checker.saved(call, effects, span);
    }
    if (before != null) {
      effects.add(checker.evaluate(Expressions.call(AuditRoutine.UNPIN, before), span));
    }
    return Checker.after(effects, new Typed(value, resultType, span));
  }

  private void add(RoutineType.Parameter parameter, Expr argument, @Nullable Typed checked) {
    PascalType wanted = ExpressionChecker.known(parameter.type());
    if (wanted instanceof SequenceType open && open.isOpen()) {
      List<Statement> effects = new ArrayList<>();
      // A variant that is only read may be seen through a copy, which a var parameter must not be.
      boolean changed =
          parameter.mode() == TypeSpec.Mode.VAR
              && Designators.isDesignator(argument)
              && !(argument instanceof Expr.Index slice && slice.index() instanceof Expr.Range);
      Typed given =
          changed ? checker.designators.base(argument, Designators.Intent.REFER) : checked;
      Sequences.View view = checker.sequences.argument(argument, given, open.element(), effects);
      values.add(
          effects.isEmpty() ? view.elements() : new Expression.Sequence(effects, view.elements()));
      values.add(view.high());
    } else if (parameter.mode() == TypeSpec.Mode.VAR) {
      byReference(checker.expressions.variable(argument, Designators.Intent.REFER), wanted);
    } else {
      byValue(
          parameter, checked != null ? checked : checker.expressions.valueFor(argument, wanted));
    }
  }

  private void byReference(Typed variable, PascalType wanted) {
    boolean shortStrings =
        variable.type.layout() instanceof Type.ShortString
            && wanted.layout() instanceof Type.ShortString;
    if (!shortStrings && !checker.rules.same(variable.type, wanted)) {
      throw checker.error(
          variable.span,
          "a var parameter needs a variable of exactly its type: expected "
              + wanted
              + " but found "
              + variable.type);
    }
    if (checker.has(Dialect.Trait.STRICT_SCOPES) && (variable.inPacked || variable.tag != null)) {
      throw checker.error(
          variable.span,
          (variable.inPacked ? "a component of a packed variable" : "a tag field")
              + " cannot be passed as a var parameter");
    }
    boolean pinned = checker.auditing() && variable.fragile;
    pins |= pinned;
    values.add(
        pinned ? Expressions.call(AuditRoutine.PIN, variable.address()) : variable.address());
  }

  private void byValue(RoutineType.Parameter parameter, Typed value) {
    PascalType wanted = parameter.type();
    checker.conversions.require(value, wanted);
    if (wanted instanceof StringType string && isUsableAs(value, string, parameter.mode())) {
      values.add(checker.strings.reference(value));
    } else if (wanted instanceof SetType set) {
      values.add(Expressions.addressOf(checker.sets.narrow(value, set)));
    } else if (wanted instanceof StringType
        || (wanted instanceof ArrayType array
            && !(value.type instanceof ArrayType given && given.length() == array.length()))) {
      List<Statement> effects = new ArrayList<>();
      Typed copy = Checker.after(effects, checker.assignments.copyOf(value, wanted, effects));
      values.add(wanted == StringType.LONG ? copy.code : copy.address());
    } else {
      values.add(
          wanted.layout().isAggregate()
              ? value.address()
              : checker.conversions.scalar(value, wanted));
    }
  }

  /** Whether a text can be passed as it lies. The callee copies a short value parameter itself. */
  private static boolean isUsableAs(Typed text, StringType wanted, TypeSpec.Mode mode) {
    if (wanted == StringType.LONG) {
      return text.type == StringType.LONG || text.text() != null;
    }
    int length =
        text.text() != null
            ? text.text().length()
            : text.type.layout() instanceof Type.ShortString string
                ? string.capacity()
                : Integer.MAX_VALUE;
    return mode == TypeSpec.Mode.VALUE || length <= wanted.room();
  }
}
