package pvm.compiler.tac.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.AliasAnalysis;
import pvm.compiler.tac.code.Operator;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.pcode.Operand;

/**
 * Builds the DAG of a block by value numbering. What reads memory is looked up together with the
 * time of the last store that may concern it, so such a store ends the sharing.
 */
public final class DagBuilder {
  private record Key(
      Quad.Kind kind,
      @Nullable Operator operator,
      Operand detail,
      List<Integer> operands,
      int time) {}

  private final TacProgram program;
  private final AliasAnalysis aliasing;
  private final boolean simplify;
  private final List<Dag.Node> nodes = new ArrayList<>();
  private final List<Dag.Step> steps = new ArrayList<>();
  private final Map<Key, Dag.Node> computed = new HashMap<>();
  private final Map<Address, Dag.Node> constants = new HashMap<>();
  private final Map<Address, Dag.Binding> current = new HashMap<>();
  private final Map<Address, Dag.Binding> lastAssigned = new HashMap<>();

  /** The variables among {@link #current} that a pointer can reach, and those that a call can. */
  private final List<Address> addressed = new ArrayList<>();

  private final List<Address> exposed = new ArrayList<>();
  private final Map<Address, Integer> lastStoreTo = new HashMap<>();
  private int lastStore;
  private int lastPointerStore;
  private int lastCall;
  private int line;

  private DagBuilder(TacProgram program, AliasAnalysis aliasing, boolean simplify) {
    this.program = program;
    this.aliasing = aliasing;
    this.simplify = simplify;
  }

  /** With {@code simplify}, operations on constants are carried out, as are those like x * 1. */
  public static Dag build(
      TacProgram program, AliasAnalysis aliasing, BasicBlock block, boolean simplify) {
    DagBuilder builder = new DagBuilder(program, aliasing, simplify);
    block.code().forEach(builder::add);
    return new Dag(builder.nodes, builder.steps);
  }

  private void add(Quad quad) {
    line = quad.line();
    List<Dag.Node> operands = quad.arguments().stream().map(this::valueOf).toList();
    Address variable = quad.isAccess() && simplify ? variableAt(quad, operands) : null;
    if (variable != null && quad.kind() == Quad.Kind.STORE) {
      assign(variable, operands.get(operands.size() - 1));
      return;
    }
    Dag.Node value =
        switch (quad.kind()) {
          case COPY -> operands.get(0);
          case LOAD ->
              variable != null
                  ? valueOf(variable)
                  : shared(quad, operands, timeOf(operands.get(0)));
          case COMPUTE, CHECK -> operation(quad, operands);
          default -> action(quad, operands);
        };
    if (quad.result() != null) {
      assign(quad.result(), value);
    }
  }

  private Dag.Node valueOf(Address address) {
    if (address instanceof Address.Literal || address instanceof Address.Location) {
      return constants.computeIfAbsent(address, unused -> node(address, null, List.of()));
    }
    Dag.Binding binding = current.get(address);
    if (binding == null) {
      binding = bind(address, node(address, null, List.of()), false);
      steps.add(new Dag.Step(binding.node, null, line));
    }
    return binding.node;
  }

  private Dag.Node operation(Quad quad, List<Dag.Node> operands) {
    Operator operator = requireNonNull(quad.operator());
    Dag.Node known = simplify ? simplified(operator, quad.detail(), operands) : null;
    return known != null ? known : shared(quad, operands, operator.readsMemory() ? lastStore : 0);
  }

  private Dag.@Nullable Node simplified(
      Operator operator, Operand detail, List<Dag.Node> operands) {
    if (operands.stream().allMatch(Dag.Node::isFixed)) {
      Operand.Constant value =
          operator.fold(
              operands.stream().map(operand -> requireNonNull(operand.leaf())).toList(), detail);
      if (value != null) {
        return valueOf(new Address.Literal(value));
      }
    }
    long identity;
    switch (operator.opcode()) {
      case ADI, ADW, SBI, SBW -> identity = 0;
      case MPI, MPW, DVI -> identity = 1;
      default -> {
        return null;
      }
    }
    if (is(operands.get(1), identity)) {
      return operands.get(0);
    }
    return operator.isCommutative() && is(operands.get(0), identity) ? operands.get(1) : null;
  }

