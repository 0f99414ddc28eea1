package pvm.compiler.c.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pvm.compiler.c.bound.Bound;
import pvm.compiler.c.bound.BoundStatement;
import pvm.compiler.c.type.Basic;
import pvm.compiler.c.type.CType;
import pvm.compiler.source.Span;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureBuilder;
import pvm.compiler.tree.Statement;
import pvm.pcode.type.Type;

/** Lowers the statements of one function, or those at the top of a fragment. */
final class StatementLowering implements BoundStatement.Visitor<Statement> {
  /** The cases of a switch, as they are found. */
  private static final class Cases {
    final Map<Long, Statement.Case> byValue = new TreeMap<>();
    Label otherwise;

    Cases(Label end) {
      this.otherwise = end;
    }
  }

  private final ProcedureBuilder code;
  private final ExpressionLowering expressions;
  private final LoopLimits limits;
  private final FunctionLowering function;
  private final Map<String, Label> labels = new HashMap<>();
  private final Deque<Cases> switches = new ArrayDeque<>();

  /** Where {@code break} leads, the innermost first. */
  private final Deque<Label> breaks = new ArrayDeque<>();

  StatementLowering(
      ProcedureBuilder code,
      ExpressionLowering expressions,
      LoopLimits limits,
      FunctionLowering function) {
    this.code = code;
    this.expressions = expressions;
    this.limits = limits;
    this.function = function;
  }

  /** Its temporaries serve again after a statement, which keeps activation records small. */
  Statement lower(BoundStatement statement) {
    Statement lowered = statement.accept(this);
    code.release(0);
    return lowered;
  }

  private Expression condition(Bound condition) {
    Expression lowered = expressions.condition(condition);
    code.release(0);
    return lowered;
  }

  @Override
  public Statement visit(BoundStatement.Block block) {
    List<Statement> statements = new ArrayList<>();
    for (BoundStatement statement : block.statements()) {
      statements.add(lower(statement));
    }
    return new Statement.Block(statements);
  }

  @Override
  public Statement visit(BoundStatement.Evaluate evaluation) {
    return expressions.statement(evaluation.expression());
  }

  /** An array or a struct is left as its address. */
  @Override
  public Statement visit(BoundStatement.Result result) {
    CType type = result.expression().type();
    Span span = result.expression().span();
    Expression value = expressions.value(result.expression());
    if (type == Basic.VOID) {
      return code.evaluate(value, span);
    }
    code.procedure()
        .setResult(type.isAggregate() ? new Type.Reference(type.layout()) : type.layout());
    return new Statement.Yield(
        Pointers.address(ExpressionLowering.inOneCell(value, type), type), code.line(span));
  }

  @Override
  public Statement visit(BoundStatement.If choice) {
    return new Statement.If(
        condition(choice.condition()),
        lower(choice.then()),
        lower(choice.otherwise()),
        code.line(choice.condition().span()));
  }

  @Override
  public Statement visit(BoundStatement.For loop) {
    Statement start = lower(loop.start());
    int begun = limits.now();
    Bound test = loop.condition();
    Expression condition = test == null ? Expressions.TRUE : condition(test);
    Statement step = lower(loop.step());
    Statement.Exits exits = code.newExits();
    Statement body = loopBody(loop.body(), exits);
    return limits.loop(
        start, new Statement.While(condition, body, step, exits, code.line(loop.span())), begun);
  }

  @Override
  public Statement visit(BoundStatement.Do loop) {
    Statement.Exits exits = code.newExits();
    Expression until = Expressions.not(condition(loop.condition()));
    return new Statement.Repeat(
        loopBody(loop.body(), exits), until, exits, code.line(loop.condition().span()));
  }

  private Statement loopBody(BoundStatement body, Statement.Exits exits) {
    code.loops.push(exits);
    breaks.push(exits.end());
    Statement lowered = lower(body);
    breaks.pop();
    code.loops.pop();
    return lowered;
  }

  @Override
  public Statement visit(BoundStatement.Switch select) {
    Bound selector = select.selector();
    List<Statement> statements = new ArrayList<>();
    Expression value = expressions.value(selector);
    if (!(value instanceof Expression.Name)) {
      value = expressions.saved(value, selector.type(), statements, selector.span());
    }
    breaks.push(code.newLabel());
    switches.push(new Cases(breaks.element()));
    Statement body = lower(select.body());
    Cases cases = switches.pop();
    statements.add(
        new Statement.Switch(
            value,
            List.copyOf(cases.byValue.values()),
            cases.otherwise,
            code.line(selector.span())));
    statements.add(body);
    statements.add(new Statement.Mark(breaks.pop()));
    return new Statement.Block(statements);
  }

  @Override
  public Statement visit(BoundStatement.Case entry) {
    Label label = code.newLabel();
    Long value = entry.value();
    if (value == null) {
      switches.element().otherwise = label;
    } else {
      switches.element().byValue.put(value, new Statement.Case(value, value, label));
    }
    return mark(label);
  }

  @Override
  public Statement visit(BoundStatement.Target target) {
    return mark(label(target.name()));
  }

  private Statement mark(Label label) {
    limits.noteLabel();
    return new Statement.Mark(label);
  }

  private Label label(String name) {
    return labels.computeIfAbsent(name, unused -> code.newLabel());
  }

  @Override
  public Statement visit(BoundStatement.Goto jump) {
    return code.jump(label(jump.name()), jump.span());
  }

  @Override
  public Statement visit(BoundStatement.Leave leave) {
    return code.jump(
        leave.isBreak() ? breaks.element() : code.loops.element().next(), leave.span());
  }

  @Override
  public Statement visit(BoundStatement.Return exit) {
    return function.exit(exit);
  }

  @Override
  public Statement visit(BoundStatement.Lengths lengths) {
    return new Statement.Block(expressions.variables().lengths(lengths.lengths()));
  }

  @Override
  public Statement visit(BoundStatement.Declare declaration) {
    return new Statement.Block(expressions.variables().declare(declaration));
  }

  @Override
  public Statement visit(BoundStatement.Definition definition) {
    function.define(definition);
    return Statement.Block.EMPTY;
  }
}
