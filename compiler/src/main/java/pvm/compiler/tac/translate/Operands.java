package pvm.compiler.tac.translate;

import java.util.List;
import java.util.stream.Stream;
import pvm.compiler.tree.Expression;

/** The parts of an expression. */
public final class Operands {
  private Operands() {}

  /** The expressions directly within one, in the order of their evaluation. */
  public static List<Expression> of(Expression expression) {
    if (expression instanceof Expression.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (expression instanceof Expression.Unary unary) {
      return List.of(unary.value());
    } else if (expression instanceof Expression.Dereference target) {
      return List.of(target.pointer());
    } else if (expression instanceof Expression.Index index) {
      return List.of(index.array(), index.index());
    } else if (expression instanceof Expression.Field field) {
      return List.of(field.record());
    } else if (expression instanceof Expression.Element element) {
      return List.of(element.block(), element.index());
    } else if (expression instanceof Expression.AddressOf address) {
      return List.of(address.place());
    } else if (expression instanceof Expression.Offset offset) {
      return List.of(offset.pointer(), offset.count());
    } else if (expression instanceof Expression.ShortCircuit logic) {
      return List.of(logic.left(), logic.right());
    } else if (expression instanceof Expression.Conditional choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (expression instanceof Expression.Assign assign) {
      return List.of(assign.target(), assign.value());
    } else if (expression instanceof Expression.Sequence sequence) {
      return List.of(sequence.value());
    } else if (expression instanceof Expression.Call call) {
      return call.arguments();
    } else if (expression instanceof Expression.RoutineCall call) {
      return call.arguments();
    } else if (expression instanceof Expression.ClosureCall call) {
      return Stream.concat(call.arguments().stream(), Stream.of(call.closure())).toList();
    }
    return List.of();
  }
}
