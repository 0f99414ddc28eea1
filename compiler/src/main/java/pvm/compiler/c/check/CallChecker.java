package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.library.LibraryFunction;
import pvm.compiler.c.library.Slot;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.c.type.StructType;
import pvm.compiler.message.CMessage;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.compiler.source.TokenStream;

/** Checks calls of the program's functions and of the library's. */
final class CallChecker {
  private final Context context;
  private final Headings headings;
  private final FunctionState caller;
  private final ExpressionChecker expressions;
  private final Conversions conversions;

  /** The arguments of the calls around this one, which will wait on the operand stack. */
  private int waiting;

  CallChecker(
      Context context,
      Headings headings,
      FunctionState caller,
      ExpressionChecker expressions,
      Conversions conversions) {
    this.context = context;
    this.headings = headings;
    this.caller = caller;
    this.expressions = expressions;
    this.conversions = conversions;
  }

  Bound check(Expr.Call call) {
    if (!(call.function() instanceof Expr.Name name)) {
      throw context.error(call.function().span(), CMessage.CALL_OF_EXPRESSION);
    }
    Symbol symbol = headings.called(name);
    if (symbol instanceof Symbol.Library library) {
      return library(library.function(), call, name.name());
    }
    if (!(symbol instanceof Symbol.Function function)) {
      throw symbol instanceof Symbol.Faulty
          ? new Mistake()
          : context.error(name.span(), CMessage.NOT_A_FUNCTION, name.name());
    }
    waiting += call.arguments().size();
    try {
      if (waiting > TokenStream.MAX_NESTING) {
        throw context.error(
            name.span(), CMessage.TOO_MANY_PENDING_ARGUMENTS, TokenStream.MAX_NESTING);
      }
      return call(function, call);
    } finally {
      waiting -= call.arguments().size();
    }
  }

  private Bound call(Symbol.Function function, Expr.Call call) {
    List<CType> parameters = function.type().parameters();
    checkCount(call, function.name, parameters.size(), false);
    if (function.type().result() instanceof StructType struct) {
      context.requireComplete(struct, call.span());
      caller.holdResult(struct, call.span());
    }
    List<Bound> arguments = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Bound given = expressions.check(call.arguments().get(i));
      arguments.add(
          conversions.assigned(given, parameters.get(i), describeArgument(i, function.name)));
    }
    return new Bound.Call(function, List.copyOf(arguments), call.span());
  }

  private Bound library(LibraryFunction function, Expr.Call call, String name) {
    List<Slot> slots = function.parameters();
    checkCount(
        call, name, slots.size(), !slots.isEmpty() && slots.get(slots.size() - 1).isFormat());
    caller.mayHalt |= name.equals("exit") || name.equals("abort") || name.equals("assert");
    if (name.equals("assert")) {
      return assertion(expressions.condition(call.arguments().get(0)), call.span());
    }
    List<Bound> arguments = new ArrayList<>();
    List<Bound.Formatted> formatted = List.of();
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      Bound given = expressions.check(call.arguments().get(i));
      arguments.add(conversions.assignable(given, slot.type(), describeArgument(i, name)));
      if (slot.isFormat()) {
        List<Bound> rest = new ArrayList<>();
        for (Expr argument : call.arguments().subList(i + 1, call.arguments().size())) {
          rest.add(expressions.check(argument));
        }
        formatted =
            new FormatChecker(context, conversions, given, rest, slot == Slot.SCAN_FORMAT).check();
      }
    }
    return new Bound.LibraryCall(function, List.copyOf(arguments), formatted, call.span());
  }

  private Bound assertion(Bound claim, Span span) {
    if (!context.asserting) {
      return new Bound.Conversion(new Bound.Constant(0, Basic.BOOL, false, span), Basic.VOID, span);
    }
    // An expression's span leaves out parentheses at its ends, so the text is taken from the call.
    return new Bound.Assertion(
        claim, context.diagnostics.source().textOf(span).replace('\n', ' '), span);
  }

  /** Refuses a call with too few arguments, or unless it is {@code open} one with too many. */
  private void checkCount(Expr.Call call, String name, int wanted, boolean open) {
    int given = call.arguments().size();
    if (given < wanted || (given > wanted && !open)) {
      throw context.error(
          given > wanted ? call.arguments().get(wanted).span() : call.span(),
          CMessage.ARGUMENT_COUNT,
          name,
          open ? "at least " : "",
          wanted,
          wanted == 1 ? " argument" : " arguments",
          given);
    }
  }

  private static String describeArgument(int index, String function) {
    return "argument " + (index + 1) + " of '" + function + "'";
  }
}
