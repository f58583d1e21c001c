package io.lexicat.convert;

import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Removes the brackets in a noun phrase that would only make the categories inside them larger. */
final class FlatNouns {
  private static final Set<String> IN_NAMES = Set.of("CD", "JJ", "HYPH", "SYM");
  private static final Set<String> IN_QUANTITIES = Set.of("DT", "JJ", "CD");

  private FlatNouns() {}

  static Tree flatten(Tree tree) {
    List<Tree> children = tree.children();
    List<Tree> flat = new ArrayList<>();
    if (children.size() > 1 && isBase(children.get(0))) {
      Tree second = children.get(1);
      if (isName(second)) {
        // "the protein Shh" is one base phrase.
        flat.addAll(second.children());
      } else if (Tags.isAdverbial(tree) && isBareClause(second)) {
        // In "every time we meet" the noun takes the clause, since the phrase is no NP.
        flat.add(second.tagged(Tags.COMPLEMENT));
      }
    }
    int from = flat.isEmpty() ? 0 : 2;
    if (from > 0) {
      flat.addAll(0, children.get(0).children());
    }
    for (int i = from; i < children.size(); i++) {
      flat.addAll(dissolves(tree, i) ? children.get(i).children() : List.of(children.get(i)));
    }
    return tree.with(flat);
  }

  private static boolean dissolves(Tree parent, int at) {
    Tree child = parent.child(at);
    if (!isPlain(child)) {
      return false;
    }
    List<Tree> parts = child.children();
    return switch (child.name()) {
      case "NML" ->
          at == Tags.lastIndexOf(parent.children(), c -> c.isAny(Tags.NOUNS))
              || (parent.is("NML") && parts.stream().allMatch(Tree::isLeaf));
      // In "a few years" the first word is the determiner.
      case "QP" -> parts.get(0).is("DT") && parts.stream().allMatch(c -> c.isAny(IN_QUANTITIES));
      // In "what kind of work" the wh-word takes all the rest as its noun.
      case "WHNP" -> parent.is("WHNP") && at == 0 && parts.size() > 1;
      default -> false;
    };
  }

  private static boolean isPlain(Tree phrase) {
    return !phrase.isLeaf()
        && !phrase.isEmpty()
        && !phrase.has(Tags.COORDINATION)
        && !phrase.has(Tags.MODIFIED)
        && !phrase.has(Tags.SHARED)
        && !Tags.isPossessor(phrase);
  }

  private static boolean isBase(Tree tree) {
    return tree.is("NP")
        && isPlain(tree)
        && tree.child(tree.children().size() - 1).isAny(Tags.NOUNS);
  }

  private static boolean isName(Tree tree) {
    return tree.is("NP")
        && isPlain(tree)
        && !Tags.isAdverbial(tree)
        && tree.children().stream().allMatch(c -> c.isAny(Tags.NOUNS) || c.isAny(IN_NAMES));
  }

  private static boolean isBareClause(Tree tree) {
    return tree.is("SBAR") && tree.children().size() == 2 && tree.child(0).isEmpty();
  }
}
