package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Argument;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Elements;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.AuditRoutine;
import pvm.pcode.type.Type;

/** Lowers calls. The machine passes only scalars, so anything larger goes by its address. */
final class CallLowering implements Invocation.Visitor<Lowered> {
  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final Storage storage;
  private final StringLowering strings;
  private final Assignments assignments;
  private final ArrayLowering arrays;
  private final FileLowering files;
  private final ExpressionLowering expressions;
  private int made;

  /**
   * The arguments of one call.
   *
   * @param result the place for a result that is not left on the stack
   * @param pins whether a variable has been noted as referred to, until the call ends
   */
  private record Passed(List<Expression> values, Expression.@Nullable Place result, boolean pins) {}

  CallLowering(
      ProcedureBuilder procedure,
      RuntimeChecks checks,
      Storage storage,
      StringLowering strings,
      Assignments assignments,
      ArrayLowering arrays,
      FileLowering files,
      ExpressionLowering expressions) {
    this.procedure = procedure;
    this.checks = checks;
    this.storage = storage;
    this.strings = strings;
    this.assignments = assignments;
    this.arrays = arrays;
    this.files = files;
    this.expressions = expressions;
  }

  int made() {
    return made;
  }

  @Override
  public Lowered visit(Invocation.Direct call) {
    Passed passed = pass(call.routine().type, call.arguments());
    return finish(
        new Expression.Call(storage.procedureOf(call.routine()), passed.values()), passed, call);
  }

  @Override
  public Lowered visit(Invocation.Indirect call) {
    Expression closure = expressions.code(call.routine());
    Passed passed = pass(call.signature(), call.arguments());
    return finish(
        new Expression.ClosureCall(closure, passed.values(), call.signature().returned()),
        passed,
        call);
  }

  @Override
  public Lowered visit(Invocation.Predeclared call) {
    List<Statement> effects = new ArrayList<>();
    for (Step step : call.steps()) {
      Statement statement = expressions.step(step);
      if (!statement.isEmpty()) {
        effects.add(statement);
      }
    }
    if (call.type() == PascalType.NOTHING && call.value() instanceof Bound.Constant) {
      return Lowered.effects(effects, call.span());
    }
    Lowered value = expressions.value(call.value());
    Lowered result = new Lowered(value.code, call);
    result.builder = value.builder;
    return result.after(effects);
  }

  @Override
  public Lowered visit(Invocation.Library call) {
    List<Expression> arguments = expressions.codes(call.arguments());
    Type layout = call.type().layout();
    if (call.type() instanceof StringType string) {
      return strings.produce(call.routine(), string, arguments, call.span());
    } else if (TypeRules.isDynamic(call.type())) {
      arguments.add(0, Expressions.addressOf(procedure.temporary(layout)));
    }
    return new Lowered(new Expression.RoutineCall(call.routine(), arguments, layout), call);
  }

  @Override
  public Lowered visit(Invocation.OnFile call) {
    return files.call(call);
  }

  private Passed pass(RoutineType type, List<Argument> arguments) {
    List<Expression> values = new ArrayList<>();
    boolean pins = false;
    for (int i = 0; i < arguments.size(); i++) {
      RoutineType.Parameter parameter = type.parameters().get(i);
      if (parameter.type() instanceof ConformantType schema
          && arguments.get(i) instanceof Elements.All all) {
        new ConformantArrays(procedure, checks, storage)
            .pass(expressions.base(all.array(), all.access()), schema, values);
      } else if (arguments.get(i) instanceof Elements elements) {
        List<Statement> effects = new ArrayList<>();
        Run run = arrays.run(elements, effects);
        values.add(
            effects.isEmpty() ? run.elements() : new Expression.Sequence(effects, run.elements()));
        values.add(run.high());
      } else if (parameter.mode().asPassed() == TypeSpec.Mode.VAR) {
        Lowered variable = expressions.variable((Bound) arguments.get(i), Access.REFER);
        boolean pinned = checks.auditing() && variable.fragile;
        pins |= pinned;
        values.add(
            pinned ? Expressions.call(AuditRoutine.PIN, variable.address()) : variable.address());
      } else {
        values.add(byValue(expressions.value((Bound) arguments.get(i)), parameter));
      }
    }
    Expression.Place result =
        type.returnsByAddress() ? procedure.temporary(type.result().layout()) : null;
    if (result != null) {
      values.add(Expressions.addressOf(result));
    }
    return new Passed(values, result, pins);
  }

  private Expression byValue(Lowered value, RoutineType.Parameter parameter) {
    PascalType wanted = parameter.type();
    if (wanted instanceof StringType string && isUsableAs(value, string, parameter.mode())) {
      return strings.reference(value);
    } else if (wanted instanceof SetType set) {
      return Expressions.addressOf(assignments.set(value, set));
    } else if (wanted instanceof StringType || Assignments.needsFitting(value, wanted)) {
      List<Statement> effects = new ArrayList<>();
      Lowered copy = assignments.copyOf(value, wanted, effects).after(effects);
      return wanted == StringType.LONG ? copy.code : copy.address();
    }
    return wanted.layout().isAggregate() ? value.address() : assignments.scalar(value, wanted);
  }

  /** Whether a text can be passed as it lies. The callee copies a short value parameter itself. */
  private static boolean isUsableAs(Lowered value, StringType wanted, TypeSpec.Mode mode) {
    String text = value.text();
    if (wanted == StringType.LONG) {
      return value.type == StringType.LONG || text != null;
    }
    int length =
        text != null
            ? text.length()
            : value.type.layout() instanceof Type.ShortString string
                ? string.capacity()
                : Integer.MAX_VALUE;
    return mode == TypeSpec.Mode.VALUE || length <= wanted.room();
  }

  private Lowered finish(Expression call, Passed passed, Invocation node) {
    made++;
    Span span = node.span();
    List<Statement> effects = new ArrayList<>();
    Expression before =
        passed.pins()
            ? procedure.saved(Expressions.call(AuditRoutine.PIN_COUNT), effects, span)
            : null;
    Expression value = call;
    if (passed.result() != null || (before != null && !call.hasValue())) {
      effects.add(procedure.evaluate(call, span));
      value = passed.result() != null ? passed.result() : Expressions.FALSE;
    } else if (before != null) {
      value = procedure.saved(call, effects, span);
    }
    if (before != null) {
      effects.add(procedure.call(span, AuditRoutine.UNPIN, before));
    }
    return new Lowered(value, node).after(effects);
  }
}
