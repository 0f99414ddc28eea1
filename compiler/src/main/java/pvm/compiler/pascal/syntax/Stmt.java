package pvm.compiler.pascal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;

/** A statement as it is written. */
public sealed interface Stmt {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of statement. */
  interface Visitor<R> {
    R visit(Compound compound);

    R visit(Assign assign);

    R visit(Perform perform);

    R visit(If choice);

    R visit(Case select);

    R visit(While loop);

    R visit(Repeat loop);

    R visit(For loop);

    R visit(ForIn loop);

    R visit(With with);

    R visit(Goto jump);

    R visit(Labelled labelled);
  }

  /** Statements in a row; also the empty statement, and one that could not be parsed. */
  record Compound(List<Stmt> statements, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code :=}, with no {@code operator}; or {@code +=} and its like, with theirs. */
  record Assign(Expr target, String operator, Expr value, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call; at the end of a fragment, any expression. */
  record Perform(Expr call, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code if}. */
  record If(Expr condition, Stmt then, @Nullable Stmt otherwise, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code while}. */
  record While(Expr condition, Stmt body, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code repeat}. */
  record Repeat(Compound body, Expr until, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code for ... to} or {@code downto}. */
  record For(Expr.Name counter, Expr first, boolean up, Expr last, Stmt body, Span span)
      implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code for ... in}. */
  record ForIn(Expr.Name variable, Expr collection, Stmt body, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An arm of a case statement. */
  record Arm(List<Expr> labels, Stmt body) {}

  /** {@code case}. */
  record Case(Expr selector, List<Arm> arms, @Nullable Stmt otherwise, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code with}; {@code with a, b} is two of them. */
  record With(Expr record, Stmt body, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code goto}. A label that is a number has its value as its key. */
  record Goto(Expr.Name label, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A statement with a label. */
  record Labelled(Expr.Name label, Stmt statement, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
