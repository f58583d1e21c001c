package io.lexicat.parse;

import io.lexicat.ccg.Category;
import io.lexicat.ccg.Derivation;
import io.lexicat.ccg.Rules;
import io.lexicat.ccg.SeenRules;
import io.lexicat.parse.forest.ScoredForest;
import io.lexicat.score.Scorer;
import io.lexicat.tag.ScoredTag;
import io.lexicat.tag.TagChoices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Makes the forests that training needs (Clark and Curran 2004, section 4): the supertagger gives
 * plausible wrong categories, and the right ones are added. One thread uses it at a time.
 */
public final class TrainingForests {
  /** The probability of a right category that the supertagger did not offer. */
  private static final double UNOFFERED = ParserSettings.WIDEST_BETA / 2;

  private final ForestRecipe recipe;
  private final Set<Category> roots;
  private final Chart chart;
  private final Lexicalizer lexicalizer;

  public TrainingForests(SeenRules rules, ForestRecipe recipe) {
    this.recipe = recipe;
    this.roots = rules.roots();
    this.chart = new Chart(new Grammar(recipe.seenRules() ? rules : null, recipe.normalForm()));
    this.lexicalizer = new Lexicalizer(chart, recipe.forestBeam(), 0);
  }

  /** Whether a chart can hold this derivation. */
  public static boolean derives(Derivation gold) {
    return gold.leaves().size() <= Chart.MAX_WORDS && Rules.replays(gold);
  }

  /** Returns nothing if the forest is too large, or if the right categories give no parse. */
  public Optional<ScoredForest> of(List<TagChoices> supertags, Derivation gold) {
    int length = supertags.size();
    var candidates =
        new Candidates(
            gold.leaves().stream()
                .map(leaf -> withGold(supertags.get(leaf.index()), leaf.category()))
                .toList());
    for (int level = recipe.levels().size() - 1; level >= 0; level--) {
      chart.reset(candidates);
      if (chart.fill(level, recipe.chartLimit())) {
        List<Integer> entries =
            chart.entries(0, length, root -> roots.contains(root) || root.equals(gold.category()));
        if (entries.isEmpty()) {
          break;
        }
        var goal = new Goal(0, length, entries, true);
        int edges = recipe.edgesPerWord() * length;
        boolean beamed = recipe.forestBeam() > 0;
        Optional<ScoredForest> forest =
            beamed
                ? lexicalizer.wholeForest(goal, Scorer.SUPERTAGS, edges)
                : lexicalizer.forestIfItFits(goal, Scorer.SUPERTAGS, edges);
        if (beamed || forest.isPresent()) {
          return forest;
        }
      }
    }
    return Optional.empty();
  }

  /** The right category costs nothing, so that no pruning loses it, but keeps its probability. */
  private List<Candidate> withGold(TagChoices choices, Category gold) {
    double probability =
        choices.tags().stream()
            .filter(tag -> tag.label().equals(gold.toString()))
            .mapToDouble(ScoredTag::probability)
            .findFirst()
            .orElse(UNOFFERED);
    List<Candidate> candidates = new ArrayList<>(Candidates.ofWord(choices, recipe.levels()));
    candidates.removeIf(candidate -> candidate.category().equals(gold));
    candidates.add(0, new Candidate(gold, Candidate.surprisalOf(probability), 0, 0));
    return candidates;
  }
}
