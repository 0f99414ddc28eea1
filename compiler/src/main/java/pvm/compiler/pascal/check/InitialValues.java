package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.message.PascalMessage;
import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Designator;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;

/**
 * Checks the value of one typed constant or initialised variable, as steps that store its parts.
 */
final class InitialValues {
  private final Context context;
  private final ExpressionChecker expressions;
  private final Conversions conversions;
  private final List<Step> steps = new ArrayList<>();

  InitialValues(Context context, ExpressionChecker expressions) {
    this.context = context;
    this.expressions = expressions;
    this.conversions = new Conversions(context);
  }

  List<Step> of(Symbol.Variable variable, Expr value) {
    store(new Designator.Whole(variable, value.span()), value);
    return List.copyOf(steps);
  }

  private void store(Bound target, Expr value) {
    PascalType type = target.type();
    if (type instanceof ArrayType array && value instanceof Expr.Parentheses list) {
      array(target, array, list);
    } else if (type instanceof RecordOf record && value instanceof Expr.Fields fields) {
      for (int i = 0; i < fields.names().size(); i++) {
        RecordOf.Field field = DesignatorChecker.fieldOf(record, fields.names().get(i), context);
        Expr part = fields.parts().get(i);
        store(DesignatorChecker.field(target, field, part.span()), part);
      }
    } else if (type instanceof SequenceType sequence && value instanceof Expr.Parentheses list) {
      steps.add(
          new Step.Resize(
              target, List.of(Bound.integer(list.parts().size(), list.span())), list.span()));
      elements(target, sequence.element(), 0, list);
    } else {
      boolean isReference =
          type instanceof RoutineType
              || type instanceof PointerType
              || type instanceof SequenceType;
      assign(target, isReference ? expressions.valueFor(value, type) : expressions.constant(value));
    }
  }

  private void assign(Bound target, Bound value) {
    Bound stored = conversions.requireAssignable(value, target.type(), value.span());
    steps.add(new Step.Store(target, stored, value.span()));
  }

  private void array(Bound target, ArrayType array, Expr.Parentheses list) {
    if (list.parts().size() != array.length()) {
      throw context.error(
          list.span(), PascalMessage.INITIAL_VALUE_COUNT, array.length(), list.parts().size());
    }
    PascalType element = array.element();
    if (!(element instanceof OrdinalType || element instanceof RealType)) {
      elements(target, element, array.index().low(), list);
      return;
    }
    List<Long> values = new ArrayList<>();
    for (Expr part : list.parts()) {
      if (!(conversions.convert(expressions.constant(part), element)
          instanceof Bound.Constant constant)) {
        throw context.error(part.span(), PascalMessage.INITIAL_VALUE_TYPE, element);
      }
      values.add(constant.bits());
    }
    assign(target, new ArrayOperation.Table(List.copyOf(values), array, list.span()));
  }

  private void elements(Bound array, PascalType element, long first, Expr.Parentheses list) {
    long index = first;
    for (Expr part : list.parts()) {
      store(
          new Designator.Element(array, Bound.integer(index++, part.span()), element, part.span()),
          part);
    }
  }
}
