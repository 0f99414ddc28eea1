package pvm.machine.slot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;
import pvm.pcode.Operand;

/** Evaluates its values in order, and only then has its one effect. */
public sealed interface Statement {
  /** Which record it is. The build refuses a switch that leaves one out. */
  enum Kind {
    ASSIGN,
    STORE,
    COPY,
    CLEAR,
    LABEL,
    JUMP,
    BRANCH,
    SWITCH,
    FAR_JUMP,
    CALL,
    RETURN,
    STOP
  }

  Kind kind();

  /**
   * Its origin: the index of the P-code instruction that it comes from, or if negative a place in
   * inlined code: see {@link SlotProcedure#callsAt}.
   */
  int origin();

  /** The same statement with what a rewriter makes of its parts. */
  Statement map(Rewriter rewriter);

  /** The cell that it sets by name, if it sets one. */
  default Value.@Nullable Cell target() {
    return null;
  }

  /** The labels of its own procedure that it may jump to. */
  default List<Integer> labels() {
    return List.of();
  }

  /** Whether the next statement can run after it. */
  default boolean fallsThrough() {
    return true;
  }

  /** Whether it can change cells other than its {@link #target}. */
  default boolean changesMemory() {
    return this instanceof Store
        || this instanceof Call
        || this instanceof Copy
        || this instanceof Clear;
  }

  /** What it evaluates, in order. */
  default List<Value> values() {
    return List.of();
  }

  /** Sets a cell. */
  record Assign(Value.Cell target, Value value, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.ASSIGN;
    }

    @Override
    public List<Value> values() {
      return List.of(value);
    }

    @Override
    public Statement map(Rewriter rewriter) {
      return new Assign(rewriter.target(target), rewriter.value(value), rewriter.origin(origin));
    }
  }

  /** Sets the cell at a computed address. */
  record Store(Value address, Value value, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.STORE;
    }

    @Override
    public List<Value> values() {
      return List.of(address, value);
    }

    @Override
    public Statement map(Rewriter rewriter) {
      return new Store(rewriter.value(address), rewriter.value(value), rewriter.origin(origin));
    }
  }

  /** The instruction {@code mov}. */
  record Copy(Value to, Value from, int cells, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.COPY;
    }

    @Override
    public List<Value> values() {
      return List.of(to, from);
    }

    @Override
    public Statement map(Rewriter rewriter) {
      return new Copy(rewriter.value(to), rewriter.value(from), cells, rewriter.origin(origin));
    }
  }

  /** Zeroes the first cells of a local. */
  record Clear(Value address, int cells, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.CLEAR;
    }

    @Override
    public List<Value> values() {
      return List.of(address);
    }

    @Override
    public Statement map(Rewriter rewriter) {
      return new Clear(rewriter.value(address), cells, rewriter.origin(origin));
    }
  }

  /** A place to jump to. */
  record Label(int label, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.LABEL;
    }

    @Override
    public Statement map(Rewriter rewriter) {
      return new Label(rewriter.label(label), rewriter.origin(origin));
    }
  }

  /** Goes on at a label. */
  record Jump(int label, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.JUMP;
    }

    @Override
    public Statement map(Rewriter rewriter) {
      return new Jump(rewriter.label(label), rewriter.origin(origin));
    }

    @Override
    public List<Integer> labels() {
      return List.of(label);
    }

    @Override
    public boolean fallsThrough() {
      return false;
    }
  }

  /** Jumps if the truth of the condition is {@code when}. */
  record Branch(Value condition, boolean when, int label, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.BRANCH;
    }

    @Override
    public List<Value> values() {
      return List.of(condition);
    }

    @Override
    public Statement map(Rewriter rewriter) {
      return new Branch(
          rewriter.value(condition), when, rewriter.label(label), rewriter.origin(origin));
    }

    @Override
    public List<Integer> labels() {
      return List.of(label);
    }
  }

  /** The instruction {@code xjp}. */
  record Switch(Value selector, Operand.Table table, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.SWITCH;
    }

    @Override
    public List<Value> values() {
      return List.of(selector);
    }

    @Override
    public Statement map(Rewriter rewriter) {
      List<Integer> labels = new ArrayList<>(table.labels().size());
      for (int label : table.labels()) {
        labels.add(rewriter.label(label));
      }
      return new Switch(
          rewriter.value(selector),
          new Operand.Table(table.low(), rewriter.label(table.otherwise()), labels),
          rewriter.origin(origin));
    }

    @Override
    public List<Integer> labels() {
      List<Integer> labels = new ArrayList<>(table.labels());
      labels.add(table.otherwise());
      return labels;
    }

    @Override
    public boolean fallsThrough() {
      return false;
    }
  }

  /** The instruction {@code gto}. The frame of a main program is given as 0. */
  record FarJump(LinkedProcedure owner, Value frame, int label, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.FAR_JUMP;
    }

    @Override
    public List<Value> values() {
      return List.of(frame);
    }

    @Override
    public Statement map(Rewriter rewriter) {
      return new FarJump(owner, rewriter.value(frame), label, rewriter.origin(origin));
    }

    @Override
    public boolean fallsThrough() {
      return false;
    }
  }

  /** Calls something, and puts its result, if it has one, into a cell. */
  record Call(Callee callee, List<Value> arguments, Value.@Nullable Cell target, int origin)
      implements Statement {
    @Override
    public Kind kind() {
      return Kind.CALL;
    }

    @Override
    public List<Value> values() {
      if (callee instanceof Callee.Indirect indirect) {
        List<Value> values = new ArrayList<>(arguments);
        values.add(indirect.closure());
        return values;
      }
      return arguments;
    }

    @Override
    public Statement map(Rewriter rewriter) {
      List<Value> mapped = new ArrayList<>(arguments.size());
      for (Value argument : arguments) {
        mapped.add(rewriter.value(argument));
      }
      return new Call(
          callee instanceof Callee.Indirect indirect
              ? new Callee.Indirect(rewriter.value(indirect.closure()))
              : callee,
          mapped,
          target == null ? null : rewriter.target(target),
          rewriter.origin(origin));
    }

    /** Whether it runs code of the program, and not just a routine of the library. */
    public boolean callsProcedure() {
      return !(callee instanceof Callee.Builtin);
    }
  }

  /** The instruction {@code ret}. */
  record Return(@Nullable Value result, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.RETURN;
    }

    @Override
    public List<Value> values() {
      return result == null ? List.of() : List.of(result);
    }

    @Override
    public Statement map(Rewriter rewriter) {
      return new Return(result == null ? null : rewriter.value(result), rewriter.origin(origin));
    }

    @Override
    public boolean fallsThrough() {
      return false;
    }
  }

  /** Ends the program, which leaves the first {@code depth} slots of the operand stack. */
  record Stop(int depth, int origin) implements Statement {
    @Override
    public Kind kind() {
      return Kind.STOP;
    }

    @Override
    public Statement map(Rewriter rewriter) {
      return new Stop(depth, rewriter.origin(origin));
    }

    @Override
    public boolean fallsThrough() {
      return false;
    }
  }
}
