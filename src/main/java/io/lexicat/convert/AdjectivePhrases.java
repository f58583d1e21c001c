package io.lexicat.convert;

import io.lexicat.ccg.Categories;
import io.lexicat.ccg.Slash;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.SelectedPrepositions;
import io.lexicat.convert.clean.Tags;
import io.lexicat.convert.clean.Traces;
import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Analyses adjective and adverb phrases. */
final class AdjectivePhrases {
  /** MASC tags both words of "of course" and "at all" as adverbs. */
  private static final Set<String> PREPOSITIONS = Set.of("at", "of", "for");

  private static final Set<String> COMPARING = Set.of("than", "as");
  private static final Set<String> PHRASES = Set.of("ADJP", "ADVP", "WHADJP", "WHADVP", "UCP");

  private AdjectivePhrases() {}

  static Phrase analyse(Tree tree) {
    boolean adjective = tree.is("ADJP");
    BinaryTree node = idiom(tree).orElseGet(() -> headed(tree));
    return new Phrase(Categories.ADJECTIVAL, node, adjective, Label.NO_INDEX);
  }

  /** Two words of which the first is the head: "how tall", "at least", "in vitro". */
  private static Optional<BinaryTree> idiom(Tree tree) {
    if (tree.children().size() != 2 || tree.child(1).isEmpty()) {
      return Optional.empty();
    }
    Tree first = tree.child(0);
    Tree second = tree.child(1);
    Phrase argument;
    if (first.is("WRB")
        && (second.isAny(Tags.ADJECTIVES) || second.isAny(Tags.ADVERBS) || second.isAny(PHRASES))) {
      argument = Phrases.analyse(second).as(Categories.ADJECTIVAL);
    } else if (Quantities.isBound(first, second)) {
      argument = Phrases.analyse(second).as(Categories.verbPhrase("asup"));
    } else if (tree.is("ADVP")
        && (first.is("FW") || first.is("IN"))
        && (second.is("FW") || second.is("NN") || second.is("DT"))) {
      argument = Phrases.argument(second);
    } else if (tree.is("ADVP")
        && second.isLeaf()
        && PREPOSITIONS.contains(Tags.firstWord(first))
        && first.isLeaf()) {
      argument =
          Phrase.changing(Categories.N, new BinaryTree.Word(second.position())).as(Categories.NP);
    } else {
      return Optional.empty();
    }
    return Optional.of(new BinaryTree.Complement(Phrases.analyse(first), Slash.FORWARD, argument));
  }

  private static BinaryTree headed(Tree tree) {
    List<Tree> children = tree.children();
    int at = head(tree);
    Tree head = children.get(at);
    boolean lexical =
        head.isLeaf() || !head.isAny(PHRASES) || head.children().stream().allMatch(Tree::isLeaf);
    int first = at + 1 + Tags.indexOf(children.subList(at + 1, children.size()), c -> !c.isLeaf());
    Dependents.Complements complements =
        child -> {
          boolean selected =
              child.has(Tags.COMPLEMENT)
                  || child.has("CLR")
                  || Traces.hasOpenGap(child)
                  || (lexical && child.equals(children.get(first)) && isComplement(head, child));
          return selected ? Optional.of(Phrases.argument(child)) : Optional.empty();
        };
    BinaryTree node =
        Dependents.right(
            Phrases.analyse(head), children.subList(at + 1, children.size()), complements);
    return Dependents.left(children.subList(0, at), node, AdjectivePhrases::measure);
  }

  static int head(Tree tree) {
    List<Tree> children = tree.children();
    int end = Tags.indexOf(children, c -> Set.of("PP", "S", "SBAR", "PRN").contains(c.name()));
    List<Tree> front = end > 0 ? children.subList(0, end) : children;
    int wh = Tags.indexOf(front, child -> child.is("WRB") || child.isAny(Tags.WH_PHRASES));
    if (wh >= 0 && tree.isAny(Tags.WH_PHRASES)) {
      return wh;
    } else if (front.size() == 2 && front.get(0).is("SYM") && front.get(1).is("NP")) {
      return 0;
    }
    int at =
        Tags.lastIndexOf(
            front,
            child ->
                !child.isEmpty()
                    && (child.is(tree.name())
                        || child.isAny(Tags.ADJECTIVES)
                        || (tree.is("ADJP")
                            ? child.isAny(Tags.VERBS)
                            : child.isAny(Tags.ADVERBS) || child.is("IN") || child.is("RP"))));
    if (at > 0 && Tags.firstWord(front.get(at)).equals("enough") && front.get(at - 1).isLeaf()) {
      return at - 1;
    }
    return at >= 0 ? at : HeadlessPhrases.lastContent(front);
  }

  static boolean isComplement(Tree head, Tree child) {
    if (Tags.isAdverbial(child) || child.has(Tags.DISPLACED)) {
      return false;
    }
    boolean compares = COMPARING.contains(Tags.firstWord(child));
    return switch (child.name()) {
      // In "(very similar) (to it)" the adjective selects the preposition all the same.
      case "PP" ->
          head.is("ADJP")
              ? SelectedPrepositions.isSelectable(child) && !compares
              : !compares && !head.is("ADVP");
      case "S", "SBAR" -> !compares;
      case "NP" -> true;
      default -> false;
    };
  }

  /** The noun phrase in "two years ago" and "six feet tall" is a complement. */
  static Optional<Phrase> measure(Tree child) {
    return child.is("NP") && !child.isEmpty() && child.words().size() > 1
        ? Optional.of(Phrases.argument(child))
        : Optional.empty();
  }
}
