package pvm.compiler.pascal.predeclared;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.check.Checker;
import pvm.compiler.pascal.check.StringOperations;
import pvm.compiler.pascal.check.Symbol;
import pvm.compiler.pascal.check.Typed;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.SetType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.pcode.routine.Routine;

/** A predeclared routine that is one call of the run-time library. */
record LibraryCall(Routine routine, PascalType result, List<Argument> arguments)
    implements Symbol.Predeclared {
  /** As a result: a short string, unless an argument is a long one. */
  static final PascalType LIKE_ITS_ARGUMENT = StringType.LITERAL;

  private static final SetType CHARS = new SetType(OrdinalType.CHAR, SetType.Packing.EITHER);

  @Override
  public Typed call(CallSite call) {
    call.takes(countWithout(Argument.Kind.OPTIONAL), countWithout(Argument.Kind.FIXED));
    Checker checker = call.checker;
    List<Expression> values = new ArrayList<>();
    boolean isLong = result == StringType.LONG;
    int next = 0;
    for (Argument argument : arguments) {
      switch (argument.kind()) {
        case FIXED -> values.add(Expressions.integer(argument.value()));
        case OPTIONAL ->
            values.add(
                next < call.count() ? call.integer(next++) : Expressions.integer(argument.value()));
        case INTEGER -> values.add(call.integer(next++));
        case ORDINAL -> values.add(call.ordinal(next++).code);
        case REAL -> values.add(checker.conversions.real(call.number(next++)));
        case CHAR -> values.add(call.as(next++, OrdinalType.CHAR));
        case CHAR_SET ->
            values.add(
                call.require(
                        call.value(next++),
                        type -> type instanceof SetType set && checker.rules.compatible(set, CHARS),
                        "a set of char")
                    .address());
        case STRING_VARIABLE ->
            values.addAll(StringOperations.destination(stringVariable(call, next++)));
        case STRING -> {
          Typed text = call.text(next++);
          isLong |= result == LIKE_ITS_ARGUMENT && checker.strings.isLong(text);
          values.add(checker.strings.reference(text));
        }
      }
    }
    if (result instanceof StringType) {
      return checker.strings.produce(routine, isLong, values, call.span);
    }
    return new Typed(
        new Expression.RoutineCall(routine, values, result.layout()), result, call.span);
  }

  static Typed stringVariable(CallSite call, int index) {
    return call.require(call.variable(index), StringType.class::isInstance, "a string variable");
  }

  private int countWithout(Argument.Kind excluded) {
    int count = 0;
    for (Argument argument : arguments) {
      count += argument.kind() == excluded || argument.kind() == Argument.Kind.FIXED ? 0 : 1;
    }
    return count;
  }
}
