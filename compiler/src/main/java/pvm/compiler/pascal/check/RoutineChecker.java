package pvm.compiler.pascal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.pascal.syntax.Decl;
import pvm.compiler.pascal.syntax.Dialect;
import pvm.compiler.pascal.syntax.Expr;
import pvm.compiler.pascal.syntax.TypeSpec;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.pascal.type.StringType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Statement;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.Opcode;
import pvm.pcode.routine.DataRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;
import pvm.pcode.verify.Verifier;

/** Checks the declaration of one procedure or function. */
final class RoutineChecker {
  private final Checker checker;

  RoutineChecker(Checker checker) {
    this.checker = checker;
  }

  void declare(Decl.Routine declaration) {
    Symbol.Subprogram routine = heading(declaration);
    if (declaration.block() == null) {
      checker.body.forwards.add(routine);
      return;
    }
    routine.hasBody = true;
    Scope outerScope = checker.scope;
    Body outerBody = checker.body;
    checker.body = new Body(checker, routine.code, outerBody, routine);
    // Result lives in a scope of its own, so that a parameter or local may take its name.
    Scope around = new Scope(outerScope);
    checker.scope = new Scope(around);
    variables(routine, around);
    block(routine, declaration.block());
    checker.scope = outerScope;
    checker.body = outerBody;
  }

  /** Makes the routine's symbol, or finds the one that a forward declaration made. */
  private Symbol.Subprogram heading(Decl.Routine declaration) {
    Expr.Name name = declaration.name();
    TypeSpec.Signature spec = declaration.signature();
    Symbol.Subprogram previous =
        checker.scope.own(name.key()) instanceof Symbol.Subprogram routine ? routine : null;
    boolean bare = spec.parameters().isEmpty() && spec.result() == null;
    if (previous != null
        && !previous.hasBody
        && declaration.block() != null
        && bare
        && previous.type.isFunction() == spec.isFunction()) {
      return completed(name, previous);
    }
    RoutineType type = checker.types.signature(spec);
    Symbol.Subprogram twin = previous;
    while (twin != null && !checker.rules.sameParameters(twin.type, type)) {
      twin = twin.overloaded;
    }
    if (twin != null && !twin.hasBody && declaration.block() != null) {
      checker.extension(spec.span(), "repeating the heading of a forward declaration");
      if (!checker.rules.congruent(twin.type, type)) {
        checker.error(
            name.span(),
            "the result of '" + name.text() + "' differs from its forward declaration");
      }
      twin.type = type;
      return completed(name, twin);
    }
    if (depthOf(checker.body) >= Verifier.MAX_NESTING) {
      throw checker.diagnostics.fatal(
          name.span(), "routines are nested more than " + Verifier.MAX_NESTING + " deep", "");
    }
    Symbol.Subprogram routine =
        new Symbol.Subprogram(
            name,
            type,
            checker
                .environment
                .builder()
                .addProcedure(
                    name.text(), checker.body == checker.main ? null : checker.body.code));
    routine.code.setResult(type.returned());
    defaults(routine);
    if (previous != null && twin == null && checker.has(Dialect.Trait.EXTENSIONS)) {
      routine.overloaded = previous;
      checker.scope.define(name.text(), routine);
      checker.environment.listener().used(name, previous);
    } else {
      checker.declare(name, routine);
    }
    return routine;
  }

  private Symbol.Subprogram completed(Expr.Name name, Symbol.Subprogram forward) {
    checker.environment.listener().used(name, forward);
    return forward;
  }

  private static int depthOf(Body body) {
    return body.outer == null ? 0 : depthOf(body.outer) + 1;
  }

  private void defaults(Symbol.Subprogram routine) {
    for (int i = 0; i < routine.type.parameters().size(); i++) {
      RoutineType.Parameter parameter = routine.type.parameters().get(i);
      try {
        if (parameter.byDefault() != null) {
          routine.defaults.put(i, checker.expressions.constant(parameter.byDefault()));
        }
        if (parameter.byDefault() != null && parameter.mode() == TypeSpec.Mode.VAR) {
          throw checker.error(
              parameter.name().span(), "a var parameter cannot have a default value");
        }
        if (parameter.byDefault() == null && !routine.defaults.isEmpty()) {
          throw checker.error(
              parameter.name().span(), "a parameter after one with a default value needs one too");
        }
      } catch (Mistake e) {
        routine.defaults.remove(i);
      }
    }
  }

