package pvm.compiler.view;

import java.util.List;
import java.util.StringJoiner;
import pvm.compiler.DeepStack;
import pvm.compiler.tree.Program;

/** Shows the typed tree, with the conversions and checks that the checker has inserted. */
public final class TreeView {
  /** Deeper nodes show their depth as a number, so that the text grows only as the tree does. */
  private static final int DEEPEST_INDENT = 40;

  private TreeView() {}

  public static String text(Program program, boolean plain) {
    return DeepStack.get(
        () -> {
          StringJoiner all = new StringJoiner("\n");
          for (TreeNode root : new TreeOutline(program, plain).roots()) {
            StringBuilder text = new StringBuilder();
            write(root, 0, text);
            all.add(text);
          }
          return all.toString();
        });
  }

  public static Picture picture(Program program, boolean plain) {
    return DeepStack.get(
        () -> {
          Picture picture = new Picture("ast", "ordering=out", "edge [arrowhead=none]");
          for (TreeNode root : new TreeOutline(program, plain).roots()) {
            draw(root, picture);
          }
          return picture;
        });
  }

  private static void write(TreeNode node, int depth, StringBuilder out) {
    out.append("  ".repeat(Math.min(depth, DEEPEST_INDENT)))
        .append(depth > DEEPEST_INDENT ? "[" + depth + "] " : "");
    out.append(node.label()).append(node.type().isEmpty() ? "" : " : " + node.type()).append('\n');
    for (TreeNode child : node.children()) {
      write(child, depth + 1, out);
    }
  }

  private static int draw(TreeNode node, Picture picture) {
    int id =
        node.type().isEmpty()
            ? picture.node(Picture.Shape.ACTION, List.of(node.label()))
            : picture.node(
                node.children().isEmpty() ? Picture.Shape.LEAF : Picture.Shape.VALUE,
                List.of(node.label(), node.type()));
    for (TreeNode child : node.children()) {
      picture.edge(id, draw(child, picture), "");
    }
    return id;
  }
}
