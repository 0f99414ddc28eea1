package pvm.compiler.tac.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Quad;

/**
 * Writes the code of a block from its DAG. Each node is computed once, in the place where the block
 * first computed it, so traps keep their order. Every variable still gets every value.
 */
final class Regenerator {
  private final List<Dag.Step> steps;
  private final Predicate<Address> isDispensable;
  private final Function<@Nullable Address, Address> temporaryFor;
  private final BitSet kept = new BitSet();

  /** For each node that is needed, the last step that reads it. */
  private final Map<Dag.Node, Integer> lastUse = new HashMap<>();

  /** For each node, the names that hold its value now or will do so. */
  private final Map<Dag.Node, Deque<Dag.Binding>> holders = new HashMap<>();

  private final List<Quad> code = new ArrayList<>();

  /**
   * Prepares for one block.
   *
   * @param isDispensable whether nothing after the block reads a name
   * @param temporaryFor gives a temporary for a value, which had the given name
   */
  Regenerator(
      Dag dag,
      Predicate<Address> isDispensable,
      Function<@Nullable Address, Address> temporaryFor) {
    this.steps = dag.steps();
    this.isDispensable = isDispensable;
    this.temporaryFor = temporaryFor;
  }

  List<Quad> regenerate() {
    markNeeded();
    for (int at = kept.nextSetBit(0); at >= 0; at = kept.nextSetBit(at + 1)) {
      Dag.Step step = steps.get(at);
      if (step.target() != null) {
        code.add(Quad.copy(step.target(), holderOf(step.node(), at), step.line()));
      } else {
        evaluate(step, at);
      }
    }
    return code;
  }

  private void markNeeded() {
    for (int at = steps.size() - 1; at >= 0; at--) {
      Dag.Step step = steps.get(at);
      Address target = step.target();
      if (target != null
          ? !isDispensable.test(target)
          : lastUse.containsKey(step.node()) || hasEffect(step.node().quad())) {
        kept.set(at);
        for (Dag.Node used : target != null ? List.of(step.node()) : step.node().operands()) {
          lastUse.putIfAbsent(used, at);
        }
      }
    }
  }

  private static boolean hasEffect(@Nullable Quad quad) {
    return quad != null
        && (quad.kind() != Quad.Kind.COMPUTE || requireNonNull(quad.operator()).canTrap());
  }

  private void evaluate(Dag.Step step, int at) {
    Dag.Node node = step.node();
    Quad quad = node.quad();
    Deque<Dag.Binding> names = new ArrayDeque<>();
    node.bindings.stream()
        .filter(binding -> !binding.assigned || kept.get(binding.from))
        .forEach(names::add);
    holders.put(node, names);
    if (quad == null) {
      if (!suffice(names, node)) {
        code.add(Quad.copy(newHolder(node, at), requireNonNull(node.leaf()), step.line()));
      }
      return;
    }
    Quad computed =
        quad.withArguments(node.operands().stream().map(operand -> holderOf(operand, at)).toList());
    int next = kept.nextSetBit(at + 1);
    if (quad.result() == null) {
      code.add(computed);
    } else if (!names.isEmpty() && names.element().from == next && suffice(names, node)) {
      kept.clear(next);
      code.add(computed.withResult(names.element().holder));
    } else {
      code.add(computed.withResult(newHolder(node, at)));
    }
  }

  /** Whether one of these names or another holds the value for as long as it is needed. */
  private boolean suffice(Deque<Dag.Binding> names, Dag.Node node) {
    int held = names.element().until;
    for (Dag.Binding name : names) {
      held = name.from <= held ? Math.max(held, name.until) : held;
    }
    return held >= lastUse.getOrDefault(node, 0);
  }

  private Address newHolder(Dag.Node node, int at) {
    Address temporary = temporaryFor.apply(node.quad() == null ? null : node.quad().result());
    holders.put(node, new ArrayDeque<>(List.of(new Dag.Binding(temporary, node, at, true))));
    return temporary;
  }

  private Address holderOf(Dag.Node node, int at) {
    if (node.isFixed()) {
      return requireNonNull(node.leaf());
    }
    Deque<Dag.Binding> names = requireNonNull(holders.get(node));
    while (names.element().until < at) {
      names.remove();
    }
    return names.element().holder;
  }
}
