package pvm.compiler.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import pvm.compiler.tac.code.TacProgram;
import pvm.compiler.tac.graph.BasicBlock;
import pvm.compiler.tac.graph.FlowGraph;
import pvm.compiler.tac.print.Layout;
import pvm.compiler.tac.print.QuadPrinter;
import pvm.compiler.tac.print.Vocabulary;

/** Shows the flow graph of each procedure. */
public final class FlowView {
  private final TacProgram program;
  private final Layout layout;
  private final Vocabulary words;
  private final Map<Integer, FlowGraph> graphs = new LinkedHashMap<>();

  public FlowView(TacProgram program, Layout layout) {
    this.program = program;
    this.layout = layout;
    this.words = new Vocabulary(program);
    for (int number : program.listingOrder()) {
      if (!program.procedure(number).imported()) {
        graphs.put(number, new FlowGraph(program.body(number)));
      }
    }
  }

  public String text() {
    StringJoiner all = new StringJoiner("\n");
    graphs.forEach(
        (procedure, graph) -> {
          StringBuilder text =
              new StringBuilder(
                  program.procedure(procedure).name()
                      + ":\nENTRY -> "
                      + nameOf(graph.entry())
                      + "\n");
          for (BasicBlock block : graph.blocks()) {
            text.append(nameOf(block.number())).append(":\n");
            lines(procedure, block).forEach(line -> text.append("    ").append(line).append('\n'));
            text.append(
                graph.edgesFrom(block).stream()
                    .map(
                        edge ->
                            nameOf(edge.target())
                                + (edge.when().isEmpty() ? "" : " (" + edge.when() + ")"))
                    .collect(Collectors.joining(", ", "  -> ", "\n")));
          }
          all.add(text);
        });
    return all.toString();
  }

  public Picture picture() {
    Picture picture = new Picture("cfg");
    graphs.forEach(
        (procedure, graph) ->
            picture.cluster(
                program.procedure(procedure).name(), () -> draw(procedure, graph, picture)));
    return picture;
  }

  private void draw(int procedure, FlowGraph graph, Picture picture) {
    int entry = picture.node(Picture.Shape.LEAF, List.of("ENTRY"));
    int[] ids = new int[graph.blocks().size() + 1];
    for (BasicBlock block : graph.blocks()) {
      List<String> lines = new ArrayList<>(List.of(nameOf(block.number()) + ":"));
      lines(procedure, block).forEach(line -> lines.add("  " + line));
      ids[block.number()] = picture.node(Picture.Shape.CODE, lines);
    }
    ids[FlowGraph.EXIT] = picture.node(Picture.Shape.LEAF, List.of("EXIT"));
    picture.edge(entry, ids[graph.entry()], "");
    for (BasicBlock block : graph.blocks()) {
      graph
          .edgesFrom(block)
          .forEach(edge -> picture.edge(ids[block.number()], ids[edge.target()], edge.when()));
    }
  }

  private List<String> lines(int procedure, BasicBlock block) {
    QuadPrinter printer =
        new QuadPrinter(
            program,
            procedure,
            words,
            layout.dragon(),
            (owner, label) -> nameOf(requireNonNull(graphs.get(owner)).blockOf(label)),
            null);
    return block.code().stream().filter(layout::shows).map(printer::print).toList();
  }

  static String nameOf(int block) {
    return block == FlowGraph.EXIT ? "EXIT" : "B" + block;
  }
}
