package pvm.compiler.c.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.Basic;
import pvm.compiler.source.Token;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Statement;

/** Checks the statements of one function, or those at the top of a fragment. */
final class StatementChecker {
  /** Where a {@code break} or {@code continue} leads, and whether one does. */
  private static final class Exit {
    final Label label;
    boolean used;

    Exit(Label label) {
      this.label = label;
    }
  }

  /** The cases of a switch, as they are found. */
  private static final class Cases {
    final NavigableMap<Long, Statement.Case> byValue = new TreeMap<>();
    final Basic type;
    @Nullable Label otherwise;

    Cases(Basic type) {
      this.type = type;
    }
  }

  private final Unit unit;
  private final ProcedureSymbol procedure;
  private final Returns returns;
  private final Map<String, Label> labels = new HashMap<>();
  private final Set<String> placedLabels = new LinkedHashSet<>();
  private final List<Token> jumps = new ArrayList<>();
  private @Nullable Exit onBreak;
  private @Nullable Exit onContinue;
  private @Nullable Cases cases;

  /** False only where control surely cannot come. */
  private boolean reachable = true;

  StatementChecker(Unit unit) {
    this.unit = unit;
    this.procedure = unit.frame.procedure;
    this.returns = new Returns(unit);
  }

  Statement functionBody(List<Statement> prologue, Stmt.Definition definition) {
    int errors = unit.diagnostics.errorCount();
    List<Statement> body = new ArrayList<>(prologue);
    for (Stmt item : definition.body().items()) {
      body.add(check(item));
    }
    if (reachable) {
      body.add(returns.atEnd(definition, errors == unit.diagnostics.errorCount()));
    }
    return finish(body);
  }

  /** Makes a procedure's body of all its statements. */
  Statement finish(List<Statement> body) {
    for (Token name : jumps) {
      if (!placedLabels.contains(name.text())) {
        unit.diagnostics.unknown(name.span(), "label", name.text(), placedLabels);
      }
    }
    unit.frame.limits.hoist();
    return returns.enclose(body);
  }

  /** Checks a statement. A faulty one is reported and left out. */
  Statement check(Stmt statement) {
    Scope scope = unit.scope;
    try {
      return dispatch(statement);
    } catch (Rejection e) {
      return Statement.Block.EMPTY;
    } finally {
      unit.scope = scope;
      unit.frame.releaseTemporaries();
    }
  }

  private Statement dispatch(Stmt statement) {
    if (statement instanceof Stmt.Evaluate evaluation) {
      return unit.expressions.effect(evaluation.expression());
    } else if (statement instanceof Stmt.Declaration declaration) {
      return unit.declarations.check(declaration);
    } else if (statement instanceof Stmt.Block block) {
      unit.openScope();
      return sequence(block.items());
    } else if (statement instanceof Stmt.If choice) {
      return choice(choice);
    } else if (statement instanceof Stmt.For loop) {
      return forLoop(loop);
    } else if (statement instanceof Stmt.Do loop) {
      return doLoop(loop);
    } else if (statement instanceof Stmt.Switch select) {
      return select(select);
    } else if (statement instanceof Stmt.Labelled labelled) {
      unit.frame.limits.noteLabel();
      return new Statement.Block(List.of(sequence(labelled.labels()), check(labelled.statement())));
    } else if (statement instanceof Stmt.Case label) {
      return caseLabel(label);
    } else if (statement instanceof Stmt.Target target) {
      return target(target.name());
    } else if (statement instanceof Stmt.Goto jump) {
      jumps.add(jump.name());
      return jump(label(jump.name()), jump.name());
    } else if (statement instanceof Stmt.Leave leave) {
      return leave(leave.keyword());
    }
    reachable = false;
    return returns.check((Stmt.Return) statement);
  }

  private Statement sequence(List<Stmt> items) {
    List<Statement> statements = new ArrayList<>();
    for (Stmt item : items) {
      statements.add(check(item));
    }
    return new Statement.Block(statements);
  }

  /** A faulty condition does not keep the statements under it from being checked. */
  private Expression condition(Expr condition) {
    try {
      return unit.expressions.condition(condition);
    } catch (Rejection e) {
      return Expressions.FALSE;
    } finally {
      unit.frame.releaseTemporaries();
    }
  }

  private Statement choice(Stmt.If choice) {
    Expression condition = condition(choice.condition());
    boolean reached = reachable;
    Statement then = check(choice.then());
    boolean afterThen = reachable;
    reachable = reached;
    Stmt other = choice.otherwise();
    Statement otherwise = other == null ? Statement.Block.EMPTY : check(other);
    reachable |= afterThen;
    return new Statement.If(condition, then, otherwise, unit.lineOf(choice.condition().span()));
  }

