package pvm.compiler.pascal.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.source.Span;
import pvm.pcode.type.RecordType;

/** A checked statement. */
public sealed interface BoundStatement {
  Span span();

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of statement. */
  interface Visitor<R> {
    R visit(Compound compound);

    R visit(Assign assign);

    R visit(Update update);

    R visit(Append append);

    R visit(Perform perform);

    R visit(If choice);

    R visit(Case select);

    R visit(TextCase select);

    R visit(While loop);

    R visit(Repeat loop);

    R visit(For loop);

    R visit(ForIn loop);

    R visit(With with);

    R visit(Goto jump);

    R visit(Labelled labelled);
  }

  /** Statements in a row. An empty one also stands in for a statement that had an error. */
  record Compound(List<BoundStatement> statements, Span span) implements BoundStatement {
    public static Compound empty(Span span) {
      return new Compound(List.of(), span);
    }

    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code :=}. */
  record Assign(Bound target, Bound value, Span span) implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code +=} and its like. */
  record Update(Step step, Span span) implements BoundStatement {

    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code s := s + tail}, or {@code s += tail}. */
  record Append(Bound target, Bound tail, Span span) implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call, whose result is dropped if it has one. */
  record Perform(Bound call, Span span) implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code if}. */
  record If(Bound condition, BoundStatement then, @Nullable BoundStatement otherwise, Span span)
      implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The values for which a statement is chosen. */
  record Arm(List<RecordType.TagRange> labels, BoundStatement body) {}

  /** {@code case} on an ordinal. */
  record Case(Bound selector, List<Arm> arms, @Nullable BoundStatement otherwise, Span span)
      implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** The conditions, one for each label, under which a statement is chosen. */
  record TextArm(List<Bound> tests, BoundStatement body) {}

  /** {@code case} on a string. In the tests, {@code copy} stands for the selector. */
  record TextCase(
      Bound selector,
      Designator.Placeholder copy,
      List<TextArm> arms,
      @Nullable BoundStatement otherwise,
      Span span)
      implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code while}. */
  record While(Bound condition, BoundStatement body, Span span) implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code repeat}. */
  record Repeat(BoundStatement body, Bound until, Span span) implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code for ... to} or {@code downto}. */
  record For(Bound counter, Bound first, boolean up, Bound last, BoundStatement body, Span span)
      implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code for ... in} an array, a string, a set or a {@link Bound.TypeValue}. */
  record ForIn(Bound variable, Bound collection, PascalType element, BoundStatement body, Span span)
      implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code with}. The fields that its body names are those of {@code opened}. */
  record With(Bound record, Designator.Placeholder opened, BoundStatement body, Span span)
      implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code goto}. */
  record Goto(Symbol.GotoLabel label, Span span) implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A statement with a label. */
  record Labelled(Symbol.GotoLabel label, BoundStatement statement, Span span)
      implements BoundStatement {
    @Override
    public <R> R accept(BoundStatement.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
