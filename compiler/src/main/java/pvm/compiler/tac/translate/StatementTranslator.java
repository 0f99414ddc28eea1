package pvm.compiler.tac.translate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.QuadBuffer;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Label;
import pvm.compiler.tree.ProcedureSymbol;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;
import pvm.pcode.PcodeModule;
import pvm.pcode.type.Type;

/** Translates statements. Each returns its next list: the jumps to whatever follows it. */
final class StatementTranslator {
  /** With fewer cases, a switch is the books' row of tests. */
  private static final int FEWEST_FOR_TABLE = 8;

  private static final int ENTRIES_PER_CASE = 8;

  final ConditionTranslator conditions;

  private final TacTranslator program;
  private final ProcedureSymbol procedure;
  private final QuadBuffer out;
  private final Backpatcher jumps;
  private final ExpressionTranslator expressions;

  StatementTranslator(
      TacTranslator program, ProcedureSymbol procedure, QuadBuffer out, Backpatcher jumps) {
    this.program = program;
    this.procedure = procedure;
    this.out = out;
    this.jumps = jumps;
    this.expressions = new ExpressionTranslator(program, out, this);
    this.conditions = new ConditionTranslator(program, out, jumps, expressions);
  }

  void body() {
    Marker end = program.newMarker();
    JumpList next = statement(procedure.body());
    jumps.place(end, next);
    List<Quad> code = out.code();
    boolean open =
        !next.isEmpty() || code.isEmpty() || code.get(code.size() - 1).kind() != Quad.Kind.RETURN;
    if (!isMain() && procedure.result() == null && open) {
      out.emit(Quad.Kind.RETURN, Operand.NONE, List.of());
    }
  }

  /** The statements within an expression. */
  void within(Expression.Sequence sequence) {
    int line = out.line;
    sequence.effects().forEach(this::complete);
    out.line = line;
  }

  /** Translates a statement, and makes its next list lead to the instruction after it. */
  private void complete(Statement statement) {
    Marker next = program.newMarker();
    jumps.place(next, statement(statement));
  }

  /** Louden's scheme gives each statement labels of its own, so no list leaves a statement. */
  private JumpList inner(Statement statement) {
    if (program.scheme.conditions() != Conditions.VALUE) {
      return statement(statement);
    }
    complete(statement);
    return JumpList.EMPTY;
  }

  private JumpList statement(Statement statement) {
    JumpList next = JumpList.EMPTY;
    switch (statement.kind()) {
      case BLOCK -> next = block(((Statement.Block) statement).statements());
      case IF -> next = explained("if", choice((Statement.If) statement));
      case WHILE -> next = explained("while", whileLoop((Statement.While) statement));
      case REPEAT -> next = explained("repeat", repeatLoop((Statement.Repeat) statement));
      case COUNT -> next = explained("for", countedLoop((Statement.Count) statement));
      case EVALUATE -> evaluate((Statement.Evaluate) statement);
      case SWITCH -> select((Statement.Switch) statement);
      case MARK -> jumps.place(program.markerOf(((Statement.Mark) statement).label()));
      case GOTO -> jump((Statement.Goto) statement);
      case RETURN -> {
        Statement.Return exit = (Statement.Return) statement;
        leave(exit.value(), exit.line());
      }
      case YIELD -> {
        Statement.Yield last = (Statement.Yield) statement;
        leave(last.value(), last.line());
      }
    }
    return next;
  }

  private void evaluate(Statement.Evaluate evaluate) {
    out.line = evaluate.line();
    expressions.effect(evaluate.expression());
  }

  private JumpList block(List<Statement> statements) {
    if (statements.isEmpty()) {
      return JumpList.EMPTY;
    }
    statements.subList(0, statements.size() - 1).forEach(this::complete);
    return statement(statements.get(statements.size() - 1));
  }

  private JumpList choice(Statement.If choice) {
    Marker then = program.newMarker();
    Marker otherwise = program.newMarker();
    out.line = choice.line();
    JumpList whenFalse = conditions.guard(choice.condition(), then);
    JumpList next = inner(choice.then());
    if (choice.otherwise().isEmpty()) {
      return whenFalse.merge(next);
    }
    next = next.merge(jumps.jump());
    jumps.place(otherwise, whenFalse);
    return next.merge(inner(choice.otherwise()));
  }

  private JumpList whileLoop(Statement.While loop) {
    Marker step = program.markerOf(loop.exits().next());
    Marker top = loop.step().isEmpty() ? step : program.newMarker();
    jumps.place(top);
    out.line = loop.line();
    JumpList whenFalse = conditions.guard(loop.condition(), program.newMarker());
    jumps.backpatch(inner(loop.body()), step);
    if (!loop.step().isEmpty()) {
      jumps.place(step);
      jumps.backpatch(inner(loop.step()), top);
    }
    out.line = loop.line();
    jumps.jumpTo(top);
    return whenFalse.merge(breaks(loop.exits()));
  }

