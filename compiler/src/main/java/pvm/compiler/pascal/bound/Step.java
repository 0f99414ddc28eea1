package pvm.compiler.pascal.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RealType;
import pvm.compiler.pascal.type.RecordOf;
import pvm.compiler.pascal.type.TypeRules;
import pvm.compiler.source.Span;
import pvm.pcode.routine.FileRoutine;

/** One thing that a predeclared routine, or the initial value of a variable, has to do. */
public sealed interface Step {
  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of step. */
  interface Visitor<R> {
    R visit(Evaluate step);

    R visit(Let step);

    R visit(Gather step);

    R visit(Store step);

    R visit(Update step);

    R visit(Leave step);

    R visit(Assert step);

    R visit(Include step);

    R visit(Read step);

    R visit(Write step);

    R visit(New step);

    R visit(Dispose step);

    R visit(Pack step);

    R visit(Resize step);

    R visit(Splice step);
  }

  /** Evaluates an expression for its effect. */
  record Evaluate(Bound effect, Span span) implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Evaluates a scalar, for later steps to use.
   *
   * @param isSnapshot whether those may change what the value was taken from
   */
  record Let(Designator.Placeholder name, Bound value, boolean isSnapshot, Span span)
      implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Puts scalars of any types side by side. {@code name} is the address of the first. */
  record Gather(Designator.Placeholder name, List<Bound> values, Span span) implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Finds a variable, and assigns to it. */
  record Store(Bound target, Bound value, Span span) implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Finds a variable once, and gives it a value in which {@code old} stands for what it holds. */
  record Update(Bound target, Access access, Designator.Placeholder old, Bound value, Span span)
      implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** What {@code continue}, {@code break} and {@code exit} leave. */
  enum Region {
    TURN,
    LOOP,
    ROUTINE
  }

  /** Jumps to the end of the innermost such region. */
  record Leave(Region region, Span span) implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Traps with a message unless a condition holds. */
  record Assert(Bound condition, Bound message, Span span) implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code include}, or if the element is not {@code wanted}, {@code exclude}. */
  record Include(Bound set, Bound element, boolean wanted, Span span) implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code read} or {@code readln}; without a file, from standard input. */
  record Read(@Nullable Bound file, List<Bound> targets, boolean endsLine, Span span)
      implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code value:width:places}. What the source leaves out is {@link FileRoutine#NO_WIDTH}. */
  record Item(Bound value, Bound width, Bound places, Span span) {
    /** What the routines for a real or an ordinal take. */
    public List<Bound> arguments() {
      PascalType type = value.type();
      if (RealType.isFixed(type)) {
        return List.of(
            value, width, places, Bound.integer(type == RealType.CURRENCY ? 4 : 0, span));
      }
      if (type instanceof RealType) {
        return List.of(value, width, places, Bound.integer(type.layout().bytes(), span));
      }
      return TypeRules.isInteger(type) || TypeRules.isChar(type)
          ? List.of(value, width)
          : List.of(value, width, new Bound.TypeValue(type, span));
    }
  }

  /** {@code write} or {@code writeln}; without a file, to standard output. */
  record Write(@Nullable Bound file, List<Item> items, boolean endsLine, Span span)
      implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A variant that {@code new} or {@code dispose} names, and the label by which it does. */
  record Tagged(RecordOf.Choice choice, Bound.Constant label) {}

  /** {@code new}. */
  record New(Bound pointer, PascalType target, List<Tagged> variants, Span span) implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code dispose}; with no {@code target}, memory is given back whatever it holds. */
  record Dispose(Bound pointer, @Nullable PascalType target, List<Tagged> variants, Span span)
      implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Packs or unpacks all of {@code tight}, and {@code loose} from {@code start}. */
  record Pack(boolean packs, Bound loose, Bound start, Bound tight, Span span) implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Sets the length of a dynamic array; with more lengths, those of its elements too. */
  record Resize(Bound array, List<Bound> lengths, Span span) implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Takes some elements out of a dynamic array, and puts any that are {@code added} there. */
  record Splice(Bound array, Bound at, Bound removed, @Nullable Elements added, Span span)
      implements Step {
    @Override
    public <R> R accept(Step.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
