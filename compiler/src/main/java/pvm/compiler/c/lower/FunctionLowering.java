package pvm.compiler.c.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.bound.BoundProgram;
import pvm.compiler.c.bound.BoundStatement;
import pvm.compiler.c.bound.Symbol;
import pvm.compiler.c.type.CType;
import pvm.compiler.frontend.Options;
import pvm.compiler.source.SourceFile;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/** Lowers one function, or the start-up code around all functions: the ways in and the ways out. */
final class FunctionLowering {
  private final SourceFile source;
  private final Storage storage;
  private final Options options;
  private final Deque<Statement> atStart;
  private final ProcedureSymbol procedure;
  private final ProcedureBuilder code;
  private final LoopLimits limits;
  private final ExpressionLowering expressions;
  private final StatementLowering statements;

  /** The statements of each way out. The last one returns. */
  private final List<List<Statement>> exits = new ArrayList<>();

  /** The hidden parameter that says where a struct result goes. */
  private @Nullable Expression resultAddress;

  /** {@code atStart} gets the code that gives static variables their values. */
  FunctionLowering(
      ProcedureSymbol procedure,
      SourceFile source,
      Storage storage,
      Options options,
      Deque<Statement> atStart) {
    this.source = source;
    this.storage = storage;
    this.options = options;
    this.atStart = atStart;
    this.procedure = procedure;
    this.code = new ProcedureBuilder(procedure, source, false);
    this.limits = new LoopLimits(procedure);
    this.expressions = new ExpressionLowering(code, storage, limits, options, atStart);
    this.statements = new StatementLowering(code, expressions, limits, this);
  }

  /** The start-up code: static values, the statements of a fragment, and the call of main. */
  void start(BoundProgram program) {
    List<Statement> body = lower(program.items());
    for (Symbol.Variable variable : program.undeclared()) {
      storage.of(variable, procedure);
    }
    BoundProgram.Main main = program.main();
    if (main != null) {
      callMain(main.function(), main.span(), body);
    }
    body.addAll(0, atStart);
    finish(body);
  }

  private void callMain(Symbol.Function main, Span span, List<Statement> body) {
    Expression call =
        new Expression.Call(
            storage.of(main),
            main.type().parameters().isEmpty()
                ? List.of()
                : List.of(Expressions.call(CRoutine.ARGC), Expressions.call(CRoutine.ARGV)));
    if (call.hasValue()) {
      Expression status = expressions.saved(call, main.type().result(), body, span);
      body.add(code.when(status, code.call(span, SystemRoutine.HALT, status), span));
    } else {
      body.add(code.evaluate(call, span));
    }
  }

  /** Lowers a function that is defined within this start-up code. */
  void define(BoundStatement.Definition definition) {
    FunctionLowering function =
        new FunctionLowering(storage.of(definition.function()), source, storage, options, atStart);
    List<Statement> body = function.enter(definition);
    body.addAll(function.lower(definition.body()));
    function.finish(body);
  }

  private List<Statement> lower(List<BoundStatement> items) {
    List<Statement> lowered = new ArrayList<>();
    for (BoundStatement item : items) {
      lowered.add(statements.lower(item));
    }
    return lowered;
  }

  /** Adds the parameters, and returns the code that copies structs and notes arrays' lengths. */
  private List<Statement> enter(BoundStatement.Definition definition) {
    CType.Function type = definition.function().type();
    if (type.result().isAggregate()) {
      resultAddress =
          new Expression.Name(procedure.addParameter("$result", Storage.passed(type.result())));
    }
    List<BoundStatement.Parameter> parameters = definition.parameters();
    List<Expression.Place> cells = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Symbol.Variable variable = parameters.get(i).variable();
      String name =
          variable == null
              ? "$unnamed"
              : variable.type.isAggregate() ? "$" + variable.name : variable.name;
      cells.add(
          new Expression.Name(
              procedure.addParameter(name, Storage.passed(type.parameters().get(i)))));
    }
    List<Statement> prologue = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Symbol.Variable variable = parameters.get(i).variable();
      prologue.addAll(expressions.variables().lengths(parameters.get(i).lengths()));
      if (variable != null && variable.type.isAggregate()) {
        Expression original = new Expression.Dereference(cells.get(i), variable.type.layout());
        prologue.add(
            code.store(storage.of(variable, procedure), original, parameters.get(i).span()));
      } else if (variable != null) {
        storage.put(variable, cells.get(i));
      }
    }
    return prologue;
  }

  Statement exit(BoundStatement.Return exit) {
    Bound given = exit.value();
    Expression value = given == null ? null : expressions.value(given);
    List<Statement> way = new ArrayList<>();
    Type result = procedure.result();
    if (value != null && result == null) {
      way.add(code.evaluate(value, exit.span()));
    } else if (value != null && resultAddress != null) {
      way.add(
          code.store(new Expression.Dereference(resultAddress, value.type()), value, exit.span()));
    }
    // C allows a way out without a value even where the function has a result.
    Expression returned =
        result == null || resultAddress != null
            ? resultAddress
            : value != null ? value : new Expression.Constant(result, 0);
    way.add(new Statement.Return(returned, code.line(exit.span())));
    exits.add(way);
    return new Statement.Block(way);
  }

  private void finish(List<Statement> body) {
    limits.hoist();
    List<Expression.Place> arrays = expressions.variables().heapArrays();
    List<Statement> whole = new ArrayList<>();
    for (Expression.Place pointer : arrays) {
      whole.add(new Statement.Evaluate(new Expression.Assign(pointer, Expressions.NIL), 0));
    }
    whole.addAll(body);
    if (!arrays.isEmpty() && !exits.isEmpty()) {
      leaveThroughOneExit(arrays, whole);
    }
    procedure.setBody(new Statement.Block(whole));
  }

  /** Each way out must free the variable-length arrays, even those declared further on. */
  private void leaveThroughOneExit(List<Expression.Place> arrays, List<Statement> body) {
    Type type = procedure.result();
    Expression.Name result =
        type == null ? null : new Expression.Name(procedure.addTemporary(type));
    int line = 0;
    for (List<Statement> way : exits) {
      Statement.Return exit = (Statement.Return) way.remove(way.size() - 1);
      line = exit.line();
      if (result != null) {
        way.add(
            new Statement.Evaluate(
                new Expression.Assign(result, requireNonNull(exit.value())), line));
      }
      way.add(new Statement.Goto(code.exit(), line));
    }
    body.add(new Statement.Mark(code.exit()));
    for (Expression.Place pointer : arrays) {
      body.add(new Statement.Evaluate(Expressions.call(CRoutine.FREE, pointer), line));
    }
    body.add(new Statement.Return(result, line));
  }
}
