package io.lexicat.tag.structure;

import io.lexicat.ltag.ElementaryTree;
import io.lexicat.ltag.Mark;
import io.lexicat.ltag.TreeNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Elementary trees as Toussenel's feature structures, and as frames. */
final class LtagStructure implements TagStructure {
  private enum Feature {
    ANCHOR,
    ROOT,
    KIND,
    MODIFIED,
    DIRECTION,
    SUBCAT,
    LEFT,
    RIGHT,
    INTERNAL,
    COANCHORS,
    SUBJECT,
    PASSIVE,
    WH,
    GAP,
    RELATIVE,
    INVERTED,
    PARTICLE,
    CONJUNCT
  }

  @Override
  public List<String> featureNames() {
    return Arrays.stream(Feature.values()).map(f -> f.name().toLowerCase(Locale.ROOT)).toList();
  }

  @Override
  public List<String> features(String tag) {
    Shape shape = Shape.of(tag);
    return Arrays.stream(Feature.values()).map(shape::value).toList();
  }

  @Override
  public Frame frame(String tag) {
    ElementaryTree tree = ElementaryTree.parse(tag);
    Frame.Role role =
        !tree.isAuxiliary()
            ? Frame.Role.HEAD
            : tree.precedesFoot() ? Frame.Role.LEFT_MODIFIER : Frame.Role.RIGHT_MODIFIER;
    return new Frame(role, symbol(tree.root()), steps(tree, true), steps(tree, false));
  }

  private static String symbol(TreeNode node) {
    return node.mark() == Mark.CO_ANCHOR ? node.toString() : node.label();
  }

  private static List<Frame.Step> steps(ElementaryTree tree, boolean left) {
    List<Frame.Step> steps = new ArrayList<>();
    List<TreeNode> spine = tree.spine();
    for (int level = spine.size() - 1; level >= 0; level--) {
      var site = new Frame.Step(spine.get(level).label(), false);
      steps.add(site);
      for (TreeNode leaf : beside(spine.get(level), left)) {
        if (!leaf.mark().isSilent()) {
          steps.addAll(List.of(new Frame.Step(symbol(leaf), true), site));
        }
      }
    }
    if (tree.isAuxiliary()) {
      beside(tree.root(), left).stream()
          .filter(leaf -> leaf.mark() == Mark.SUBSTITUTION)
          .forEach(leaf -> steps.add(new Frame.Step(leaf.label(), true)));
    }
    return steps;
  }

  /** The leaves that hang on one side of a node of the spine, from the word outwards. */
  private static List<TreeNode> beside(TreeNode node, boolean left) {
    List<TreeNode> leaves = new ArrayList<>();
    int head = node.childWith(Mark.ANCHOR);
    List<TreeNode> children = node.children();
    (left ? children.subList(0, Math.max(0, head)) : children.subList(head + 1, children.size()))
        .forEach(child -> leaves.addAll(child.frontier()));
    if (left) {
      Collections.reverse(leaves);
    }
    return leaves;
  }

  @Override
  public boolean knowsArguments() {
    return true;
  }

  @Override
  public List<String> parts(String tag) {
    Shape shape = Shape.of(tag);
    String place = shape.value(Feature.MODIFIED) + shape.value(Feature.DIRECTION);
    return List.of(
        "place " + shape.value(Feature.KIND) + place + shape.value(Feature.ROOT),
        "before " + shape.left() + shape.tree().spine().size(),
        "after " + shape.right(),
        "frame " + shape.value(Feature.SUBCAT));
  }

  /** A tree with the leaves on each side of its spine, from the word outwards. */
  private record Shape(ElementaryTree tree, List<TreeNode> left, List<TreeNode> right) {
    static Shape of(String tag) {
      var shape = new Shape(ElementaryTree.parse(tag), new ArrayList<>(), new ArrayList<>());
      List<TreeNode> spine = shape.tree.spine();
      for (int level = spine.size() - 1; level >= 0; level--) {
        shape.left.addAll(beside(spine.get(level), true));
        shape.right.addAll(beside(spine.get(level), false));
      }
      return shape;
    }

    String value(Feature feature) {
      TreeNode root = tree.root();
      List<TreeNode> spine = tree.spine();
      return switch (feature) {
        case ANCHOR -> tree.anchor();
        case ROOT -> tree.projection();
        case KIND -> tree.kind().name();
        case MODIFIED -> tree.isAuxiliary() ? root.label() : "";
        case DIRECTION -> !tree.isAuxiliary() ? "" : tree.precedesFoot() ? "right" : "left";
        case SUBCAT -> labels(right, leaf -> true);
        case LEFT -> labels(left, leaf -> leaf.mark() == Mark.SUBSTITUTION);
        case RIGHT -> labels(right, leaf -> leaf.mark() == Mark.SUBSTITUTION);
        case INTERNAL -> labels(spine.subList(1, spine.size()), node -> node.mark() == Mark.INNER);
        case COANCHORS -> labels(right, leaf -> leaf.mark() == Mark.CO_ANCHOR);
        case SUBJECT -> first(left, leaf -> !isWh(leaf));
        case PASSIVE -> labels(right, leaf -> leaf.mark() == Mark.NULL);
        case WH -> first(left, Shape::isWh);
        case GAP -> labels(right, leaf -> leaf.mark() == Mark.TRACE);
        case RELATIVE -> String.valueOf(tree.isAuxiliary() && left.size() > 1);
        case INVERTED -> labels(spine, node -> Set.of("SQ", "SINV").contains(node.label()));
        case PARTICLE -> labels(root.nodes(), node -> node.label().equals("PRT"));
        case CONJUNCT ->
            tree.kind() == ElementaryTree.Kind.COORDINATION ? root.children().get(2).label() : "";
      };
    }

    private static boolean isWh(TreeNode leaf) {
      return leaf.label().startsWith("WH");
    }

    private static String first(List<TreeNode> nodes, Predicate<TreeNode> test) {
      return nodes.stream().filter(test).findFirst().map(TreeNode::toString).orElse("");
    }

    private static String labels(List<TreeNode> nodes, Predicate<TreeNode> test) {
      return nodes.stream().filter(test).map(TreeNode::label).collect(Collectors.joining(" "));
    }
  }
}
