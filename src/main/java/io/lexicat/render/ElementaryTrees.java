package io.lexicat.render;

import io.lexicat.ltag.ElementaryTree;
import io.lexicat.ltag.TreeNode;

/** Draws an LTAG tree in text, a node on each line. */
public final class ElementaryTrees {
  private ElementaryTrees() {}

  public static String draw(ElementaryTree tree) {
    var drawing = new StringBuilder();
    draw(tree.root(), "", "", drawing);
    return drawing.toString();
  }

  private static void draw(TreeNode node, String branch, String indent, StringBuilder drawing) {
    String line = branch + node.label() + node.mark().sign();
    drawing
        .append(
            node.children().isEmpty()
                ? String.format("%-20s  %s", line, node.mark().description())
                : line)
        .append('\n');
    for (int i = 0; i < node.children().size(); i++) {
      boolean last = i == node.children().size() - 1;
      draw(
          node.children().get(i),
          indent + (last ? "└ " : "├ "),
          indent + (last ? "  " : "│ "),
          drawing);
    }
  }
}
