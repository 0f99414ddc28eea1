package pvm.compiler.tac.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Quad;

/**
 * The directed acyclic graph of a basic block.
 *
 * @param nodes each after its operands
 * @param steps what the block does with them, in its order
 */
public record Dag(List<Node> nodes, List<Step> steps) {
  /** A value that the block finds or computes, or something else that it does. */
  public static final class Node {
    private final int number;
    private final @Nullable Address leaf;
    private final @Nullable Quad quad;
    private final List<Node> operands;

    /**
     * The variables and temporaries that have held its value, in the order in which they got it.
     */
    final List<Binding> bindings = new ArrayList<>();

    Node(int number, @Nullable Address leaf, @Nullable Quad quad, List<Node> operands) {
      this.number = number;
      this.leaf = leaf;
      this.quad = quad;
      this.operands = operands;
    }

    /** Counted from 1 in its graph. */
    public int number() {
      return number;
    }

    /** For a leaf, the constant, or the variable whose value at first it is. */
    public @Nullable Address leaf() {
      return leaf;
    }

    /** For any other node, the first instruction that computed it. */
    public @Nullable Quad quad() {
      return quad;
    }

    public List<Node> operands() {
      return operands;
    }

    /** The names that were given its value and were not assigned again in the block. */
    public List<Address> names() {
      return bindings.stream()
          .filter(binding -> binding.assigned && !binding.replaced)
          .map(binding -> binding.holder)
          .toList();
    }

    /** Whether its value is the same everywhere, and needs no cell to hold it. */
    boolean isFixed() {
      return leaf instanceof Address.Literal || leaf instanceof Address.Location;
    }
  }

  /** A name that holds a node's value after the step {@code from}, up to the step {@code until}. */
  static final class Binding {
    final Address holder;
    final Node node;
    final int from;

    /** Whether the block gave it that value. Otherwise the block found the value there. */
    final boolean assigned;

    int until = Integer.MAX_VALUE;
    boolean replaced;

    Binding(Address holder, Node node, int from, boolean assigned) {
      this.holder = holder;
      this.node = node;
      this.from = from;
      this.assigned = assigned;
    }
  }

  /** Evaluates a node, or with a target gives that the node's value. */
  public record Step(Node node, @Nullable Address target, int line) {}
}
