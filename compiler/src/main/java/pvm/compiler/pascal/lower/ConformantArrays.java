package pvm.compiler.pascal.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.type.ArrayType;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.IndexedType;
import pvm.compiler.pascal.type.OrdinalType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/**
 * Conformant arrays. The code for one, or for a row of one, is the address of its first element.
 */
final class ConformantArrays {
  private static final Type INT64 = Type.Scalar.INT64;

  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final Storage storage;

  ConformantArrays(ProcedureBuilder procedure, RuntimeChecks checks, Storage storage) {
    this.procedure = procedure;
    this.checks = checks;
    this.storage = storage;
  }

  Lowered element(Lowered array, Expression index, Span span) {
    ConformantType schema = (ConformantType) array.type;
    List<Statement> effects = new ArrayList<>();
    Expression first = procedure.once(array.code, effects, span);
    Expression at = procedure.once(index, effects, span);
    if (checks.ranges(span)) {
      effects.add(checkIndex(schema, at, span));
    }
    Expression before = Expressions.binary(Opcode.SBW, at, low(schema), INT64);
    if (schema.element() instanceof ConformantType row) {
      before = Expressions.binary(Opcode.MPW, before, count(row, row), INT64);
    }
    Expression address =
        new Expression.Sequence(
            effects, new Expression.Offset(first, before, schema.innermost().layout()));
    return schema.element() instanceof ConformantType
        ? new Lowered(address, schema.element(), span)
        : Lowered.at(address, schema.element(), span);
  }

  /** Traps unless an index, which is evaluated more than once, lies within the bounds. */
  Statement checkIndex(ConformantType schema, Expression at, Span span) {
    Expression outside =
        Expressions.shortCircuit(
            false,
            Expressions.compare(Opcode.LES, at, low(schema)),
            Expressions.compare(Opcode.GRT, at, high(schema)));
    return procedure.when(
        outside,
        procedure.call(span, SystemRoutine.FAIL_INDEX, at, low(schema), high(schema)),
        span);
  }

  /** Adds what a call passes: the elements as an open array, and the bounds of each index. */
  void pass(Lowered array, ConformantType schema, List<Expression> values) {
    String text = array.text();
    PascalType type =
        text == null
            ? array.type
            : new ArrayType(OrdinalType.INT64.subrange(1, text.length()), OrdinalType.CHAR, true);
    values.add(
        text != null
            ? Run.elementsOf(array.address())
            : type instanceof ArrayType ? array.addressable().address() : array.code);
    values.add(Expressions.binary(Opcode.SBI, count(type, schema), Expressions.integer(1), INT64));
    for (PascalType wanted = schema; wanted instanceof ConformantType row; wanted = row.element()) {
      for (Expression bound : List.of(low(type), high(type))) {
        values.add(
            Expressions.checkRange(
                bound, row.index().low(), row.index().high(), row.index().layout()));
      }
      type = ((IndexedType) type).element();
    }
  }

  Statement assign(Lowered target, Lowered value, Span span) {
    ConformantType schema = (ConformantType) target.type;
    Type each = schema.innermost().layout();
    if (!each.isManaged()) {
      return procedure.call(
          span,
          SystemRoutine.COPY,
          target.code,
          value.code,
          Expressions.binary(
              Opcode.MPI, count(schema, schema), Expressions.integer(each.cells()), INT64));
    }
    List<Statement> all = new ArrayList<>();
    Expression to = procedure.once(target.code, all, span);
    Expression from = procedure.once(value.code, all, span);
    Expression last =
        procedure.saved(
            Expressions.binary(Opcode.SBI, count(schema, schema), Expressions.integer(1), INT64),
            all,
            span);
    Expression.Place index = procedure.temporary(INT64);
    Statement one =
        procedure.call(
            span,
            DataRoutine.COPY_MANAGED,
            new Expression.Offset(to, index, each),
            new Expression.Offset(from, index, each),
            new Expression.Layout(each));
    all.add(procedure.store(index, Expressions.integer(0), span));
    all.add(procedure.countUp(index, last, one, span));
    return new Statement.Block(all);
  }

  /** How many of a schema's innermost elements an array has that conforms to it. */
  private Expression count(PascalType type, ConformantType schema) {
    Expression length =
        Expressions.binary(
            Opcode.ADI,
            Expressions.binary(Opcode.SBI, high(type), low(type), INT64),
            Expressions.integer(1),
            INT64);
    return schema.element() instanceof ConformantType row
        ? Expressions.binary(Opcode.MPI, length, count(((IndexedType) type).element(), row), INT64)
        : length;
  }

  Expression low(PascalType type) {
    return type instanceof ArrayType array
        ? Expressions.integer(array.index().low())
        : storage.homeOf(boundsOf(type).low()).place();
  }

  Expression high(PascalType type) {
    return type instanceof ArrayType array
        ? Expressions.integer(array.index().high())
        : storage.homeOf(boundsOf(type).high()).place();
  }

  private Storage.Bounds boundsOf(PascalType type) {
    return requireNonNull(storage.bounds.get((ConformantType) type));
  }
}
