package pvm.machine.slot;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;
import pvm.pcode.Operand;

/** Evaluates its values in order, and only then has its one effect. */
public sealed interface Statement {
  int line();

  /** What it evaluates, in order. */
  default List<Value> values() {
    return List.of();
  }

  /** Sets a cell. */
  record Assign(Value.Cell target, Value value, int line) implements Statement {
    @Override
    public List<Value> values() {
      return List.of(value);
    }
  }

  /** Sets the cell at a computed address. */
  record Store(Value address, Value value, int line) implements Statement {
    @Override
    public List<Value> values() {
      return List.of(address, value);
    }
  }

  /** The instruction {@code mov}. */
  record Copy(Value to, Value from, int cells, int line) implements Statement {
    @Override
    public List<Value> values() {
      return List.of(to, from);
    }
  }

  /** Zeroes cells of its own record, for a local that might be read before it is set. */
  record Clear(int offset, int cells, int line) implements Statement {}

  /** A place to jump to. */
  record Label(int label, int line) implements Statement {}

  /** Goes on at a label. */
  record Jump(int label, int line) implements Statement {}

  /** Jumps if the truth of the condition is {@code when}. */
  record Branch(Value condition, boolean when, int label, int line) implements Statement {
    @Override
    public List<Value> values() {
      return List.of(condition);
    }
  }

  /** The instruction {@code xjp}. */
  record Switch(Value selector, Operand.Table table, int line) implements Statement {
    @Override
    public List<Value> values() {
      return List.of(selector);
    }
  }

  /** The instruction {@code gto}. The frame of a main program is given as 0. */
  record FarJump(LinkedProcedure owner, Value frame, int label, int line) implements Statement {
    @Override
    public List<Value> values() {
      return List.of(frame);
    }
  }

  /** Calls something, and puts its result, if it has one, into a cell. */
  record Call(Callee callee, List<Value> arguments, Value.@Nullable Cell result, int line)
      implements Statement {
    @Override
    public List<Value> values() {
      if (callee instanceof Callee.Indirect indirect) {
        List<Value> values = new ArrayList<>(arguments);
        values.add(indirect.closure());
        return values;
      }
      return arguments;
    }
  }

  /** The instruction {@code ret}. */
  record Return(@Nullable Value result, int line) implements Statement {
    @Override
    public List<Value> values() {
      return result == null ? List.of() : List.of(result);
    }
  }

  /** Ends the program, which leaves the first {@code depth} slots of the operand stack. */
  record Stop(int depth, int line) implements Statement {}
}
