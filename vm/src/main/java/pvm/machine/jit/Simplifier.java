package pvm.machine.jit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import pvm.machine.slot.Rewriter;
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
    return statement.map(
        replacing(statement.values(), flatten(statement.values(), statement.origin())));
  }

  /** Puts each new value in the place of the old one with the same index. */
  private static Rewriter replacing(List<Value> old, List<Value> fresh) {
    IdentityHashMap<Value, Value> replacements = new IdentityHashMap<>();
    for (int i = 0; i < old.size(); i++) {
      replacements.put(old.get(i), fresh.get(i));
    }
    return value -> requireNonNull(replacements.get(value));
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
            : value.map(replacing(value.parts(), flatten(value.parts(), origin)));
    Value.Cell temporary = new Value.Cell(0, firstTemporary + first);
    statements.add(new Statement.Assign(temporary, small, origin));
    used = first + 1;
    temporaries = Math.max(temporaries, used);
    return temporary;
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
