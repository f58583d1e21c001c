package io.lexicat.convert;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Category;
import io.lexicat.ccg.Slash;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.Punctuation;
import io.lexicat.convert.clean.Quotes;
import io.lexicat.convert.clean.Tags;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Makes a phrase binary: its head takes the dependents on its right, then those on its left. */
final class Dependents {
  /** Gives a child's analysis if it is a complement, and nothing if it is an adjunct. */
  interface Complements extends Function<Tree, Optional<Phrase>> {}

  static final Complements NONE = child -> Optional.empty();

  private Dependents() {}

  /** Attaches all the children but the one at {@code at}, whose analysis is {@code head}. */
  static BinaryTree attach(List<Tree> children, int at, BinaryTree head, Complements complements) {
    BinaryTree node = right(head, children.subList(at + 1, children.size()), complements);
    return left(children.subList(0, at), node, complements);
  }

  static BinaryTree right(BinaryTree head, List<Tree> dependents, Complements complements) {
    BinaryTree node = head;
    for (int i = 0; i < dependents.size(); i++) {
      Tree child = dependents.get(i);
      int next = i + 1;
      while (next < dependents.size() && dependents.get(next).is(Quotes.OPENING)) {
        next++;
      }
      Optional<BinaryTree> introduced =
          Punctuation.separates(child) && next < dependents.size()
              ? introduced(child, dependents.subList(i + 1, next + 1), complements)
              : Optional.empty();
      if (introduced.isPresent()) {
        node = new BinaryTree.Adjunct(node, Slash.FORWARD, introduced.get());
        i = next;
      } else {
        node = one(node, Slash.FORWARD, child, complements);
      }
    }
    return node;
  }

  /** A noun phrase or clause after a colon or dash, or a noun phrase after a comma. */
  private static Optional<BinaryTree> introduced(
      Tree mark, List<Tree> rest, Complements complements) {
    Tree child = rest.get(rest.size() - 1);
    if (!isPlain(child) || complements.apply(child).isPresent()) {
      return Optional.empty();
    }
    Phrase bare = Phrases.analyse(child);
    Phrase phrase = bare.around(left(rest.subList(0, rest.size() - 1), bare.node(), NONE));
    if (Punctuation.introduces(mark) && needsLink(child, phrase)) {
      return Optional.of(new BinaryTree.Link(new BinaryTree.Word(mark.position()), phrase));
    }
    return Punctuation.isComma(mark) && isSetOff(child, phrase)
        ? Optional.of(new BinaryTree.SetOff(phrase, Slash.BACKWARD, mark.position()))
        : Optional.empty();
  }

  static BinaryTree left(List<Tree> dependents, BinaryTree head, Complements complements) {
    BinaryTree node = head;
    for (int i = dependents.size() - 1; i >= 0; i--) {
      Tree child = dependents.get(i);
      Tree before = i > 0 ? dependents.get(i - 1) : child;
      if (Punctuation.isComma(child)
          && isPlain(before)
          && (before.is("NP") || before.is("REF") || before.is("S") || before.is("FRAG"))
          && complements.apply(before).isEmpty()
          && isSetOff(before, Phrases.analyse(before))) {
        var adjunct =
            new BinaryTree.SetOff(Phrases.analyse(before), Slash.FORWARD, child.position());
        node = new BinaryTree.Adjunct(node, Slash.BACKWARD, adjunct);
        i--;
      } else {
        node = one(node, Slash.BACKWARD, child, complements);
      }
    }
    return node;
  }

  private static BinaryTree one(BinaryTree head, Slash side, Tree child, Complements complements) {
    if (Tags.isPunctuation(child)) {
      return new BinaryTree.Punctuated(head, side, child.position(), Punctuation.category(child));
    }
    if (child.is("EDITED") || HeadlessPhrases.isSpeaker(child)) {
      List<Integer> positions = child.words().stream().map(Tree::position).toList();
      return new BinaryTree.Adjunct(head, side, new BinaryTree.LooseWords(positions));
    }
    if (child.has(side == Slash.FORWARD ? Tags.SHARED : Tags.TOPIC)) {
      return new BinaryTree.Filled(head, side, Phrases.analyse(child), child.label().index());
    }
    Optional<Phrase> complement = complements.apply(child);
    if (complement.isPresent()) {
      return new BinaryTree.Complement(head, side, complement.get());
    }
    return child.isEmpty() ? head : new BinaryTree.Adjunct(head, side, Phrases.analyse(child));
  }

  private static boolean isPlain(Tree child) {
    return !Tags.isPunctuation(child)
        && !child.isEmpty()
        && !child.is("EDITED")
        && !child.has(Tags.BRACKETED)
        && !child.has(Tags.SHARED)
        && !child.has(Tags.TOPIC);
  }

  private static boolean isSetOff(Tree child, Phrase phrase) {
    return phrase.own().equals(Categories.NP) && !child.has("TMP") && !child.is("SBAR");
  }

  /** Whether the phrase is a noun phrase or a main clause, which modifies nothing by itself. */
  static boolean needsLink(Tree tree, Phrase phrase) {
    Category own = phrase.own();
    return own.equals(Categories.NP)
        || own.equals(Categories.N)
        || own.equals(Categories.verbPhrase("b"))
        || own.equals(Categories.verbPhrase("dcl"))
        || (own.arity() == 0 && own.target().is("S") && !tree.is("SBAR") && !tree.is("INTJ"));
  }
}
