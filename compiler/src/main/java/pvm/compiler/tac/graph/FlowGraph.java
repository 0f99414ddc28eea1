package pvm.compiler.tac.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import pvm.compiler.tac.code.Quad;
import pvm.pcode.Operand;

/** The basic blocks of a procedure, and the ways from each to the next. */
public final class FlowGraph {
  /** Stands for a block: the one that a procedure reaches when it ends. */
  public static final int EXIT = 0;

  /** A way to a block, and when it is taken: {@code true}, a value of a switch, or empty. */
  public record Edge(int target, String when) {}

  private final List<BasicBlock> blocks;
  private final Map<Integer, Integer> blockOfLabel = new HashMap<>();

  public FlowGraph(List<Quad> body) {
    // Labels after the last instruction lead to the exit, and make no block.
    blocks = BasicBlock.partition(body).stream().filter(block -> !block.code().isEmpty()).toList();
    for (BasicBlock block : blocks) {
      block.labels().forEach(label -> blockOfLabel.put(label.label(), block.number()));
    }
  }

  public List<BasicBlock> blocks() {
    return blocks;
  }

  public int entry() {
    return blocks.isEmpty() ? EXIT : 1;
  }

  public int blockOf(int label) {
    return blockOfLabel.getOrDefault(label, EXIT);
  }

  public List<Edge> edgesFrom(BasicBlock block) {
    Quad last = block.code().get(block.code().size() - 1);
    int next = block.number() == blocks.size() ? EXIT : block.number() + 1;
    return switch (last.kind()) {
      case IF -> List.of(new Edge(blockOf(last.label()), "true"), new Edge(next, "false"));
      case IF_FALSE -> List.of(new Edge(next, "true"), new Edge(blockOf(last.label()), "false"));
      case GOTO ->
          List.of(
              new Edge(last.detail() instanceof Operand.Label ? blockOf(last.label()) : EXIT, ""));
      case SWITCH -> edgesOf((Operand.Table) last.detail());
      case RETURN, HALT -> List.of(new Edge(EXIT, ""));
      default -> List.of(new Edge(next, ""));
    };
  }

  private List<Edge> edgesOf(Operand.Table table) {
    Map<Integer, StringJoiner> values = new LinkedHashMap<>();
    int otherwise = blockOf(table.otherwise());
    for (int i = 0; i < table.labels().size(); i++) {
      int target = blockOf(table.labels().get(i));
      if (target != otherwise) {
        values
            .computeIfAbsent(target, unused -> new StringJoiner(", "))
            .add(Long.toString(table.low() + i));
      }
    }
    List<Edge> edges = new ArrayList<>();
    values.forEach((target, when) -> edges.add(new Edge(target, when.toString())));
    edges.add(new Edge(otherwise, "else"));
    return edges;
  }
}