  private Statement forLoop(Stmt.For loop) {
    unit.openScope();
    Stmt first = loop.start();
    Expr test = loop.condition();
    Expr last = loop.step();
    Statement start = first == null ? Statement.Block.EMPTY : check(first);
    int begun = unit.frame.limits.now();
    Expression condition = test == null ? Expressions.TRUE : condition(test);
    Statement step = last == null ? Statement.Block.EMPTY : check(new Stmt.Evaluate(last));
    Statement.Exits exits = new Statement.Exits(procedure);
    Statement body = loopBody(loop.body(), exits, condition, true);
    int line = unit.lineOf(test == null ? loop.keyword() : test.span());
    return unit.frame.limits.loop(
        start, new Statement.While(condition, body, step, exits, line), begun);
  }

  private Statement doLoop(Stmt.Do loop) {
    Statement.Exits exits = new Statement.Exits(procedure);
    Expression condition = condition(loop.condition());
    return new Statement.Repeat(
        loopBody(loop.body(), exits, condition, false),
        Expressions.not(condition),
        exits,
        unit.lineOf(loop.condition().span()));
  }

  private Statement loopBody(
      Stmt body, Statement.Exits exits, Expression condition, boolean testedFirst) {
    Exit outerBreak = onBreak;
    Exit outerContinue = onContinue;
    Exit end = new Exit(exits.end());
    Exit next = new Exit(exits.next());
    onBreak = end;
    onContinue = next;
    Statement checked = check(body);
    boolean endless = condition instanceof Expression.Constant constant && constant.bits() != 0;
    reachable = end.used || (!endless && (testedFirst || reachable || next.used));
    onBreak = outerBreak;
    onContinue = outerContinue;
    return checked;
  }

  private Statement select(Stmt.Switch select) {
    Value selector = unit.expressions.integer(select.selector(), "the value of a switch");
    List<Statement> code = new ArrayList<>();
    Expression value =
        selector.code() instanceof Expression.Name
            ? selector.code()
            : unit.assignments.saved(selector, code).code();
    Exit outerBreak = onBreak;
    Cases outerCases = cases;
    Exit end = new Exit(new Label(procedure));
    Cases found =
        new Cases(
            unit.arithmetic.supported(
                requireNonNull(selector.type().number()).promoted(), selector));
    onBreak = end;
    cases = found;
    reachable = false;
    Statement body = check(select.body());
    reachable |= end.used || found.otherwise == null;
    onBreak = outerBreak;
    cases = outerCases;
    code.add(
        new Statement.Switch(
            value,
            List.copyOf(found.byValue.values()),
            Objects.requireNonNullElse(found.otherwise, end.label),
            unit.lineOf(selector.span())));
    code.add(body);
    code.add(new Statement.Mark(end.label));
    return new Statement.Block(code);
  }

  private Statement caseLabel(Stmt.Case written) {
    Expr given = written.value();
    Cases known = cases;
    if (known == null) {
      throw unit.reject(
          written.keyword(),
          "'" + (given == null ? "default" : "case") + "' stands outside a switch");
    }
    Label label = new Label(procedure);
    reachable = true;
    if (given == null) {
      if (known.otherwise != null) {
        throw unit.reject(written.keyword(), "this switch already has a default");
      }
      known.otherwise = label;
    } else {
      long constant = unit.expressions.constant(given, "the value of a case");
      long value = known.type == Basic.INT ? (int) constant : constant;
      if (known.byValue.put(value, new Statement.Case(value, value, label)) != null) {
        throw unit.reject(given.span(), "this switch already has a case for " + value);
      }
    }
    return new Statement.Mark(label);
  }

  private Statement target(Token name) {
    if (!placedLabels.add(name.text())) {
      throw unit.reject(name.span(), "there is already a label '" + name.text() + "'");
    }
    reachable = true;
    return new Statement.Mark(label(name));
  }

  private Statement leave(Token keyword) {
    Exit exit = keyword.is("break") ? onBreak : onContinue;
    if (exit == null) {
      throw unit.reject(
          keyword.span(),
          "'"
              + keyword.text()
              + "' stands outside a loop"
              + (keyword.is("break") ? " or switch" : ""));
    }
    exit.used |= reachable;
    return jump(exit.label, keyword);
  }

  private Statement jump(Label label, Token at) {
    reachable = false;
    return new Statement.Goto(label, unit.lineOf(at.span()));
  }

  private Label label(Token name) {
    labels.putIfAbsent(name.text(), new Label(procedure));
    return requireNonNull(labels.get(name.text()));
  }
}
