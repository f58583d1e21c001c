package io.lexicat.eval;

import io.lexicat.convert.ltag.LtagGrammar;
import io.lexicat.convert.ltag.LtagSentence;
import io.lexicat.ltag.Attachment;
import io.lexicat.ltag.BaseNounPhrases;
import io.lexicat.ltag.DependencyAnalyzer;
import io.lexicat.ltag.ElementaryTree;
import io.lexicat.ltag.Link;
import io.lexicat.ltag.LtagDerivation;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Scores what is read from LTAG supertags: dependencies, base noun phrases and PP attachment. */
public final class LtagScore {
  /** The head of a table of {@link #row}s. */
  public static final String HEADER =
      String.format(
          "%-16s %9s %9s %9s %9s %9s\n", "", "supertags", "heads", "NP recall", "precision", "PP");

  private enum Site {
    NOUN,
    VERB,
    OTHER
  }

  private final Share tags = new Share();
  private final Share heads = new Share();
  private final Share recall = new Share();
  private final Share precision = new Share();
  private final Share attachments = new Share();

  private static final class Share {
    private int right;
    private int total;

    void add(boolean isRight) {
      right += isRight ? 1 : 0;
      total++;
    }

    double percent() {
      return 100.0 * right / Math.max(1, total);
    }
  }

  /** Takes a tree's name for each word of the treebank, in one list. */
  public LtagScore(List<LtagSentence> treebank, List<String> supertags, LtagGrammar grammar) {
    Map<String, ElementaryTree> trees = new HashMap<>();
    int start = 0;
    for (LtagSentence sentence : treebank) {
      int end = start + sentence.derivation().words().size();
      add(
          sentence,
          supertags.subList(start, end).stream()
              .map(name -> trees.computeIfAbsent(name, ElementaryTree::parse))
              .toList(),
          grammar);
      start = end;
    }
  }

  private void add(LtagSentence sentence, List<ElementaryTree> found, LtagGrammar grammar) {
    LtagDerivation gold = sentence.derivation();
    List<Link> links = DependencyAnalyzer.analyze(found);
    for (int i = 0; i < found.size(); i++) {
      tags.add(found.get(i).equals(gold.trees().get(i)));
      Attachment right = gold.attachments().get(i);
      heads.add(links.get(i).head() == (right.equals(Attachment.ROOT) ? i : right.head()));
      Site site = site(gold.trees().get(i));
      if (site != Site.OTHER && isAmbiguous(gold.pos(), i)) {
        attachments.add(site(found.get(i)) == site);
      }
    }
    var right = BaseNounPhrases.of(sentence.tree());
    var phrases = BaseNounPhrases.of(found, grammar == LtagGrammar.REDUCED);
    right.forEach(phrase -> recall.add(phrases.contains(phrase)));
    phrases.forEach(phrase -> precision.add(right.contains(phrase)));
  }

  /** A preposition that follows a noun, with a verb somewhere before. */
  private static boolean isAmbiguous(List<String> pos, int word) {
    return word > 1
        && pos.get(word - 1).startsWith("NN")
        && pos.subList(0, word).stream().anyMatch(tag -> tag.startsWith("VB"));
  }

  private static Site site(ElementaryTree tree) {
    if (tree.kind() != ElementaryTree.Kind.MODIFIER
        || tree.precedesFoot()
        || !Set.of("PP", "P").contains(tree.projection())) {
      return Site.OTHER;
    }
    return switch (tree.root().label()) {
      case "NP", "N" -> Site.NOUN;
      case "VP", "V" -> Site.VERB;
      default -> Site.OTHER;
    };
  }

  public String row(String name) {
    return String.format(
        Locale.ROOT,
        "%-16s %9.2f %9.2f %9.2f %9.2f %9.2f\n",
        name,
        tags.percent(),
        heads.percent(),
        recall.percent(),
        precision.percent(),
        attachments.percent());
  }
}
