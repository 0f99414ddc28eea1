package pvm.compiler.codegen;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.tree.Expression;
import pvm.compiler.tree.Expressions;
import pvm.compiler.tree.Statement;
import pvm.pcode.Opcode;
import pvm.pcode.Operand;

/**
 * Selects a case: by a jump table where the values are dense, and by halving where they are not.
 */
final class SwitchGenerator {
  private static final int FEWEST_FOR_TABLE = 3;
  private static final int MOST_IN_A_ROW = 3;

  /** A table may have this many entries for each case, and one for every character in any event. */
  private static final int ENTRIES_PER_CASE = 4;

  private static final int SMALL_TABLE = 128;

  private final CodeBuffer out;
  private final ExpressionGenerator expressions;
  private final Statement.Switch select;
  private final int otherwise;

  SwitchGenerator(CodeBuffer out, ExpressionGenerator expressions, Statement.Switch select) {
    this.out = out;
    this.expressions = expressions;
    this.select = select;
    this.otherwise = out.module.numberOf(select.otherwise());
  }

  void generate() {
    generate(select.cases());
  }

  private void generate(List<Statement.Case> cases) {
    if (isDense(cases)) {
      table(cases);
    } else if (cases.size() <= MOST_IN_A_ROW) {
      for (Statement.Case arm : cases) {
        expressions.jump(matches(arm), true, out.module.numberOf(arm.target()));
      }
      out.jump(Opcode.UJP, otherwise);
    } else {
      int middle = cases.size() / 2;
      int upper = out.module.newLabel();
      expressions.jump(compare(Opcode.LES, cases.get(middle).low()), false, upper);
      generate(cases.subList(0, middle));
      out.place(upper);
      generate(cases.subList(middle, cases.size()));
    }
  }

  private static boolean isDense(List<Statement.Case> cases) {
    if (cases.size() < FEWEST_FOR_TABLE) {
      return false;
    }
    long high = cases.get(cases.size() - 1).high();
    long span = high - cases.get(0).low();
    return high != Long.MAX_VALUE
        && span >= 0
        && span
            < (cases.size() > MOST_IN_A_ROW ? SMALL_TABLE : 0)
                + (long) cases.size() * ENTRIES_PER_CASE;
  }

  private void table(List<Statement.Case> cases) {
    long low = cases.get(0).low();
    List<Integer> labels = new ArrayList<>();
    for (Statement.Case arm : cases) {
      while (low + labels.size() <= arm.high()) {
        labels.add(
            out.module.use(
                low + labels.size() < arm.low() ? otherwise : out.module.numberOf(arm.target())));
      }
    }
    expressions.value(select.selector());
    out.emit(Opcode.XJP, new Operand.Table(low, out.module.use(otherwise), labels));
  }

  private Expression matches(Statement.Case arm) {
    return arm.low() == arm.high()
        ? compare(Opcode.EQU, arm.low())
        : Expressions.shortCircuit(
            true, compare(Opcode.GEQ, arm.low()), compare(Opcode.LEQ, arm.high()));
  }

  private Expression compare(Opcode opcode, long value) {
    return Expressions.compare(
        opcode, select.selector(), new Expression.Constant(select.selector().type(), value));
  }
}
