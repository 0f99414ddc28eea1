package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.source.TokenStream;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;

/**
 * Checks calls. A struct travels as its address: the callee copies an argument, and fills in a
 * result.
 */
final class CallChecker {
  private final Unit unit;

  /** The arguments of the calls around this one, which wait on the operand stack. */
  private int waiting;

  CallChecker(Unit unit) {
    this.unit = unit;
  }

  Value check(Expr.Call call) {
    if (!(call.function() instanceof Expr.Name name)) {
      throw unit.reject(
          call.function().span(),
          "this is not the name of a function, and function pointers are not supported");
    }
    Symbol symbol = unit.scope.find(name.name());
    Stmt.Definition coming = unit.comingDefinitions.get(name.name());
    if (coming != null
        && (symbol == null
            || symbol instanceof Symbol.Library
            || (symbol instanceof Symbol.Function known
                && (known.defined
                    || !known.type.prototype()
                    || unit.linked.get(name.name()) != known)))) {
      if (symbol == null) {
        unit.diagnostics.warning(
            name.span(),
            "'" + name.name() + "' is called before it is declared",
            "declare it above with a prototype");
      }
      symbol = unit.functions.declareEarly(coming);
    }
    if (symbol instanceof Symbol.Library library) {
      return new LibraryCall(unit, library.function(), call, name.name()).check();
    }
    if (symbol instanceof Symbol.Function function) {
      if (!function.defined && coming == null) {
        throw unit.reject(
            name.span(),
            "'" + name.name() + "' is declared but never defined",
            unit.fragment ? "define it before its caller, or together with it" : "");
      }
      waiting += call.arguments().size();
      try {
        if (waiting > TokenStream.MAX_NESTING) {
          throw unit.reject(
              name.span(),
              "the calls around this one have more than "
                  + TokenStream.MAX_NESTING
                  + " arguments together");
        }
        return call(function, call);
      } finally {
        waiting -= call.arguments().size();
      }
    }
    if (symbol == null) {
      throw unit.declarations.unknown(name, "function");
    }
    throw symbol instanceof Symbol.Faulty
        ? new Rejection()
        : unit.reject(name.span(), "'" + name.name() + "' is not a function");
  }

  /** Refuses a call with too few arguments, or unless it is {@code open} one with too many. */
  void checkCount(Expr.Call call, String name, int wanted, boolean open) {
    int given = call.arguments().size();
    if (given < wanted || (given > wanted && !open)) {
      throw unit.reject(
          given > wanted ? call.arguments().get(wanted).span() : call.span(),
          "'"
              + name
              + "' takes "
              + (open ? "at least " : "")
              + wanted
              + (wanted == 1 ? " argument" : " arguments")
              + ", but is given "
              + given);
    }
  }

  static String describeArgument(int index, String function) {
    return "argument " + (index + 1) + " of '" + function + "'";
  }

  private Value call(Symbol.Function function, Expr.Call call) {
    List<CType> parameters = function.type.parameters();
    CType result = function.type.result();
    checkCount(call, function.name, parameters.size(), false);
    List<Expression> arguments = new ArrayList<>();
    if (result instanceof StructType) {
      unit.types.requireComplete(result, call.span());
      arguments.add(Expressions.addressOf(unit.temporary(result.layout(), call.span())));
    }
    for (int i = 0; i < parameters.size(); i++) {
      Expression argument =
          unit.conversions.assigned(
              unit.expressions.check(call.arguments().get(i)),
              parameters.get(i),
              describeArgument(i, function.name));
      arguments.add(
          parameters.get(i) instanceof StructType
              ? Expressions.addressOf((Expression.Place) argument)
              : argument);
    }
    Expression code = new Expression.Call(unit.functions.procedureOf(function), arguments);
    return Value.of(
        result instanceof StructType ? new Expression.Dereference(code, result.layout()) : code,
        result,
        call.span());
  }
}
