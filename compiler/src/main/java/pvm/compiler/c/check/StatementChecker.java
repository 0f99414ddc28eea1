package pvm.compiler.c.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.bound.BoundStatement;
import pvm.compiler.c.syntax.Expr;
import pvm.compiler.c.syntax.Stmt;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.message.CMessage;
import pvm.compiler.message.SourceMessage;
import pvm.compiler.source.Mistake;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;

/** Checks the statements of one function, or those at the top of a source. */
final class StatementChecker implements Stmt.Visitor<BoundStatement> {
  /** Where a {@code break} or {@code continue} leads. */
  private static final class Exit {
    boolean used;
  }

  /** The cases of a switch, as they are found. */
  private static final class Cases {
    final Set<Long> values = new HashSet<>();
    final Basic type;
    boolean hasDefault;

    Cases(Basic type) {
      this.type = type;
    }
  }

  private final Context context;
  private final Resolver names;
  private final FunctionState function;
  private final ExpressionChecker expressions;
  private final Conversions conversions;
  private final DeclarationChecker declarations;
  private final FunctionChecker functions;
  private final Set<String> labels = new LinkedHashSet<>();
  private final List<Token> jumps = new ArrayList<>();
  private @Nullable Exit onBreak;
  private @Nullable Exit onContinue;
  private @Nullable Cases cases;

  /** False only where control surely cannot come. */
  private boolean reachable = true;

  StatementChecker(
      Context context,
      Resolver names,
      Linkage linkage,
      FunctionState function,
      ExpressionChecker expressions) {
    this.context = context;
    this.names = names;
    this.function = function;
    this.expressions = expressions;
    this.conversions = new Conversions(context);
    TypeResolver types = new TypeResolver(context, names, expressions);
    Headings headings = new Headings(context, names, linkage, types);
    this.declarations =
        new DeclarationChecker(context, names, linkage, function, expressions, types, headings);
    this.functions = new FunctionChecker(context, names, linkage, function, headings);
  }

  /** The body of a function. C allows it to reach its end even where it has a result. */
  List<BoundStatement> body(Stmt.Definition definition) {
    int errors = context.diagnostics.errorCount();
    List<BoundStatement> body = sequence(definition.body().items());
    if (reachable) {
      boolean owesResult = function.result != Basic.VOID && !function.name.equals("main");
      if (owesResult && !function.mayHalt && errors == context.diagnostics.errorCount()) {
        context.diagnostics.warning(definition.end(), CMessage.MAY_NOT_RETURN, function.name);
      }
      body.add(new BoundStatement.Return(null, definition.end()));
    }
    return finish(body);
  }

  /** The declarations and functions of a source, and the statements of a fragment. */
  List<BoundStatement> source(List<Stmt> items) {
    return finish(sequence(items));
  }

  private List<BoundStatement> finish(List<BoundStatement> statements) {
    for (Token name : jumps) {
      if (!labels.contains(name.text())) {
        context.diagnostics.unknown(name.span(), SourceMessage.UNKNOWN_LABEL, name.text(), labels);
      }
    }
    return List.copyOf(statements);
  }

  /** Checks a statement, and closes any scope that it opens. A faulty one is left out. */
  private BoundStatement check(@Nullable Stmt statement) {
    Scope scope = names.scope();
    try {
      return statement == null ? BoundStatement.NOTHING : statement.accept(this);
    } catch (Mistake e) {
      return BoundStatement.NOTHING;
    } finally {
      names.enter(scope);
      function.endStatement();
    }
  }

  private List<BoundStatement> sequence(List<Stmt> items) {
    List<BoundStatement> statements = new ArrayList<>();
    for (Stmt item : items) {
      statements.add(check(item));
    }
    return statements;
  }

  /** A faulty condition does not keep the statements under it from being checked. */
  private Bound condition(Expr condition) {
    try {
      return expressions.condition(condition);
    } catch (Mistake e) {
      return new Bound.Constant(0, Basic.INT, false, condition.span());
    } finally {
      function.endStatement();
    }
  }

  @Override
  public BoundStatement visit(Stmt.Block block) {
    names.openScope();
    return new BoundStatement.Block(List.copyOf(sequence(block.items())));
  }

  @Override
  public BoundStatement visit(Stmt.Evaluate evaluation) {
    return new BoundStatement.Evaluate(expressions.discarded(evaluation.expression()));
  }

  /** An array or struct is shown whole, if its size is a constant. */
  @Override
  public BoundStatement visit(Stmt.Result result) {
    Bound value = expressions.check(result.expression());
    CType type = value.type();
    boolean asItIs = type == Basic.VOID || (type.isComplete() && !type.isVariable());
    return new BoundStatement.Result(asItIs ? value : conversions.read(value));
  }

  @Override
  public BoundStatement visit(Stmt.If choice) {
    Bound condition = condition(choice.condition());
    boolean reached = reachable;
    BoundStatement then = check(choice.then());
    boolean afterThen = reachable;
    reachable = reached;
    BoundStatement otherwise = check(choice.otherwise());
    reachable |= afterThen;
    return new BoundStatement.If(condition, then, otherwise);
  }

