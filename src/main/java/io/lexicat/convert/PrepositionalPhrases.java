package io.lexicat.convert;

import io.lexicat.ccg.Categories;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.Tags;
import io.lexicat.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Analyses a prepositional phrase. */
final class PrepositionalPhrases {
  private static final Set<String> PREPOSITIONS =
      Set.of("IN", "TO", "RP", "SYM", "FW", "VBG", "VBN");

  private PrepositionalPhrases() {}

  static Phrase analyse(Tree tree) {
    List<Tree> children = tree.children();
    int at = preposition(children);
    if (at < 0) {
      int inner = Tags.indexOf(children, child -> child.is("PP") && !child.isEmpty());
      return inner >= 0
          ? Phrases.headedBy(tree, inner)
          : HeadlessPhrases.analyse(tree).as(Categories.PP);
    }
    List<Tree> rest = new ArrayList<>(children.subList(at + 1, children.size()));
    if (rest.size() > 1 && (rest.get(0).is("IN") || rest.get(0).is("TO"))) {
      // "because of", "out of": the first word takes the phrase that the second heads.
      rest = List.of(Tree.phrase("PP", rest));
    }
    int found = Tags.indexOf(rest, PrepositionalPhrases::isObject);
    int object = found >= 0 ? found : Tags.indexOf(rest, c -> c.is("ADVP") || c.is("RB"));
    List<Tree> objects = object < 0 ? List.of() : List.of(rest.get(object));
    BinaryTree node =
        Dependents.right(
            Phrases.analyse(children.get(at)),
            rest,
            child ->
                objects.contains(child) || child.has(Tags.COMPLEMENT)
                    ? Optional.of(object(child))
                    : Optional.empty());
    node = Dependents.left(children.subList(0, at), node, AdjectivePhrases::measure);
    boolean stranded = tree.has(Tags.STRANDED) && object < 0;
    return Phrase.of(stranded ? Categories.PP.seekingRight(Categories.NP) : Categories.PP, node);
  }

  static int preposition(List<Tree> children) {
    int at = Tags.indexOf(children, child -> child.isAny(PREPOSITIONS));
    if (at >= 0 && isSuchAs(children, at)) {
      return at + 1;
    }
    if (at > 0 && (children.get(at - 1).is("JJ") || children.get(at - 1).is("RB"))) {
      // "due to" and "instead of" are headed by their first word; "such as" is not.
      String second = Tags.firstWord(children.get(at));
      return second.equals("to") || second.equals("of") ? at - 1 : at;
    }
    return at >= 0
        ? at
        : Tags.indexOf(
            children.subList(0, children.size() - 1),
            child ->
                child.isWord() && !Tags.isPunctuation(child) && !child.is("CC") && !child.is("RB"));
  }

  /** MASC tags both words of "such as" as prepositions. */
  private static boolean isSuchAs(List<Tree> children, int at) {
    return at + 2 < children.size()
        && Tags.firstWord(children.get(at)).equals("such")
        && children.get(at + 1).isLeaf()
        && Tags.firstWord(children.get(at + 1)).equals("as");
  }

  static boolean isObject(Tree child) {
    return !Tags.isPunctuation(child)
        && !child.isAny(Set.of("PRN", "EDITED", "INTJ", "ADVP", "RB", "CC", "LST"))
        && !(child.is("SYM") && child.isLeaf());
  }

  private static Phrase object(Tree child) {
    Phrase phrase = Phrases.argument(child);
    return child.is("ADVP") || child.is("RB") ? asNoun(child, phrase) : phrase;
  }

  /** In "until now" and "from here" the adverb is a noun phrase. */
  private static Phrase asNoun(Tree adverb, Phrase phrase) {
    return adverb.isEmpty() ? phrase : phrase.as(Categories.NP);
  }
}
