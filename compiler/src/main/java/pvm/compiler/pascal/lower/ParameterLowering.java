package pvm.compiler.pascal.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.bound.BoundDeclaration;
import pvm.compiler.pascal.bound.Symbol;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.ConformantType;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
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
      receiveBounds(parameter);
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
    emptyOutParameters(body.parameters());
    return returned;
  }

  private void emptyOutParameters(List<BoundDeclaration.Parameter> parameters) {
    List<Statement> releases = new ArrayList<>();
    for (BoundDeclaration.Parameter parameter : parameters) {
      Storage.Home home = storage.homeOf(parameter.symbol());
      Type layout = parameter.symbol().type.layout();
      Type each = layout instanceof Type.OpenArray open ? open.element() : layout;
      if (parameter.mode() == TypeSpec.Mode.OUT && each.isManaged()) {
        releases.add(release(home, each, parameter.span()));
      }
    }
    for (BoundDeclaration.Parameter parameter :
        releases.isEmpty() ? List.<BoundDeclaration.Parameter>of() : parameters) {
      Type layout = parameter.symbol().type.layout();
      // The same variable may have been passed as a constant too, which must outlive it.
      if (parameter.mode() == TypeSpec.Mode.CONST && layout.isManaged() && !layout.isAggregate()) {
        makeOwn(parameter.symbol(), parameter.span());
      }
    }
    procedure.prologue.addAll(releases);
  }

  private Statement release(Storage.Home home, Type each, Span span) {
    Expression type = new Expression.Layout(each);
    if (home.highIndex() == null) {
      return procedure.call(span, DataRoutine.RELEASE, Expressions.addressOf(home.place()), type);
    }
    Expression.Place index = procedure.temporary(Type.Scalar.INT64);
    Statement one =
        procedure.call(
            span, DataRoutine.RELEASE, new Expression.Offset(home.place(), index, each), type);
    return new Statement.Block(
        List.of(
            procedure.store(index, Expressions.integer(0), span),
            procedure.countUpIfAny(index, home.highIndex(), one, span)));
  }

  /** The bounds of a conformant array follow it, from the outermost index. */
  private void receiveBounds(BoundDeclaration.Parameter parameter) {
    Iterator<Symbol.Variable> names = parameter.bounds().iterator();
    for (PascalType type = parameter.symbol().type;
        type instanceof ConformantType schema;
        type = schema.element()) {
      if (!names.hasNext()) { // An earlier parameter of the section has brought the same bounds.
        byValue("$low", schema.index().layout());
        byValue("$high", schema.index().layout());
        continue;
      }
      Storage.Bounds bounds = new Storage.Bounds(names.next(), names.next());
      for (Symbol.Variable bound : List.of(bounds.low(), bounds.high())) {
        storage.variables.put(
            bound, new Storage.Home(byValue(bound.name, bound.type.layout()), null));
      }
      storage.bounds.put(schema, bounds);
    }
  }

  private Storage.Home receive(BoundDeclaration.Parameter parameter) {
    String name = parameter.symbol().name;
    Type layout = parameter.symbol().type.layout();
    if (layout instanceof Type.OpenArray) {
      return new Storage.Home(byValue(name, layout), byValue("$high", Type.Scalar.INT64));
    } else if (parameter.mode().asPassed() == TypeSpec.Mode.VAR || layout.isAggregate()) {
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
