package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.machine.slot.Statement;

/**
 * Puts a copy of a return, or of a loop's test, in the place of a jump to it. The jump itself would
 * cost nothing, but the copy can be fused with the statement before it.
 */
final class JumpCopying {
  private static final int MAX_HOPS = 8;

  private final List<Statement> statements;
  private final Map<Integer, Integer> indexOfLabel = new HashMap<>();

  /** For each statement, the first from there on that is no label. */
  private final int[] nextReal;

  /** Labels made here are negative, so they are new. This one follows statement number i. */
  private final BitSet labelAfter = new BitSet();

  private JumpCopying(List<Statement> statements) {
    this.statements = statements;
    this.nextReal = new int[statements.size() + 1];
    for (int i = statements.size() - 1; i >= 0; i--) {
      boolean isLabel = statements.get(i) instanceof Statement.Label;
      nextReal[i] = isLabel ? nextReal[i + 1] : i;
      if (statements.get(i) instanceof Statement.Label label) {
        indexOfLabel.put(label.label(), i);
      }
    }
  }

  static List<Statement> apply(List<Statement> statements) {
    return new JumpCopying(statements).run();
  }

  private List<Statement> run() {
    List<List<Statement>> replacements = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      replacements.add(replacement(i));
    }
    List<Statement> result = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      result.addAll(replacements.get(i));
      if (labelAfter.get(i)) {
        result.add(new Statement.Label(~i, statements.get(i).line()));
      }
    }
    return result;
  }

  private List<Statement> replacement(int index) {
    Statement statement = statements.get(index);
    if (!(statement instanceof Statement.Jump jump)) {
      return List.of(statement);
    }
    int target = finalTarget(jump.label());
    if (statements.get(target) instanceof Statement.Return) {
      return List.of(statements.get(target));
    }
    if (target < index
        && statements.get(target) instanceof Statement.Branch test
        && !endsCountedLoop(index)) {
      labelAfter.set(target);
      return List.of(test, new Statement.Jump(~target, jump.line()));
    }
    return List.of(jump);
  }

  /** A test, a step and this jump will become one instruction, which is better still. */
  private boolean endsCountedLoop(int jump) {
    return jump >= 2
        && statements.get(jump - 2) instanceof Statement.Branch exit
        && statements.get(jump - 1) instanceof Statement.Assign step
        && Math.abs(Patterns.addend(step.value())) == 1
        && targetOf(exit.label()) == nextReal[jump + 1];
  }

  private int finalTarget(int label) {
    int target = targetOf(label);
    for (int hop = 0;
        hop < MAX_HOPS && statements.get(target) instanceof Statement.Jump jump;
        hop++) {
      target = targetOf(jump.label());
    }
    return target;
  }

  private int targetOf(int label) {
    return nextReal[requireNonNull(indexOfLabel.get(label))];
  }
}
