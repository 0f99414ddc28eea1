package pvm.compiler.c.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;
import pvm.compiler.source.Token;

/** A statement, a declaration or a function as it is written. */
public sealed interface Stmt {
  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of statement. */
  interface Visitor<R> {
    R visit(Block statement);

    R visit(Evaluate statement);

    R visit(Result statement);

    R visit(If statement);

    R visit(For statement);

    R visit(Do statement);

    R visit(Switch statement);

    R visit(Case statement);

    R visit(Target statement);

    R visit(Labelled statement);

    R visit(Goto statement);

    R visit(Leave statement);

    R visit(Return statement);

    R visit(Declaration statement);

    R visit(Definition statement);
  }

  /** Statements in a scope of their own. The empty statement is a block of nothing. */
  record Block(List<Stmt> items) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An expression and a semicolon. */
  record Evaluate(Expr expression) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The last expression of a fragment, which has no semicolon. */
  record Result(Expr expression) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code if}, with or without {@code else}. */
  record If(Expr condition, Stmt then, @Nullable Stmt otherwise) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code for}; a {@code while} is one with a condition alone. */
  record For(
      @Nullable Stmt start, @Nullable Expr condition, @Nullable Expr step, Stmt body, Span keyword)
      implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code do body while (condition);}. */
  record Do(Stmt body, Expr condition) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code switch}. Its cases may stand anywhere within the body. */
  record Switch(Expr selector, Stmt body) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code case value:}, or without a value {@code default:}. */
  record Case(@Nullable Expr value, Span keyword) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code name:}. */
  record Target(Token name) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A statement after its labels, each a {@link Case} or a {@link Target}. */
  record Labelled(List<Stmt> labels, Stmt statement) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code goto name;}. */
  record Goto(Token name) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code break;} or {@code continue;}. */
  record Leave(Token keyword) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code return}, with or without a value. */
  record Return(@Nullable Expr value, Span keyword) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** One of the names in a declaration. */
  record Declared(Token name, Declarator declarator, @Nullable Initializer initializer) {}

  /** Declares variables, types, members or functions. */
  record Declaration(Specifiers specifiers, List<Declared> names) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The definition of a function, with the place of its closing brace. */
  record Definition(Token name, TypeName heading, List<TypeName> parameters, Block body, Span end)
      implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
