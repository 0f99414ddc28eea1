package pvm.compiler.pascal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.Access;
import pvm.compiler.pascal.bound.ArrayOperation;
import pvm.compiler.pascal.bound.Bound;
import pvm.compiler.pascal.bound.Elements;
import pvm.compiler.pascal.bound.Step;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.SequenceType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.type.Type;

/**
 * Lowers the expressions and steps that work on whole arrays. Some are loops in the caller's code.
 */
final class ArrayLowering implements ArrayOperation.Visitor<Lowered> {
  private static final Type INT64 = Type.Scalar.INT64;

  private final ProcedureBuilder procedure;
  private final Assignments assignments;
  private final ExpressionLowering expressions;

  ArrayLowering(
      ProcedureBuilder procedure, Assignments assignments, ExpressionLowering expressions) {
    this.procedure = procedure;
    this.assignments = assignments;
    this.expressions = expressions;
  }

  /** Finds some elements, adding to {@code effects} what has to be done first. */
  Run run(Elements elements, List<Statement> effects) {
    return elements.accept(new ElementsLowering(procedure, assignments, expressions, effects));
  }

  @Override
  public Lowered visit(ArrayOperation.Table table) {
    return Lowered.at(
        new Expression.Data(new Operand.Cells(table.elements())), table.type(), table.span());
  }

  @Override
  public Lowered visit(ArrayOperation.Constructor constructor) {
    Type layout = constructor.type().layout();
    List<Statement> effects = new ArrayList<>();
    Run run = run(constructor.elements(), effects);
    Expression made =
        Expressions.call(
            DataRoutine.NEW_ARRAY,
            layout,
            Expressions.addressOf(procedure.temporary(layout)),
            run.elements(),
            run.count(),
            new Expression.Layout(layout));
    return new Lowered(made, constructor).after(effects);
  }

  @Override
  public Lowered visit(ArrayOperation.Extent extent) {
    Lowered array = expressions.value(extent.array());
    if (extent.isLength() && array.highIndex == null) {
      return new Lowered(Expressions.unary(Opcode.LEN, array.code, INT64), extent);
    }
    List<Statement> effects = new ArrayList<>();
    Run run = Run.of(array, procedure, effects);
    return new Lowered(extent.isLength() ? run.count() : run.high(), extent).after(effects);
  }

  @Override
  public Lowered visit(ArrayOperation.Concatenation concatenation) {
    List<Statement> effects = new ArrayList<>();
    Lowered joined =
        assignments.copyOf(expressions.value(concatenation.first()), concatenation.type(), effects);
    for (Elements added : concatenation.added()) {
      Run run = run(added, effects);
      effects.add(
          splice(
              joined,
              Expressions.integer(Long.MAX_VALUE),
              Expressions.integer(0),
              run,
              concatenation.span()));
    }
    return joined.after(effects);
  }

  Statement splice(Step.Splice step) {
    List<Statement> effects = new ArrayList<>();
    Lowered array = expressions.variable(step.array(), Access.WRITE);
    Run added = step.added() == null ? null : run(step.added(), effects);
    effects.add(
        splice(
            array,
            expressions.code(step.at()),
            expressions.code(step.removed()),
            added,
            step.span()));
    return new Statement.Block(effects);
  }

  private Statement splice(
      Lowered array, Expression at, Expression removed, @Nullable Run added, Span span) {
    return procedure.call(
        span,
        DataRoutine.SPLICE_ARRAY,
        array.address(),
        at,
        removed,
        added == null ? Expressions.NIL : added.elements(),
        added == null ? Expressions.integer(0) : added.count(),
        new Expression.Layout(array.type.layout()));
  }

  @Override
  public Lowered visit(ArrayOperation.Reduction reduction) {
    Span span = reduction.span();
    List<Statement> effects = new ArrayList<>();
    Run given = run(reduction.elements(), effects);
    Run run =
        new Run(
            procedure.saved(given.elements(), effects, span),
            procedure.saved(given.high(), effects, span));
    Expression.Place index = procedure.temporary(INT64);
    PascalType element = reduction.elements().element();
    expressions.define(
        reduction.element(),
        Lowered.at(new Expression.Offset(run.elements(), index, element.layout()), element, span));
    expressions.define(reduction.count(), new Lowered(run.count(), reduction.count()));
    Lowered total = expressions.value(reduction.total());
    effects.add(procedure.store(index, Expressions.integer(0), span));
    effects.add(assignments.assign(total, expressions.value(reduction.start())));
    Statement turn = assignments.assign(total, expressions.value(reduction.next()));
    if (reduction.when() != null) {
      turn = procedure.when(expressions.code(reduction.when()), turn, span);
    }
    effects.add(procedure.countUpIfAny(index, run.high(), turn, span));
    return expressions.value(reduction.value()).after(effects);
  }

