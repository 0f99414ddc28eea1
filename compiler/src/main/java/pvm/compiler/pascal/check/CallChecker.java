package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Argument;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.pcode.type.Type;

/** Checks calls and casts, and chooses among overloaded routines. */
final class CallChecker {
  private final Context context;
  private final Resolver names;
  private final BlockState block;
  private final ExpressionChecker expressions;
  private final ArrayChecker arrays;
  private final Conversions conversions;
  private final Operators operators;

  CallChecker(
      Context context,
      Resolver names,
      BlockState block,
      ExpressionChecker expressions,
      ArrayChecker arrays,
      Conversions conversions,
      Operators operators) {
    this.context = context;
    this.names = names;
    this.block = block;
    this.expressions = expressions;
    this.arrays = arrays;
    this.conversions = conversions;
    this.operators = operators;
  }

  /** A call that stands as a statement, where a bare name is always one. */
  Bound statement(Expr expr) {
    Symbol symbol = names.symbolOf(expr);
    if (symbol instanceof Symbol.Subprogram || symbol instanceof Symbol.Predeclared) {
      return named(nameIn(expr), symbol, List.of(), expr.span());
    }
    Bound value = expressions.designator(expr, Access.READ);
    if (expr instanceof Expr.Call) {
      return value;
    }
    if (value.type() instanceof RoutineType) {
      return indirect(value, List.of(), expr.span());
    }
    throw context.error(
        expr.span(),
        context.isFragment
            ? PascalMessage.VALUE_BEFORE_THE_END
            : value.isAssignable()
                ? PascalMessage.VARIABLE_AS_STATEMENT
                : PascalMessage.VALUE_AS_STATEMENT);
  }

  Bound call(Expr.Call call, Access access) {
    Symbol symbol = names.symbolOf(call.callee());
    if (symbol instanceof Symbol.Subprogram || symbol instanceof Symbol.Predeclared) {
      return named(nameIn(call.callee()), symbol, call.arguments(), call.span());
    }
    if (symbol instanceof Symbol.TypeName named) {
      PascalType type = Context.known(names.meant(nameIn(call.callee()), named.type()));
      context.extension(call.span(), "a cast");
      if (call.arguments().size() != 1) {
        throw context.error(call.span(), PascalMessage.CAST_TAKES_ONE);
      }
      return conversions.cast(
          expressions.designator(call.arguments().get(0), access), type, access, call.span());
    }
    return indirect(
        expressions.designator(call.callee(), Access.READ), call.arguments(), call.span());
  }

  private static Expr.Name nameIn(Expr callee) {
    return callee instanceof Expr.Field qualified ? qualified.field() : (Expr.Name) callee;
  }

  Bound named(Expr.Name name, Symbol symbol, List<Expr> arguments, Span span) {
    if (symbol instanceof CallRule rule) {
      return new CallSite(
              context,
              names,
              block,
              expressions,
              arrays,
              conversions,
              operators,
              name,
              arguments,
              span)
          .check(rule);
    }
    Symbol.Subprogram routine = (Symbol.Subprogram) symbol;
    @Nullable Bound[] checked = new Bound[arguments.size()];
    Symbol.Subprogram chosen =
        routine.overloaded == null ? routine : choose(routine, arguments, checked, span);
    checkCount(
        "'" + name.text() + "'", chosen.type, chosen.defaults.size(), arguments.size(), span);
    return new Invocation.Direct(
        chosen, arguments(chosen.type, arguments, checked, chosen.defaults, span), span);
  }

  Bound indirect(Bound routine, List<Expr> arguments, Span span) {
    if (!(routine.type() instanceof RoutineType type)) {
      throw context.error(
          routine.span(),
          TypeRules.elementOf(routine.type()) != null
              ? PascalMessage.ARRAY_CALLED
              : PascalMessage.NOT_CALLABLE,
          routine.type());
    }
    checkCount("this routine", type, 0, arguments.size(), span);
    return new Invocation.Indirect(
        routine,
        type,
        arguments(type, arguments, new Bound[arguments.size()], Map.of(), span),
        span);
  }

  private void checkCount(String what, RoutineType type, int optional, int given, Span span) {
    int wanted = type.parameters().size();
    if (given > wanted || given < wanted - optional) {
      throw context.error(
          span,
          wanted == 0 ? PascalMessage.ARGUMENT_COUNT : PascalMessage.ARGUMENTS_UNLIKE_HEADING,
          what,
          CallSite.arguments(wanted - optional, wanted),
          given,
          type.heading());
    }
  }

