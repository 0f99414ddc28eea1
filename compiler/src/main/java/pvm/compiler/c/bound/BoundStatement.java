package pvm.compiler.c.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.source.Span;

/** A checked statement, declaration or function. */
public sealed interface BoundStatement {
  /** The empty statement, and what is left of one that has an error. */
  BoundStatement NOTHING = new Block(List.of());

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

    R visit(Goto statement);

    R visit(Leave statement);

    R visit(Return statement);

    R visit(Lengths statement);

    R visit(Declare statement);

    R visit(Definition statement);
  }

  /** Statements in order. */
  record Block(List<BoundStatement> statements) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An expression whose value is not used. */
  record Evaluate(Bound expression) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The last expression of a fragment, whose value is shown. */
  record Result(Bound expression) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code if}. Without an {@code else}, {@code otherwise} is {@link #NOTHING}. */
  record If(Bound condition, BoundStatement then, BoundStatement otherwise)
      implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code for} or {@code while}. The span is that of the condition, or else of the keyword. */
  record For(
      BoundStatement start,
      @Nullable Bound condition,
      BoundStatement step,
      BoundStatement body,
      Span span)
      implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code do body while (condition);}. */
  record Do(BoundStatement body, Bound condition) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code switch}. Its cases may stand anywhere within the body. */
  record Switch(Bound selector, BoundStatement body) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code case value:}, or without a value {@code default:}. */
  record Case(@Nullable Long value) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code name:}. */
  record Target(String name) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code goto name;}, whose target is in the same function. */
  record Goto(String name, Span span) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code break;} or {@code continue;}. */
  record Leave(boolean isBreak, Span span) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code return}, or a closing brace that can be reached. The value has the result's type. */
  record Return(@Nullable Bound value, Span span) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The lengths in the type of a declared name. */
  record Lengths(List<ArrayLength> lengths) implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The declaration of a variable. One with linkage may have several.
   *
   * @param completes an earlier {@code extern} of unknown size for the same variable
   * @param atStart whether it gets its value before the program runs, and not where it stands
   */
  record Declare(
      Symbol.Variable variable,
      Symbol.@Nullable Variable completes,
      @Nullable InitialValue value,
      boolean atStart,
      Span span)
      implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The definition of a function. */
  record Definition(Symbol.Function function, List<Parameter> parameters, List<BoundStatement> body)
      implements BoundStatement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A parameter, with the lengths in its type. One without a name has no variable. */
  record Parameter(Symbol.@Nullable Variable variable, List<ArrayLength> lengths, Span span) {}
}
