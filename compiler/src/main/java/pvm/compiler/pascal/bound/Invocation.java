package pvm.compiler.pascal.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.pascal.type.PascalType;
import pvm.compiler.pascal.type.RoutineType;
import pvm.compiler.source.Span;
import pvm.pcode.routine.FileRoutine;
import pvm.pcode.routine.Routine;

/** A call. That of a procedure has the type {@link PascalType#NOTHING}. */
public sealed interface Invocation extends Bound {
  <R> R accept(Visitor<R> visitor);

  @Override
  default <R> R accept(Bound.Visitor<R> visitor) {
    return visitor.visit(this);
  }

  /** One method for each kind of call. */
  interface Visitor<R> {
    R visit(Direct call);

    R visit(Indirect call);

    R visit(Predeclared call);

    R visit(Library call);

    R visit(OnFile call);
  }

  /** A call of a routine of the program, with an argument for each parameter. */
  record Direct(Symbol.Subprogram routine, List<Argument> arguments, Span span)
      implements Invocation {
    @Override
    public PascalType type() {
      return routine.type.result();
    }

    @Override
    public <R> R accept(Invocation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A call of a routine that is a value. */
  record Indirect(Bound routine, RoutineType signature, List<Argument> arguments, Span span)
      implements Invocation {
    @Override
    public PascalType type() {
      return signature.result();
    }

    @Override
    public <R> R accept(Invocation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A call of a predeclared routine, with what it means for these arguments: some steps, and then a
   * value or another call.
   */
  record Predeclared(Symbol.Predeclared routine, List<Step> steps, Bound value, Span span)
      implements Invocation {
    @Override
    public PascalType type() {
      return value.type();
    }

    @Override
    public long low() {
      return value.low();
    }

    @Override
    public long high() {
      return value.high();
    }

    @Override
    public <R> R accept(Invocation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A call of the run-time library. The arguments are scalars. A routine that makes a string or a
   * dynamic array takes the place for that too, which is not among them.
   */
  record Library(Routine routine, List<Bound> arguments, PascalType type, Span span)
      implements Invocation {
    @Override
    public <R> R accept(Invocation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * The same for a routine whose first argument is a file, and which {@code {$I-}} lets fail.
   *
   * @param file null for standard input or output
   * @param movesFile whether the file's buffer variable may be another afterwards
   */
  record OnFile(
      FileRoutine routine,
      @Nullable Bound file,
      boolean movesFile,
      List<Bound> arguments,
      PascalType type,
      Span span)
      implements Invocation {
    @Override
    public <R> R accept(Invocation.Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }
}
