package pvm.compiler.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.AliasAnalysis;
import pvm.compiler.tac.code.Quad;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.graph.BasicBlock;
import pvm.compiler.tac.graph.Dag;
import pvm.compiler.tac.graph.DagBuilder;
import pvm.compiler.tac.graph.FlowGraph;
import pvm.compiler.tac.print.Grid;
import pvm.compiler.tac.print.Layout;
import pvm.compiler.tac.print.Tables;
import pvm.compiler.tac.print.Vocabulary;

/** Shows the DAG of each basic block. */
public final class DagView {
  private final TacProgram program;
  private final Layout layout;
  private final Vocabulary words;
  private final Map<String, Dag> graphs = new LinkedHashMap<>();

  public DagView(TacProgram program, Layout layout) {
    this.program = program;
    this.layout = layout;
    this.words = new Vocabulary(program);
    AliasAnalysis aliasing = AliasAnalysis.of(program);
    for (int number : program.listingOrder()) {
      String owner = program.bodies().size() > 1 ? program.procedure(number).name() + " " : "";
      for (BasicBlock block : new FlowGraph(program.body(number)).blocks()) {
        // A jump that tests nothing, and a return of nothing, have no part in the graph of values.
        List<Quad> code =
            block.code().stream()
                .filter(
                    quad ->
                        layout.shows(quad) && (quad.fallsThrough() || !quad.arguments().isEmpty()))
                .toList();
        if (!code.isEmpty()) {
          graphs.put(
              owner + FlowView.nameOf(block.number()),
              DagBuilder.build(
                  program, aliasing, new BasicBlock(block.number(), block.labels(), code), false));
        }
      }
    }
  }

  public String text() {
    StringJoiner all = new StringJoiner("\n");
    graphs.forEach(
        (title, dag) -> {
          Grid grid = new Grid();
          Map<Dag.Node, String> ids = new HashMap<>();
          withArguments(dag)
              .forEach(
                  (node, operands) -> {
                    ids.put(node, "n" + (ids.size() + 1));
                    String children =
                        operands.stream()
                            .map(operand -> " " + ids.get(operand))
                            .collect(Collectors.joining());
                    grid.add(
                        "",
                        requireNonNull(ids.get(node)),
                        label(node) + children,
                        node.names().isEmpty() ? "" : "[" + names(node) + "]");
                  });
          all.add(title + ":\n" + grid);
        });
    return all.toString();
  }

  public Picture picture() {
    Picture picture = new Picture("dag", "ordering=out");
    graphs.forEach((title, dag) -> picture.cluster(title, () -> draw(dag, picture)));
    return picture;
  }

  private void draw(Dag dag, Picture picture) {
    int[] ids = new int[dag.nodes().size() + 1];
    withArguments(dag)
        .forEach(
            (node, operands) -> {
              Quad quad = node.quad();
              Picture.Shape shape =
                  quad == null
                      ? Picture.Shape.LEAF
                      : quad.result() == null ? Picture.Shape.ACTION : Picture.Shape.VALUE;
              ids[node.number()] =
                  picture.node(
                      shape,
                      node.names().isEmpty()
                          ? List.of(label(node))
                          : List.of(label(node), names(node)));
              // Graphviz cannot always keep a shared operand on its side, so the order is spelt
              // out.
              boolean ordered =
                  operands.size() > 1
                      && !(quad != null
                          && quad.operator() != null
                          && quad.operator().isCommutative());
              for (int i = 0; i < operands.size(); i++) {
                picture.edge(
                    ids[node.number()],
                    ids[operands.get(i).number()],
                    ordered ? Integer.toString(i + 1) : "");
              }
            });
  }

  /** The operands of each node. A call has its arguments among them, in place of param nodes. */
  private Map<Dag.Node, List<Dag.Node>> withArguments(Dag dag) {
    Map<Dag.Node, List<Dag.Node>> shown = new LinkedHashMap<>();
    Deque<Dag.Node> parameters = new ArrayDeque<>();
    for (Dag.Node node : dag.nodes()) {
      Quad quad = node.quad();
      Deque<Dag.Node> operands = new ArrayDeque<>(node.operands());
      if (quad != null && quad.kind() == Quad.Kind.PARAM) {
        parameters.push(node);
      } else if (quad != null && quad.kind() == Quad.Kind.CALL) {
        for (int count = Math.min(program.parameterCount(quad), parameters.size());
            count > 0;
            count--) {
          shown.remove(parameters.element());
          operands.push(parameters.pop().operands().get(0));
        }
      }
      shown.put(node, List.copyOf(operands));
    }
    return shown;
  }

  private String label(Dag.Node node) {
    Address leaf = node.leaf();
    if (leaf == null) {
      return Tables.operatorOf(requireNonNull(node.quad()), words, layout.dragon());
    }
    return program.aggregateAt(leaf) != null ? words.base(leaf) : words.of(leaf);
  }

  private String names(Dag.Node node) {
    return node.names().stream().map(words::of).collect(Collectors.joining(", "));
  }
}
