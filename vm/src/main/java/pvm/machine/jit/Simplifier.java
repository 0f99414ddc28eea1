package pvm.machine.jit;

import java.util.ArrayList;
import java.util.List;
import pvm.machine.slot.Callee;
import pvm.machine.slot.SlotProcedure;
import pvm.machine.slot.Statement;
import pvm.machine.slot.Value;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/**
 * Breaks up the rare statement that is so large that no way of splitting its procedure would do.
 */
final class Simplifier {
  private static final int LARGEST_STATEMENT = 3000;
  private static final int LARGEST_TABLE = 300;

  final List<Statement> statements = new ArrayList<>();

  /** How many cells it needs after the record. */
  int temporaries;

  private final CodeSize size;
  private final int firstTemporary;
  private int used;

  private int lastLabel;

  Simplifier(SlotProcedure code, List<Statement> body, CodeSize size) {
    this.size = size;
    this.firstTemporary = code.frameSize();
    this.lastLabel = Continuation.labelIn(code);
    for (Statement statement : body) {
      used = 0;
      if (size.of(statement) <= LARGEST_STATEMENT) {
        statements.add(statement);
      } else if (statement instanceof Statement.Switch select) {
        bisect(flatten(select.selector(), select.origin()), select.table(), select.origin());
      } else {
        statements.add(flatten(statement));
      }
    }
  }

  private Statement flatten(Statement statement) {
    int origin = statement.origin();
    List<Value> values = flatten(statement.values(), origin);
    if (statement instanceof Statement.Assign assign) {
      return new Statement.Assign(assign.target(), values.get(0), origin);
    } else if (statement instanceof Statement.Store) {
      return new Statement.Store(values.get(0), values.get(1), origin);
    } else if (statement instanceof Statement.Copy copy) {
      return new Statement.Copy(values.get(0), values.get(1), copy.cells(), origin);
    } else if (statement instanceof Statement.Branch branch) {
      return new Statement.Branch(values.get(0), branch.when(), branch.label(), origin);
    } else if (statement instanceof Statement.Call call) {
      int count = call.arguments().size();
      Callee callee =
          values.size() > count ? new Callee.Indirect(values.get(count)) : call.callee();
      return new Statement.Call(callee, values.subList(0, count), call.target(), origin);
    }
    return statement instanceof Statement.Return
        ? new Statement.Return(values.get(0), origin)
        : statement;
  }

  private List<Value> flatten(List<Value> values, int origin) {
    List<Value> flat = new ArrayList<>();
    for (Value value : values) {
      flat.add(flatten(value, origin));
    }
    return flat;
  }

  /**
   * Computes a value into a temporary, in the order of its P-code, so that the same trap comes
   * first.
   */
  private Value flatten(Value value, int origin) {
    if (value.parts().isEmpty()) {
      return value;
    }
    int first = used;
    Value small =
        size.of(value) <= LARGEST_STATEMENT / 2
            ? value
            : withParts(value, flatten(value.parts(), origin));
    Value.Cell temporary = new Value.Cell(0, firstTemporary + first);
    statements.add(new Statement.Assign(temporary, small, origin));
    used = first + 1;
    temporaries = Math.max(temporaries, used);
    return temporary;
  }

  private static Value withParts(Value value, List<Value> parts) {
    Value first = parts.get(0);
    if (value instanceof Value.Load load) {
      return new Value.Load(first, load.origin());
    } else if (value instanceof Value.Unary unary) {
      return new Value.Unary(unary.opcode(), unary.operand(), first, unary.origin());
    } else if (value instanceof Value.Index index) {
      return new Value.Index(first, parts.get(1), index.size());
    } else if (value instanceof Value.Element element) {
      return new Value.Element(
          first, parts.get(1), element.size(), element.first(), element.origin());
    }
    Value.Binary binary = (Value.Binary) value;
    return new Value.Binary(binary.opcode(), first, parts.get(1), binary.origin());
  }

  private void bisect(Value selector, Operand.Table table, int origin) {
    List<Integer> labels = table.labels();
    if (labels.size() <= LARGEST_TABLE) {
      statements.add(new Statement.Switch(selector, table, origin));
      return;
    }
    int half = labels.size() / 2;
    long middle = table.low() + half;
    int upper = --lastLabel;
    statements.add(
        new Statement.Branch(
            new Value.Binary(Opcode.GEQ, selector, new Value.Constant(middle), origin),
            true,
            upper,
            origin));
    bisect(
        selector,
        new Operand.Table(table.low(), table.otherwise(), labels.subList(0, half)),
        origin);
    statements.add(new Statement.Label(upper, origin));
    bisect(
        selector,
        new Operand.Table(middle, table.otherwise(), labels.subList(half, labels.size())),
        origin);
  }
}
