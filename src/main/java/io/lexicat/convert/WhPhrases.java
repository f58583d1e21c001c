package io.lexicat.convert;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Slash;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.Tags;
import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Set;

/** Gives "how many rooms" and "what year" one shape each, which the treebanks bracket in many. */
final class WhPhrases {

  private static final Set<String> AMOUNTS = Set.of("many", "much");

  private WhPhrases() {}

  static Tree evenOut(Tree phrase) {
    List<Tree> children = phrase.children();
    if (children.isEmpty() || phrase.isEmpty()) {
      return phrase;
    }
    boolean hasNoun = children.stream().skip(1).anyMatch(c -> c.isAny(Tags.NOUNS) || c.is("NP"));
    if (hasNoun && opensWithAmount(phrase) && (phrase.isAny(Tags.WH_PHRASES) || phrase.is("NP"))) {
      int size = children.get(0).isLeaf() ? 2 : 1;
      List<Tree> words = phrase.words().subList(0, 2);
      if (children.get(size - 1).last() == words.get(1).position()) {
        Tree amount = Tree.phrase(Label.of("WHADJP").with(Tags.DETERMINER), words);
        Tree grouped = phrase.replacing(0, size, List.of(amount));
        return phrase.is("NP") ? grouped : nominal(grouped);
      }
    }
    // "What time" asks for an adjunct, and is a noun phrase all the same.
    return hasNoun && phrase.is("WHADVP") && phrase.child(0).isAny(Set.of("WDT", "WP"))
        ? nominal(phrase)
        : phrase;
  }

  private static Tree nominal(Tree phrase) {
    return phrase.with(phrase.label().named("WHNP"));
  }

  /** Whether the phrase is "how many" or "how much" as a determiner or a noun phrase. */
  static boolean isAmount(Tree phrase) {
    return (phrase.is("WHNP") || phrase.has(Tags.DETERMINER))
        && phrase.words().size() == 2
        && opensWithAmount(phrase);
  }

  /** "How" takes the second word, which is {@code NP/N} before a noun and else {@code NP}. */
  static Phrase amount(Tree phrase) {
    List<Tree> words = phrase.words();
    Phrase amount =
        Phrase.of(
            phrase.has(Tags.DETERMINER) ? Categories.NP.seekingRight(Categories.N) : Categories.NP,
            new BinaryTree.Word(words.get(1).position()));
    return Phrase.of(
        Categories.NP,
        new BinaryTree.Complement(
            new BinaryTree.Word(words.get(0).position()), Slash.FORWARD, amount));
  }

  private static boolean opensWithAmount(Tree phrase) {
    List<Tree> words = phrase.words();
    return words.size() > 1
        && Tags.firstWord(phrase).equals("how")
        && AMOUNTS.contains(Tags.firstWord(words.get(1)));
  }
}