  private JumpList repeatLoop(Statement.Repeat loop) {
    Marker top = loopBody(loop.body(), loop.exits(), loop.line());
    ConditionTranslator.Exits exits = conditions.condition(loop.until(), true);
    jumps.backpatch(exits.whenFalse(), top);
    return exits.whenTrue().merge(breaks(loop.exits()));
  }

  private JumpList countedLoop(Statement.Count loop) {
    Marker top = loopBody(loop.body(), loop.exits(), loop.line());
    Expression.Place counter = loop.counter();
    JumpList done =
        conditions.guard(
            Expressions.compare(loop.up() ? Opcode.LES : Opcode.GRT, counter, loop.limit()),
            program.newMarker());
    expressions.effect(
        new Expression.Assign(
            counter,
            Expressions.binary(
                loop.up() ? Opcode.ADI : Opcode.SBI,
                counter,
                Expressions.integer(1),
                counter.type())));
    jumps.jumpTo(top);
    return done.merge(breaks(loop.exits()));
  }

  /** The body of a loop that tests at the bottom. Returns the marker of its start. */
  private Marker loopBody(Statement body, Statement.Exits exits, int lineOfTest) {
    Marker top = program.newMarker();
    jumps.place(top);
    jumps.place(program.markerOf(exits.next()), inner(body));
    out.line = lineOfTest;
    return top;
  }

  /** Ends a loop. The jumps of its {@code break} statements join its next list. */
  private JumpList breaks(Statement.Exits exits) {
    Marker end = program.markerOf(exits.end());
    JumpList breaks = end.waiting;
    end.waiting = JumpList.EMPTY;
    jumps.place(end);
    return breaks;
  }

  private void select(Statement.Switch select) {
    out.line = select.line();
    List<Statement.Case> cases = select.cases();
    if (!cases.isEmpty()) {
      Address selector = expressions.value(select.selector());
      if (isDense(cases)) {
        out.emit(Quad.Kind.SWITCH, table(select), List.of(selector));
        return;
      }
      for (Statement.Case arm : cases) {
        test(selector, arm, select.selector().type());
      }
    }
    jumps.jumpTo(program.markerOf(select.otherwise()));
  }

  private void test(Address selector, Statement.Case arm, Type type) {
    Address low = new Address.Literal(Literals.of(new Expression.Constant(type, arm.low())));
    Address high = new Address.Literal(Literals.of(new Expression.Constant(type, arm.high())));
    boolean single = arm.low() == arm.high();
    JumpList below =
        single ? JumpList.EMPTY : jumps.jump(Quad.Kind.IF, Operator.LESS, List.of(selector, low));
    jumps.backpatch(
        jumps.jump(
            Quad.Kind.IF, single ? Operator.EQUAL : Operator.AT_MOST, List.of(selector, high)),
        program.markerOf(arm.target()));
    jumps.place(program.newMarker(), below);
  }

  private static boolean isDense(List<Statement.Case> cases) {
    long high = cases.get(cases.size() - 1).high();
    long span = high - cases.get(0).low();
    return cases.size() >= FEWEST_FOR_TABLE
        && high < Long.MAX_VALUE
        && span >= 0
        && span < (long) cases.size() * ENTRIES_PER_CASE;
  }

  private Operand table(Statement.Switch select) {
    long low = select.cases().get(0).low();
    int otherwise = use(select.otherwise());
    List<Integer> labels = new ArrayList<>();
    for (Statement.Case arm : select.cases()) {
      for (long value = low + labels.size(); value <= arm.high(); value++) {
        labels.add(value < arm.low() ? otherwise : use(arm.target()));
      }
    }
    return new Operand.Table(low, otherwise, labels);
  }

  private void jump(Statement.Goto jump) {
    out.line = jump.line();
    ProcedureSymbol owner = jump.label().owner();
    if (owner == procedure) {
      jumps.jumpTo(program.markerOf(jump.label()));
    } else {
      out.emit(
          Quad.Kind.GOTO,
          new Operand.FarLabel(program.numberOf(owner), use(jump.label())),
          List.of());
    }
  }

  private int use(Label label) {
    Marker marker = program.markerOf(label);
    marker.used = true;
    return marker.id;
  }

  private void leave(@Nullable Expression value, int line) {
    out.line = line;
    if (value == null) {
      out.emit(isMain() ? Quad.Kind.HALT : Quad.Kind.RETURN, Operand.NONE, List.of());
    } else {
      out.emit(Quad.Kind.RETURN, Operand.NONE, List.of(expressions.value(value)));
    }
  }

  private boolean isMain() {
    return program.numberOf(procedure) == PcodeModule.MAIN;
  }

  private JumpList explained(String rule, JumpList next) {
    jumps.remark(() -> rule + ": nextlist = " + next);
    return next;
  }
}
