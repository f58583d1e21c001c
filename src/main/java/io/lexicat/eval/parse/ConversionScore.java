package io.lexicat.eval.parse;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.format.corpus.TreebankSentence;
import java.util.List;
import java.util.Set;

/**
 * How much of a treebank converts, and how much of that is in known categories.
 *
 * @param sentences the trees that hold text
 * @param converted those that gave a derivation
 * @param words the tokens of the derivations
 * @param listedWords those whose category is in a list, such as CCGbank's common ones
 */
public record ConversionScore(long sentences, long converted, long words, long listedWords) {
  public static ConversionScore of(List<TreebankSentence> treebank, Set<Category> listed) {
    List<Derivation> derivations = treebank.stream().flatMap(s -> s.derivation().stream()).toList();
    List<Category> categories =
        derivations.stream().flatMap(d -> d.leaves().stream()).map(Derivation::category).toList();
    return new ConversionScore(
        treebank.size(),
        derivations.size(),
        categories.size(),
        categories.stream().filter(listed::contains).count());
  }

  /** The percentage of sentences that convert. */
  public double coverage() {
    return 100.0 * converted / Math.max(1, sentences);
  }

  /** The percentage of converted tokens whose category is listed. */
  public double listed() {
    return 100.0 * listedWords / Math.max(1, words);
  }
}
