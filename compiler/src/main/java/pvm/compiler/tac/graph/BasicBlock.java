package pvm.compiler.tac.graph;

import java.util.ArrayList;
import java.util.List;
import pvm.compiler.tac.code.Quad;

/**
 * Instructions that run from the first to the last, or not at all.
 *
 * @param number counted from 1 in its procedure
 * @param labels those that lead to its first instruction
 * @param code its instructions, without labels
 */
public record BasicBlock(int number, List<Quad> labels, List<Quad> code) {
  /** Splits a body before each label and after each jump. */
  public static List<BasicBlock> partition(List<Quad> body) {
    List<BasicBlock> blocks = new ArrayList<>();
    BasicBlock block = null;
    for (Quad quad : body) {
      boolean isLabel = quad.kind() == Quad.Kind.LABEL;
      if (block == null || (isLabel && !block.code.isEmpty())) {
        block = new BasicBlock(blocks.size() + 1, new ArrayList<>(), new ArrayList<>());
        blocks.add(block);
      }
      (isLabel ? block.labels : block.code).add(quad);
      block = quad.endsBlock() ? null : block;
    }
    return blocks;
  }
}
