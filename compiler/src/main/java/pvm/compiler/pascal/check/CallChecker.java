package pvm.compiler.pascal.check;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;

/** Checks calls and casts, and chooses among overloaded routines. */
final class CallChecker {
  private final Checker checker;
  private int made;

  CallChecker(Checker checker) {
    this.checker = checker;
  }

  /** How many calls of the program's own routines have been checked so far. */
  int made() {
    return made;
  }

  /** A call that stands as a statement, where a bare name is always one. */
  Typed statement(Expr expr) {
    Symbol symbol = checker.designators.symbolOf(expr);
    if (symbol instanceof Symbol.Subprogram || symbol instanceof Symbol.Predeclared) {
      return named(nameIn(expr), symbol, List.of(), expr.span());
    }
    Typed value = checker.designators.base(expr, Designators.Intent.READ);
    if (expr instanceof Expr.Call) {
      return value;
    }
    if (value.type instanceof RoutineType) {
      return indirect(value, List.of(), expr.span());
    }
    throw checker.error(
        expr.span(),
        "this is a value, not a statement",
        checker.fragment
            ? "only the last thing in an entry can be an expression"
            : value.assignable ? "an assignment is written with :=" : "");
  }

  Typed call(Expr.Call call, Designators.Intent intent) {
    Symbol symbol = checker.designators.symbolOf(call.callee());
    if (symbol instanceof Symbol.Subprogram || symbol instanceof Symbol.Predeclared) {
      return named(nameIn(call.callee()), symbol, call.arguments(), call.span());
    }
    if (symbol instanceof Symbol.TypeName named) {
      PascalType type =
          ExpressionChecker.known(checker.types.meant(nameIn(call.callee()), named.type()));
      checker.extension(call.span(), "a cast");
      if (call.arguments().size() != 1) {
        throw checker.error(call.span(), "a cast takes one value");
      }
      return checker.conversions.cast(
          checker.designators.base(call.arguments().get(0), intent), type, intent, call.span());
    }
    return indirect(
        checker.designators.base(call.callee(), Designators.Intent.READ),
        call.arguments(),
        call.span());
  }

  private static Expr.Name nameIn(Expr callee) {
    return callee instanceof Expr.Field qualified ? qualified.field() : (Expr.Name) callee;
  }

  Typed named(Expr.Name name, Symbol symbol, List<Expr> arguments, Span span) {
    if (symbol instanceof Symbol.Predeclared predeclared) {
      return predeclared.call(new CallSite(checker, name, arguments, span));
    }
    Symbol.Subprogram routine = (Symbol.Subprogram) symbol;
    @Nullable Typed[] checked = new Typed[arguments.size()];
    Symbol.Subprogram chosen =
        routine.overloaded == null ? routine : choose(routine, arguments, checked, span);
    checkCount(
        "'" + name.text() + "'", chosen.type, chosen.defaults.size(), arguments.size(), span);
    ArgumentList list = new ArgumentList(checker, chosen.type, span);
    list.addAll(arguments, checked, chosen.defaults);
    made++;
    return list.finish(new Expression.Call(chosen.code, list.values()));
  }

  Typed indirect(Typed closure, List<Expr> arguments, Span span) {
    if (!(closure.type instanceof RoutineType type)) {
      throw checker.error(
          closure.span,
          "this is of the type " + closure.type + ", and cannot be called",
          Sequences.elementOf(closure.type) != null ? "an index stands in square brackets" : "");
    }
    checkCount("this routine", type, 0, arguments.size(), span);
    ArgumentList list = new ArgumentList(checker, type, span);
    list.addAll(arguments, new Typed[arguments.size()], Map.of());
    made++;
    return list.finish(new Expression.ClosureCall(closure.code, list.values(), type.returned()));
  }

  private void checkCount(String what, RoutineType type, int optional, int given, Span span) {
    int wanted = type.parameters().size();
    if (given > wanted || given < wanted - optional) {
      throw checker.error(
          span,
          what
              + " takes "
              + CallSite.arguments(wanted - optional, wanted)
              + ", but this call has "
              + given,
          wanted == 0 ? "" : "it is declared as " + type.heading());
    }
  }

  /** Takes the routine whose parameters are nearest to the arguments; of equals, the earliest. */
  private Symbol.Subprogram choose(
      Symbol.Subprogram latest, List<Expr> arguments, @Nullable Typed[] checked, Span span) {
    StringJoiner types = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < checked.length; i++) {
      Typed value =
          Sequences.needsContext(arguments.get(i))
              ? null
              : checker.expressions.value(arguments.get(i));
      checked[i] = value;
      types.add(value == null ? "[...]" : value.type.toString());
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
      throw checker.error(span, "no version of '" + latest.name.text() + "' takes " + types);
    }
    return best;
  }

  private int cost(@Nullable Typed argument, RoutineType.Parameter parameter) {
    PascalType type = parameter.type();
    if (argument == null) {
      return type instanceof SetType || type instanceof SequenceType ? 1 : Conversions.IMPOSSIBLE;
    }
    if (type instanceof SequenceType open && open.isOpen()) {
      PascalType element = Sequences.elementOf(argument.type);
      return element != null && checker.rules.same(element, open.element())
          ? 5
          : checker.rules.same(argument.type, open.element()) ? 100 : Conversions.IMPOSSIBLE;
    }
    if (parameter.mode() == TypeSpec.Mode.VAR) {
      return argument.assignable && checker.rules.same(argument.type, type)
          ? 0
          : Conversions.IMPOSSIBLE;
    }
    return checker.conversions.cost(argument, type);
  }
}
