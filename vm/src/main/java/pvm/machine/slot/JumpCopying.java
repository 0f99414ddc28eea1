package pvm.machine.slot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts a copy of what a jump leads to in its place, where the copy can be combined with the
 * statement before the jump: a return, a use of the cell that was just set, or the test of a loop.
 */
final class JumpCopying {
  private static final int MAX_HOPS = 8;
  private static final int MOST_COPIED = 3;
  private static final int HEAVIEST_COPIED = 4;

  private final Body body;
  private final List<Statement> statements;
  private final boolean loopTests;
  private final Map<Integer, Integer> indexOfLabel = new HashMap<>();

  /** For each statement, the first from there on that is no label. */
  private final int[] nextReal;

  /** For each statement, the new label that follows it, or 0. */
  private final int[] labelAfter;

  private JumpCopying(Body body, boolean loopTests) {
    this.body = body;
    this.statements = body.statements;
    this.loopTests = loopTests;
    this.nextReal = new int[statements.size() + 1];
    this.labelAfter = new int[statements.size()];
    for (int i = statements.size() - 1; i >= 0; i--) {
      nextReal[i] = i;
      if (statements.get(i) instanceof Statement.Label label) {
        nextReal[i] = nextReal[i + 1];
        indexOfLabel.put(label.label(), i);
      }
    }
  }

  /** The tests of loops are copied only if asked, since each time would copy one more. */
  static void apply(Body body, boolean loopTests) {
    body.statements = new JumpCopying(body, loopTests).run();
  }

  private List<Statement> run() {
    Map<Integer, List<Statement>> replacements = new HashMap<>();
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i) instanceof Statement.Jump jump) {
        replacements.put(i, replacement(i, jump));
      }
    }
    List<Statement> result = new ArrayList<>(statements.size());
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      if (statement instanceof Statement.Jump) {
        result.addAll(requireNonNull(replacements.get(i)));
      } else {
        result.add(statement);
      }
      if (labelAfter[i] != 0) {
        result.add(new Statement.Label(labelAfter[i], statement.origin()));
      }
    }
    return result;
  }

  private List<Statement> replacement(int index, Statement.Jump jump) {
    List<Statement> copies = new ArrayList<>();
    Value.Cell set = index > 0 ? statements.get(index - 1).target() : null;
    int last = -1;
    for (int at = finalTarget(targetOf(jump.label()));
        copies.size() < MOST_COPIED;
        at = finalTarget(nextReal[at + 1])) {
      Statement next = statements.get(at);
      if (next instanceof Statement.Return && isLight(next)) {
        copies.add(next);
        return copies;
      }
      boolean isLoopTest =
          loopTests && at < index && next instanceof Statement.Branch && !endsCountedLoop(index);
      if (!isLoopTest && (at < index || set == null || !isLightUseOf(set, next))) {
        break;
      }
      copies.add(next);
      last = at;
      if (next instanceof Statement.Branch) {
        break;
      }
      set = next.target();
    }
    if (last >= 0 && labelAfter[last] == 0) {
      labelAfter[last] = body.newLabel();
    }
    copies.add(last < 0 ? jump : new Statement.Jump(labelAfter[last], jump.origin()));
    return copies;
  }

  private static boolean isLight(Statement statement) {
    return statement.values().isEmpty() || statement.values().get(0).weight() <= HEAVIEST_COPIED;
  }

  /** Whether it moves the cell, or tests it. */
  private static boolean isLightUseOf(Value.Cell cell, Statement statement) {
    if (statement instanceof Statement.Branch branch) {
      List<Value> parts = branch.condition().parts();
      return cell.hops() == 0
          && isLight(branch)
          && cell.isSameAs(parts.isEmpty() ? branch.condition() : parts.get(0));
    }
    return statement instanceof Statement.Assign move && cell.isSameAs(move.value());
  }

  /** A test, a step and this jump will become one instruction, which is better still. */
  private boolean endsCountedLoop(int jump) {
    return jump >= 2
        && statements.get(jump - 2) instanceof Statement.Branch exit
        && statements.get(jump - 1) instanceof Statement.Assign step
        && step.value() instanceof Value.Binary sum
        && step.target().isSameAs(sum.left())
        && sum.right() instanceof Value.Constant by
        && by.value() == 1
        && targetOf(exit.label()) == nextReal[jump + 1];
  }

  private int finalTarget(int start) {
    int target = start;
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
