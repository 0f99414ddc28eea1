package pvm.machine.dispatch;

import java.util.List;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.machine.memory.Sets;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operations;

/**
 * Evaluates what a fast instruction stopped at. Such an instruction knows only that a check did not
 * hold. Its statement has had no effect yet, so it is evaluated once more, slowly, in the order of
 * its P-code and by the definitions that the reference engine uses. The first trap is the right
 * one.
 */
final class Replay {
  private final Memory memory;
  private int origin;

  Replay(Memory memory) {
    this.memory = memory;
  }

  /** The origin of the operation that was evaluated last, and so of any trap. */
  int origin() {
    return origin;
  }

  /** Returns the values of a statement. What traps after this does so at the statement's origin. */
  long[] evaluate(Statement statement) {
    List<Value> values = statement.values();
    long[] results = new long[values.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] = evaluate(values.get(i));
    }
    origin = statement.origin();
    return results;
  }

  long evaluate(Value value) {
    List<Value> parts = value.parts();
    long a = parts.isEmpty() ? 0 : evaluate(parts.get(0));
    long b = parts.size() > 1 ? evaluate(parts.get(1)) : 0;
    return switch (value.kind()) {
      case CONSTANT -> ((Value.Constant) value).value();
      case CELL -> memory.cells[((Value.Cell) value).offset()];
      case INDEX -> a + b * ((Value.Index) value).size();
      case LOAD -> load((Value.Load) value, a);
      case ELEMENT -> element((Value.Element) value, a, b);
      case UNARY -> unary((Value.Unary) value, a);
      case BINARY -> binary((Value.Binary) value, a, b);
      case ADDRESS, FRAME, CLOSURE ->
          throw new IllegalArgumentException("allocation has left " + value);
    };
  }

  private long load(Value.Load load, long address) {
    origin = load.origin();
    return memory.load(address);
  }

  private long element(Value.Element element, long block, long index) {
    origin = element.origin();
    return CountedBlocks.element(memory, block, index, element.size(), element.first());
  }

  private long unary(Value.Unary unary, long a) {
    origin = unary.origin();
    return unary.opcode() == Opcode.LEN
        ? CountedBlocks.length(memory, a)
        : Operations.unary(unary.opcode(), unary.operand(), a);
  }

  private long binary(Value.Binary binary, long a, long b) {
    origin = binary.origin();
    return binary.opcode() == Opcode.INN
        ? Sets.contains(memory, a, b)
        : Operations.binary(binary.opcode(), a, b);
  }

  void at(int origin) {
    this.origin = origin;
  }
}
