package pvm.machine.dispatch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.machine.link.LinkedProcedure;
import pvm.machine.memory.CountedBlocks;
import pvm.machine.memory.Memory;
import pvm.machine.memory.Sets;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operations;
import pvm.pcode.Trap;

/**
 * Finds out why a fast instruction failed. Such an instruction knows only that a check did not
 * hold. Its statement has had no effect yet, so it is evaluated once more, slowly, in the order of
 * its P-code and by the definitions that the reference engine uses. The first trap is the right
 * one.
 */
final class Replay {
  private final Memory memory;
  private final Code.Site site;
  private final int fp;
  private int line;

  Replay(Memory memory, Code.Site site, int fp) {
    this.memory = memory;
    this.site = site;
    this.fp = fp;
    this.line = site.statement().line();
  }

  /** The line of the operation that trapped. */
  int line() {
    return line;
  }

  /** The trap that the statement meets, if it meets one. */
  @Nullable Trap run() {
    try {
      Statement statement = site.statement();
      for (Value value : statement.values()) {
        evaluate(value);
      }
      if (statement instanceof Statement.Store store) {
        long address = evaluate(store.address());
        line = store.line();
        memory.check(address, 1);
      }
      line = statement.line();
      return null;
    } catch (Trap trap) {
      return trap;
    }
  }

  private long evaluate(Value value) {
    if (value instanceof Value.Constant constant) {
      return constant.value();
    } else if (value instanceof Value.Cell cell) {
      return memory.load(frame(cell.hops()) + cell.offset());
    } else if (value instanceof Value.Address address) {
      return frame(address.hops()) + address.offset();
    } else if (value instanceof Value.Frame frame) {
      return frame(frame.hops());
    } else if (value instanceof Value.Closure closure) {
      return closure.procedure().closure(evaluate(closure.staticLink()));
    } else if (value instanceof Value.Index index) {
      return evaluate(index.base()) + evaluate(index.index()) * index.size();
    }
    List<Value> parts = value.parts();
    long a = evaluate(parts.get(0));
    long b = parts.size() > 1 ? evaluate(parts.get(1)) : 0;
    if (value instanceof Value.Load load) {
      line = load.line();
      return memory.load(a);
    } else if (value instanceof Value.Element element) {
      line = element.line();
      return CountedBlocks.element(memory, a, b, element.size(), element.first());
    } else if (value instanceof Value.Unary unary) {
      line = unary.line();
      return unary.opcode() == Opcode.LEN
          ? CountedBlocks.length(memory, a)
          : Operations.unary(unary.opcode(), unary.operand(), a);
    }
    Value.Binary binary = (Value.Binary) value;
    line = binary.line();
    return binary.opcode() == Opcode.INN
        ? Sets.contains(memory, a, b)
        : Operations.binary(binary.opcode(), a, b);
  }

  private long frame(int hops) {
    if (hops == Value.GLOBAL) {
      return 0;
    }
    Layout owner = site.layout().enclosing(hops);
    return owner.isFixed()
        ? owner.fixedAddress
        : hops == 0 ? fp : memory.load(frame(hops - 1) + LinkedProcedure.STATIC_LINK);
  }
}
