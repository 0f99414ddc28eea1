package pvm.compiler.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Does something. Those that evaluate an expression know the source line of it. */
public sealed interface Statement {
  /** Which record it is. The build refuses a switch that leaves one out. */
  enum Kind {
    BLOCK,
    EVALUATE,
    IF,
    WHILE,
    REPEAT,
    COUNT,
    SWITCH,
    MARK,
    GOTO,
    RETURN,
    YIELD
  }

  Kind kind();

  /** Statements in order. */
  record Block(List<Statement> statements) implements Statement {
    public static final Statement EMPTY = new Block(List.of());

    @Override
    public Kind kind() {
      return Kind.BLOCK;
    }
  }

  /** Evaluates an expression for its effect. */
  record Evaluate(Expression expression, int line) implements Statement {
    @Override
    public Kind kind() {
      return Kind.EVALUATE;
    }
  }

  /** A condition is true if it is not zero. Without an else, {@code otherwise} is empty. */
  record If(Expression condition, Statement then, Statement otherwise, int line)
      implements Statement {
    @Override
    public Kind kind() {
      return Kind.IF;
    }
  }

  /** Where {@code continue} and {@code break} lead in a loop. */
  record Exits(Label next, Label end) {
    public Exits(ProcedureSymbol owner) {
      this(new Label(owner), new Label(owner));
    }
  }

  /** Tests, runs the body, and then the step, at which {@code continue} goes on. */
  record While(Expression condition, Statement body, Statement step, Exits exits, int line)
      implements Statement {
    @Override
    public Kind kind() {
      return Kind.WHILE;
    }
  }

  /** Runs the body until the condition after it is true. */
  record Repeat(Statement body, Expression until, Exits exits, int line) implements Statement {
    @Override
    public Kind kind() {
      return Kind.REPEAT;
    }
  }

  /**
   * Runs the body, and while the counter has not reached the limit, steps it by one and runs the
   * body again. So the counter never leaves its type. Neither it nor the limit has side effects.
   */
  record Count(
      Expression.Place counter, Expression limit, boolean up, Statement body, Exits exits, int line)
      implements Statement {
    @Override
    public Kind kind() {
      return Kind.COUNT;
    }
  }

  /** The values from {@code low} to {@code high}, and where they lead. */
  record Case(long low, long high, Label target) {}

  /** Jumps by a value that has no side effects. The cases are sorted and do not overlap. */
  record Switch(Expression selector, List<Case> cases, Label otherwise, int line)
      implements Statement {
    @Override
    public Kind kind() {
      return Kind.SWITCH;
    }
  }

  /** The place of a label. */
  record Mark(Label label) implements Statement {
    @Override
    public Kind kind() {
      return Kind.MARK;
    }
  }

  /** Jumps, within the procedure or out of it to an enclosing one. */
  record Goto(Label label, int line) implements Statement {
    @Override
    public Kind kind() {
      return Kind.GOTO;
    }
  }

  /** Leaves a procedure. In a main program it stops, leaving any value on the stack. */
  record Return(@Nullable Expression value, int line) implements Statement {
    @Override
    public Kind kind() {
      return Kind.RETURN;
    }
  }

  /** Ends a fragment, which leaves this value on the stack for its caller to show. */
  record Yield(Expression value, int line) implements Statement {
    @Override
    public Kind kind() {
      return Kind.YIELD;
    }
  }

  /** Whether it is a block of nothing. */
  default boolean isEmpty() {
    return this instanceof Block block && block.statements().isEmpty();
  }
}
