package io.lexicat.convert.clean;

import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Makes one phrase of each pair of brackets and what they hold. The treebanks hang the two brackets
 * of a pair at different heights, and label only some of the parentheses.
 */
public final class Brackets {
  private static final Set<String> PARENTHESES = Set.of("PRN", "CIT");

  /** In these, a phrase in brackets may well be a complement or the head. */
  private static final Set<String> GOVERNING = Set.of("PP", "VP", "SBAR", "S", "SQ", "SINV");

  private Brackets() {}

  public static Tree group(Tree tree) {
    Tree result = tree;
    Deque<Tree> open = new ArrayDeque<>();
    for (Tree word : tree.words()) {
      if (word.is("-LRB-")) {
        open.push(word);
      } else if (word.is("-RRB-") && !open.isEmpty()) {
        Tree opening = open.pop();
        Tree bare =
            result
                .withoutWords(opening.position(), opening.position())
                .withoutWords(word.position(), word.position());
        result = enclose(bare, opening, word).orElse(result);
      }
    }
    return result;
  }

  /** Empty if the brackets hold nothing, or cross a phrase. */
  private static Optional<Tree> enclose(Tree phrase, Tree opening, Tree closing) {
    List<Tree> children = new ArrayList<>(phrase.children());
    int from = Tags.indexOf(children, child -> child.last() > opening.position());
    int to = Tags.lastIndexOf(children, child -> child.first() < closing.position());
    if (from < 0 || to < from) {
      return Optional.empty();
    }
    List<Tree> inside = children.subList(from, to + 1);
    if (inside.get(0).first() < opening.position()
        || children.get(to).last() > closing.position()) {
      return from < to
          ? Optional.empty()
          : enclose(inside.get(0), opening, closing)
              .map(
                  enclosed -> {
                    inside.set(0, enclosed);
                    return phrase.with(children);
                  });
    }
    if (inside.stream().allMatch(Tags::isPunctuation)) {
      return Optional.empty();
    }
    boolean follows = children.subList(0, from).stream().anyMatch(c -> !Tags.isPunctuation(c));
    boolean labelled = from == to && inside.get(0).isAny(PARENTHESES);
    boolean optional = !phrase.isAny(GOVERNING) || (from == to && Tags.isAdverbial(inside.get(0)));
    List<Tree> replacement = new ArrayList<>(List.of(opening, closing));
    if (follows && (labelled || optional) && !Tags.isConjunction(children.get(from - 1))) {
      replacement.add(1, content(phrase, inside));
      replacement = List.of(Tree.phrase(Label.of("PRN").with(Tags.BRACKETED), replacement));
    } else {
      replacement.addAll(1, inside);
    }
    inside.clear();
    children.addAll(from, replacement);
    return Optional.of(phrase.with(children));
  }

  private static Tree content(Tree parent, List<Tree> inside) {
    if (inside.size() == 1 && !inside.get(0).isLeaf()) {
      return inside.get(0);
    }
    boolean flat = inside.stream().allMatch(Tree::isLeaf);
    return Tree.phrase(flat && !parent.is("ADJP") ? "NP" : "FRAG", inside);
  }
}