  /** All parameters come first in the activation record; copies of value parameters follow. */
  private void variables(Symbol.Subprogram routine, Scope around) {
    List<Symbol.Variable> received = new ArrayList<>();
    for (RoutineType.Parameter parameter : routine.type.parameters()) {
      received.add(receive(parameter, routine.code));
    }
    Body body = checker.body;
    PascalType resultType = routine.type.result();
    if (routine.type.returnsByAddress()) {
      body.result =
          byAddress(
              routine.code.addParameter("result", new Type.Reference(resultType.layout())),
              resultType);
      startResult(body.result, routine.name.span());
    } else if (routine.type.isFunction()) {
      body.result =
          new Symbol.Variable(
              resultType,
              new Expression.Name(routine.code.addLocal("result", resultType.layout())));
    }
    if (body.result != null && checker.has(Dialect.Trait.EXTENSIONS)) {
      around.define("Result", body.result);
    }
    for (int i = 0; i < received.size(); i++) {
      RoutineType.Parameter parameter = routine.type.parameters().get(i);
      Symbol.Variable variable =
          parameter.mode() == TypeSpec.Mode.VALUE
              ? ownCopy(parameter, received.get(i))
              : received.get(i);
      variable.readOnly =
          parameter.mode() == TypeSpec.Mode.CONST
              || (parameter.type() instanceof RoutineType
                  && !checker.has(Dialect.Trait.EXTENSIONS));
      checker.scope.define(parameter.name().text(), variable);
    }
  }

  private static Symbol.Variable receive(RoutineType.Parameter parameter, ProcedureSymbol code) {
    Type layout = parameter.type().layout();
    String name = parameter.name().text();
    if (parameter.mode() == TypeSpec.Mode.VAR
        ? !(layout instanceof Type.OpenArray)
        : layout.isAggregate()) {
      return byAddress(
          code.addParameter(
              parameter.mode() == TypeSpec.Mode.VALUE ? "$" + name : name,
              new Type.Reference(layout)),
          parameter.type());
    }
    Symbol.Variable variable =
        new Symbol.Variable(parameter.type(), new Expression.Name(code.addParameter(name, layout)));
    if (layout instanceof Type.OpenArray) {
      variable.high = new Expression.Name(code.addParameter("$high", Type.Scalar.INT64));
    }
    return variable;
  }

  private static Symbol.Variable byAddress(VariableSymbol parameter, PascalType type) {
    return new Symbol.Variable(
        type, new Expression.Dereference(new Expression.Name(parameter), type.layout()));
  }

  /** Gives the routine a value of its own, where the caller has only lent one. */
  private Symbol.Variable ownCopy(RoutineType.Parameter parameter, Symbol.Variable received) {
    Body body = checker.body;
    Span span = parameter.name().span();
    Type layout = parameter.type().layout();
    if (layout.isAggregate()) {
      Symbol.Variable copy =
          checker.declarations.allocate(parameter.name(), parameter.type(), body);
      if (!parameter.type().containsFile()) {
        body.prologue.add(
            checker.assignments.assign(
                Typed.variable(copy.place, copy.type, span),
                new Typed(received.place, copy.type, span)));
      }
      return copy;
    }
    if (layout instanceof Type.OpenArray open) {
      Type.DynamicArray block = new Type.DynamicArray(open.element());
      Expression count =
          Expressions.binary(
              Opcode.ADI, requireNonNull(received.high), Expressions.integer(1), Type.Scalar.INT64);
      Expression copy =
          Expressions.call(
              DataRoutine.NEW_ARRAY,
              Expressions.addressOf(body.temporary(block)),
              received.place,
              count,
              new Expression.Layout(block));
      body.prologue.add(checker.store(received.place, Sequences.elementsOf(copy), span));
    } else if (layout.isManaged()) {
      body.releasedAtExit(((Expression.Name) received.place).variable());
      body.prologue.add(
          checker.evaluate(
              Expressions.call(
                  DataRoutine.RETAIN,
                  Expressions.addressOf(received.place),
                  new Expression.Layout(layout)),
              span));
    }
    return received;
  }

  /** The caller's place for the result may hold an earlier one. */
  private void startResult(Symbol.Variable result, Span span) {
    Type layout = result.type.layout();
    Expression address = Expressions.addressOf(result.place);
    Expression start =
        layout.isManaged()
            ? Expressions.call(DataRoutine.RELEASE, address, new Expression.Layout(layout))
            : checker.sanitizing()
                ? Expressions.call(
                    SystemRoutine.UNSET, address, Expressions.integer(layout.cells()))
                : result.type instanceof StringType
                    ? new Expression.Assign(
                        new Expression.Dereference(address, Type.Scalar.CHAR),
                        Expressions.integer(0))
                    : null;
    if (start != null) {
      checker.body.prologue.add(checker.evaluate(start, span));
    }
  }

  private void block(Symbol.Subprogram routine, Decl.Block block) {
    Body body = checker.body;
    checker.declarations.declare(block.declarations());
    int errors = checker.diagnostics.errorCount();
    Statement statements = checker.statements.outermost(block.body());
    if (body.result != null
        && !body.resultAssigned
        && checker.has(Dialect.Trait.STRICT_SCOPES)
        && errors == checker.diagnostics.errorCount()) {
      checker.error(
          routine.name.span(),
          "the function '" + routine.name.text() + "' never assigns its result");
    }
    int lastLine = checker.diagnostics.source().lineOf(block.body().span().end() - 1);
    body.epilogue.add(
        new Statement.Return(
            body.result == null || routine.type.returnsByAddress() ? null : body.result.place,
            lastLine));
    routine.code.setBody(body.around(statements, lastLine));
  }
}
