package pvm.machine.slot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Drops an assignment to a private cell that nothing reads. Where only the next statement reads it,
 * and only once, the value moves there, so that an engine sees the whole computation.
 */
final class DeadStores {
  private DeadStores() {}

  static void apply(Body body, Escapes escapes) {
    Liveness liveness = new Liveness(body.procedure, body.statements, escapes);
    List<Statement> kept = new ArrayList<>(body.statements.size());
    BitSet live = new BitSet();
    // What is still live after the statement that was kept last has evaluated its values.
    BitSet liveLater = new BitSet();
    for (int at = body.statements.size() - 1; at >= 0; at--) {
      Statement statement = body.statements.get(at);
      int cell = liveness.numberOf(statement.target());
      if (cell >= 0
          && !live.get(cell)
          && statement instanceof Statement.Assign assign
          && !assign.value().mayTrap()) {
        continue;
      }
      Statement merged =
          cell >= 0 && live.get(cell) && !liveLater.get(cell)
              ? merge(statement, kept.get(kept.size() - 1))
              : null;
      if (merged != null) {
        kept.remove(kept.size() - 1);
        statement = merged;
        copy(liveLater, live);
      }
      if (merged == null || merged instanceof Statement.Call) {
        liveness.leave(statement, live);
      }
      copy(live, liveLater);
      liveness.addReads(statement, live);
      kept.add(statement);
    }
    Collections.reverse(kept);
    body.statements = kept;
  }

  private static void copy(BitSet from, BitSet to) {
    to.clear();
    to.or(from);
  }

  private static @Nullable Statement merge(Statement first, Statement second) {
    if (first instanceof Statement.Assign assign) {
      return new Substitution(assign).into(second);
    }
    Statement.Call call = (Statement.Call) first;
    return second instanceof Statement.Assign move
            && move.value().isSameAs(requireNonNull(call.target()))
        ? new Statement.Call(call.callee(), call.arguments(), move.target(), call.origin())
        : null;
  }

  /** Puts an assigned value in the place of its cell, unless its trap could then come too late. */
  private static final class Substitution implements Rewriter {
    private final Statement.Assign assign;
    private int uses;
    private int depth;
    private boolean afterCheck;
    private boolean fits;

    Substitution(Statement.Assign assign) {
      this.assign = assign;
    }

    @Nullable Statement into(Statement statement) {
      Statement merged = statement.map(this);
      return uses == 1 && fits ? Folding.fold(merged) : null;
    }

    @Override
    public Value value(Value value) {
      if (value.isSameAs(assign.target())) {
        uses++;
        fits =
            depth + heightOf(assign.value()) < SlotProcedure.MAX_HEIGHT
                && !(afterCheck && assign.value().mayTrap());
        return assign.value();
      }
      depth++;
      Value mapped = value.map(this);
      depth--;
      afterCheck |= value.isChecked();
      return Folding.fold(mapped);
    }

    private static int heightOf(Value value) {
      int tallest = 0;
      for (Value part : value.parts()) {
        tallest = Math.max(tallest, heightOf(part));
      }
      return tallest + 1;
    }
  }
}
