package io.lexicat.convert.clean;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps right-node raising only where the conjuncts share a complement. A shared noun or modifier,
 * as in "from 20 to 37 mm", goes back to the last place that it was raised from.
 */
final class SharedPhrases {
  private SharedPhrases() {}

  static Tree lower(Tree tree) {
    List<Integer> indexes =
        tree.nodes().stream()
            .filter(node -> node.is(Tree.NONE) && node.text().equals("*RNR*"))
            .map(node -> node.label().index())
            .distinct()
            .toList();
    Tree result = tree;
    for (int index : indexes) {
      if (!sharesComplement(result, index)) {
        result = dropTraces(result.rewrite(phrase -> lowerFiller(phrase, index)), index);
      }
    }
    return result;
  }

  private static boolean sharesComplement(Tree tree, int index) {
    long traces = count(tree, index);
    boolean complements =
        tree.nodes().stream()
            .allMatch(
                parent ->
                    parent.children().stream()
                        .filter(child -> isTrace(child, index))
                        .allMatch(child -> Traces.isComplement(parent, child)));
    return traces > 1
        && complements
        && tree.nodes().stream().anyMatch(n -> filler(n, index) > 0 && count(n, index) == traces);
  }

  private static Tree lowerFiller(Tree phrase, int index) {
    int at = filler(phrase, index);
    if (at <= 0) {
      return phrase;
    }
    List<Tree> children = new ArrayList<>(phrase.children());
    Tree filler = children.remove(at);
    Tree host = children.get(at - 1);
    Tree filled = fillLast(host, index, filler);
    if (filled.equals(host)) {
      return phrase;
    }
    children.set(at - 1, filled);
    return phrase.with(children);
  }

  /** Puts the filler in place of a trace that no word of the phrase follows. */
  private static Tree fillLast(Tree phrase, int index, Tree filler) {
    if (isTrace(phrase, index)) {
      return filler.with(phrase.label().named(filler.name()).indexed(Label.NO_INDEX));
    }
    List<Tree> children = new ArrayList<>(phrase.children());
    int last = Tags.lastIndexOf(children, child -> !child.isEmpty() || isTrace(child, index));
    if (last >= 0) {
      children.set(last, fillLast(children.get(last), index, filler));
    }
    return phrase.with(children);
  }

  private static Tree dropTraces(Tree tree, int index) {
    return tree.rewrite(
        phrase -> phrase.with(phrase.children().stream().filter(c -> !isTrace(c, index)).toList()));
  }

  private static int filler(Tree phrase, int index) {
    return Tags.lastIndexOf(phrase.children(), c -> !c.isEmpty() && c.label().index() == index);
  }

  private static long count(Tree tree, int index) {
    return tree.nodes().stream().filter(node -> isTrace(node, index)).count();
  }

  private static boolean isTrace(Tree tree, int index) {
    return tree.children().size() == 1
        && tree.child(0).is(Tree.NONE)
        && tree.child(0).text().equals("*RNR*")
        && Traces.index(tree) == index;
  }
}