  private Dag.Node shared(Quad quad, List<Dag.Node> operands, int time) {
    Stream<Integer> numbers = operands.stream().map(Dag.Node::number);
    boolean commutes = quad.operator() != null && quad.operator().isCommutative();
    Key key =
        new Key(
            quad.kind(),
            quad.operator(),
            quad.detail(),
            (commutes ? numbers.sorted() : numbers).toList(),
            time);
    return computed.computeIfAbsent(key, unused -> evaluate(quad, operands));
  }

  private Dag.Node action(Quad quad, List<Dag.Node> operands) {
    Dag.Node node = evaluate(quad, operands);
    Address.Name array = quad.kind() == Quad.Kind.STORE ? arrayAt(operands.get(0)) : null;
    if (array != null) {
      lastStoreTo.put(array, steps.size());
      lastStore = aliasing.isAddressed(array) ? steps.size() : lastStore;
    } else if (quad.kind() == Quad.Kind.STORE
        || quad.kind() == Quad.Kind.MOVE
        || quad.kind() == Quad.Kind.CALL) {
      lastStore = steps.size();
      lastPointerStore = steps.size();
      forget(addressed);
    }
    if (quad.kind() == Quad.Kind.CALL) {
      lastCall = steps.size();
      forget(exposed);
    }
    return node;
  }

  /** The time of the last store that a load from this base may see. */
  private int timeOf(Dag.Node base) {
    Address.Name array = arrayAt(base);
    if (array == null) {
      return lastStore;
    }
    int indirect =
        aliasing.isAddressed(array) ? lastPointerStore : aliasing.isExposed(array) ? lastCall : 0;
    return Math.max(indirect, lastStoreTo.getOrDefault(array, 0));
  }

  private void assign(Address target, Dag.Node value) {
    Dag.Binding old = current.get(target);
    if (old != null && old.node == value) {
      return;
    }
    if (old != null) {
      old.until = steps.size();
    }
    Dag.Binding replaced = lastAssigned.put(target, bind(target, value, true));
    if (replaced != null) {
      replaced.replaced = true;
    }
    steps.add(new Dag.Step(value, target, line));
    lastStore = aliasing.isAddressed(target) ? steps.size() : lastStore;
  }

  private Dag.Binding bind(Address holder, Dag.Node node, boolean assigned) {
    Dag.Binding binding = new Dag.Binding(holder, node, steps.size(), assigned);
    node.bindings.add(binding);
    current.put(holder, binding);
    if (aliasing.isExposed(holder)) {
      (aliasing.isAddressed(holder) ? addressed : exposed).add(holder);
    }
    return binding;
  }

  /** The last step may have changed these variables. */
  private void forget(List<Address> variables) {
    for (Address variable : variables) {
      Dag.Binding binding = current.remove(variable);
      if (binding != null) {
        binding.until = steps.size() - 1;
      }
    }
    variables.clear();
  }

  private Dag.Node evaluate(Quad quad, List<Dag.Node> operands) {
    Dag.Node node = node(null, quad, operands);
    steps.add(new Dag.Step(node, null, line));
    return node;
  }

  private Dag.Node node(@Nullable Address leaf, @Nullable Quad quad, List<Dag.Node> operands) {
    Dag.Node node = new Dag.Node(nodes.size() + 1, leaf, quad, operands);
    nodes.add(node);
    return node;
  }

  private Address.@Nullable Name arrayAt(Dag.Node base) {
    return base.leaf() == null ? null : program.aggregateAt(base.leaf());
  }

  /** The variable of one cell that an access reaches, where the pointer is known. */
  private @Nullable Address variableAt(Quad access, List<Dag.Node> operands) {
    boolean atStart = !access.isIndexed() || is(operands.get(1), 0);
    return atStart
            && operands.get(0).leaf() instanceof Address.Location location
            && arrayAt(operands.get(0)) == null
        ? location.name()
        : null;
  }

  private static boolean is(Dag.Node node, long bits) {
    return node.leaf() != null && node.leaf().is(bits);
  }
}
