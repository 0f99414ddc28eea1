package pvm.machine.slot;

import java.util.List;
import pvm.machine.link.LinkedProcedure;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/**
 * A computation without side effects, though it may trap. Its parts are evaluated from left to
 * right, which is the order of the P-code that it came from.
 */
public sealed interface Value {
  /** Stands for the hops of a place that is in no activation record; its offset is its address. */
  int GLOBAL = Operand.VariableRef.GLOBAL;

  /** Its operands, in order. */
  default List<Value> parts() {
    return List.of();
  }

  /** A number, the bits of a real, or the address of constant data. */
  record Constant(long value) implements Value {}

  /** The content of a global, or of a slot of the record that is {@code hops} static links away. */
  record Cell(int hops, int offset) implements Value {
    public boolean isSameAs(Value other) {
      return other instanceof Cell cell && cell.hops == hops && cell.offset == offset;
    }
  }

  /**
   * The address of a cell in the variable that has {@code cells} cells from the offset {@code
   * start}. A variable for which no such value is left in the slot code is only ever used by name.
   */
  record Address(int hops, int offset, int start, int cells) implements Value {}

  /** The address of the activation record that is {@code hops} static links away. */
  record Frame(int hops) implements Value {}

  /** What {@code ldp} pushes. */
  record Closure(LinkedProcedure procedure, Value staticLink) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(staticLink);
    }
  }

  /** The content of the cell at a computed address. */
  record Load(Value address, int line) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(address);
    }
  }

  /** {@code base + index * size}, wrapping around: the instruction {@code ixa}. */
  record Index(Value base, Value index, int size) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(base, index);
    }
  }

  /** The instruction {@code ixd}. */
  record Element(Value block, Value index, int size, int first, int line) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(block, index);
    }
  }

  /** {@code len}, or an instruction that {@link Operations#unary} defines. */
  record Unary(Opcode opcode, Operand operand, Value value, int line) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(value);
    }
  }

  /** {@code inn}, or an instruction that {@link Operations#binary} defines. */
  record Binary(Opcode opcode, Value left, Value right, int line) implements Value {
    @Override
    public List<Value> parts() {
      return List.of(left, right);
    }
  }
}
