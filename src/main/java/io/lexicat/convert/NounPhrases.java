package io.lexicat.convert;

import static io.lexicat.ccg.Categories.N;
import static io.lexicat.ccg.Categories.NP;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Slash;
import io.lexicat.convert.BinaryTree.Phrase;
import io.lexicat.convert.clean.FlatNouns;
import io.lexicat.convert.clean.Punctuation;
import io.lexicat.convert.clean.Tags;
import io.lexicat.tree.Label;
import io.lexicat.tree.Tree;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Analyses a noun phrase. Modifiers before the noun attach to {@code N}, under the determiner, and
 * phrases after it attach to {@code NP}.
 */
final class NounPhrases {
  private static final Set<String> DETERMINERS = Set.of("DT", "PRP$", "WDT", "WP$", "WP", "WHADJP");
  private static final Set<String> POSTMODIFIERS =
      Set.of("PP", "WHPP", "SBAR", "S", "VP", "RRC", "PRN", "CIT", "NAC", "REF", "EDITED", "INTJ");
  private static final Set<String> OTHER_HEADS = Set.of("CD", "QP", "FW", "SYM", "PRP", "EX", "LS");

  private NounPhrases() {}

  static Phrase analyse(Tree original) {
    Tree tree = FlatNouns.flatten(original);
    List<Tree> children = tree.children();
    if (Tags.isPossessor(tree) && children.size() > 1) {
      Tree owner = Tree.phrase("NP", children.subList(0, children.size() - 1));
      BinaryTree marker = Phrases.analyse(children.get(children.size() - 1));
      return Phrase.of(
          NP, new BinaryTree.Complement(marker, Slash.BACKWARD, Phrases.argument(owner)));
    }
    int at = head(children);
    Tree head = children.get(at);
    boolean nominal = tree.is("NML") || tree.is("NX");
    Category own = nominal ? N : NP;
    List<Tree> before = children.subList(0, at);
    boolean phrasal = head.is("NP") || head.is("WHNP") || head.is("UCP");
    boolean pronoun =
        (head.isAny(DETERMINERS) || head.is("PRP") || head.is("EX")) && determiner(before) < 0;
    if ((phrasal && determiner(before) < 0)
        || pronoun
        || (before.isEmpty() && head.isAny(POSTMODIFIERS))) {
      BinaryTree node = Dependents.attach(children, at, Phrases.analyse(head), Dependents.NONE);
      return new Phrase(own, node, nominal, Label.NO_INDEX);
    }
    return new Phrase(own, base(tree, at), nominal, Label.NO_INDEX);
  }

  private static BinaryTree base(Tree tree, int at) {
    List<Tree> children = tree.children();
    int end = at + 1;
    while (end < children.size() && (tree.is("WHNP") || staysWithNoun(children.get(end)))) {
      end++;
    }
    int start = at;
    int currency = Tags.lastIndexOf(children.subList(0, at), Quantities::isCurrency);
    BinaryTree noun;
    if (currency >= 0
        && children.subList(currency + 1, at + 1).stream().allMatch(c -> c.is("CD"))) {
      start = currency;
      noun = Quantities.analyse(Tree.phrase("QP", children.subList(start, at + 1)));
    } else {
      noun = Phrases.analyse(children.get(at));
    }
    noun = Dependents.right(noun, children.subList(at + 1, end), NounPhrases::complement);
    List<Tree> before =
        HeadlessPhrases.attachParentheses(tree.with(children.subList(0, start)), c -> true)
            .children();
    int determiner = determiner(before);
    int first = determiner + 1;
    while (determiner < 0 && first < before.size() && isOutside(before.get(first))) {
      first++;
    }
    Phrase bar =
        Phrase.changing(
            N, Dependents.left(before.subList(first, before.size()), noun, Dependents.NONE));
    BinaryTree node =
        determiner < 0
            ? bar
            : new BinaryTree.Complement(
                Phrases.analyse(before.get(determiner)), Slash.FORWARD, bar);
    node =
        Dependents.left(
            before.subList(0, determiner < 0 ? first : determiner), node, Dependents.NONE);
    return Dependents.right(node, children.subList(end, children.size()), Dependents.NONE);
  }

  /** What stands before the place of a determiner: "both X and Y", a list's marker. */
  private static boolean isOutside(Tree child) {
    return Tags.isConjunction(child)
        || Tags.isPunctuation(child)
        || child.isAny(Set.of("LST", "INTJ", "REF"));
  }

  private static int determiner(List<Tree> before) {
    int wh =
        Tags.indexOf(before, child -> child.is("WDT") || child.is("WP$") || child.is("WHADJP"));
    return wh >= 0
        ? wh
        : Tags.lastIndexOf(before, c -> c.isAny(DETERMINERS) || Tags.isPossessor(c));
  }

  private static boolean staysWithNoun(Tree child) {
    return child.is("CD")
        || child.is("SYM")
        || child.is("HYPH")
        || child.has(Tags.CONTENT)
        || complement(child).isPresent();
  }

  /** A clause that says what the noun stands for: "the fact that". */
  private static Optional<Phrase> complement(Tree child) {
    boolean clause =
        child.is("SBAR")
            && Tags.firstWord(child).equals("that")
            && child.nodes().stream().limit(3).noneMatch(node -> node.isAny(Tags.WH_PHRASES));
    return clause || (child.is("SBAR") && child.has(Tags.COMPLEMENT))
        ? Optional.of(Phrases.analyse(child))
        : Optional.empty();
  }

  static int head(List<Tree> children) {
    int first = Tags.indexOf(children, NounPhrases::isPhrasalHead);
    int colon = Tags.indexOf(children, Punctuation::introduces);
    List<Tree> front =
        colon > 0 && first >= 0 && first < colon ? children.subList(0, colon) : children;
    int noun = Tags.lastIndexOf(front, child -> child.isAny(Tags.NOUNS) && !child.has(Tags.SHARED));
    if (first >= 0 && (noun < first || hasPostmodifier(front.subList(first, noun)))) {
      return noun >= 0 && noun < first ? noun : first;
    }
    int other = Tags.lastIndexOf(front, child -> child.isAny(OTHER_HEADS));
    int last =
        Tags.lastIndexOf(
            front, c -> c.isLeaf() && !Tags.isPunctuation(c) && !c.isAny(Tags.ADVERBS));
    if (noun >= 0) {
      // A participle or foreign word that ends a flat phrase is its noun; a number is not.
      return last > noun && (front.get(last).is("VBG") || front.get(last).is("FW")) ? last : noun;
    }
    if (other >= 0) {
      return other;
    }
    int end = Tags.indexOf(children, child -> child.isAny(POSTMODIFIERS));
    List<Tree> words = end > 0 ? children.subList(0, end) : children;
    return last >= 0 && words.get(words.size() - 1).isAny(Tags.ADVERBS)
        ? last
        : HeadlessPhrases.lastContent(words);
  }

  private static boolean isPhrasalHead(Tree child) {
    return (child.is("NP") || child.is("WHNP")) && !Tags.isPossessor(child) && !child.isEmpty();
  }

  private static boolean hasPostmodifier(List<Tree> children) {
    return children.stream().anyMatch(c -> c.is("PP") || c.is("SBAR") || Punctuation.isComma(c));
  }
}
