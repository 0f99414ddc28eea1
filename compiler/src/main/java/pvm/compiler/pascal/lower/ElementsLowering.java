package pvm.compiler.pascal.lower;

import java.util.List;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.Elements;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.type.Type;

/** Finds one run of elements. What has to be done first is added to some effects. */
final class ElementsLowering implements Elements.Visitor<Run> {
  private final ProcedureBuilder procedure;
  private final Assignments assignments;
  private final ExpressionLowering expressions;
  private final List<Statement> effects;

  ElementsLowering(
      ProcedureBuilder procedure,
      Assignments assignments,
      ExpressionLowering expressions,
      List<Statement> effects) {
    this.procedure = procedure;
    this.assignments = assignments;
    this.expressions = expressions;
    this.effects = effects;
  }

  @Override
  public Run visit(Elements.All all) {
    return Run.of(expressions.base(all.array(), all.access()), procedure, effects);
  }

  @Override
  public Run visit(Elements.Slice slice) {
    Lowered first = expressions.base(slice.first(), Access.REFER);
    Expression high =
        Expressions.binary(
            Opcode.SBI,
            expressions.code(slice.lastIndex()),
            expressions.code(slice.first().index()),
            Type.Scalar.INT64);
    return new Run(first.address(), high);
  }

  @Override
  public Run visit(Elements.Listed listed) {
    int count = listed.values().size();
    Type layout = listed.element().layout();
    Expression.Place array = procedure.temporary(new Type.Array(0, count - 1L, layout));
    for (int i = 0; i < count; i++) {
      Lowered value = expressions.value(listed.values().get(i));
      Expression.Place element = new Expression.Index(array, Expressions.integer(i), 0, layout);
      effects.add(assignments.assign(new Lowered(element, listed.element(), value.span), value));
    }
    return new Run(Expressions.addressOf(array), Expressions.integer(count - 1L));
  }

  @Override
  public Run visit(Elements.Single single) {
    Lowered value = expressions.base(single.value(), single.access());
    Lowered element =
        single.inPlace()
            ? value.addressable()
            : assignments.copyOf(value, single.element(), effects);
    return new Run(element.address(), Expressions.integer(0));
  }
}
