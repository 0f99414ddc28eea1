package pvm.compiler.codegen;

import java.util.List;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Instruction;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/** Generates the statements of one procedure. */
final class StatementGenerator {
  private final CodeBuffer out;
  private final CodeGenerator module;
  private final ExpressionGenerator expressions;
  private boolean inMain;

  StatementGenerator(CodeBuffer out) {
    this.out = out;
    this.module = out.module;
    this.expressions = new ExpressionGenerator(out, this);
  }

  List<Instruction> body(boolean isMain) {
    inMain = isMain;
    statement(out.procedure.body());
    if (!isMain && out.procedure.result() == null && out.isOpen()) {
      out.emit(Opcode.RET);
    }
    return out.code;
  }

  void statement(Statement statement) {
    switch (statement.kind()) {
      case BLOCK -> block((Statement.Block) statement);
      case EVALUATE -> evaluate((Statement.Evaluate) statement);
      case IF -> choice((Statement.If) statement);
      case WHILE -> whileLoop((Statement.While) statement);
      case REPEAT -> repeatLoop((Statement.Repeat) statement);
      case COUNT -> countedLoop((Statement.Count) statement);
      case SWITCH -> select((Statement.Switch) statement);
      case MARK -> out.place(module.numberOf(((Statement.Mark) statement).label()));
      case GOTO -> jump((Statement.Goto) statement);
      case RETURN -> leave((Statement.Return) statement);
      case YIELD -> result((Statement.Yield) statement);
    }
  }

  private void block(Statement.Block block) {
    for (Statement inner : block.statements()) {
      statement(inner);
    }
  }

  private void evaluate(Statement.Evaluate evaluate) {
    out.line = evaluate.line();
    expressions.effect(evaluate.expression());
  }

  private void select(Statement.Switch select) {
    out.line = select.line();
    new SwitchGenerator(out, expressions, select).generate();
  }

  private void leave(Statement.Return exit) {
    out.line = exit.line();
    if (exit.value() != null) {
      expressions.value(exit.value());
    }
    out.emit(inMain ? Opcode.STP : Opcode.RET);
  }

  private void result(Statement.Yield last) {
    out.line = last.line();
    expressions.value(last.value());
  }

  private void choice(Statement.If choice) {
    int otherwise = module.newLabel();
    out.line = choice.line();
    expressions.jump(choice.condition(), false, otherwise);
    statement(choice.then());
    if (choice.otherwise().isEmpty()) {
      out.place(otherwise);
      return;
    }
    int end = module.newLabel();
    out.jump(Opcode.UJP, end);
    out.place(otherwise);
    statement(choice.otherwise());
    out.place(end);
  }

  private void whileLoop(Statement.While loop) {
    int top = loop.step().isEmpty() ? module.numberOf(loop.exits().next()) : module.newLabel();
    int end = module.numberOf(loop.exits().end());
    out.line = loop.line();
    out.place(top);
    expressions.jump(loop.condition(), false, end);
    statement(loop.body());
    if (!loop.step().isEmpty()) {
      out.place(module.numberOf(loop.exits().next()));
      statement(loop.step());
    }
    out.line = loop.line();
    out.jump(Opcode.UJP, top);
    out.place(end);
  }

  private void repeatLoop(Statement.Repeat loop) {
    int top = module.newLabel();
    out.place(top);
    statement(loop.body());
    out.place(module.numberOf(loop.exits().next()));
    out.line = loop.line();
    expressions.jump(loop.until(), false, top);
    out.place(module.numberOf(loop.exits().end()));
  }

  private void countedLoop(Statement.Count loop) {
    int top = module.newLabel();
    int end = module.numberOf(loop.exits().end());
    out.place(top);
    statement(loop.body());
    out.place(module.numberOf(loop.exits().next()));
    out.line = loop.line();
    expressions.jump(
        Expressions.compare(loop.up() ? Opcode.LES : Opcode.GRT, loop.counter(), loop.limit()),
        false,
        end);
    Expression stepped =
        Expressions.binary(
            loop.up() ? Opcode.ADI : Opcode.SBI,
            loop.counter(),
            Expressions.integer(1),
            loop.counter().type());
    expressions.effect(new Expression.Assign(loop.counter(), stepped));
    out.jump(Opcode.UJP, top);
    out.place(end);
  }

  private void jump(Statement.Goto jump) {
    int label = module.numberOf(jump.label());
    out.line = jump.line();
    if (jump.label().owner() == out.procedure) {
      out.jump(Opcode.UJP, label);
    } else {
      out.emit(
          Opcode.GTO,
          new Operand.FarLabel(module.indexOf(jump.label().owner()), module.use(label)));
    }
  }
}
