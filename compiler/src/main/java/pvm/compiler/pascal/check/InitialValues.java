package pvm.compiler.pascal.check;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.PointerType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Operand;
import pvm.pcode.routine.DataRoutine;

/** Turns the value of a typed constant or initialised variable into statements that store it. */
final class InitialValues {
  private final Checker checker;
  private final List<Statement> out;

  InitialValues(Checker checker, List<Statement> out) {
    this.checker = checker;
    this.out = out;
  }

  void store(Typed target, Expr value) {
    int mark = checker.body.mark();
    if (target.type instanceof ArrayType array && value instanceof Expr.Parentheses list) {
      array(target, array, list);
    } else if (target.type instanceof RecordOf record && value instanceof Expr.Fields fields) {
      record(target, record, fields);
    } else if (target.type instanceof SequenceType sequence
        && value instanceof Expr.Parentheses list) {
      dynamicArray(target, sequence, list);
    } else {
      out.add(checker.assignments.assign(target, constant(value, target.type)));
    }
    checker.body.release(mark);
  }

  private Typed constant(Expr value, PascalType type) {
    boolean address =
        type instanceof RoutineType || type instanceof PointerType || type instanceof SequenceType;
    return address
        ? checker.expressions.valueFor(value, type)
        : checker.expressions.constant(value);
  }

  private void array(Typed target, ArrayType array, Expr.Parentheses list) {
    if (list.parts().size() != array.length()) {
      throw checker.error(
          list.span(),
          "this array has "
              + array.length()
              + " elements, but here are "
              + list.parts().size()
              + " values");
    }
    PascalType element = array.element();
    if (element instanceof OrdinalType || element instanceof RealType) {
      List<Long> cells = new ArrayList<>();
      for (Expr part : list.parts()) {
        if (!(checker.conversions.scalar(checker.expressions.constant(part), element)
            instanceof Expression.Constant constant)) {
          throw checker.error(part.span(), "this is no constant of the type " + element);
        }
        cells.add(constant.bits());
      }
      Expression data = new Expression.Data(new Operand.Cells(cells));
      out.add(checker.assignments.assign(target, Typed.at(data, array, list.span())));
      return;
    }
    long index = array.index().low();
    for (Expr part : list.parts()) {
      store(
          Typed.variable(
              new Expression.Index(
                  target.place(),
                  Expressions.integer(index++),
                  array.index().low(),
                  element.layout()),
              element,
              part.span()),
          part);
    }
  }

  private void dynamicArray(Typed target, SequenceType array, Expr.Parentheses list) {
    out.add(
        checker.evaluate(
            Expressions.call(
                DataRoutine.RESIZE_ARRAY,
                target.address(),
                Expressions.integer(list.parts().size()),
                new Expression.Layout(array.layout())),
            list.span()));
    int index = 0;
    for (Expr part : list.parts()) {
      store(
          Typed.variable(
              new Expression.Element(
                  target.code, Expressions.integer(index++), 0, array.element().layout()),
              array.element(),
              part.span()),
          part);
    }
  }

  private void record(Typed target, RecordOf record, Expr.Fields fields) {
    for (int i = 0; i < fields.names().size(); i++) {
      RecordOf.Field field = checker.designators.fieldOf(record, fields.names().get(i));
      Expr value = fields.parts().get(i);
      store(
          checker.designators.field(target, field, Designators.Intent.WRITE, value.span()), value);
    }
  }
}
