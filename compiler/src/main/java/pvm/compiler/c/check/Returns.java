package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.Statement;
import pvm.compiler.tree.VariableSymbol;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.type.Type;

/**
 * The ways out of one function. Each must free its variable-length arrays, even those declared
 * further on.
 */
final class Returns {
  private final Unit unit;
  private final Frame frame;

  /** The statements of each way out. The last one returns. */
  private final List<List<Statement>> exits = new ArrayList<>();

  Returns(Unit unit) {
    this.unit = unit;
    this.frame = unit.frame;
  }

  Statement check(Stmt.Return statement) {
    CType result = frame.result;
    Expr given = statement.value();
    Span span = statement.keyword();
    if (result == null) {
      throw unit.reject(span, "'return' stands outside a function");
    }
    if (given == null) {
      if (result != Basic.VOID && !frame.name.equals("main")) {
        throw unit.reject(span, "'" + frame.name + "' must return " + result.describe());
      }
      return exit(new ArrayList<>(), nothing(), span);
    }
    Value value = unit.expressions.check(given);
    List<Statement> code = new ArrayList<>();
    if (result == Basic.VOID) {
      if (value.type() != Basic.VOID) {
        throw unit.reject(given.span(), "'" + frame.name + "' is void and cannot return a value");
      }
      code.add(unit.evaluate(value.code(), span));
      return exit(code, null, span);
    }
    Expression converted =
        unit.conversions.assigned(value, result, "the result of '" + frame.name + "'");
    if (frame.resultAddress == null) {
      return exit(code, converted, span);
    }
    code.add(
        unit.store(
            new Expression.Dereference(new Expression.Name(frame.resultAddress), result.layout()),
            converted,
            span));
    return exit(code, nothing(), span);
  }

  /** The way out at the closing brace. C allows it even where the function has a result. */
  Statement atEnd(Stmt.Definition definition, boolean mayWarn) {
    if (mayWarn && frame.result != Basic.VOID && !frame.name.equals("main") && !frame.mayHalt) {
      unit.diagnostics.warning(
          definition.end(), "'" + frame.name + "' may reach its end without returning a value", "");
    }
    return exit(new ArrayList<>(), nothing(), definition.end());
  }

  /** Completes a body, now that all its variable-length arrays are known. */
  Statement enclose(List<Statement> body) {
    if (frame.heapArrays.isEmpty()) {
      return new Statement.Block(body);
    }
    List<Statement> whole = new ArrayList<>();
    for (VariableSymbol pointer : frame.heapArrays) {
      whole.add(
          new Statement.Evaluate(
              new Expression.Assign(new Expression.Name(pointer), Expressions.NIL), 0));
    }
    whole.addAll(body);
    if (frame.result != null) {
      leaveThroughOneExit(whole);
    }
    return new Statement.Block(whole);
  }

  private void leaveThroughOneExit(List<Statement> body) {
    Type type = frame.procedure.result();
    Expression.Name result =
        type == null ? null : new Expression.Name(frame.procedure.addTemporary(type));
    Label cleanUp = new Label(frame.procedure);
    int line = 0;
    for (List<Statement> code : exits) {
      Statement.Return exit = (Statement.Return) code.remove(code.size() - 1);
      line = exit.line();
      if (result != null) {
        code.add(
            new Statement.Evaluate(
                new Expression.Assign(result, requireNonNull(exit.value())), line));
      }
      code.add(new Statement.Goto(cleanUp, line));
    }
    body.add(new Statement.Mark(cleanUp));
    for (VariableSymbol pointer : frame.heapArrays) {
      body.add(
          new Statement.Evaluate(
              Expressions.call(CRoutine.FREE, new Expression.Name(pointer)), line));
    }
    body.add(new Statement.Return(result, line));
  }

  /** What goes back when no value is given: zero, or the address of a struct result. */
  private @Nullable Expression nothing() {
    Type type = frame.procedure.result();
    return frame.resultAddress != null
        ? new Expression.Name(frame.resultAddress)
        : type == null ? null : new Expression.Constant(type, 0);
  }

  private Statement exit(List<Statement> code, @Nullable Expression value, Span span) {
    code.add(new Statement.Return(value, unit.lineOf(span)));
    exits.add(code);
    return new Statement.Block(code);
  }
}
