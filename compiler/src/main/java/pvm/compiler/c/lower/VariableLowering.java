package pvm.compiler.c.lower;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import pvm.compiler.c.bound.ArrayLength;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.bound.BoundStatement;
import pvm.compiler.c.bound.InitialValue;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.SystemRoutine;

/** Gives the variables of one function their places, their lengths and their first values. */
final class VariableLowering {
  private final ProcedureBuilder code;
  private final ExpressionLowering expressions;
  private final Storage storage;
  private final Sizes sizes;
  private final boolean sanitize;

  /** Gives static variables their values, before anything else runs. */
  private final Deque<Statement> atStart;

  private final List<Expression.Place> heapArrays = new ArrayList<>();

  VariableLowering(
      ProcedureBuilder code,
      ExpressionLowering expressions,
      Storage storage,
      Sizes sizes,
      boolean sanitize,
      Deque<Statement> atStart) {
    this.code = code;
    this.expressions = expressions;
    this.storage = storage;
    this.sizes = sizes;
    this.sanitize = sanitize;
    this.atStart = atStart;
  }

  /** The pointers to its variable-length arrays, which lie on the heap until it returns. */
  List<Expression.Place> heapArrays() {
    return heapArrays;
  }

  List<Statement> declare(BoundStatement.Declare declaration) {
    Symbol.Variable variable = declaration.variable();
    Span span = declaration.span();
    Expression.Place place = place(variable);
    Expression address = Expressions.addressOf(place);
    Symbol.Variable forward = declaration.completes();
    if (forward != null) {
      atStart.addFirst(
          code.store((Expression.Place) Expressions.addressOf(place(forward)), address, span));
    }
    InitialValue value = declaration.value();
    if (value != null) {
      List<Statement> stores = stores(value, variable, declaration.atStart(), span);
      if (!declaration.atStart()) {
        return stores;
      }
      atStart.addAll(stores);
    } else if (variable.type.isVariable()) {
      return onHeap(variable, (Expression.Place) address, span);
    } else if (!variable.isStatic && sanitize) {
      return List.of(code.call(span, SystemRoutine.UNSET, address, sizes.cells(variable.type)));
    }
    return List.of();
  }

  /** Each time that the declaration of an array runs, the array replaces the one before. */
  private List<Statement> onHeap(Symbol.Variable array, Expression.Place pointer, Span span) {
    Statement allocate =
        code.store(pointer, Expressions.call(SystemRoutine.NEW, sizes.cells(array.type)), span);
    if (array.isStatic) {
      return List.of(allocate);
    }
    heapArrays.add(pointer);
    return List.of(code.call(span, CRoutine.FREE, pointer), allocate);
  }

  Expression.Place literal(Bound.CompoundLiteral literal) {
    List<Statement> effects = lengths(literal.lengths());
    effects.addAll(stores(literal.value(), literal.variable(), false, literal.span()));
    Expression.Place place = place(literal.variable());
    if (literal.atStart()) {
      atStart.addAll(effects);
      return place;
    }
    return new Expression.Dereference(
        new Expression.Sequence(effects, Expressions.addressOf(place)), literal.type().layout());
  }

  List<Statement> lengths(List<ArrayLength> lengths) {
    List<Statement> stores = new ArrayList<>();
    for (ArrayLength length : lengths) {
      Expression checked =
          Expressions.call(
              CRoutine.ARRAY_LENGTH,
              expressions.value(length.value()),
              sizes.cells(length.element()));
      stores.add(
          code.store(
              storage.of(length.length(), length.isStatic() ? null : code.procedure()),
              checked,
              length.span()));
    }
    return stores;
  }

  private List<Statement> stores(
      InitialValue value, Symbol.Variable variable, boolean zeroed, Span span) {
    InitialStores stores = new InitialStores(code);
    for (InitialValue.Part part : value.parts()) {
      stores.add(part, expressions.value(part.value()));
    }
    return stores.into(place(variable), variable.type, zeroed, span);
  }

  private Expression.Place place(Symbol.Variable variable) {
    return storage.of(variable, code.procedure());
  }
}
