package pvm.compiler.pascal.predeclared;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Invocation;
import pvm.compiler.pascal.check.CallRule;
import pvm.compiler.pascal.check.CallSite;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.SetType;
import pvm.pcode.routine.Routine;

/** A predeclared routine that is one call of the run-time library. */
record LibraryCall(Routine routine, PascalType result, List<Parameter> parameters)
    implements CallRule {
  private static final SetType CHARS = new SetType(OrdinalType.CHAR, SetType.Packing.EITHER);

  @Override
  public Bound apply(CallSite call) {
    call.takes(countWithout(Parameter.Kind.OPTIONAL), countWithout(Parameter.Kind.FIXED));
    List<Bound> values = new ArrayList<>();
    int next = 0;
    for (Parameter parameter : parameters) {
      values.add(
          switch (parameter.kind()) {
            case FIXED -> call.whole(parameter.value());
            case OPTIONAL ->
                next < call.count() ? call.size(next++) : call.whole(parameter.value());
            case INTEGER -> call.integer(next++, parameter.type());
            case ORDINAL -> call.ordinal(next++);
            case REAL -> call.real(next++);
            case CHAR -> call.as(next++, OrdinalType.CHAR);
            case STRING -> call.string(next++);
            case CHAR_SET -> characters(call, next++);
          });
    }
    return new Invocation.Library(routine, List.copyOf(values), result, call.span);
  }

  private static Bound characters(CallSite call, int index) {
    Bound set =
        call.require(
            call.value(index),
            type -> type instanceof SetType given && call.context.rules.compatible(given, CHARS),
            "a set of char");
    return call.address(set, Access.READ);
  }

  private int countWithout(Parameter.Kind excluded) {
    int count = 0;
    for (Parameter parameter : parameters) {
      count += parameter.kind() == excluded || parameter.kind() == Parameter.Kind.FIXED ? 0 : 1;
    }
    return count;
  }
}
