package pvm.compiler.tac.expand;

import java.util.List;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Quad;

/** An instruction whose operands may be further instructions. */
sealed interface Tree {
  /** An operand that is loaded where it is needed. */
  record Leaf(Address address) implements Tree {}

  /**
   * An instruction, whose own arguments no longer count.
   *
   * @param weight a bound on both its height and the stack that it needs
   * @param assigns whether it sets a variable by name
   * @param stores whether it stores through an address, or calls
   */
  record Node(Quad quad, List<Tree> operands, int weight, boolean assigns, boolean stores)
      implements Tree {}

  static Node of(Quad quad, List<Tree> operands) {
    int weight = operands.size();
    boolean assigns = quad.result() instanceof Address.Name;
    boolean stores = quad.kind() == Quad.Kind.STORE || quad.kind() == Quad.Kind.CALL;
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i) instanceof Node node) {
        weight = Math.max(weight, node.weight() + i + 1);
        assigns |= node.assigns();
        stores |= node.stores();
      }
    }
    return new Node(quad, operands, weight, assigns, stores);
  }

  /** An instruction with its own arguments as leaves. */
  static Node of(Quad quad) {
    return of(quad, quad.arguments().stream().<Tree>map(Leaf::new).toList());
  }
}
