package pvm.machine.slot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Uses a constant, an address or another cell in the place of a private cell that is known to hold
 * it, and folds what then can be. On the way it drops the code that nothing reaches, and the jumps
 * and labels that lead nowhere else. It is one pass: at the head of a loop, nothing is known.
 */
final class Propagation implements Rewriter {
  private static final int MOST_FACTS = 32;

  /**
   * A private cell holds a value without parts. A fact is volatile if a store could change that.
   */
  private record Fact(Value.Cell cell, Value value, boolean isVolatile) {}

  private final Escapes escapes;
  private final ControlFlow flow;
  private final Set<Integer> farLabels;
  private final List<Statement> out = new ArrayList<>();

  /** For each label ahead, what holds at all jumps to it so far, and how many those are. */
  private final Map<Integer, List<Fact>> factsAt = new HashMap<>();

  private final Map<Integer, Integer> jumpsTo = new HashMap<>();
  private List<Fact> facts = new ArrayList<>();
  private boolean reachable = true;

  private Propagation(Body body, Escapes escapes) {
    this.escapes = escapes;
    this.flow = new ControlFlow(body.statements);
    this.farLabels = body.procedure.flow().farLabels();
  }

  static void apply(Body body, Escapes escapes) {
    Propagation propagation = new Propagation(body, escapes);
    for (Statement statement : body.statements) {
      if (statement instanceof Statement.Label label) {
        propagation.arrive(label);
      } else if (propagation.reachable) {
        propagation.add(
            propagation.facts.isEmpty() ? statement : Folding.fold(statement.map(propagation)));
      }
    }
    body.statements = propagation.out;
  }

  @Override
  public Value value(Value value) {
    if (value instanceof Value.Cell cell) {
      for (int i = 0; i < facts.size(); i++) {
        if (facts.get(i).cell().isSameAs(cell)) {
          return facts.get(i).value();
        }
      }
      return cell;
    }
    return Folding.fold(value.map(this));
  }

  private void add(Statement statement) {
    if (statement instanceof Statement.Branch branch
        && branch.condition() instanceof Value.Constant truth) {
      if ((truth.value() != 0) == branch.when()) {
        add(new Statement.Jump(branch.label(), branch.origin()));
      }
      return;
    }
    if (statement instanceof Statement.Assign assign && assign.target().isSameAs(assign.value())) {
      return;
    }
    out.add(statement);
    forget(statement);
    if (statement instanceof Statement.Assign assign) {
      learn(assign.target(), assign.value());
    }
    for (int label : statement.labels()) {
      List<Fact> before = factsAt.get(label);
      factsAt.put(label, before == null ? new ArrayList<>(facts) : common(before, facts));
      jumpsTo.put(label, jumpsTo.getOrDefault(label, 0) + 1);
    }
    reachable = statement.fallsThrough();
  }

  private void forget(Statement statement) {
    Value.Cell set = statement.target();
    boolean stores = statement.changesMemory();
    for (int i = facts.size() - 1; i >= 0; i--) {
      Fact fact = facts.get(i);
      if ((stores && fact.isVolatile())
          || (set != null && (set.isSameAs(fact.cell()) || set.isSameAs(fact.value())))) {
        facts.remove(i);
      }
    }
  }

  private void learn(Value.Cell cell, Value value) {
    boolean isLeaf =
        value instanceof Value.Cell
            || value instanceof Value.Constant
            || value instanceof Value.Address;
    if (isLeaf && escapes.isPrivate(cell)) {
      if (facts.size() == MOST_FACTS) {
        facts.remove(0);
      }
      facts.add(
          new Fact(cell, value, value instanceof Value.Cell source && !escapes.isPrivate(source)));
    }
  }

  private void arrive(Statement.Label label) {
    int jumps = jumpsTo.getOrDefault(label.label(), 0);
    if (!reachable
        && out.get(out.size() - 1) instanceof Statement.Jump jump
        && jump.label() == label.label()) {
      out.remove(out.size() - 1);
      reachable = true;
      jumps--;
    }
    List<Fact> arriving = factsAt.remove(label.label());
    if (flow.isLoopHead(label.label()) || farLabels.contains(label.label())) {
      facts = new ArrayList<>();
    } else if (jumps > 0) {
      facts = reachable ? common(requireNonNull(arriving), facts) : requireNonNull(arriving);
    } else {
      return;
    }
    reachable = true;
    out.add(label);
  }

  /** Keeps in the first list only what is in the second too. */
  private static List<Fact> common(List<Fact> kept, List<Fact> others) {
    for (int i = kept.size() - 1; i >= 0; i--) {
      boolean shared = false;
      for (int j = 0; j < others.size() && !shared; j++) {
        shared =
            others.get(j).cell().isSameAs(kept.get(i).cell())
                && others.get(j).value().isSameAs(kept.get(i).value());
      }
      if (!shared) {
        kept.remove(i);
      }
    }
    return kept;
  }
}
