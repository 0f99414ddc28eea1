package pvm.compiler.pascal.lower;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.BoundDeclaration;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** The callee's side of a call: gives places to a routine's parameters and to its result. */
final class ParameterLowering {
  private final ProcedureBuilder procedure;
  private final RuntimeChecks checks;
  private final Storage storage;
  private final Assignments assignments;

  ParameterLowering(
      ProcedureBuilder procedure, RuntimeChecks checks, Storage storage, Assignments assignments) {
    this.procedure = procedure;
    this.checks = checks;
    this.storage = storage;
    this.assignments = assignments;
  }

  /**
   * All parameters come first in the activation record; copies of value parameters follow. Returns
   * what the routine leaves on the stack, if anything.
   */
  @Nullable Expression receive(BoundDeclaration.Body body) {
    for (BoundDeclaration.Parameter parameter : body.parameters()) {
      storage.variables.put(parameter.symbol(), receive(parameter));
    }
    Symbol.Variable result = body.result();
    Expression.Place returned = null;
    if (result != null && body.routine().type.returnsByAddress()) {
      Expression.Place place = byAddress(result.name, result.type.layout());
      storage.variables.put(result, new Storage.Home(place, null));
      startResult(place, result.type, body.routine().name.span());
    } else if (result != null) {
      returned =
          new Expression.Name(procedure.procedure().addLocal(result.name, result.type.layout()));
      storage.variables.put(result, new Storage.Home(returned, null));
    }
    for (BoundDeclaration.Parameter parameter : body.parameters()) {
      if (parameter.mode() == TypeSpec.Mode.VALUE) {
        makeOwn(parameter.symbol(), parameter.span());
      }
    }
    return returned;
  }

  private Storage.Home receive(BoundDeclaration.Parameter parameter) {
    String name = parameter.symbol().name;
    Type layout = parameter.symbol().type.layout();
    if (layout instanceof Type.OpenArray) {
      return new Storage.Home(byValue(name, layout), byValue("$high", Type.Scalar.INT64));
    } else if (parameter.mode() == TypeSpec.Mode.VAR || layout.isAggregate()) {
      return new Storage.Home(
          byAddress(parameter.mode() == TypeSpec.Mode.VALUE ? "$" + name : name, layout), null);
    }
    return new Storage.Home(byValue(name, layout), null);
  }

  private Expression.Name byValue(String name, Type layout) {
    return new Expression.Name(procedure.procedure().addParameter(name, layout));
  }

  private Expression.Place byAddress(String name, Type layout) {
    return new Expression.Dereference(byValue(name, new Type.Reference(layout)), layout);
  }

  /** Gives the routine a value of its own, where the caller has only lent one. */
  private void makeOwn(Symbol.Variable parameter, Span span) {
    Storage.Home received = storage.homeOf(parameter);
    Type layout = parameter.type.layout();
    if (layout.isAggregate()) {
      Expression.Place copy =
          new Expression.Name(
              procedure.releasedAtExit(procedure.procedure().addLocal(parameter.name, layout)));
      storage.variables.put(parameter, new Storage.Home(copy, null));
      procedure.prologue.add(
          assignments.assign(
              new Lowered(copy, parameter.type, span),
              new Lowered(received.place(), parameter.type, span)));
    } else if (layout instanceof Type.OpenArray open) {
      Type block = new Type.DynamicArray(open.element());
      Expression copy =
          Expressions.call(
              DataRoutine.NEW_ARRAY,
              Expressions.addressOf(procedure.temporary(block)),
              received.place(),
              new Run(received.place(), requireNonNull(received.highIndex())).count(),
              new Expression.Layout(block));
      procedure.prologue.add(procedure.store(received.place(), Run.elementsOf(copy), span));
    } else if (layout.isManaged()) {
      procedure.releasedAtExit(((Expression.Name) received.place()).variable());
      procedure.prologue.add(
          procedure.call(
              span,
              DataRoutine.RETAIN,
              Expressions.addressOf(received.place()),
              new Expression.Layout(layout)));
    }
  }

  /** The caller's place for the result may hold an earlier one. */
  private void startResult(Expression.Place result, PascalType type, Span span) {
    Type layout = type.layout();
    Expression address = Expressions.addressOf(result);
    if (layout.isManaged()) {
      procedure.prologue.add(
          procedure.call(span, DataRoutine.RELEASE, address, new Expression.Layout(layout)));
    } else if (checks.sanitizing()) {
      procedure.prologue.add(
          procedure.call(span, SystemRoutine.UNSET, address, Expressions.integer(layout.cells())));
    } else if (type instanceof StringType) {
      Expression.Place length = new Expression.Dereference(address, Type.Scalar.CHAR);
      procedure.prologue.add(procedure.store(length, Expressions.integer(0), span));
    }
  }
}