  @Override
  public BoundStatement visit(Stmt.For loop) {
    names.openScope();
    Expr test = loop.condition();
    Expr last = loop.step();
    BoundStatement start = check(loop.start());
    Bound condition = test == null ? null : condition(test);
    BoundStatement step = check(last == null ? null : new Stmt.Evaluate(last));
    BoundStatement body = loopBody(loop.body(), condition == null || alwaysHolds(condition), true);
    return new BoundStatement.For(
        start, condition, step, body, test == null ? loop.keyword() : test.span());
  }

  @Override
  public BoundStatement visit(
      Stmt.Do
          loop) { // The test is checked first, since what follows the body depends on whether it is
    // endless.
    Bound condition = condition(loop.condition());
    return new BoundStatement.Do(loopBody(loop.body(), alwaysHolds(condition), false), condition);
  }

  private boolean alwaysHolds(Bound condition) {
    return Boolean.TRUE.equals(context.folding.truthOf(condition));
  }

  /**
   * Checks the body of a loop, and finds out whether control can come past the loop.
   *
   * @param endless whether its test can never end it
   * @param testedFirst whether the test comes before the body, which may then never run
   */
  private BoundStatement loopBody(Stmt body, boolean endless, boolean testedFirst) {
    Exit outerBreak = onBreak;
    Exit outerContinue = onContinue;
    Exit end = new Exit();
    Exit next = new Exit();
    onBreak = end;
    onContinue = next;
    BoundStatement checked = check(body);
    reachable = end.used || (!endless && (testedFirst || reachable || next.used));
    onBreak = outerBreak;
    onContinue = outerContinue;
    return checked;
  }

  @Override
  public BoundStatement visit(Stmt.Switch select) {
    Bound selector = expressions.integer(select.selector(), "the value of a switch");
    Cases found = new Cases(new Operators(context).promoted(selector));
    Exit outerBreak = onBreak;
    Cases outerCases = cases;
    Exit end = new Exit();
    onBreak = end;
    cases = found;
    reachable = false;
    BoundStatement body = check(select.body());
    reachable |= end.used || !found.hasDefault;
    onBreak = outerBreak;
    cases = outerCases;
    return new BoundStatement.Switch(selector, body);
  }

  @Override
  public BoundStatement visit(Stmt.Case written) {
    Expr given = written.value();
    Cases known = cases;
    if (known == null) {
      throw context.error(
          written.keyword(), CMessage.LABEL_OUTSIDE_SWITCH, given == null ? "default" : "case");
    }
    reachable = true;
    if (given == null) {
      if (known.hasDefault) {
        throw context.error(written.keyword(), CMessage.SECOND_DEFAULT);
      }
      known.hasDefault = true;
      return new BoundStatement.Case(null);
    }
    long constant = expressions.constant(given, "the value of a case");
    long value = known.type == Basic.INT ? (int) constant : constant;
    if (!known.values.add(value)) {
      throw context.error(given.span(), CMessage.DUPLICATE_CASE, value);
    }
    return new BoundStatement.Case(value);
  }

  @Override
  public BoundStatement visit(Stmt.Target target) {
    Token name = target.name();
    if (!labels.add(name.text())) {
      throw context.error(name.span(), CMessage.DUPLICATE_LABEL, name.text());
    }
    reachable = true;
    return new BoundStatement.Target(name.text());
  }

  @Override
  public BoundStatement visit(Stmt.Labelled labelled) {
    List<BoundStatement> statements = sequence(labelled.labels());
    statements.add(check(labelled.statement()));
    return new BoundStatement.Block(List.copyOf(statements));
  }

  @Override
  public BoundStatement visit(Stmt.Goto jump) {
    jumps.add(jump.name());
    reachable = false;
    return new BoundStatement.Goto(jump.name().text(), jump.name().span());
  }

  @Override
  public BoundStatement visit(Stmt.Leave leave) {
    Token keyword = leave.keyword();
    Exit exit = keyword.is("break") ? onBreak : onContinue;
    if (exit == null) {
      throw context.error(
          keyword.span(),
          CMessage.OUTSIDE_LOOP,
          keyword.text(),
          keyword.is("break") ? " or switch" : "");
    }
    exit.used |= reachable;
    reachable = false;
    return new BoundStatement.Leave(keyword.is("break"), keyword.span());
  }

  @Override
  public BoundStatement visit(Stmt.Return exit) {
    reachable = false;
    CType result = function.result;
    Expr given = exit.value();
    Span span = exit.keyword();
    if (result == null) {
      throw context.error(span, CMessage.RETURN_OUTSIDE_FUNCTION);
    }
    if (given == null) {
      if (result != Basic.VOID && !function.name.equals("main")) {
        throw context.error(span, CMessage.RETURN_WITHOUT_VALUE, function.name, result.describe());
      }
      return new BoundStatement.Return(null, span);
    }
    Bound value = expressions.check(given);
    if (result != Basic.VOID) {
      value = conversions.assigned(value, result, "the result of '" + function.name + "'");
    } else if (value.type() != Basic.VOID) {
      throw context.error(given.span(), CMessage.RETURN_WITH_VALUE, function.name);
    }
    return new BoundStatement.Return(value, span);
  }

  @Override
  public BoundStatement visit(Stmt.Declaration declaration) {
    return declarations.check(declaration);
  }

  @Override
  public BoundStatement visit(Stmt.Definition definition) {
    return functions.check(definition);
  }
}
