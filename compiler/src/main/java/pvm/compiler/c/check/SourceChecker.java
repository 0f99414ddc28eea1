package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pvm.compiler.c.library.Slot;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.routine.CRoutine;
import pvm.pcode.routine.SystemRoutine;
import pvm.pcode.type.Type;

/**
 * Checks a program or a fragment, and writes the start-up code: static values, statements, and the
 * call of main.
 */
final class SourceChecker {
  private final Unit unit;
  private final StatementChecker statements;
  private final List<Statement> code = new ArrayList<>();

  SourceChecker(Unit unit) {
    this.unit = unit;
    this.statements = new StatementChecker(unit);
  }

  void check(List<Stmt> source) {
    boolean hasStatements = false;
    for (Stmt item : source) {
      if (item instanceof Stmt.Definition definition) {
        unit.comingDefinitions.putIfAbsent(definition.name().text(), definition);
      }
      hasStatements |= !(item instanceof Stmt.Definition || item instanceof Stmt.Declaration);
    }
    Stmt.Definition main = unit.comingDefinitions.get("main");
    for (Stmt item : source) {
      if (item instanceof Stmt.Definition definition) {
        unit.functions.define(definition);
      } else {
        code.add(
            item instanceof Stmt.Result result
                ? result(result.expression())
                : statements.check(item));
      }
    }
    checkExterns();
    if (main != null
        && !hasStatements
        && unit.file.own("main") instanceof Symbol.Function function) {
      callMain(function, main.name().span());
    } else if (main == null && !unit.fragment) {
      int end = unit.diagnostics.source().text().stripTrailing().length();
      unit.diagnostics.error(
          new Span(end, end), "the program has no function 'main'", "it starts at int main(void)");
    }
    code.addAll(0, unit.staticInitializers);
    unit.frame.procedure.setBody(statements.finish(code));
  }

  /** The last expression of a fragment. An array or struct is left as its address. */
  private Statement result(Expr expression) {
    try {
      Value value = unit.expressions.check(expression);
      if (value.type() == Basic.VOID) {
        return unit.evaluate(value.code(), value.span());
      }
      CType type = value.type();
      boolean whole = !type.isScalar() && type.isComplete() && !type.isVariable();
      value = whole ? value : unit.conversions.read(value);
      unit.frame.procedure.setResult(
          whole ? new Type.Reference(type.layout()) : value.type().layout());
      return new Statement.Yield(
          type.isVoidPointer() ? unit.pointers.address(value) : value.discarded(),
          unit.lineOf(value.span()));
    } catch (Rejection e) {
      return Statement.Block.EMPTY;
    }
  }

  private void checkExterns() {
    for (Map.Entry<String, Symbol> entry : unit.linked.entrySet()) {
      if (entry.getValue() instanceof Symbol.Variable variable
          && !variable.defined
          && variable.firstUse != null) {
        unit.diagnostics.error(
            variable.firstUse, "'" + entry.getKey() + "' is declared extern but never defined");
      }
    }
  }

  private void callMain(Symbol.Function main, Span span) {
    List<CType> parameters = main.type.parameters();
    CType result = main.type.result();
    boolean takesArguments =
        parameters.size() == 2
            && parameters.get(0) == Basic.INT
            && parameters.get(1).agreesWith(Slot.STRING_POINTER.type());
    if (!(parameters.isEmpty() || takesArguments)
        || !(result == Basic.VOID || result.isInteger())) {
      unit.diagnostics.error(
          span,
          "'main' cannot have this type",
          "write int main(void) or int main(int argc, char *argv[])");
      return;
    }
    Expression call =
        new Expression.Call(
            unit.functions.procedureOf(main),
            takesArguments
                ? List.of(Expressions.call(CRoutine.ARGC), Expressions.call(CRoutine.ARGV))
                : List.of());
    if (result == Basic.VOID) {
      code.add(unit.evaluate(call, span));
      return;
    }
    Expression status = unit.assignments.saved(Value.of(call, result, span), code).code();
    code.add(
        new Statement.If(
            status,
            unit.evaluate(Expressions.call(SystemRoutine.HALT, status), span),
            Statement.Block.EMPTY,
            unit.lineOf(span)));
  }
}
