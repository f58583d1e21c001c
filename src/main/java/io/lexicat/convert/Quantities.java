package io.lexicat.convert;

import io.lexicat.ccg.Atom;
import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Slash;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.Tags;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Set;

/** Analyses the flat phrases of numbers: "more than 5", "at least 5", "5 to 10", "$ 5 million". */
final class Quantities {
  private static final Set<String> NUMBERS = Set.of("CD", "QP");
  private static final Set<String> LINKS = Set.of("IN", "TO", "SYM");

  private Quantities() {}

  static Phrase analyse(Tree tree) {
    return Phrase.changing(Categories.N, node(tree.children()));
  }

  static boolean isCurrency(Tree word) {
    return word.is("$") || word.is("#");
  }

  /** "At" with a superlative, which the treebanks tag in several ways: "at least", "at best". */
  static boolean isBound(Tree first, Tree second) {
    return Tags.firstWord(first).equals("at")
        && second.isLeaf()
        && Tags.firstWord(second).endsWith("st");
  }

  private static BinaryTree node(List<Tree> parts) {
    int size = parts.size();
    Tree first = parts.get(0);
    if (size == 1) {
      return Phrases.analyse(first);
    }
    int number = Tags.indexOf(parts, part -> part.isAny(NUMBERS));
    for (int i = number + 1; number >= 0 && i < size - 1; i++) {
      if (parts.get(i).isAny(LINKS)
          && !Tags.isPunctuation(parts.get(i - 1))
          && isContent(parts.subList(i + 1, size))) {
        Phrase upper = Phrase.changing(Categories.N, node(parts.subList(i + 1, size)));
        var link = new BinaryTree.Link(Phrases.analyse(parts.get(i)), upper);
        return new BinaryTree.Adjunct(node(parts.subList(0, i)), Slash.FORWARD, link);
      }
    }
    if (isCurrency(first) && isContent(parts.subList(1, size))) {
      Phrase amount = Phrase.of(Atom.of("N", "num"), node(parts.subList(1, size)));
      return new BinaryTree.Complement(Phrases.analyse(first), Slash.FORWARD, amount);
    }
    if (size > 2 && isContent(parts.subList(2, size))) {
      Tree second = parts.get(1);
      BinaryTree modifier = null;
      if (isBound(first, second)) {
        Phrase bound = Phrases.analyse(second).as(Categories.verbPhrase("asup"));
        modifier = new BinaryTree.Complement(Phrases.analyse(first), Slash.FORWARD, bound);
      } else if (Tags.firstWord(second).equals("than")
          && first.isLeaf()
          && !Tags.isPunctuation(first)) {
        Phrase degree = Phrases.analyse(first).as(Categories.ADJECTIVAL);
        modifier = new BinaryTree.Complement(Phrases.analyse(second), Slash.BACKWARD, degree);
      }
      if (modifier != null) {
        return new BinaryTree.Adjunct(node(parts.subList(2, size)), Slash.BACKWARD, modifier);
      }
    }
    int last = Tags.lastIndexOf(parts, part -> part.isAny(NUMBERS));
    if (last == 0 || !isContent(parts.subList(1, size))) {
      return Dependents.right(Phrases.analyse(first), parts.subList(1, size), Dependents.NONE);
    }
    return Dependents.left(parts.subList(0, 1), node(parts.subList(1, size)), Dependents.NONE);
  }

  private static boolean isContent(List<Tree> parts) {
    return parts.stream().anyMatch(part -> !Tags.isPunctuation(part) && !part.is("PRN"));
  }
}
