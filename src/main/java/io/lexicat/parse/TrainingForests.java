package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes the forests that training needs (Clark and Curran 2004, section 4): the supertagger gives
 * plausible wrong categories, and the right ones are added. One thread uses it at a time.
 */
final class TrainingForests {
  /** From the narrowest to the widest, which is tried first. */
  private static final List<Level> LEVELS =
      Stream.of("1", "0.1", "0.03", "0.01").map(Level::parse).toList();

  private static final double FOREST_BEAM = 0.002;
  private static final int CHART_LIMIT = 30_000;
  private static final int EDGES_PER_WORD = 150;

  /** The probability of a right category that the supertagger did not offer. */
  private static final double UNOFFERED = ParserTraining.BETA / 2;

  private final Set<Category> roots;
  private final Chart chart;
  private final Lexicalizer lexicalizer;

  TrainingForests(SeenRules rules) {
    this.roots = rules.roots();
    this.chart = new Chart(new Grammar(rules, true));
    this.lexicalizer = new Lexicalizer(chart, FOREST_BEAM, 0);
  }

  /**
   * Returns nothing if the forest is too large, or if the derivation, whose marks must be in normal
   * form, breaks a constraint.
   */
  Optional<TrainingForest> of(TrainingSentence sentence) {
    Derivation gold = sentence.derivation();
    int length = sentence.words().size();
    var candidates =
        new Candidates(
            gold.leaves().stream()
                .map(leaf -> withGold(sentence.supertags().get(leaf.index()), leaf.category()))
                .toList());
    for (int level = LEVELS.size() - 1; level >= 0; level--) {
      chart.reset(candidates);
      if (chart.fill(level, CHART_LIMIT)) {
        List<Integer> entries =
            chart.entries(0, length, root -> roots.contains(root) || root.equals(gold.category()));
        return entries.isEmpty()
            ? Optional.empty()
            : lexicalizer
                .wholeForest(
                    new Goal(0, length, entries, true), Scorer.SUPERTAGS, EDGES_PER_WORD * length)
                .flatMap(
                    forest ->
                        TrainingForest.of(
                            new Words(sentence.words(), sentence.pos()), forest, gold));
      }
    }
    return Optional.empty();
  }

  /** The right category costs nothing, so that no pruning loses it, but keeps its probability. */
  private static List<Candidate> withGold(TagChoices choices, Category gold) {
    double probability =
        choices.tags().stream()
            .filter(tag -> tag.label().equals(gold.toString()))
            .mapToDouble(ScoredTag::probability)
            .findFirst()
            .orElse(UNOFFERED);
    List<Candidate> candidates = new ArrayList<>(Candidates.ofWord(choices, LEVELS));
    candidates.removeIf(candidate -> candidate.category().equals(gold));
    candidates.add(0, new Candidate(gold, Candidate.surprisalOf(probability), 0, 0));
    return candidates;
  }
}
