package pvm.compiler.view;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import pvm.compiler.tac.code.Address;
import pvm.compiler.tac.code.Aliasing;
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
    Aliasing aliasing = Aliasing.of(program);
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
          for (Dag.Node node : dag.nodes()) {
            String operands =
                node.operands().stream()
                    .map(operand -> " n" + operand.number())
                    .collect(Collectors.joining());
            grid.add(
                "",
                "n" + node.number(),
                label(node) + operands,
                node.names().isEmpty() ? "" : "[" + names(node) + "]");
          }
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
    for (Dag.Node node : dag.nodes()) {
      Quad quad = node.quad();
      Picture.Shape shape =
          quad == null
              ? Picture.Shape.LEAF
              : quad.result() == null ? Picture.Shape.ACTION : Picture.Shape.VALUE;
      ids[node.number()] =
          picture.node(
              shape,
              node.names().isEmpty() ? List.of(label(node)) : List.of(label(node), names(node)));
      // Graphviz cannot always keep a shared operand on its side, so the order is spelt out.
      boolean ordered =
          node.operands().size() > 1
              && !(quad != null && quad.operator() != null && quad.operator().isCommutative());
      for (int i = 0; i < node.operands().size(); i++) {
        picture.edge(
            ids[node.number()],
            ids[node.operands().get(i).number()],
            ordered ? Integer.toString(i + 1) : "");
      }
    }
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
