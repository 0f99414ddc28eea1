package pvm.machine.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pvm.machine.slot.Statement;

/** Saves the dispatch of a jump by putting a copy of what it leads to in its place. */
final class JumpThreading {
  private static final int MAX_HOPS = 8;

  private final List<Statement> statements;
  private final Map<Integer, Integer> indexOfLabel = new HashMap<>();

  /** For each statement, the first from there on that is no label. */
  private final int[] nextReal;

  /** Labels made here are negative, so they are new. This one follows statement number i. */
  private final BitSet labelAfter = new BitSet();

  private JumpThreading(List<Statement> statements) {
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
    return new JumpThreading(withoutBranchesOverJumps(statements)).run();
  }

  /** {@code if c then break} jumps over a jump; the opposite branch does the work of both. */
  private static List<Statement> withoutBranchesOverJumps(List<Statement> statements) {
    List<Statement> result = new ArrayList<>();
    for (Statement statement : statements) {
      int size = result.size();
      if (size >= 2
          && statement instanceof Statement.Label next
          && result.get(size - 1) instanceof Statement.Jump jump
          && result.get(size - 2) instanceof Statement.Branch branch
          && branch.label() == next.label()) {
        result.remove(size - 1);
        result.set(
            size - 2,
            new Statement.Branch(branch.condition(), !branch.when(), jump.label(), branch.line()));
      }
      result.add(statement);
    }
    return result;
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
    if (statement instanceof Statement.Branch branch) {
      return List.of(
          new Statement.Branch(
              branch.condition(), branch.when(), finalLabel(branch.label()), branch.line()));
    }
    if (!(statement instanceof Statement.Jump jump)) {
      return List.of(statement);
    }
    int label = finalLabel(jump.label());
    int target = targetOf(label);
    if (target == nextReal[index + 1] && target > index) {
      return List.of();
    }
    if (statements.get(target) instanceof Statement.Return) {
      return List.of(statements.get(target));
    }
    if (target < index
        && statements.get(target) instanceof Statement.Branch test
        && !endsCountedLoop(index)) {
      // A loop that is tested at its top is now tested at its bottom too.
      labelAfter.set(target);
      Statement again = new Statement.Branch(test.condition(), !test.when(), ~target, test.line());
      boolean exitFollows = targetOf(test.label()) == nextReal[index + 1];
      return exitFollows
          ? List.of(again)
          : List.of(again, new Statement.Jump(finalLabel(test.label()), jump.line()));
    }
    return List.of(new Statement.Jump(label, jump.line()));
  }

  /** A test, a step and this jump will become one instruction, which is better still. */
  private boolean endsCountedLoop(int jump) {
    return jump >= 2
        && statements.get(jump - 2) instanceof Statement.Branch exit
        && statements.get(jump - 1) instanceof Statement.Assign step
        && Math.abs(Patterns.addend(step.value())) == 1
        && targetOf(exit.label()) == nextReal[jump + 1];
  }

  private int finalLabel(int first) {
    int label = first;
    for (int hop = 0;
        hop < MAX_HOPS && statements.get(targetOf(label)) instanceof Statement.Jump jump;
        hop++) {
      label = jump.label();
    }
    return label;
  }

  private int targetOf(int label) {
    return nextReal[requireNonNull(indexOfLabel.get(label))];
  }
}
