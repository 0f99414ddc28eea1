package pvm.compiler.tac.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.AliasAnalysis;
import pvm.compiler.tac.code.Lifetimes;
import pvm.compiler.tac.code.Quad;

/**
 * Rebuilds expression trees. An instruction that sets a temporary waits, and becomes an operand of
 * the instruction that uses it, if that changes nothing in the order of evaluation. Otherwise it is
 * emitted by itself, with all that waited before it.
 */
final class TreeBuilder {
  /** A larger tree is cut, so that neither Java's stack nor the operand stack can overflow. */
  private static final int HEAVIEST = 400;

  /**
   * A tree that has not been emitted.
   *
   * @param value the operand that it may stand for
   * @param uses how many readers its value has left, which no cell holds; 0 if a cell does hold it
   */
  private record Waiting(Address value, Tree.Node tree, int uses) {}

  private final Emitter out;
  private final AliasAnalysis aliasing;
  private final List<Waiting> waiting = new ArrayList<>();

  /** The temporaries whose values are waiting, and are not yet in their cells. */
  private final Set<Address> unstored = new HashSet<>();

  TreeBuilder(Emitter out, AliasAnalysis aliasing) {
    this.out = out;
    this.aliasing = aliasing;
  }

  void build(List<Quad> body) {
    Lifetimes lifetimes = new Lifetimes(body);
    int[] uses = new int[body.size()];
    Map<Address, Integer> readers = new HashMap<>();
    for (int index = body.size() - 1; index >= 0; index--) {
      uses[index] = Objects.requireNonNullElse(readers.remove(body.get(index).result()), 0);
      body.get(index).arguments().forEach(argument -> readers.merge(argument, 1, Integer::sum));
    }
    for (int index = 0; index < body.size(); index++) {
      Quad quad = body.get(index);
      add(quad, lifetimes.isLocal(quad.result()) && quad.kind() != Quad.Kind.READ, uses[index]);
    }
    flush();
  }

  private void add(Quad quad, boolean local, int uses) {
    int passed = passedOn(quad);
    Waiting[] taken = take(quad.arguments(), passed);
    List<Tree> operands = new ArrayList<>();
    for (int i = 0; i < taken.length; i++) {
      operands.add(taken[i] == null ? new Tree.Leaf(quad.argument(i)) : taken[i].tree());
    }
    int usesLeft = passed >= 0 && taken[passed] != null ? Math.max(taken[passed].uses() - 1, 0) : 0;
    Tree.Node tree = Tree.of(local ? quad.withResult(null) : quad, operands);
    if (local && uses > 0) {
      postpone(new Waiting(requireNonNull(quad.result()), tree, uses));
    } else if (usesLeft > 0 || quad.kind() == Quad.Kind.CHECK) {
      postpone(new Waiting(quad.argument(passed), tree, usesLeft));
    } else {
      flush();
      out.statement(tree);
    }
    if (tree.weight() > HEAVIEST) {
      flush();
    }
  }

  /** The argument that P-code can leave on the stack, by a check or by {@code stn}; or -1. */
  private static int passedOn(Quad quad) {
    return switch (quad.kind()) {
      case CHECK -> 0;
      case COPY -> quad.result() instanceof Address.Name ? 0 : -1;
      case STORE -> quad.arguments().size() - 1;
      default -> -1;
    };
  }

  /** For each argument, the tree that takes its place, or null if it is loaded from its cell. */
  private Waiting[] take(List<Address> arguments, int passed) {
    Waiting[] taken = new Waiting[arguments.size()];
    int next = waiting.size() - 1;
    boolean assigns = false;
    boolean stores = false;
    for (int i = arguments.size() - 1; i >= 0; i--) {
      Address argument = arguments.get(i);
      if (argument instanceof Address.Name
          && (assigns || (stores && aliasing.isExposed(argument)))) {
        // The variable would be loaded before a tree that changes it.
        flush();
        return new Waiting[arguments.size()];
      }
      Waiting top = next < 0 ? null : waiting.get(next);
      if (top != null
          && top.value().equals(argument)
          && (top.uses() <= 1
              || (i == passed && Collections.frequency(arguments, argument) == 1))) {
        taken[i] = top;
        assigns |= top.tree().assigns();
        stores |= top.tree().stores();
        next--;
      }
    }
    List<Waiting> used = waiting.subList(next + 1, waiting.size());
    used.forEach(entry -> unstored.remove(entry.value()));
    used.clear();
    for (int i = 0; i < taken.length; i++) {
      if (taken[i] == null && unstored.contains(arguments.get(i))) {
        flush();
      }
    }
    return taken;
  }

  private void flush() {
    for (Waiting entry : waiting) {
      if (entry.uses() > 0) {
        out.assign(entry.value(), entry.tree());
      } else {
        out.discard(entry.tree());
      }
    }
    waiting.clear();
    unstored.clear();
  }

  private void postpone(Waiting entry) {
    waiting.add(entry);
    if (entry.uses() > 0) {
      unstored.add(entry.value());
    }
  }
}
