package io.lexicat.ltag;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A node of an elementary tree. Only an {@link Mark#INNER} node has children. */
public record TreeNode(String label, Mark mark, List<TreeNode> children) {
  public TreeNode {
    children = List.copyOf(children);
  }

  public static TreeNode leaf(String label, Mark mark) {
    return new TreeNode(label, mark, List.of());
  }

  /** Every node, parents before their children and left before right. */
  public List<TreeNode> nodes() {
    List<TreeNode> nodes = new ArrayList<>(List.of(this));
    children.forEach(child -> nodes.addAll(child.nodes()));
    return nodes;
  }

  /** The leaves from left to right. */
  public List<TreeNode> frontier() {
    return nodes().stream().filter(node -> node.mark != Mark.INNER).toList();
  }

  /** The index of the child that is or holds a node with this mark, or -1. */
  public int childWith(Mark wanted) {
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).mark == wanted || children.get(i).childWith(wanted) >= 0) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public String toString() {
    return mark == Mark.INNER
        ? children.stream()
            .map(TreeNode::toString)
            .collect(Collectors.joining(",", label + "(", ")"))
        : label + mark.sign();
  }
}
