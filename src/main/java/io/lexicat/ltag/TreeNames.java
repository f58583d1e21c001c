package io.lexicat.ltag;

import java.util.ArrayList;
import java.util.List;

/** Reads the name of an elementary tree. */
final class TreeNames {
  private static final int MAX_DEPTH = 1000;

  private final String name;
  private int at;

  private TreeNames(String name) {
    this.name = name;
  }

  static TreeNode parse(String name) {
    var reader = new TreeNames(name);
    TreeNode root = reader.node(0);
    reader.require(reader.at == name.length(), "it goes on after its last bracket");
    reader.require(
        root.mark() == Mark.CO_ANCHOR || count(root, Mark.ANCHOR) == 1, "it needs one anchor (@)");
    int foot = root.childWith(Mark.FOOT);
    reader.require(
        foot < 0
            || (count(root, Mark.FOOT) == 1
                && (foot == 0 || foot == root.children().size() - 1)
                && root.children().get(foot).equals(TreeNode.leaf(root.label(), Mark.FOOT))),
        "a foot (*) must be the root's first or last child, with the root's label");
    return root;
  }

  private static long count(TreeNode root, Mark mark) {
    return root.nodes().stream().filter(node -> node.mark() == mark).count();
  }

  private TreeNode node(int depth) {
    require(depth < MAX_DEPTH, "it is over " + MAX_DEPTH + " nodes deep");
    int start = at;
    while (at < name.length() && Character.isLetter(name.charAt(at))) {
      at++;
    }
    require(at > start, "a label is due at character " + (at + 1));
    String label = name.substring(start, at);
    for (Mark mark : Mark.values()) {
      if (mark != Mark.INNER && take(mark.sign())) {
        return TreeNode.leaf(label, mark);
      }
    }
    require(take("("), "a bracket or one of @=!*~^ is due after " + label);
    List<TreeNode> children = new ArrayList<>();
    do {
      children.add(node(depth + 1));
    } while (take(","));
    require(take(")"), "a bracket is not closed");
    return new TreeNode(label, Mark.INNER, children);
  }

  private boolean take(String sign) {
    boolean found = name.startsWith(sign, at);
    at += found ? 1 : 0;
    return found;
  }

  private void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException(name + " is not an elementary tree: " + problem);
    }
  }
}