  /** {@code checked} has those arguments that have been checked already, to choose the routine. */
  private List<Argument> arguments(
      RoutineType type,
      List<Expr> written,
      @Nullable Bound[] checked,
      Map<Integer, Bound> defaults,
      Span span) {
    List<Argument> arguments = new ArrayList<>();
    Conformance conformance = new Conformance(context);
    boolean sound = true;
    for (int i = 0; i < type.parameters().size(); i++) {
      RoutineType.Parameter parameter = type.parameters().get(i);
      try {
        if (parameter.type() instanceof ConformantType schema) {
          boolean byReference = parameter.mode().asPassed() == TypeSpec.Mode.VAR;
          Bound array =
              byReference
                  ? unpacked(expressions.variable(written.get(i), Access.REFER))
                  : expressions.value(written.get(i));
          arguments.add(conformance.check(array, schema, byReference));
        } else if (i < written.size()) {
          arguments.add(argument(parameter, written.get(i), checked[i]));
        } else if (defaults.containsKey(i)) {
          arguments.add(byValue(Folding.asValue(defaults.get(i), span), parameter.type()));
        }
      } catch (Mistake e) {
        sound = false;
      }
    }
    if (!sound) {
      throw new Mistake();
    }
    Context.known(type.result());
    return List.copyOf(arguments);
  }

  private Argument argument(
      RoutineType.Parameter parameter, Expr argument, @Nullable Bound checked) {
    PascalType wanted = Context.known(parameter.type());
    boolean changed = parameter.mode().asPassed() == TypeSpec.Mode.VAR;
    if (wanted instanceof SequenceType open && open.isOpen()) {
      return arrays.elements(argument, checked, open.element(), changed);
    }
    return changed
        ? byReference(expressions.variable(argument, Access.REFER), wanted)
        : byValue(checked != null ? checked : expressions.valueFor(argument, wanted), wanted);
  }

  private Bound byValue(Bound value, PascalType wanted) {
    return conversions.require(value, wanted);
  }

  private Bound byReference(Bound variable, PascalType wanted) {
    boolean shortStrings =
        variable.type().layout() instanceof Type.ShortString
            && wanted.layout() instanceof Type.ShortString;
    if (!shortStrings && !context.rules.same(variable.type(), wanted)) {
      throw context.error(
          variable.span(), PascalMessage.VAR_ARGUMENT_TYPE, wanted, variable.type());
    }
    return unpacked(variable);
  }

  /** The standard passes no part of a packed variable by reference, and no tag. */
  private Bound unpacked(Bound variable) {
    boolean inPacked = variable instanceof Designator part && part.isInPacked();
    boolean isTag = variable instanceof Designator.Field field && field.field().selects() != null;
    if (context.has(Dialect.Trait.STRICT_SCOPES) && (inPacked || isTag)) {
      throw context.error(
          variable.span(),
          PascalMessage.VAR_ARGUMENT_PACKED,
          inPacked ? "a component of a packed variable" : "a tag field");
    }
    return variable;
  }

  /** Takes the routine whose parameters are nearest to the arguments; of equals, the earliest. */
  private Symbol.Subprogram choose(
      Symbol.Subprogram latest, List<Expr> arguments, @Nullable Bound[] checked, Span span) {
    StringJoiner types = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < checked.length; i++) {
      Bound value =
          ArrayChecker.needsContext(arguments.get(i)) ? null : expressions.value(arguments.get(i));
      checked[i] = value;
      types.add(value == null ? "[...]" : value.type().toString());
    }
    Symbol.Subprogram best = null;
    long least = Conversions.IMPOSSIBLE - 1;
    for (Symbol.Subprogram routine = latest; routine != null; routine = routine.overloaded) {
      List<RoutineType.Parameter> parameters = routine.type.parameters();
      long cost =
          checked.length > parameters.size()
                  || checked.length < parameters.size() - routine.defaults.size()
              ? Conversions.IMPOSSIBLE
              : 0;
      for (int i = 0; i < checked.length && cost < Conversions.IMPOSSIBLE; i++) {
        cost += cost(checked[i], parameters.get(i));
      }
      if (cost <= least) {
        best = routine;
        least = cost;
      }
    }
    if (best == null) {
      throw context.error(span, PascalMessage.NO_OVERLOAD, latest.name.text(), types);
    }
    return best;
  }

  private int cost(@Nullable Bound argument, RoutineType.Parameter parameter) {
    PascalType type = parameter.type();
    if (argument == null) {
      return type instanceof SetType || type instanceof SequenceType ? 1 : Conversions.IMPOSSIBLE;
    }
    if (type instanceof ConformantType) {
      return argument.type() instanceof ArrayType || argument.type() instanceof ConformantType
          ? 5
          : Conversions.IMPOSSIBLE;
    }
    if (type instanceof SequenceType open && open.isOpen()) {
      PascalType element = TypeRules.elementOf(argument.type());
      return element != null && context.rules.same(element, open.element())
          ? 5
          : context.rules.same(argument.type(), open.element()) ? 100 : Conversions.IMPOSSIBLE;
    }
    if (parameter.mode().asPassed() == TypeSpec.Mode.VAR) {
      return argument.isAssignable() && context.rules.same(argument.type(), type)
          ? 0
          : Conversions.IMPOSSIBLE;
    }
    return conversions.cost(argument, type);
  }
}
