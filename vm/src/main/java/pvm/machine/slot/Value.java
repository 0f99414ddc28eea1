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
  /** Which record it is. The build refuses a switch that leaves one out. */
  enum Kind {
    CONSTANT,
    CELL,
    ADDRESS,
    FRAME,
    CLOSURE,
    LOAD,
    INDEX,
    ELEMENT,
    UNARY,
    BINARY
  }

  Kind kind();

  /** Stands for the hops of a place that is in no activation record; its offset is its address. */
  int GLOBAL = Operand.VariableRef.GLOBAL;

  /** Its operands, in order. */
  default List<Value> parts() {
    return List.of();
  }

  /** The same operation on what a rewriter makes of its operands. */
  default Value map(Rewriter rewriter) {
    return this;
  }

  /** Whether another value is the same computation, wherever the two come from. */
  boolean isSameAs(Value other);

  /** Whether its own operation can trap, whatever its operands do. */
  default boolean isChecked() {
    return false;
  }

  /** Whether it, or any part of it, can trap. */
  default boolean mayTrap() {
    for (Value part : parts()) {
      if (part.mayTrap()) {
        return true;
      }
    }
    return isChecked();
  }

  /** How many values it is made of, itself included. */
  default int weight() {
    int weight = 1;
    for (Value part : parts()) {
      weight += part.weight();
    }
    return weight;
  }

  /** A number, the bits of a real, or the address of constant data. */
  record Constant(long value) implements Value {
    @Override
    public Kind kind() {
      return Kind.CONSTANT;
    }

    @Override
    public boolean isSameAs(Value other) {
      return other instanceof Constant that && that.value == value;
    }
  }

  /** The content of a global, or of a slot of the record that is {@code hops} static links away. */
  record Cell(int hops, int offset) implements Value {
    @Override
    public Kind kind() {
      return Kind.CELL;
    }

    @Override
    public boolean isSameAs(Value other) {
      return other instanceof Cell cell && cell.hops == hops && cell.offset == offset;
    }
  }

  /**
   * The address of a cell in the variable that has {@code cells} cells from the offset {@code
   * start}. A variable for which no such value is left in the slot code is only ever used by name.
   */
  record Address(int hops, int offset, int start, int cells) implements Value {
    @Override
    public Kind kind() {
      return Kind.ADDRESS;
    }

    @Override
    public boolean isSameAs(Value other) {
      return other instanceof Address that
          && that.hops == hops
          && that.offset == offset
          && that.cells == cells;
    }
  }

  /** The address of the activation record that is {@code hops} static links away. */
  record Frame(int hops) implements Value {
    @Override
    public Kind kind() {
      return Kind.FRAME;
    }

    @Override
    public boolean isSameAs(Value other) {
      return other instanceof Frame that && that.hops == hops;
    }
  }

  /** What {@code ldp} pushes. */
  record Closure(LinkedProcedure procedure, Value staticLink) implements Value {
    @Override
    public Kind kind() {
      return Kind.CLOSURE;
    }

    @Override
    public boolean isSameAs(Value other) {
      return other instanceof Closure that && that.procedure == procedure;
    }

    @Override
    public List<Value> parts() {
      return List.of(staticLink);
    }

    @Override
    public Value map(Rewriter rewriter) {
      return new Closure(procedure, rewriter.value(staticLink));
    }
  }

  /** The content of the cell at a computed address. */
  record Load(Value address, int origin) implements Value {
    @Override
    public Kind kind() {
      return Kind.LOAD;
    }

    @Override
    public boolean isSameAs(Value other) {
      return other instanceof Load that && that.address.isSameAs(address);
    }

    @Override
    public List<Value> parts() {
      return List.of(address);
    }

    @Override
    public Value map(Rewriter rewriter) {
      return new Load(rewriter.value(address), rewriter.origin(origin));
    }

    @Override
    public boolean isChecked() {
      return true;
    }
  }

  /** {@code base + index * size}, wrapping around: the instruction {@code ixa}. */
  record Index(Value base, Value index, int size) implements Value {
    @Override
    public Kind kind() {
      return Kind.INDEX;
    }

    @Override
    public boolean isSameAs(Value other) {
      return other instanceof Index that
          && that.size == size
          && that.base.isSameAs(base)
          && that.index.isSameAs(index);
    }

    @Override
    public List<Value> parts() {
      return List.of(base, index);
    }

    @Override
    public Value map(Rewriter rewriter) {
      return new Index(rewriter.value(base), rewriter.value(index), size);
    }
  }

  /** The instruction {@code ixd}. */
  record Element(Value block, Value index, int size, int first, int origin) implements Value {
    @Override
    public Kind kind() {
      return Kind.ELEMENT;
    }

    @Override
    public boolean isSameAs(Value other) {
      return other instanceof Element that
          && that.size == size
          && that.first == first
          && that.block.isSameAs(block)
          && that.index.isSameAs(index);
    }

    @Override
    public List<Value> parts() {
      return List.of(block, index);
    }

    @Override
    public Value map(Rewriter rewriter) {
      return new Element(
          rewriter.value(block), rewriter.value(index), size, first, rewriter.origin(origin));
    }

    @Override
    public boolean isChecked() {
      return true;
    }
  }

  /** {@code len}, or an instruction that {@link Operations#unary} defines. */
  record Unary(Opcode opcode, Operand operand, Value value, int origin) implements Value {
    @Override
    public Kind kind() {
      return Kind.UNARY;
    }

    @Override
    public boolean isSameAs(Value other) {
      return other instanceof Unary that
          && that.opcode == opcode
          && that.value.isSameAs(value)
          && hasOperand(that.operand);
    }

    /** A record's own {@code equals} takes longer to link than a small program takes to run. */
    private boolean hasOperand(Operand other) {
      if (operand instanceof Operand.Range a && other instanceof Operand.Range b) {
        return a.low() == b.low() && a.high() == b.high();
      }
      return !(operand instanceof Operand.Amount a && other instanceof Operand.Amount b)
          || a.value() == b.value();
    }

    @Override
    public List<Value> parts() {
      return List.of(value);
    }

    @Override
    public Value map(Rewriter rewriter) {
      return new Unary(opcode, operand, rewriter.value(value), rewriter.origin(origin));
    }

    @Override
    public boolean isChecked() {
      return switch (opcode) {
        case NOT, SXT, ZXT, NGR, ABR, FLT -> false;
        default -> true;
      };
    }
  }

  /** {@code inn}, or an instruction that {@link Operations#binary} defines. */
  record Binary(Opcode opcode, Value left, Value right, int origin) implements Value {
    @Override
    public Kind kind() {
      return Kind.BINARY;
    }

    @Override
    public boolean isSameAs(Value other) {
      return other instanceof Binary that
          && that.opcode == opcode
          && that.left.isSameAs(left)
          && that.right.isSameAs(right);
    }

    @Override
    public List<Value> parts() {
      return List.of(left, right);
    }

    @Override
    public Value map(Rewriter rewriter) {
      return new Binary(
          opcode, rewriter.value(left), rewriter.value(right), rewriter.origin(origin));
    }

    @Override
    public boolean isChecked() {
      return switch (opcode) {
        case ADI, SBI, MPI, DVI, MOD, MDP, CHB, INN, ADR, SBR, MPR, DVR -> true;
        default -> false;
      };
    }
  }
}