  Statement resize(Step.Resize step) {
    Span span = step.span();
    Lowered array = expressions.variable(step.array(), Access.WRITE);
    if (step.lengths().size() == 1) {
      return resize(array, expressions.codes(step.lengths()), span);
    }
    List<Statement> effects = new ArrayList<>();
    List<Expression> lengths = new ArrayList<>();
    for (Bound length : step.lengths()) {
      lengths.add(procedure.saved(expressions.code(length), effects, span));
    }
    Lowered fixed = array.located(procedure, effects);
    effects.add(resize(fixed, lengths, span));
    return new Statement.Block(effects);
  }

  /** With more than one length, each element of the array is resized in turn. */
  private Statement resize(Lowered array, List<Expression> lengths, Span span) {
    SequenceType type = (SequenceType) array.type;
    Statement outer =
        procedure.call(
            span,
            DataRoutine.RESIZE_ARRAY,
            array.address(),
            lengths.get(0),
            new Expression.Layout(type.layout()));
    if (lengths.size() == 1) {
      return outer;
    }
    Expression.Place index = procedure.temporary(INT64);
    Lowered element =
        new Lowered(
            new Expression.Element(array.code, index, 1, type.element().layout()),
            type.element(),
            array.span);
    Statement each = resize(element, lengths.subList(1, lengths.size()), span);
    return new Statement.Block(
        List.of(
            outer,
            procedure.store(index, Expressions.integer(1), span),
            procedure.countUpIfAny(index, lengths.get(0), each, span)));
  }

  /** Element by element, so that each counts as read. */
  Statement pack(Step.Pack step) {
    Span span = step.span();
    List<Statement> effects = new ArrayList<>();
    ConformantArrays bounds = assignments.conformants;
    Lowered loose = located(step.loose(), step.packs() ? Access.READ : Access.WRITE, effects);
    Lowered tight = located(step.tight(), step.packs() ? Access.WRITE : Access.READ, effects);
    Expression start = procedure.saved(expressions.code(step.start()), effects, span);
    Expression last =
        Expressions.binary(Opcode.SBI, bounds.high(tight.type), bounds.low(tight.type), INT64);
    effects.add(checkIndex(loose, start, span));
    effects.add(checkIndex(loose, Expressions.binary(Opcode.ADI, start, last, INT64), span));
    Expression.Place offset = procedure.temporary(INT64);
    Lowered inLoose = element(loose, Expressions.binary(Opcode.ADI, start, offset, INT64), span);
    Lowered inTight =
        element(tight, Expressions.binary(Opcode.ADI, bounds.low(tight.type), offset, INT64), span);
    effects.add(procedure.store(offset, Expressions.integer(0), span));
    Statement copy =
        step.packs() ? assignments.assign(inTight, inLoose) : assignments.assign(inLoose, inTight);
    effects.add(procedure.countUp(offset, last, copy, span));
    return new Statement.Block(effects);
  }

  private Lowered located(Bound array, Access access, List<Statement> effects) {
    Lowered found = expressions.variable(array, access);
    return found.type instanceof ConformantType
        ? new Lowered(procedure.once(found.code, effects, found.span), found.type, found.span)
        : found.located(procedure, effects);
  }

  private Statement checkIndex(Lowered array, Expression index, Span span) {
    if (array.type instanceof ConformantType schema) {
      return assignments.conformants.checkIndex(schema, index, span);
    }
    OrdinalType range = ((ArrayType) array.type).index();
    return procedure.evaluate(Expressions.checkIndex(index, range.low(), range.high()), span);
  }

  private Lowered element(Lowered array, Expression index, Span span) {
    return array.type instanceof ArrayType fixed
        ? new Lowered(
            new Expression.Index(
                array.place(), index, fixed.index().low(), fixed.element().layout()),
            fixed.element(),
            span)
        : assignments.conformants.element(array, index, span);
  }
}
