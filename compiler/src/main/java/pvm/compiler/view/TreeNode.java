package pvm.compiler.view;

import java.util.List;

/**
 * A node of the syntax tree as it is shown.
 *
 * @param type the type of its value; empty for a statement
 */
record TreeNode(String label, String type, List<TreeNode> children) {
  static TreeNode of(String label, TreeNode... children) {
    return new TreeNode(label, "", List.of(children));
  }
}
